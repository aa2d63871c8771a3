import type { Doubt } from '@seqls/bounds';
import type { CheckedProblem } from '../problem/problem.ts';
import type { Domain } from './domain.ts';
import { maySplit } from './mending.ts';

/** Without a tolerance, a smaller share is left to the report. */
const SLIGHT = 1e-3;

/** Relative errors: what the walls' leeway adds to the bound, and the rest of that bound. */
export interface WallErrors {
  readonly ofWalls: number;
  readonly rest: number;
}

/**
 * What a user must know of the walls: where their shape, and not the cells, limits the accuracy.
 * With no bounds to cover both readings of a wall, it always says that there are two.
 */
export function wallCautions(domain: Domain, errors?: WallErrors, tolerance?: number): string[] {
  const { mesh, curved } = domain.whole ?? domain;
  if (!curved) return [];
  const { unsettled, faces, eased, source } = curved;
  // One word settles a wall, so that is worth saying even where the cells cause the greater error.
  const rest = unsettled.length > 0 ? 0 : (errors?.rest ?? 0);
  const isSlight = errors && errors.ofWalls <= (tolerance ?? Math.max(rest, SLIGHT));
  if (isSlight || (!errors && unsettled.length === 0)) return [];
  const added = errors && `adds ${percent(errors.ofWalls)} to the error bound`;
  if (unsettled.length > 0) {
    const [first] = unsettled;
    const place = mesh.faceCentroids.subarray(mesh.dim * first, mesh.dim * (first + 1));
    const near = Array.from(place, (x) => Number(x.toPrecision(4))).join(', ');
    return [
      `The mesh does not say whether ${unsettled.length} faces, as near (${near}), are straight or stand for a curve. ` +
        `They are taken as ${faces.includes(first) ? 'curved' : 'straight'}` +
        `${added ? `, and the intervals cover both, which ${added}` : ''}. ` +
        'Set walls = "curved" or walls = "straight" to say which.',
    ];
  }
  const cause =
    eased.size > 0
      ? `${eased.size} curved faces were flattened a little, lest their cells fold`
      : source === 'nodes' || source === 'facets'
        ? `The mesh's ${source === 'nodes' ? 'nodes' : 'vertices'} show the curved walls only roughly`
        : 'The cells follow the curved walls only roughly';
  return [`${cause}, which ${added}. Make a mesh with shorter faces on those walls.`];
}

/** Why the walls leave the ranges unproven, if they do. The bounds say what they have `found`. */
export const doubtOf = (domain: Domain, found?: Doubt): Domain['doubt'] =>
  (domain.whole ?? domain).doubt ?? found;

/** The same in words, with what may make them proofs. */
export function doubtCaution(
  { reason, isOfRival, remedy }: NonNullable<Domain['doubt']>,
  problem: CheckedProblem,
): string {
  const start = 'The ranges are estimates and no bounds, since';
  if (isOfRival)
    return `${start} the walls may be straight or curved, and in the other reading ${reason}. Set walls to say which.`;
  const usual = maySplit(problem)
    ? 'If two walls are tangent there, part them or let them overlap. Otherwise make a mesh with shorter faces there.'
    : 'Set split = true to have a few cells split there.';
  return `${start} ${reason}. ${remedy ?? usual}`;
}

const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;
