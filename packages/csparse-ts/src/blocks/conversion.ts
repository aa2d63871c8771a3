import { InvalidInputError } from '../errors.ts';
import { accumulate } from '../indexing.ts';
import { allocate, checkedSquare, flip, type SparseMatrix } from '../sparse/matrix.ts';
import { type BlockMatrix, type Blocks, checkBlocks, unknownsOf } from './matrix.ts';

/** Both triangles in compressed columns, with every entry of every stored block. */
export function toSparse(matrix: BlockMatrix): SparseMatrix {
  checkBlocks(matrix);
  const { blockSize: b, blockRows, rowStart, columns, values } = matrix;
  const n = unknownsOf(matrix);
  const lengths = new Int32Array(blockRows);
  for (let i = 0; i < blockRows; i++) {
    lengths[i] += rowStart[i + 1] - rowStart[i];
    for (let k = rowStart[i]; k < rowStart[i + 1] - 1; k++) lengths[columns[k]]++;
  }
  const columnStart = new Int32Array(n + 1);
  for (let j = 0; j < n; j++) columnStart[j + 1] = b * lengths[Math.floor(j / b)];
  const result = allocate(n, n, accumulate(columnStart), columnStart);
  const next = columnStart.slice();
  const put = (row: number, column: number, value: number): void => {
    result.rowIndices[next[column]] = row;
    result.values[next[column]++] = value;
  };
  for (let i = 0; i < blockRows; i++) {
    for (let k = rowStart[i], at = k * b * b; k < rowStart[i + 1]; k++) {
      const j = columns[k];
      for (let r = i * b; r < i * b + b; r++) {
        for (let c = j * b; c < j * b + b; c++, at++) {
          put(r, c, values[at]);
          if (j < i) put(c, r, values[at]);
        }
      }
    }
  }
  return result;
}

/** Validates a symmetric matrix in either storage, and returns it as blocks. */
export function symmetricBlocks(matrix: BlockMatrix | SparseMatrix): Blocks {
  if (typeof matrix === 'object' && matrix !== null && 'blockSize' in matrix) {
    checkBlocks(matrix);
    return matrix;
  }
  const square = checkedSquare(matrix);
  const { lower, upper } = countTriangles(square);
  if (upper === 0) return upperAsRows(flip(square), lower);
  const row = lower > 0 ? firstAsymmetry(square) : -1;
  if (row >= 0) {
    throw new InvalidInputError(
      `The matrix must be symmetric, or hold one triangle only, but row ${row} differs from column ${row}.`,
    );
  }
  return upperAsRows(square, upper);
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

/** A row that differs from its column by more than `tolerance` × √|aᵢᵢ aⱼⱼ|, or −1. */
export function firstAsymmetry(matrix: SparseMatrix, tolerance = 1e-12): number {
  const { columns, columnStart, rowIndices, values } = matrix;
  const roots = new Float64Array(columns);
  // The first entry of each column below the diagonal that has not met its mirror image yet.
  const next = new Int32Array(columns);
  const differ = (i: number, j: number, gap: number): boolean =>
    Math.abs(gap) > tolerance * roots[i] * roots[j];
  const skipUnmatched = (i: number, before: number): boolean => {
    for (; next[i] < columnStart[i + 1] && rowIndices[next[i]] < before; next[i]++) {
      if (differ(i, rowIndices[next[i]], values[next[i]])) return false;
    }
    return true;
  };
  for (let j = 0; j < columns; j++) {
    let end = columnStart[j];
    while (end < columnStart[j + 1] && rowIndices[end] < j) end++;
    next[j] = end;
    if (end < columnStart[j + 1] && rowIndices[end] === j)
      roots[j] = Math.sqrt(Math.abs(values[next[j]++]));
    for (let k = columnStart[j]; k < end; k++) {
      const i = rowIndices[k];
      if (!skipUnmatched(i, j)) return i;
      const matched = next[i] < columnStart[i + 1] && rowIndices[next[i]] === j;
      if (differ(i, j, values[k] - (matched ? values[next[i]++] : 0))) return i;
    }
  }
  for (let i = 0; i < columns; i++) if (!skipUnmatched(i, columns)) return i;
  return -1;
}

/** Column j of the upper triangle is row j of the lower. A missing diagonal entry becomes a zero. */
function upperAsRows(matrix: SparseMatrix, above: number): Blocks {
  const { columns: n, columnStart, rowIndices } = matrix;
  const rowStart = new Int32Array(n + 1);
  const columns = new Int32Array(above + n);
  const values = new Float64Array(above + n);
  for (let j = 0, at = 0; j < n; j++) {
    let k = columnStart[j];
    for (; k < columnStart[j + 1] && rowIndices[k] < j; k++, at++) {
      columns[at] = rowIndices[k];
      values[at] = matrix.values[k];
    }
    columns[at] = j;
    if (k < columnStart[j + 1] && rowIndices[k] === j) values[at] = matrix.values[k];
    rowStart[j + 1] = ++at;
  }
  return { blockSize: 1, blockRows: n, rowStart, columns, values };
}
