import { type Basis, monomials } from './basis.ts';

/**
 * Writes the matrix that takes values at the points ξ to coefficients, by Gauss-Jordan elimination
 * with row pivoting. Returns false if the points do not determine a polynomial.
 */
export function inverseVandermonde(
  basis: Basis,
  points: readonly ArrayLike<number>[],
  out: Float64Array,
): boolean {
  const n = basis.size;
  const rows = points.map((xi, i) => {
    const row = new Float64Array(2 * n);
    monomials(basis, xi, row);
    row[n + i] = 1;
    return row;
  });
  for (let k = 0; k < n; k++) {
    for (let i = k + 1; i < n; i++) {
      if (Math.abs(rows[i][k]) > Math.abs(rows[k][k])) [rows[i], rows[k]] = [rows[k], rows[i]];
    }
    const pivot = rows[k];
    const scale = pivot[k];
    if (!(Math.abs(scale) > 1e-13)) return false;
    for (let j = k; j < 2 * n; j++) pivot[j] /= scale;
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[k];
      for (let j = k; j < 2 * n; j++) row[j] -= factor * pivot[j];
    }
  }
  rows.forEach((row, i) => out.set(row.subarray(n), i * n));
  return true;
}
