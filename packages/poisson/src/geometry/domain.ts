import type { Doubt } from '@seqls/bounds';
import { type CurvedMesh, curveWalls, hasCircles, recordOf, refineCurved } from '@seqls/curved';
import { InputError, type Mesh, refine, refineMarked, STRAIGHT_WALLS } from '@seqls/mesh';
import type { Problem } from '../problem/problem.ts';

/** A straight mesh, and unless that is all there is to it, its map onto the true domain. */
export interface Domain {
  readonly mesh: Mesh;
  readonly curved?: CurvedMesh;
  /** If this is one rank's part, the domain that was divided, before any later refinement. */
  readonly whole?: Domain;
  /** Set if the given mesh did not follow the data. */
  readonly split?: Split;
  /** Set if the cells may not follow the data in some reading of the walls, which no bound can see. */
  readonly doubt?: Doubt & { readonly remedy?: string };
}

/** How a mesh was made to follow the data. */
export interface Split {
  /** The number of cells before and after, and the keys of the data that asked for it. */
  readonly from: number;
  readonly to: number;
  readonly data: readonly string[];
}

/** Only to save finding a mesh's walls twice: all that they follow from is in the mesh. */
const found = { auto: new WeakMap<Mesh, Domain>(), curved: new WeakMap<Mesh, Domain>() };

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
  const { mesh, walls = 'auto' } = problem;
  if (walls === 'straight' || (walls === 'auto' && isManufactured(problem) && !hasCircles(mesh)))
    return { mesh };
  if (!found[walls].has(mesh))
    found[walls].set(mesh, { mesh, curved: curveWalls(mesh, { smooth: walls === 'curved' }) });
  return found[walls].get(mesh) as Domain;
}

/** A domain's mesh, which says of its walls all that the domain knows. */
export function statedMesh({ mesh, curved }: Domain): Mesh {
  if (!curved) return { ...mesh, higherOrder: undefined, walls: STRAIGHT_WALLS };
  return mesh.walls?.exact ? mesh : { ...mesh, walls: recordOf(mesh, curved.lineage) };
}

/** The same domain with the marked cells split. */
export function refinedWhere(
  domain: Domain,
  marked: Uint8Array,
  options?: { bisections?: number },
): Domain {
  const { mesh, curved } = domain;
  const refined = curved
    ? around(refineCurved(curved, marked, options))
    : straight(refineMarked(mesh, marked, options), mesh);
  return { ...notesOf(domain), ...refined };
}

/** More would not fit in memory. */
const MOST_CELLS = 2e7;

/** The same domain with every cell split, so many times. */
export function refinedAll(domain: Domain, times: number): Domain {
  if (times === 0) return domain;
  if (!domain.curved)
    return { ...notesOf(domain), ...straight(refine(domain.mesh, times), domain.mesh) };
  if (domain.mesh.cellCount * 2 ** (domain.mesh.dim * times) > MOST_CELLS) {
    throw new InputError(
      `A curved mesh may have ${MOST_CELLS} cells at most. Refine it less often.`,
    );
  }
  return refinedAll({ ...notesOf(domain), ...around(refineCurved(domain.curved)) }, times - 1);
}

/** What the fitting left to be said, which holds for any finer mesh too. */
export const notesOf = ({ split, doubt }: Domain) => ({ split, doubt });

const around = (curved: CurvedMesh): Domain => ({ mesh: curved.mesh, curved });

/** A refined mesh of straight walls says so, since some of its facets may look like a curve. */
export const straight = (mesh: Mesh, parent: Mesh): Domain => ({
  mesh: mesh === parent ? mesh : Object.assign(mesh, { walls: STRAIGHT_WALLS }),
});
