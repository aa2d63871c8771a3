import { symmetricBlocks } from '../blocks/conversion.ts';
import { type BlockMatrix, type Blocks, partitionOf, unknownsOf } from '../blocks/matrix.ts';
import { numberByParts, type Partition, partsFor } from '../blocks/partition.ts';
import { factorizeBlocks } from '../cholesky/cholesky.ts';
import { checkCount } from '../checks.ts';
import { owning, withArena } from '../runtime/arena.ts';
import type { SparseMatrix } from '../sparse/matrix.ts';
import { coarsen } from './aggregation.ts';
import { forEachEntry, type HalfProduct, halfProduct, symmetrize } from './galerkin.ts';
import type { Preconditioner } from './preconditioner.ts';
import { Transfer } from './transfer.ts';
import { Level } from './two-level.ts';

/** Options of `multigrid`. */
export interface MultigridOptions {
  /** A level with at most this many unknowns is factorised. The default is 2,000. */
  readonly directSize?: number;
  /** The Gauss-Seidel sweeps before and after each coarse correction. The default is 1. */
  readonly sweeps?: number;
}

/**
 * One cycle of smoothed-aggregation multigrid, for a positive definite matrix that nearly
 * annihilates constants, in each component of a block. A `BlockMatrix` is not copied, and must stay
 * as it is while the result is in use.
 */
export function multigrid(
  matrix: BlockMatrix | SparseMatrix,
  { directSize = 2000, sweeps = 1 }: MultigridOptions = {},
): Preconditioner {
  checkCount('directSize', directSize);
  checkCount('sweeps', sweeps, 1);
  const held: { dispose(): void }[] = [];
  const hold = <T extends { dispose(): void }>(resource: T): T => (held.push(resource), resource);
  const dispose = (): void => held.forEach((resource) => resource.dispose());

  function cycleFor(fine: Blocks): Preconditioner {
    if (unknownsOf(fine) <= directSize) return hold(factorizeBlocks(fine));
    const { transposed, coarse } = coarseLevel(fine);
    hold(coarse);
    const inner = cycleFor(coarse);
    return hold(
      owning(
        (arena) =>
          new Level(arena, fine, {
            coarse: inner,
            transfer: new Transfer(arena, transposed, fine.blockSize),
            scale: 1,
            sweeps,
          }),
      ),
    );
  }

  try {
    const cycle = cycleFor(symmetricBlocks(matrix));
    return { apply: (r, z) => cycle.apply(r, z), dispose };
  } catch (error) {
    dispose();
    throw error;
  }
}

function coarseLevel(fine: Blocks): { transposed: SparseMatrix; coarse: BlockMatrix } {
  const { transposed, roots } = coarsen(fine);
  return withArena((arena) => {
    const half = halfProduct(arena, fine, new Transfer(arena, transposed, fine.blockSize));
    const { rows, partition } = numberAggregates(half, roots, partitionOf(fine));
    const { rowIndices } = transposed;
    for (let k = 0; k < rowIndices.length; k++) rowIndices[k] = rows[rowIndices[k]];
    return { transposed, coarse: symmetrize(half, rows, partition) };
  });
}

/** An aggregate inherits the part of its root, and parts merge as the levels shrink. */
function numberAggregates(
  half: HalfProduct,
  roots: Int32Array,
  fine?: Partition,
): ReturnType<typeof numberByParts> {
  const entries = half.lengths.reduce((total, length) => total + length, 0) * half.width ** 2;
  const parts = Math.min(fine?.parts ?? 1, partsFor(entries));
  const homes = new Uint8Array(roots.length);
  if (fine)
    for (let i = 0; i < roots.length; i++) homes[i] = (fine.homes[roots[i]] * parts) / fine.parts;
  const reach = homes.slice();
  if (parts > 1) {
    forEachEntry(half, (i, j) => {
      reach[i] = Math.max(reach[i], homes[j]);
      reach[j] = Math.max(reach[j], homes[i]);
    });
  }
  return numberByParts(parts, homes, reach);
}
