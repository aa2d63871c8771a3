import { checkRightSide } from '../checks.ts';
import { InvalidInputError, SingularMatrixError } from '../errors.ts';
import { GrowingMatrix } from './growing.ts';
import {
  checked,
  checkedSquare,
  countTriangles,
  flip,
  sorted,
  type SparseMatrix,
} from './matrix.ts';
import { Reach } from './reach.ts';

/** A triangular matrix, and the place of each diagonal entry. */
export interface Triangle extends SparseMatrix {
  readonly isLower: boolean;
  readonly diagonal: Int32Array;
}

/**
 * Solves T x = b, or Tᵀ x = b, for a lower or an upper triangular T. A sparse right side, with any
 * number of columns, gives a sparse solution and visits only the columns of T that matter.
 * @throws SingularMatrixError
 */
export function solveTriangular(
  matrix: SparseMatrix,
  b: ArrayLike<number>,
  options?: { readonly transposed?: boolean },
): Float64Array;
export function solveTriangular(
  matrix: SparseMatrix,
  b: SparseMatrix,
  options?: { readonly transposed?: boolean },
): SparseMatrix;
export function solveTriangular(
  matrix: SparseMatrix,
  b: ArrayLike<number> | SparseMatrix,
  { transposed = false } = {},
): Float64Array | SparseMatrix {
  const square = checkedSquare(matrix);
  if (typeof b === 'object' && 'columnStart' in b)
    return solveSparse(triangleOf(transposed ? flip(square) : square), checked(b));
  checkRightSide(b, square.rows);
  return (transposed ? substituteTransposed : substitute)(triangleOf(square), Float64Array.from(b));
}

/** The matrix's rows must ascend. */
export function triangleOf(matrix: SparseMatrix): Triangle {
  const { lower, upper } = countTriangles(matrix);
  if (lower > 0 && upper > 0) {
    throw new InvalidInputError(
      'The matrix must be triangular, but has entries on both sides of its diagonal.',
    );
  }
  const { columnStart, rowIndices, values } = matrix;
  const diagonal = new Int32Array(matrix.columns);
  for (let j = 0; j < diagonal.length; j++) {
    const k = (diagonal[j] = upper === 0 ? columnStart[j] : columnStart[j + 1] - 1);
    if (columnStart[j] === columnStart[j + 1] || rowIndices[k] !== j || values[k] === 0)
      throw new SingularMatrixError(j);
  }
  return { ...matrix, isLower: upper === 0, diagonal };
}

/** x ← T⁻¹ x. */
export function substitute(triangle: Triangle, x: Float64Array): Float64Array {
  for (let step = 0; step < x.length; step++)
    eliminate(triangle, triangle.isLower ? step : x.length - 1 - step, x);
  return x;
}

/** x ← T⁻ᵀ x. */
export function substituteTransposed(
  { isLower, diagonal, columnStart, rowIndices, values }: Triangle,
  x: Float64Array,
): Float64Array {
  for (let step = 0; step < x.length; step++) {
    const j = isLower ? x.length - 1 - step : step;
    let sum = x[j];
    x[j] = 0;
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) sum -= values[k] * x[rowIndices[k]];
    x[j] = sum / values[diagonal[j]];
  }
  return x;
}

function eliminate(
  { diagonal, columnStart, rowIndices, values }: Triangle,
  j: number,
  x: Float64Array,
): void {
  const unknown = x[j] / values[diagonal[j]];
  for (let k = columnStart[j]; k < columnStart[j + 1]; k++) x[rowIndices[k]] -= values[k] * unknown;
  x[j] = unknown;
}

function solveSparse(triangle: Triangle, b: SparseMatrix): SparseMatrix {
  const n = triangle.rows;
  if (b.rows !== n) throw new InvalidInputError(`b must have ${n} rows, not ${b.rows}.`);
  const solution = new GrowingMatrix(n, b.columns);
  const reach = new Reach(n);
  const ends = triangle.columnStart.subarray(1);
  const x = new Float64Array(n);
  for (let j = 0; j < b.columns; solution.endColumn(j++)) {
    for (let k = b.columnStart[j]; k < b.columnStart[j + 1]; k++) x[b.rowIndices[k]] = b.values[k];
    for (
      let at = reach.search(b, j, triangle.columnStart, ends, triangle.rowIndices);
      at < n;
      at++
    ) {
      const i = reach.found[at];
      eliminate(triangle, i, x);
      solution.push(i, x[i]);
      x[i] = 0;
    }
  }
  return sorted(solution.finish());
}
