import type { BlockMatrix, SparseMatrix } from 'csparse-ts';
import type { SharedRows } from '@seqls/assembly';
import type { Handle } from './native/calls.ts';
import type { Session } from './native/session.ts';

/** PETSc's `PETSC_DECIDE`, `ADD_VALUES` and `MAT_FINAL_ASSEMBLY`. */
const [DECIDE, ADD, FINAL] = [-1, 2, 0];

/** The rows that a rank has, by their global numbers, and those that it owns. */
export type Layout = Pick<SharedRows, 'numbers' | 'first' | 'count'>;

/** A distributed vector of zeros, of which this rank owns so many. */
export const vectorOf = ({ handle, world }: Session, count: number): Handle =>
  handle('VecCreateMPI', world, count, DECIDE);

/** Some consecutive entries that this rank owns. */
export function entriesOf(
  { call }: Session,
  vector: Handle,
  first: number,
  count: number,
): Float64Array {
  const values = new Float64Array(count);
  if (count > 0)
    call(
      'VecGetValues',
      vector,
      count,
      new Int32Array(count).map((_, k) => first + k),
      values,
    );
  return values;
}

/** Adds every rank's blocks to a vector, but for the rows that have no number. */
export function addBlocks(
  { call }: Session,
  vector: Handle,
  { numbers }: Layout,
  blocks: Float64Array,
): void {
  const b = blocks.length / numbers.length;
  const [indices, values] = [new Int32Array(blocks.length), new Float64Array(blocks.length)];
  let count = 0;
  for (let row = 0; row < numbers.length; row++) {
    for (let i = 0; numbers[row] >= 0 && i < b; i++) {
      indices[count] = b * numbers[row] + i;
      values[count++] = blocks[b * row + i];
    }
  }
  if (count > 0) call('VecSetValues', vector, count, indices, values, ADD);
  for (const phase of ['Begin', 'End']) call(`VecAssembly${phase}`, vector);
}

function finished({ call }: Session, matrix: Handle): Handle {
  for (const phase of ['Begin', 'End']) call(`MatAssembly${phase}`, matrix, FINAL);
  return matrix;
}

/** Both triangles of a symmetric matrix, by rows, without the blocks that are zero or have no number. */
interface Pattern {
  readonly starts: Int32Array;
  /** The block's column, and its place in the lower triangle. */
  readonly columns: Int32Array;
  readonly places: Int32Array;
}

function patternOf(
  { blockSize, blockRows, rowStart, columns, values }: BlockMatrix,
  { numbers }: Layout,
): Pattern {
  const entries = blockSize ** 2;
  const starts = new Int32Array(blockRows + 2);
  const isUsed = new Uint8Array(columns.length);
  for (let row = 0; row < blockRows; row++) {
    for (let p = rowStart[row]; numbers[row] >= 0 && p < rowStart[row + 1]; p++) {
      let k = 0;
      while (k < entries && values[entries * p + k] === 0) k++;
      if (numbers[columns[p]] < 0 || (k === entries && columns[p] !== row)) continue;
      isUsed[p] = 1;
      starts[row + 2]++;
      if (columns[p] !== row) starts[columns[p] + 2]++;
    }
  }
  for (let row = 2; row < starts.length; row++) starts[row] += starts[row - 1];
  const [all, places] = [0, 1].map(() => new Int32Array(starts[blockRows + 1]));
  for (let row = 0; row < blockRows; row++) {
    for (let p = rowStart[row]; p < rowStart[row + 1]; p++) {
      if (!isUsed[p]) continue;
      all[starts[row + 1]] = columns[p];
      places[starts[row + 1]++] = p;
      if (columns[p] === row) continue;
      all[starts[columns[p] + 1]] = row;
      places[starts[columns[p] + 1]++] = p;
    }
  }
  return { starts: starts.subarray(0, blockRows + 1), columns: all, places };
}

/**
 * For each own row, room for its blocks in the rank's own columns, and in the others. A block that two
 * ranks add to is counted twice.
 */
