import { checkCount, checkFinite, checkIndices, checkLength, checkOffsets } from '../checks.ts';
import { InvalidInputError } from '../errors.ts';
import { startsOfKeys } from '../indexing.ts';

/**
 * A matrix in compressed columns: column j has the entries from `columnStart[j]` up to
 * `columnStart[j + 1]`. Every result has ascending rows without repeats. An argument need not.
 */
export interface SparseMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly columnStart: Int32Array;
  readonly rowIndices: Int32Array;
  readonly values: Float64Array;
}

/** A matrix as a list of entries in any order, counted from 0. Repeated entries add up. */
export interface Triplets {
  readonly rows: number;
  readonly columns: number;
  readonly rowIndices: ArrayLike<number>;
  readonly columnIndices: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** Compresses a list of entries, summing those that share a place. */
export function fromTriplets({
  rows,
  columns,
  rowIndices,
  columnIndices,
  values,
}: Triplets): SparseMatrix {
  checkSizes(rows, columns, rowIndices, values);
  checkEntries({ rows, rowIndices, values });
  checkLength('columnIndices', columnIndices, values.length);
  checkIndices('columnIndices', columnIndices, columns);
  const byRow = allocate(columns, rows, values.length, startsOfKeys(rowIndices, rows));
  const next = byRow.columnStart.slice();
  for (let k = 0; k < values.length; k++) {
    const at = next[rowIndices[k]]++;
    byRow.rowIndices[at] = columnIndices[k];
    byRow.values[at] = values[k];
  }
  return sumRepeats(flip(byRow));
}

/** The entries, column by column. */
export function toTriplets(matrix: SparseMatrix): Triplets {
  const { rows, columns, columnStart, rowIndices, values } = checked(matrix);
  const columnIndices = new Int32Array(values.length);
  for (let j = 0; j < columns; j++) columnIndices.fill(j, columnStart[j], columnStart[j + 1]);
  return { rows, columns, rowIndices: rowIndices.slice(), columnIndices, values: values.slice() };
}

/** Aᵀ. */
export function transpose(matrix: SparseMatrix): SparseMatrix {
  return flip(checked(matrix));
}

/** Validates all but the entries themselves. */
export function checkShape(matrix: SparseMatrix): void {
  if (!(
    matrix?.columnStart instanceof Int32Array &&
    matrix.rowIndices instanceof Int32Array &&
    matrix.values instanceof Float64Array
  )) {
    throw new InvalidInputError(
      'A sparse matrix needs columnStart and rowIndices as Int32Array and values as Float64Array. Build one with fromTriplets.',
    );
  }
  const { rows, columns, columnStart, rowIndices, values } = matrix;
  checkSizes(rows, columns, rowIndices, values);
  checkLength('columnStart', columnStart, columns + 1);
  checkOffsets('columnStart', columnStart, values.length);
}

export function checkSparse(matrix: SparseMatrix): void {
  checkShape(matrix);
  checkEntries(matrix);
}

/** Validates an argument, and returns it with ascending rows and no repeats. */
export function checked(matrix: SparseMatrix): SparseMatrix {
  checkSparse(matrix);
  const { columns, columnStart, rowIndices } = matrix;
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j] + 1; k < columnStart[j + 1]; k++) {
      if (rowIndices[k] <= rowIndices[k - 1]) return sumRepeats(sorted(matrix));
    }
  }
  return matrix;
}

export function checkedSquare(matrix: SparseMatrix): SparseMatrix {
  const result = checked(matrix);
  if (result.rows !== result.columns) {
    throw new InvalidInputError(
      `The matrix must be square, not ${result.rows} × ${result.columns}.`,
    );
  }
  return result;
}

function checkSizes(
  rows: number,
  columns: number,
  rowIndices: ArrayLike<number>,
  values: ArrayLike<number>,
): void {
  checkCount('rows', rows);
  checkCount('columns', columns);
  checkCount('The length of values', values?.length);
  checkLength('rowIndices', rowIndices, values.length);
}

function checkEntries({
  rows,
  rowIndices,
  values,
}: Pick<Triplets, 'rows' | 'rowIndices' | 'values'>): void {
  checkIndices('rowIndices', rowIndices, rows);
  checkFinite('values', values);
}

export function allocate(
  rows: number,
  columns: number,
  entries: number,
  columnStart: Int32Array = new Int32Array(columns + 1),
): SparseMatrix {
  return {
    rows,
    columns,
    columnStart,
    rowIndices: new Int32Array(entries),
    values: new Float64Array(entries),
  };
}

/** The transpose, without checks. Its rows ascend whatever the argument's do. */
export function flip({
  rows,
  columns,
  columnStart,
  rowIndices,
  values,
}: SparseMatrix): SparseMatrix {
  const result = allocate(columns, rows, values.length, startsOfKeys(rowIndices, rows));
  const next = result.columnStart.slice();
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      const at = next[rowIndices[k]]++;
      result.rowIndices[at] = j;
      result.values[at] = values[k];
    }
  }
  return result;
}

export function sorted(matrix: SparseMatrix): SparseMatrix {
  return flip(flip(matrix));
}

/** Drops the room beyond the last column's end. */
export function trimmed(matrix: SparseMatrix): SparseMatrix {
  const count = matrix.columnStart[matrix.columns];
  if (count === matrix.values.length) return matrix;
  return {
    ...matrix,
    rowIndices: matrix.rowIndices.slice(0, count),
    values: matrix.values.slice(0, count),
  };
}

/** Merges neighbouring entries of one row, overwriting the argument. */
function sumRepeats(matrix: SparseMatrix): SparseMatrix {
  const { columns, columnStart, rowIndices, values } = matrix;
  for (let j = 0, k = 0, kept = 0; j < columns; j++) {
    for (; k < columnStart[j + 1]; k++) {
      if (kept > columnStart[j] && rowIndices[kept - 1] === rowIndices[k])
        values[kept - 1] += values[k];
      else {
        rowIndices[kept] = rowIndices[k];
        values[kept++] = values[k];
      }
    }
    columnStart[j + 1] = kept;
  }
  return trimmed(matrix);
}

/** The numbers of entries strictly below and above the diagonal. */
export function countTriangles({ columns, columnStart, rowIndices }: SparseMatrix): {
  lower: number;
  upper: number;
} {
  let lower = 0;
  let upper = 0;
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      if (rowIndices[k] > j) lower++;
      else if (rowIndices[k] < j) upper++;
    }
  }
  return { lower, upper };
}
