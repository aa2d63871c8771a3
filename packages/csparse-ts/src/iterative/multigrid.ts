import { symmetricBlocks } from '../blocks/conversion.ts';
import {
  type BlockMatrix,
  type Blocks,
  checkBlocks,
  partitionOf,
  unknownsOf,
} from '../blocks/matrix.ts';
import { checkCount } from '../checks.ts';
import { analyzeBlocks } from '../cholesky/analyze.ts';
import { factorizeBlocks } from '../cholesky/cholesky.ts';
import { identityOrder } from '../indexing.ts';
import { onRanges, ranges } from '../kernels.ts';
import { type Arena, owning, withArena } from '../runtime/arena.ts';
import type { SparseMatrix } from '../sparse/matrix.ts';
import { type Rows, rowsOf, transposeRows } from '../sparse/rows.ts';
import { clear, combine, withVectors } from '../vectors.ts';
import { coarsen } from './aggregation.ts';
import { halfProduct, preferredNumbering, symmetrize } from './galerkin.ts';
import { type Numbering, numberCoarse } from './numbering.ts';
import type { Preconditioner } from './preconditioner.ts';
import { prolong, restrict, withFinePivots } from './transfer.ts';
import { Level } from './two-level.ts';

/** A factor replaces the cycle only if it takes under 480 MB and 10⁴ operations for each entry. */
const AFFORDABLE = { nonzeros: 6e7, flopsPerEntry: 1e4 };

/** The lower triangle of a plane mesh's linear elements has about 4 entries in a row. */
const PLANAR_ROW = 5;

/** A positive entry counts above this fraction of the diagonal, and matters in this many rows. */
const OBTUSE = { entry: 0.1, rows: 0.1 };

/** Jacobi's damping is 4/3 over a spectral radius of 2, which is less on the denser levels. */
const DAMPING = { finest: 2 / 3, coarser: 0.8 };

/** Options of `multigrid`. */
export interface MultigridOptions {
  /** A level with at most this many unknowns is factorised. The default is 2,000. */
  readonly directSize?: number;
  /** The Gauss-Seidel sweeps before and after each coarse correction. The default is 1. */
  readonly sweeps?: number;
}

/**
 * One cycle of smoothed-aggregation multigrid, for a positive definite matrix that nearly
 * annihilates constants, in each component of a block. A `BlockMatrix` must stay as it is
 * while the result is in use.
 */
export function multigrid(
  matrix: BlockMatrix | SparseMatrix,
  { directSize = 2000, sweeps = 1 }: MultigridOptions = {},
): Preconditioner {
  checkCount('directSize', directSize);
  checkCount('sweeps', sweeps, 1);
  const blocks = symmetricBlocks(matrix);
  const analysis = isPlanarAndObtuse(blocks) ? analyzeBlocks(blocks, 'amd') : undefined;
  if (
    analysis &&
    analysis.nonzeros < AFFORDABLE.nonzeros &&
    analysis.flops < AFFORDABLE.flopsPerEntry * blocks.values.length
  )
    return factorizeBlocks(blocks, { analysis });
  const build = (fine: Blocks): Preconditioner => cycleFor(fine, 0, { directSize, sweeps });
  const numbering = preferredNumbering(blocks);
  return numbering ? renumbered(blocks, numbering, build) : build(blocks);
}

/** Builds a preconditioner on a renumbered copy of a scalar matrix. */
function renumbered(
  matrix: Blocks,
  { rows, partition }: Numbering,
  build: (copy: Blocks) => Preconditioner,
): Preconditioner {
  const n = rows.length;
  return owning((arena) => {
    const prolongation = rowsOf(
      arena,
      n,
      arena.int32(identityOrder(n + 1)),
      arena.int32(rows),
      arena.float64(n).fill(1),
    );
    const transfer = { prolongation, restriction: transposeRows(arena, prolongation, n), width: 1 };
    const copy = arena.adopt(
      withArena((scratch) =>
        symmetrize(
          halfProduct(scratch, matrix, transfer),
          prolongation.start.subarray(0, n),
          partition,
        ),
      ),
    );
    const inner = arena.adopt(withFinePivots(transfer, () => build(copy)));
    const [residual, correction] = [arena.float64(n), arena.float64(n)];
    return {
      apply(r, z) {
        checkBlocks(copy);
        withVectors(n, r, z, (input, output) => {
          restrict(transfer, input, residual);
          inner.apply(residual, correction);
          clear(output);
          prolong(transfer, correction, output);
        });
      },
      dispose: () => arena.dispose(),
    };
  });
}

/**
 * Flat, obtuse triangles give large positive entries, under which aggregation's steps grow with the
 * mesh. A matrix as sparse as a plane mesh's is then better factorised.
 */
function isPlanarAndObtuse({ blockSize, blockRows, rowStart, values }: Blocks): boolean {
  if (blockSize > 1 || values.length > PLANAR_ROW * blockRows) return false;
  let obtuse = 0;
  for (let i = 0; i < blockRows; i++) {
    const last = rowStart[i + 1] - 1;
    for (let k = rowStart[i]; k < last; k++) if (values[k] > OBTUSE.entry * values[last]) obtuse++;
  }
  return obtuse > OBTUSE.rows * blockRows;
}

function cycleFor(
  fine: Blocks,
  depth: number,
  options: Required<MultigridOptions>,
): Preconditioner {
  if (unknownsOf(fine) <= options.directSize) return factorizeBlocks(fine);
  return owning((arena) => {
    const { prolongation, roots } = coarsen(
      arena,
      fine,
      depth === 0 ? DAMPING.finest : DAMPING.coarser,
    );
    const matrix = arena.adopt(coarseMatrix(fine, prolongation, roots));
    const transfer = {
      prolongation,
      restriction: transposeRows(arena, prolongation, roots.length),
      width: fine.blockSize,
    };
    const inner = arena.adopt(withFinePivots(transfer, () => cycleFor(matrix, depth + 1, options)));
    // Visiting the small levels twice costs little, and keeps the steps from growing with their number.
    const isRepeated =
      depth > 0 && inner instanceof Level && 2.5 * matrix.values.length < fine.values.length;
    return new Level(arena, fine, {
      coarse: isRepeated ? twice(arena, inner) : inner,
      transfer,
      // A block's prolongation ignores the components that are pinned, so its correction falls
      // short. Only levels that are never visited twice may make up for that and stay definite.
      scale: fine.blockSize > 1 && depth < 2 ? 1.5 : 1,
      sweeps: options.sweeps,
    });
  });
}

/** 2M − M A M. */
function twice(arena: Arena, cycle: Level): Pick<Preconditioner, 'apply'> {
  const [rest, change] = [0, 1].map(() => arena.float64(cycle.residual.length));
  return {
    apply(r, z) {
      cycle.apply(r, z);
      cycle.resident.multiply(z, rest);
      combine(1, r, -1, rest);
      cycle.apply(rest, change);
      combine(1, change, 1, z);
    },
  };
}

/** PᵀAP, numbered for threads. P's columns are renumbered to match. */
function coarseMatrix(fine: Blocks, prolongation: Rows, roots: Int32Array): BlockMatrix {
  return withArena((arena) => {
    const restriction = transposeRows(arena, prolongation, roots.length);
    const half = halfProduct(arena, fine, { prolongation, restriction, width: fine.blockSize });
    const numbering = numberCoarse(half, roots, partitionOf(fine));
    const rows = arena.int32(numbering.rows);
    onRanges(ranges(prolongation.indices.length), 'relabel', prolongation.indices, rows);
    return symmetrize(half, rows, numbering.partition);
  });
}
