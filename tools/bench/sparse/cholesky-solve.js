// node cholesky-solve.js SIDE DIM, in the grid's own banded order: the package brings no ordering.
import { prepare } from 'cholesky-solve';
import { gridFromArguments, Run } from './grid.js';

const matrix = gridFromArguments();
const { columns: n, columnStart, rowIndices, values } = matrix;
const upper = [];
for (let j = 0; j < n; j++) {
  for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
    if (rowIndices[k] <= j) upper.push([rowIndices[k], j, values[k]]);
  }
}

const run = new Run();
const solve = run.after('factorise', prepare(upper, n));
run.report('cholesky-solve', matrix, run.after('solve', solve(Array(n).fill(1))));
