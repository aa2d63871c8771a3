import { mirroredBlocks, symmetricBlocks } from './blocks/conversion.ts';
import type { Blocks } from './blocks/matrix.ts';
import { checkRightSide } from './checks.ts';
import { factorizeBlocks } from './cholesky/cholesky.ts';
import { NotPositiveDefiniteError } from './errors.ts';
import { lu } from './lu/lu.ts';
import { qr } from './qr/qr.ts';
import { checked, countTriangles, type SparseMatrix } from './sparse/matrix.ts';
import { firstAsymmetry } from './sparse/symmetry.ts';
import { substitute, triangleOf } from './sparse/triangular.ts';

/**
 * Solves A x = b, leaving nothing to dispose of. It substitutes if A is triangular, tries Cholesky if
 * it is symmetric, and else takes LU. If A is not square, QR gives the least-squares or the shortest x.
 * @throws SingularMatrixError
 */
export function solve(matrix: SparseMatrix, b: ArrayLike<number>): Float64Array {
  const symmetric = mirroredBlocks(matrix);
  checkRightSide(b, matrix.rows);
  if (symmetric && symmetric.values.length > matrix.rows)
    return tryCholesky(symmetric, b) ?? lu(matrix).solve(b);
  const a = checked(matrix);
  if (a.rows !== a.columns) return qr(a).solve(b);
  const { lower, upper } = countTriangles(a);
  if (lower === 0 || upper === 0) return substitute(triangleOf(a), Float64Array.from(b));
  const isSymmetric = firstAsymmetry(a, 4 * Number.EPSILON) < 0;
  return (isSymmetric ? tryCholesky(symmetricBlocks(a), b) : undefined) ?? lu(a).solve(b);
}

function tryCholesky(matrix: Blocks, b: ArrayLike<number>): Float64Array | undefined {
  const { blockRows, rowStart, values } = matrix;
  for (let i = 1; i <= blockRows; i++) if (values[rowStart[i] - 1] <= 0) return undefined;
  let factor;
  try {
    factor = factorizeBlocks(matrix);
    return factor.solve(b);
  } catch (error) {
    if (error instanceof NotPositiveDefiniteError) return undefined;
    throw error;
  } finally {
    factor?.dispose();
  }
}
