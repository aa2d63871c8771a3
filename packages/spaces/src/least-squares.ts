/** A column of about unit size depends on the earlier ones if it lies this near to their span. */
const DEPENDENCE = 1e-10;

/**
 * For each target b, the x that minimises |Σ xⱼ columnⱼ − b|, by modified Gram-Schmidt. Returns
 * instead the index of the first column that depends on those before it. Overwrites its arguments.
 */
export function leastSquares(
  columns: readonly Float64Array[],
  targets: readonly Float64Array[],
): Float64Array[] | number {
  const n = columns.length;
  const all = [...columns, ...targets];
  const shares = all.map(() => new Float64Array(n));
  for (let j = 0; j < n; j++) {
    const q = all[j];
    const length = (shares[j][j] = Math.sqrt(dot(q, q)));
    if (!(length > DEPENDENCE)) return j;
    for (let i = 0; i < q.length; i++) q[i] /= length;
    for (let k = j + 1; k < all.length; k++) {
      const other = all[k];
      const share = (shares[k][j] = dot(q, other));
      for (let i = 0; i < q.length; i++) other[i] -= share * q[i];
    }
  }
  const solutions = shares.slice(n);
  for (const x of solutions) {
    for (let j = n - 1; j >= 0; j--) {
      x[j] /= shares[j][j];
      for (let i = 0; i < j; i++) x[i] -= shares[j][i] * x[j];
    }
  }
  return solutions;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
