import { checkRightSide } from '../checks.ts';
import { InvalidInputError, NotPositiveDefiniteError, SingularMatrixError } from '../errors.ts';
import { identityOrder } from '../indexing.ts';
import { run } from '../kernels.ts';
import { normOf, reflect, triangularize } from '../qr/reflections.ts';
import { noiseOf } from '../rounding.ts';
import { withArena } from '../runtime/arena.ts';
import { checkDense, type DenseMatrix } from './matrix.ts';

/** A = L Lᵀ. */
export interface DenseCholesky {
  readonly lower: DenseMatrix;
  /** Solves A x = b. */
  solve(b: ArrayLike<number>): Float64Array;
}

/** A = Q R, where Q has orthonormal columns and R is square. */
export interface DenseQR {
  readonly upper: DenseMatrix;
  /** The x that minimises ‖A x − b‖. */
  solve(b: ArrayLike<number>): Float64Array;
}

/**
 * Factorises a small symmetric positive definite matrix, reading only its lower triangle.
 * @throws NotPositiveDefiniteError
 */
export function denseCholesky(matrix: DenseMatrix<ArrayLike<number>>): DenseCholesky {
  checkDense(matrix);
  const { rows: n, columns } = matrix;
  if (n !== columns)
    throw new InvalidInputError(`The matrix must be square, not ${n} × ${columns}.`);
  const values = withArena((arena) => {
    const factor = arena.float64(matrix.values);
    const failure = run('choleskyRows', n, factor, noiseOf(n));
    if (failure >= 0) throw new NotPositiveDefiniteError(failure);
    return factor.slice();
  });
  return {
    lower: { rows: n, columns, values },
    solve(b) {
      checkRightSide(b, n);
      const x = Float64Array.from(b);
      for (let i = 0; i < n; i++) {
        for (let j = 0; j < i; j++) x[i] -= values[i * n + j] * x[j];
        x[i] /= values[i * n + i];
      }
      return substituteBack(values, 1, n, x);
    },
  };
}

/**
 * Factorises a small matrix with independent columns, by Householder reflections.
 * @throws SingularMatrixError
 */
export function denseQR(matrix: DenseMatrix<ArrayLike<number>>): DenseQR {
  checkDense(matrix);
  const { rows: m, columns: n } = matrix;
  if (m < n)
    throw new InvalidInputError(
      `The matrix needs at least as many rows as columns, but is ${m} × ${n}.`,
    );
  const values = new Float64Array(n * n);
  const reflections = withArena((arena) => {
    const block = arena.float64(m * n);
    for (let i = 0; i < m; i++)
      for (let j = 0; j < n; j++) block[j * m + i] = matrix.values[i * n + j];
    const found = triangularize(arena, block, identityOrder(m), new Int32Array(n).fill(m));
    for (let j = 0; j < n; j++) {
      const column = block.subarray(j * m, j * m + j + 1);
      if (!(Math.abs(column[j]) > noiseOf(m) * normOf(column))) throw new SingularMatrixError(j);
      column.forEach((value, i) => (values[i * n + j] = value));
    }
    return found;
  });
  return {
    upper: { rows: n, columns: n, values },
    solve(b) {
      checkRightSide(b, m);
      const x = Float64Array.from(b);
      reflect(reflections, x);
      return substituteBack(values, n, 1, x.slice(0, n));
    },
  };
}

/** x ← U⁻¹ x, where U's entry (i, j) is `values[i * down + j * across]`. */
function substituteBack(
  values: Float64Array,
  down: number,
  across: number,
  x: Float64Array,
): Float64Array {
  for (let i = x.length - 1; i >= 0; i--) {
    for (let j = i + 1; j < x.length; j++) x[i] -= values[i * down + j * across] * x[j];
    x[i] /= values[i * (down + across)];
  }
  return x;
}
