import { numberByParts, type Partition, partsFor } from '../blocks/partition.ts';
import { run } from '../kernels.ts';
import { withArena } from '../runtime/arena.ts';
import type { Rows } from '../sparse/rows.ts';
import type { HalfProduct } from './half-product.ts';

/** The row of each coarse unknown, and the partition of those rows. */
export interface Numbering {
  readonly rows: Int32Array;
  readonly partition: Partition;
}

/** A coarse unknown inherits the part of its root, a fine block row. Parts merge as levels shrink. */
export function numberCoarse(
  half: HalfProduct,
  roots: Int32Array,
  fine?: Partition,
  sequence?: Int32Array,
): Numbering {
  const entries = half.pieces.reduce((total, piece) => total + piece.entries, 0) * half.width ** 2;
  const parts = Math.min(fine?.parts ?? 1, partsFor(entries));
  return withArena((arena) => {
    const homes = arena.uint8(roots.length);
    if (fine)
      for (let i = 0; i < roots.length; i++) homes[i] = (fine.homes[roots[i]] * parts) / fine.parts;
    const reach = arena.uint8(homes);
    for (const { from, to, indices } of half.pieces)
      run('spreadHomes', from, to, half.lengths, indices, homes, reach);
    return numberByParts(parts, homes, reach, sequence);
  });
}

/** The first fine block row that each coarse unknown reaches, and the unknowns in that order. */
export function firstTouches(
  { count, start, indices }: Rows,
  coarse: number,
  blockSize: number,
): { roots: Int32Array; sequence: Int32Array } {
  const roots = new Int32Array(coarse).fill(-1);
  const sequence = new Int32Array(coarse);
  let seen = 0;
  const touch = (j: number, row: number): void => {
    if (roots[j] >= 0) return;
    roots[j] = row;
    sequence[seen++] = j;
  };
  for (let i = 0; i < count; i++) {
    for (let k = start[i]; k < start[i + 1]; k++) touch(indices[k], Math.floor(i / blockSize));
  }
  for (let j = 0; seen < coarse; j++) touch(j, 0);
  return { roots, sequence };
}
