// Known functions for the tests, as L2 projections.
import {
  assemble,
  functionOf,
  given,
  measure,
  minimizer,
  minus,
  squared,
  sum,
  termsOn,
  value,
} from '@seqls/assembly';
import { bindProblem } from '@seqls/problem';
import { discontinuousSpace } from '@seqls/spaces';

export const formula = (mesh, source) => given(bindProblem(mesh, { source }).source);
export const constant = (...entries) => given({ components: entries.length, constant: entries });
export const total = async (term) => sum((await measure(term))[0]);

/** ‖v − f‖² for a space or a function v. */
export const misfit = (v, source) =>
  termsOn(v.mesh).onCells(
    2 * v.basis.degree + 2,
    squared(minus(value(v), formula(v.mesh, source))),
  );

export async function projected(mesh, degree, source, spaceOn = discontinuousSpace) {
  const space = spaceOn(mesh, degree);
  const system = await assemble(space, [misfit(space, source)]);
  const solver = await minimizer(system, { solver: 'direct', accuracy: 0 });
  const found = functionOf(system, await solver.minimize(system));
  solver.dispose();
  system.matrix.dispose();
  return found;
}