function roomFor(session: Session, { starts, columns }: Pattern, layout: Layout): Int32Array[] {
  const { call, integer, read, handle, size } = session;
  const { numbers, count } = layout;
  const vector = vectorOf(session, 2 * count);
  const ends = Array.from(
    read(handle('VecGetOwnershipRanges', vector), 'int32_t', size + 1),
    (end) => Number(end) / 2,
  );
  const counts = new Float64Array(2 * numbers.length);
  numbers.forEach((number, row) => {
    if (number < 0) return;
    const isOwn = number >= layout.first && number < layout.first + count;
    const owner = isOwn ? session.rank : ends.findLastIndex((end) => end <= number);
    for (let k = starts[row]; k < starts[row + 1]; k++) {
      const column = numbers[columns[k]];
      counts[2 * row + (column >= ends[owner] && column < ends[owner + 1] ? 0 : 1)]++;
    }
  });
  addBlocks(session, vector, layout, counts);
  const totals = entriesOf(session, vector, 2 * layout.first, 2 * count);
  const limits = [count, integer('VecGetSize', vector) / 2 - count];
  call('VecDestroy', BigUint64Array.of(vector));
  return limits.map((limit, k) =>
    new Int32Array(count).map((_, row) => Math.min(limit, totals[2 * row + k])),
  );
}

/** The sum over the ranks of their symmetric matrices, stored by blocks or by single entries. */
export function summedMatrix(
  session: Session,
  own: BlockMatrix,
  layout: Layout,
  type: 'aij' | 'baij',
): Handle {
  const { call, handle, world } = session;
  const { blockSize: b, blockRows, values } = own;
  const { numbers, count } = layout;
  const pattern = patternOf(own, layout);
  const { starts, columns, places } = pattern;
  const matrix = handle('MatCreate', world);
  call('MatSetSizes', matrix, b * count, b * count, DECIDE, DECIDE);
  call('MatSetType', matrix, b > 1 ? type : 'aij');
  call('MatXAIJSetPreallocation', matrix, b, ...roomFor(session, pattern, layout), null, null);

  let widest = 0;
  for (let row = 0; row < blockRows; row++)
    widest = Math.max(widest, starts[row + 1] - starts[row]);
  const [at, indices, lines] = [
    new Int32Array(1),
    new Int32Array(widest),
    new Float64Array(widest * b * b),
  ];
  for (let row = 0; row < blockRows; row++) {
    const width = starts[row + 1] - starts[row];
    if (width === 0) continue;
    for (let k = 0; k < width; k++) {
      const column = columns[starts[row] + k];
      const block = b * b * places[starts[row] + k];
      const down = column > row ? 1 : b;
      const across = b + 1 - down;
      indices[k] = numbers[column];
      for (let i = 0; i < b; i++) {
        for (let j = 0; j < b; j++)
          lines[b * (i * width + k) + j] = values[block + i * down + j * across];
      }
    }
    at[0] = numbers[row];
    call('MatSetValuesBlocked', matrix, 1, at, width, indices, lines, ADD);
  }
  return finished(session, matrix);
}

/** A layout, with so many unknowns in each of its rows. */
export interface Unknowns extends Layout {
  readonly blockSize: number;
}

/**
 * A map between two distributed spaces, from each rank's own rows of it. With no matrix it keeps
 * the rows.
 */
export function transferMatrix(
  session: Session,
  to: Unknowns,
  from: Unknowns,
  own?: SparseMatrix,
): Handle {
  const numberIn = ({ numbers, blockSize: b }: Unknowns, unknown: number): number =>
    b * numbers[Math.floor(unknown / b)] + (unknown % b);
  const [rows, first] = [to.blockSize * to.count, to.blockSize * to.first];
  function forEachEntry(visit: (row: number, column: number, value: number) => void): void {
    for (let column = 0; column < from.blockSize * from.numbers.length; column++) {
      const number = numberIn(from, column);
      const end = own ? own.columnStart[column + 1] : column + 1;
      for (let k = own ? own.columnStart[column] : column; number >= 0 && k < end; k++) {
        const row = numberIn(to, own ? own.rowIndices[k] : k) - first;
        if (row >= 0 && row < rows) visit(row, number, own ? own.values[k] : 1);
      }
    }
  }
  const starts = new Int32Array(rows + 2);
  forEachEntry((row) => starts[row + 2]++);
  for (let row = 2; row < starts.length; row++) starts[row] += starts[row - 1];
  const [columns, values] = [
    new Int32Array(starts[rows + 1] + 1),
    new Float64Array(starts[rows + 1] + 1),
  ];
  forEachEntry((row, column, value) => {
    columns[starts[row + 1]] = column;
    values[starts[row + 1]++] = value;
  });
  const shape = [rows, from.blockSize * from.count, DECIDE, DECIDE];
  return session.handle(
    'MatCreateMPIAIJWithArrays',
    session.world,
    ...shape,
    starts,
    columns,
    values,
  );
}
