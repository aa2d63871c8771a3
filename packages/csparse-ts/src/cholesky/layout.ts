import type { Blocks } from '../blocks/matrix.ts';
import { InvalidInputError } from '../errors.ts';
import { accumulate } from '../indexing.ts';
import { inOrder, residentInts } from '../kernels.ts';
import type { Arena } from '../runtime/arena.ts';
import { OutOfMemoryError } from '../runtime/heap.ts';
import type { Analysis, Symbolic } from './analyze.ts';
import { findSupernodes } from './supernodes.ts';
import { residentOrder } from './tree.ts';

/** The index arrays of the kernels' `Panels`. All count single unknowns. */
export type Layout = Readonly<
  Record<'columnStart' | 'rowStart' | 'heights' | 'rows' | 'valueStart', Int32Array>
>;

/** Two strips of this width, and the rows that update a panel, stay in the nearest caches. */
const PANEL_WIDTH = 128;

/** Cuts the supernodes into panels of whole blocks. */
export function layOut(arena: Arena, symbolic: Analysis & Symbolic): Layout {
  const { blockSize: b } = symbolic;
  checkRoom(symbolic.nonzeros);
  const supernodes = findSupernodes(symbolic);
  const step = Math.max(1, Math.floor(PANEL_WIDTH / b / 4) * 4 || Math.floor(PANEL_WIDTH / b));
  const count = supernodes.columnStart.length - 1;
  let panels = 0;
  for (let s = 0; s < count; s++)
    panels += Math.ceil((supernodes.columnStart[s + 1] - supernodes.columnStart[s]) / step);
  const [columnStart, rowStart, heights, valueStart] = [1, 0, 0, 1].map((extra) =>
    arena.int32(panels + extra),
  );
  for (let s = 0, p = 0; s < count; s++) {
    const first = supernodes.columnStart[s];
    const end = supernodes.columnStart[s + 1];
    for (let j = first; j < end; j += step, p++) {
      columnStart[p + 1] = Math.min(j + step, end) * b;
      rowStart[p] = (supernodes.rowStart[s] + j - first) * b;
      heights[p] = supernodes.rowStart[s + 1] * b - rowStart[p];
      valueStart[p + 1] = ((heights[p] + 3) & ~3) * (columnStart[p + 1] - columnStart[p]);
    }
  }
  checkRoom(accumulate(valueStart));
  return {
    columnStart,
    rowStart,
    heights,
    rows: arena.int32(expandBlocks(supernodes.rows, b)),
    valueStart,
  };
}

function checkRoom(entries: number): void {
  if (entries < 2 ** 29) return;
  throw new OutOfMemoryError(
    `The Cholesky factor needs ${(entries / 2 ** 27).toFixed(1)} GiB, and WebAssembly memory holds 4. Use an iterative solver.`,
  );
}

/** The unknowns of a list of blocks. */
export function expandBlocks(blocks: Int32Array, size: number): Int32Array {
  if (size === 1) return blocks;
  const unknowns = new Int32Array(blocks.length * size);
  for (let k = 0, at = 0; k < blocks.length; k++) {
    for (let c = 0; c < size; c++) unknowns[at++] = blocks[k] * size + c;
  }
  return unknowns;
}

/** The blocks of A by permuted block column, as the kernels' `Factorization` lists them. */
export function listEntries(
  arena: Arena,
  { blockRows, rowStart, columns }: Blocks,
  order: Int32Array,
): Record<'entryStart' | 'entries', Int32Array> {
  const triangle = [
    residentInts(arena, rowStart),
    residentInts(arena, columns),
    residentOrder(arena, order).places,
  ] as const;
  const entryStart = arena.int32(blockRows + 2);
  inOrder(blockRows, 'listEntries', ...triangle, entryStart, 0);
  const entries = arena.int32(2 * accumulate(entryStart));
  inOrder(blockRows, 'listEntries', ...triangle, entryStart, entries);
  return { entryStart, entries };
}

/** Requires every block of the matrix to have been there when it was analysed. */
export function checkPattern(
  { blockSize, blockRows, rowStart, columns }: Blocks,
  symbolic: Symbolic,
): void {
  const { start, neighbours } = symbolic.graph;
  let fits = blockSize === symbolic.blockSize && blockRows === symbolic.order.length;
  for (let i = 0; fits && i < blockRows; i++) {
    for (let k = rowStart[i], at = start[i]; k < rowStart[i + 1] - 1; k++) {
      while (at < start[i + 1] && neighbours[at] < columns[k]) at++;
      fits &&= at < start[i + 1] && neighbours[at] === columns[k];
    }
  }
  if (!fits)
    throw new InvalidInputError(
      'The matrix does not have the pattern that was analysed. Factorise it anew.',
    );
}
