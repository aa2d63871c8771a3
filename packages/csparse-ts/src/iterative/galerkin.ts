import {
  type BlockMatrix,
  type Blocks,
  checkBlocks,
  ownBlocks,
  ResidentBlocks,
  unknownsOf,
} from '../blocks/matrix.ts';
import type { Partition } from '../blocks/partition.ts';
import { InvalidInputError } from '../errors.ts';
import { accumulate, identityOrder } from '../indexing.ts';
import { addresses, ranges, record, submit } from '../kernels.ts';
import { type Arena, owning, withArena } from '../runtime/arena.ts';
import { finish } from '../runtime/queue.ts';
import { threadCount } from '../runtime/threads.ts';
import { checked, flip, type SparseMatrix } from '../sparse/matrix.ts';
import { Transfer } from './transfer.ts';

/** PᵀAP with block size 1, for a prolongation P with a row for each unknown of A. */
export function galerkinProduct(matrix: BlockMatrix, prolongation: SparseMatrix): BlockMatrix {
  checkBlocks(matrix);
  return withArena((arena) => {
    const transfer = transferFor(arena, matrix, prolongation);
    return symmetrize(halfProduct(arena, matrix, transfer), identityOrder(transfer.coarse));
  });
}

export function transferFor(arena: Arena, matrix: Blocks, prolongation: SparseMatrix): Transfer {
  const p = checked(prolongation);
  if (p.rows !== unknownsOf(matrix)) {
    throw new InvalidInputError(
      `The prolongation must have ${unknownsOf(matrix)} rows, one for each unknown, not ${p.rows}.`,
    );
  }
  return new Transfer(arena, flip(p), 1, p);
}

/** A matrix C with C + Cᵀ = PᵀAP, by unsorted block rows that lie one after another in pieces. */
export interface HalfProduct {
  readonly width: number;
  readonly lengths: Int32Array;
  readonly pieces: readonly Piece[];
}

interface Piece {
  readonly from: number;
  readonly to: number;
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

/** The size of the result is not known, so a piece that overflows is done again with more room. */
export function halfProduct(arena: Arena, matrix: Blocks, transfer: Transfer): HalfProduct {
  const { width, fine, coarse, prolongation, restriction } = transfer;
  const lengths = arena.int32(coarse);
  const pieces: Piece[] = [];
  const bounds = ranges(coarse, 256);
  let pending = Array.from({ length: bounds.length / 2 }, (_, k) => bounds.slice(2 * k, 2 * k + 2));
  for (let room = 32; pending.length > 0; room *= 4) {
    withArena((scratch) => {
      const sum = (indices: number, capacity: number): Int32Array =>
        record(scratch, {
          places: scratch.int32(indices),
          indices: scratch.int32(capacity),
          values: scratch.float64(capacity * width ** 2),
          capacity,
        });
      const sums = Array.from({ length: 2 * threadCount() }, (_, k) =>
        k % 2 ? sum(coarse, 0) : sum(fine, 256 * room),
      );
      const product = record(scratch, {
        matrix: new ResidentBlocks(scratch, matrix).record,
        prolongation,
        restriction,
        width,
        sums: addresses(scratch, sums),
        lengths,
      });
      const tried = pending.map(([from, to]) => {
        const capacity = (to - from + 8) * room;
        const [indices, values] = [arena.int32(capacity), arena.float64(capacity * width ** 2)];
        return {
          from,
          to,
          indices,
          values,
          out: record(scratch, { places: 0, indices, values, capacity }),
        };
      });
      for (const { from, to, out } of tried) submit('galerkinRows', from, to, product, out);
      finish();
      pending = [];
      for (const piece of tried) {
        const done = lengths.subarray(piece.from, piece.to).indexOf(-1);
        const to = done < 0 ? piece.to : piece.from + done;
        pieces.push({ ...piece, to });
        if (to < piece.to) pending.push([to, piece.to]);
      }
    });
  }
  return { width, lengths, pieces };
}

/** Calls `visit` for each entry of C, with its piece and its place there. */
export function forEachEntry(
  { lengths, pieces }: HalfProduct,
  visit: (i: number, j: number, values: Float64Array, at: number) => void,
): void {
  for (const { from, to, indices, values } of pieces) {
    for (let i = from, at = 0; i < to; i++) {
      for (const end = at + lengths[i]; at < end; at++) visit(i, indices[at], values, at);
    }
  }
}

/** The lower triangle of C + Cᵀ, with index i moved to `rows[i]`. */
export function symmetrize(
  half: HalfProduct,
  rows: Int32Array,
  partition?: Partition,
): BlockMatrix {
  const { width: b } = half;
  const n = rows.length;
  const { rowStart, columns } = lowerPattern(half, rows);
  const matrix = owning((arena) =>
    ownBlocks(
      arena,
      {
        blockSize: b,
        blockRows: n,
        rowStart: arena.int32(rowStart),
        columns: arena.int32(columns),
      },
      partition,
    ),
  );
  const sums = matrix.values;
  forEachEntry(half, (from, to, values, at) => {
    const i = rows[from];
    const j = rows[to];
    const k = search(
      columns,
      rowStart[Math.max(i, j)],
      rowStart[Math.max(i, j) + 1],
      Math.min(i, j),
    );
    for (let r = 0; r < b; r++) {
      for (let c = 0; c < b; c++) {
        const value = values[(at * b + r) * b + c];
        if (i >= j) sums[(k * b + r) * b + c] += value;
        if (i <= j) sums[(k * b + c) * b + r] += value;
      }
    }
  });
  return matrix;
}

function search(list: Int32Array, low: number, end: number, wanted: number): number {
  for (let length = end - low; length > 1; length -= length >> 1) {
    low += (length >> 1) & ((list[low + (length >> 1)] - wanted - 1) >> 31);
  }
  return low;
}

/** Lists the entries by column first, so that each row comes out sorted. */
function lowerPattern(
  half: HalfProduct,
  rows: Int32Array,
): { rowStart: Int32Array; columns: Int32Array } {
  const n = rows.length;
  const start = new Int32Array(n + 1);
  forEachEntry(half, (i, j) => start[Math.min(rows[i], rows[j]) + 1]++);
  const below = new Int32Array(accumulate(start));
  const ends = start.slice();
  forEachEntry(
    half,
    (i, j) => (below[ends[Math.min(rows[i], rows[j])]++] = Math.max(rows[i], rows[j])),
  );
  const rowStart = new Int32Array(n + 1).fill(1, 1);
  const latest = new Int32Array(n).fill(-1);
  for (let j = 0; j < n; j++) {
    latest[j] = j;
    ends[j] = start[j];
    for (let k = start[j]; k < start[j + 1]; k++) {
      const i = below[k];
      if (latest[i] === j) continue;
      latest[i] = j;
      rowStart[i + 1]++;
      below[ends[j]++] = i;
    }
  }
  const columns = new Int32Array(accumulate(rowStart));
  const next = rowStart.slice();
  for (let j = 0; j < n; j++) {
    columns[next[j]] = j;
    for (let k = start[j]; k < ends[j]; k++) columns[next[below[k]]++] = j;
  }
  return { rowStart, columns };
}
