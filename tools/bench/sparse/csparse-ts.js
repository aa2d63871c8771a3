// node [--experimental-wasm-relaxed-simd] csparse-ts.js SIDE DIM [THREADS]
import { analyze, cholesky, withThreads } from 'csparse-ts';
import { gridFromArguments, Run } from './grid.js';

const matrix = gridFromArguments();
const b = new Float64Array(matrix.rows).fill(1);

const run = new Run();
await withThreads(Number(process.argv[4]) || 'auto', () => {
  const analysis = run.after('order', analyze(matrix));
  const factor = run.after('factorise', cholesky(matrix, { analysis }));
  const x = run.after('solve', factor.solve(b));
  run.report('csparse-ts', matrix, x, { nonzeros: analysis.nonzeros, flops: analysis.flops });
  factor.dispose();
});
