import { SingularMatrixError } from '../errors.ts';
import { probeVector, WORST_CONDITION } from '../rounding.ts';
import type { SparseMatrix } from '../sparse/matrix.ts';

/** Solves with a matrix's factors, leaving its argument alone. */
export type Solver = (b: Float64Array) => Float64Array;

/**
 * Rounding keeps the pivots of a singular matrix from being zero. This estimates the spectral radius
 * of |A⁻¹||A|, a condition number that no scaling changes. For a nearly singular matrix any solve
 * gives nearly a null vector, and the estimate is exact.
 */
export function checkRegular(matrix: SparseMatrix, solve: Solver, solveTransposed: Solver): void {
  const probe = probeVector(matrix.rows);
  const [right, left] = [solve(probe), solveTransposed(probe)];
  const { sizes } = residualOf(matrix, right, new Float64Array(matrix.rows));
  const amplified = solve(sizes.map((size, i) => (left[i] < 0 ? -size : size)));
  const [before, after] = [right, amplified].map(largestAt);
  if (Math.abs(amplified[after]) / Math.abs(right[before]) < WORST_CONDITION || matrix.rows === 0)
    return;
  throw new SingularMatrixError(before);
}

function largestAt(x: Float64Array): number {
  return x.reduce((best, value, i) => (Math.abs(value) <= Math.abs(x[best]) ? best : i), 0);
}

/** Solves, and refines until each equation holds to about the rounding error of its own terms. */
export function solveRefined(matrix: SparseMatrix, solve: Solver, b: Float64Array): Float64Array {
  const x = solve(b);
  for (let round = 0, previous = Infinity; round < 5; round++) {
    const { residual, sizes } = residualOf(matrix, x, b);
    const error = residual.reduce(
      (most, value, i) => Math.max(most, Math.abs(value) / sizes[i] || 0),
      0,
    );
    if (error < 8 * Number.EPSILON || error > previous / 2) break;
    solve(residual).forEach((change, i) => (x[i] += change));
    previous = error;
  }
  return x;
}

/** b − A x and |b| + |A||x|. */
function residualOf(
  { columns, columnStart, rowIndices, values }: SparseMatrix,
  x: Float64Array,
  b: Float64Array,
): { residual: Float64Array; sizes: Float64Array } {
  const residual = b.slice();
  const sizes = b.map(Math.abs);
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      residual[rowIndices[k]] -= values[k] * x[j];
      sizes[rowIndices[k]] += Math.abs(values[k] * x[j]);
    }
  }
  return { residual, sizes };
}
