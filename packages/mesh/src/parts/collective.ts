// What ranks that share a mesh do together. On a whole mesh, each is the plain operation.
import type { Mesh } from '../mesh.ts';
import type { Team } from './part.ts';

type Shared = Pick<Mesh, 'part'>;

export const ownsCell = ({ part }: Shared, cell: number): boolean => !part?.layers[cell];

/** A face goes with its first cell. */
export const ownsFace = (mesh: Mesh, face: number): boolean =>
  ownsCell(mesh, mesh.faceCells[2 * face]);

/** Sums each value over the ranks, in place. */
export function summed({ part }: Shared, values: Float64Array): Float64Array {
  part?.team.reduce(values, 'sum');
  return values;
}

/** Takes the greatest of each value over the ranks, in place. */
export function greatest({ part }: Shared, values: Float64Array): Float64Array {
  part?.team.reduce(values, 'greatest');
  return values;
}

/** The same, and tells for each value whether this rank alone has won it. */
export function bestOfRanks(mesh: Shared, values: Float64Array): boolean[] {
  const { rank = 0 } = mesh.part?.team ?? {};
  const own = values.slice();
  const claims = greatest(mesh, values).map((best, k) => (best === own[k] ? rank : -1));
  return Array.from(greatest(mesh, claims), (winner) => winner === rank);
}

export const anywhere = (mesh: Shared, holds: boolean): boolean =>
  greatest(mesh, Float64Array.of(Number(holds)))[0] > 0;

/** The sum over the whole mesh of a value for each cell, or for each of some cells. */
export function cellTotal(mesh: Shared, values: Float64Array, cells?: Int32Array): number {
  let total = 0;
  for (let k = 0; k < values.length; k++)
    if (ownsCell(mesh, cells ? cells[k] : k)) total += values[k];
  return summed(mesh, Float64Array.of(total))[0];
}

/** The sum over the whole mesh of a value for each of some faces. */
export function faceTotal(
  mesh: Mesh,
  faces: Iterable<number>,
  valueOf: (face: number, k: number) => number,
): number {
  let [total, k] = [0, 0];
  for (const face of faces) {
    if (ownsFace(mesh, face)) total += valueOf(face, k);
    k++;
  }
  return summed(mesh, Float64Array.of(total))[0];
}

/** Numbers `count` items of each rank in turn. Gives this rank's first number, and how many all have. */
export function numberedInTurn(team: Team, count: number): { first: number; total: number } {
  const counts = new Float64Array(team.size);
  counts[team.rank] = count;
  team.reduce(counts, 'sum');
  const before = (rank: number): number => counts.subarray(0, rank).reduce((a, b) => a + b, 0);
  return { first: before(team.rank), total: before(team.size) };
}

/** How many of some cells, by default of all, the whole mesh has. */
export function cellCountOf(mesh: Mesh, cells?: Int32Array): number {
  const { length } = cells ?? mesh.cellMeasures;
  return mesh.part ? cellTotal(mesh, new Float64Array(length).fill(1), cells) : length;
}

/** Of some values for each cell, overwrites those of the ghost cells with their owners'. */
export function withGhosts({ part }: Shared, values: Float64Array): Float64Array {
  part?.team.update(part.ghosts, values, values.length / part.layers.length);
  return values;
}
