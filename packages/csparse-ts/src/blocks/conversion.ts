import { InvalidInputError } from '../errors.ts';
import { accumulate } from '../indexing.ts';
import { ranges, run } from '../kernels.ts';
import { withArena } from '../runtime/arena.ts';
import {
  allocate,
  checkedSquare,
  checkShape,
  countTriangles,
  flip,
  type SparseMatrix,
} from '../sparse/matrix.ts';
import { rowsOf } from '../sparse/rows.ts';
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
  const usual = mirroredBlocks(matrix);
  if (usual) return usual;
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

/** The lower triangle in one pass, if the matrix is sorted, exactly symmetric and has its diagonal. */
export function mirroredBlocks(matrix: SparseMatrix): Blocks | undefined {
  checkShape(matrix);
  const { rows: n, columns, columnStart, rowIndices, values } = matrix;
  const count = (values.length + n) / 2;
  if (n !== columns || !Number.isInteger(count)) return undefined;
  return withArena((arena) => {
    const whole = rowsOf(
      arena,
      n,
      arena.int32(columnStart),
      arena.int32(rowIndices),
      arena.float64(values),
    );
    // Each entry that is taken, but for the diagonal, uses up two: so no more than `count` can be.
    const taken = arena.float64(count);
    const lower = rowsOf(arena, n, arena.int32(n + 1), arena.int32(count), taken);
    const next = arena.int32(n);
    const bounds = ranges(n, 4096);
    for (let k = 0; k < bounds.length; k += 2) {
      if (!run('takeLower', bounds[k], bounds[k + 1], whole.record, next, lower.record))
        return undefined;
    }
    if (lower.start[n] < count) return undefined;
    return {
      blockSize: 1,
      blockRows: n,
      rowStart: lower.start.slice(),
      columns: lower.indices.slice(),
      values: taken.slice(),
    };
  });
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
