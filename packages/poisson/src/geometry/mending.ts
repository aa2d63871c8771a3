import { type CurvedMesh, mendedWalls } from '@seqls/curved';
import type { CheckedProblem } from '../problem/problem.ts';
import type { Domain } from './domain.ts';
import { periodicOn, twinEdges } from './periodic.ts';

/** A study of convergence is one of its meshes, so it keeps them. */
export const maySplit = ({ split, exact, scheme }: CheckedProblem): boolean =>
  split ?? (exact === undefined && scheme !== 'paper');

/** Without periodic sides, all that the result follows from is in the mesh. */
const found = new WeakMap<CurvedMesh, CurvedMesh>();

/** The domain with the cells that its map needs lest it fold. One that has them is returned as it is. */
export function mended(domain: Domain, problem: CheckedProblem): Domain {
  const { curved: given } = domain;
  if (!given || !maySplit(problem)) return domain;
  const curved = withRegularMap(given, problem);
  return curved === given ? domain : { ...domain, mesh: curved.mesh, curved };
}

function withRegularMap(given: CurvedMesh, problem: CheckedProblem): CurvedMesh {
  const sidesOf = (curved: CurvedMesh) => periodicOn({ mesh: curved.mesh, curved }, problem);
  if (Object.values(problem.boundary ?? {}).some((entry) => entry?.periodic)) {
    const curved = mendedWalls(given, (own) => twinEdges(sidesOf(own)));
    return curved === given || sidesOf(curved) ? curved : given;
  }
  const curved = found.get(given) ?? mendedWalls(given);
  found.set(given, curved).set(curved, curved);
  return curved;
}
