// A user's program, which is type-checked and bundled against the installed tarballs.
import { type Mesh, rectangle } from '@seqls/mesh';
import { type Problem, type Solution, solve } from '@seqls/poisson';
import { lagrangeSpace } from '@seqls/spaces';

const mesh: Mesh = rectangle({ cells: [6, 6] });
const problem: Problem = {
  mesh,
  source: -2,
  boundary: { default: { dirichlet: (x, y) => x * x + y } },
  pressure: (cells, degree) => lagrangeSpace(cells, degree),
};
// @ts-expect-error -- the declarations must not have decayed to `any`
export const misspelt: Problem = { mesh, method: 'sequentail' };

const solution: Solution = await solve(problem);
console.log(solution.pressure([0.5, 0.25]));
