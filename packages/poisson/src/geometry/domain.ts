import { type Circle, type CurvedMesh, curveWalls, refineCurved } from '@seqls/curved';
import { InputError, type Mesh, refine, refineMarked } from '@seqls/mesh';
import type { Problem } from '../problem/problem.ts';

/** A straight mesh, and unless that is all there is to it, its map onto the true domain. */
export interface Domain {
  readonly mesh: Mesh;
  readonly curved?: CurvedMesh;
  /** Set if the mesh is that of some shapes, whose polygons are meant. */
  readonly drawn?: boolean;
  /** If this is one rank's part, the domain that was divided, before any later refinement. */
  readonly whole?: Domain;
}

/**
 * The walls of each mesh that has been seen. So they are found once, and the mesh of some shapes,
 * or of a solution, keeps the walls that its facets alone would not show.
 */
const domains = new WeakMap<Mesh, Domain>();

function remembered(domain: Domain): Domain {
  domains.set(domain.mesh, domain);
  return domain;
}

type Walled = Pick<Problem, 'mesh' | 'walls' | 'exact' | 'boundary' | 'region' | 'conductivity'>;

/**
 * Where `exact` gives all the data and nothing can jump, it is the solution on any domain. The facets
 * then cause no error, and a map onto curves would only add its own: polynomials would not be exact.
 */
const isManufactured = ({ exact, boundary, region, conductivity = 1 }: Walled): boolean =>
  exact !== undefined &&
  !boundary &&
  !region &&
  [conductivity].flat(2).every((entry) => Number.isFinite(Number(entry)));

export function domainOf(problem: Walled): Domain {
  const { mesh, walls } = problem;
  if (walls === 'straight' || (isManufactured(problem) && !domains.get(mesh)?.drawn))
    return { mesh };
  return domains.get(mesh) ?? remembered({ mesh, curved: curveWalls(mesh) });
}

/** Declares that these are the only curved walls of a mesh. */
export function setCircles(mesh: Mesh, circles: readonly Circle[]): void {
  remembered({ mesh, curved: curveWalls(mesh, { circles }), drawn: true });
}

/** The same domain with the marked cells split. */
export function refinedWhere({ mesh, curved }: Domain, marked: Uint8Array): Domain {
  return curved ? around(refineCurved(curved, marked)) : { mesh: refineMarked(mesh, marked) };
}

/** More would not fit in memory. */
const MOST_CELLS = 2e7;

/** The same domain with every cell split, so many times. */
export function refinedAll(domain: Domain, times: number): Domain {
  if (times === 0) return domain;
  if (!domain.curved) return { mesh: refine(domain.mesh, times) };
  if (domain.mesh.cellCount * 2 ** (domain.mesh.dim * times) > MOST_CELLS) {
    throw new InputError(
      `A curved mesh may have ${MOST_CELLS} cells at most. Refine it less often.`,
    );
  }
  return refinedAll(around(refineCurved(domain.curved)), times - 1);
}

const around = (curved: CurvedMesh): Domain => remembered({ mesh: curved.mesh, curved });
