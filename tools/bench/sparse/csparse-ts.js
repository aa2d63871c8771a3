// node [--experimental-wasm-relaxed-simd] csparse-ts.js SIDE DIM [THREADS]
import { cholesky, withThreads } from 'csparse-ts';
import { gridFromArguments, Run } from './grid.js';

const matrix = gridFromArguments();
const b = new Float64Array(matrix.rows).fill(1);

const run = new Run();
await withThreads(Number(process.argv[4]) || 'auto', () => {
  const factor = run.after('factorise', cholesky(matrix));
  const x = run.after('solve', factor.solve(b));
  run.report('csparse-ts', matrix, x, { nonzeros: factor.nonzeros, flops: factor.flops });
  factor.dispose();
});
