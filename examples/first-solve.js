import { rectangle } from '@seqls/mesh';
import { solve } from '@seqls/poisson';

const solution = await solve({
  mesh: rectangle({ cells: [40, 40] }),
  source: 1, // a number, a formula in a string, or (x, y, z) => number
  boundary: {
    left: { dirichlet: 0 },
    right: { dirichlet: 'sin(pi*y)' },
    default: { neumann: 0 },
  },
});

console.log('pressure at the centre:', solution.pressure([0.5, 0.5]));
console.log('flux at the centre:', solution.flux([0.5, 0.5]));
console.log('outflow on the left:', solution.outflow('left'));
console.log('estimated relative error of the flux:', solution.report.estimate.relative);
