import { InvalidInputError } from '../errors.ts';
import { accumulate } from '../indexing.ts';
import {
  allocate,
  checkedSquare,
  countTriangles,
  flip,
  type SparseMatrix,
} from '../sparse/matrix.ts';
import { firstAsymmetry } from '../sparse/symmetry.ts';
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

/** Column j of the upper triangle is row j of the lower. A missing diagonal entry becomes a zero. */
export function upperAsRows(matrix: SparseMatrix, above: number): Blocks {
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
