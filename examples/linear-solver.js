import { rectangle } from '@seqls/mesh';
import { solve } from '@seqls/poisson';
import { lu } from 'csparse-ts';

/** @type {import('csparse-ts').LinearSolver} */
const solver = {
  async prepare(matrix) {
    const { rows, columnStart, rowIndices, values } = matrix;
    console.log(`a matrix of ${rows} rows and ${columnStart[rows]} entries`);
    // Hand the arrays to your own library here.
    const factors = lu({ rows, columns: rows, columnStart, rowIndices, values });
    return {
      solve: async (b) => factors.solve(b),
      dispose: () => console.log('done with it'),
    };
  },
};

const solution = await solve({
  mesh: rectangle({ cells: [8, 8] }),
  exact: 'sin(pi*x) * sin(pi*y)',
  solver,
});
console.log('the flux was solved by:', solution.report.solvers.flux.kind);
console.log('pressure at the centre:', solution.pressure([0.5, 0.5]));
