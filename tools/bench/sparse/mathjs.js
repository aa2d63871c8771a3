// node mathjs.js SIDE DIM, by sparse LU in the minimum degree order of A + Aᵀ.
import { lusolve, slu, SparseMatrix } from 'mathjs';
import { gridFromArguments, Run } from './grid.js';

const matrix = gridFromArguments();
const { columns: n, columnStart, rowIndices, values } = matrix;
const a = new SparseMatrix({
  values: [...values],
  index: [...rowIndices],
  ptr: [...columnStart],
  size: [n, n],
  datatype: 'number',
});

const run = new Run();
const factors = run.after('factorise', slu(a, 1, 0.001));
const x = run.after('solve', lusolve(factors, Array(n).fill(1)));
run.report('mathjs', matrix, x.toArray().flat());
