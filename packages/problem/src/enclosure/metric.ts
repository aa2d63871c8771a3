/** A symmetric tensor in 2D or 3D, by rows. */
export type Tensor = readonly number[];

/**
 * The F with F T Fᵀ = I, by rows: the inverse of T's Cholesky factor. In it, T is the unit of all
 * tensors. It has NaN in it unless T is positive definite.
 */
export function frameOf(tensor: Tensor): number[] {
  const dim = Math.sqrt(tensor.length);
  const frame = tensor.map((_, c) => Number(c % (dim + 1) === 0));
  for (let i = 0; i < dim; i++) {
    for (let j = 0; j < i; j++) {
      const overlap = formOf(frame, tensor, i, j);
      for (let c = 0; c <= j; c++) frame[dim * i + c] -= overlap * frame[dim * j + c];
    }
    const length = Math.sqrt(formOf(frame, tensor, i, i)) || NaN;
    for (let c = 0; c <= i; c++) frame[dim * i + c] /= length;
  }
  return frame;
}

/** The entry (i, j) of F T Fᵀ, where F is lower triangular. */
function formOf(frame: Tensor, tensor: Tensor, i: number, j: number): number {
  const dim = tensor.length === 4 ? 2 : 3;
  let sum = 0;
  for (let a = 0; a <= i; a++)
    for (let b = 0; b <= j; b++)
      sum += frame[dim * i + a] * tensor[dim * a + b] * frame[dim * j + b];
  return sum;
}

/** The least and the greatest eigenvalue of F T Fᵀ, in 3D by Viète's solution of the cubic. */
export function eigenvaluesIn(frame: Tensor, tensor: Tensor): [low: number, high: number] {
  const entry = (i: number, j: number): number => formOf(frame, tensor, i, j);
  const [xx, xy, yy] = [entry(0, 0), entry(1, 0), entry(1, 1)];
  if (tensor.length === 4) {
    const radius = Math.sqrt(((xx - yy) / 2) ** 2 + xy ** 2);
    return [(xx + yy) / 2 - radius, (xx + yy) / 2 + radius];
  }
  const [xz, yz, zz] = [entry(2, 0), entry(2, 1), entry(2, 2)];
  const mean = (xx + yy + zz) / 3;
  const [a, b, c] = [xx - mean, yy - mean, zz - mean];
  const radius = Math.sqrt((a * a + b * b + c * c + 2 * (xy * xy + xz * xz + yz * yz)) / 6);
  if (radius === 0) return [mean, mean];
  const product = a * b * c + 2 * xy * xz * yz - a * yz * yz - b * xz * xz - c * xy * xy;
  const angle = Math.acos(Math.max(-1, Math.min(1, product / (2 * radius ** 3)))) / 3;
  // Where two eigenvalues meet, the arc cosine keeps only half of the digits.
  const rounding = 4 * Math.sqrt(Number.EPSILON) * radius;
  return [
    mean + 2 * radius * Math.cos(angle + (2 * Math.PI) / 3) - rounding,
    mean + 2 * radius * Math.cos(angle) + rounding,
  ];
}

/** At least the norm of F R Fᵀ, for any R whose entries are at most these sizes. */
export function normIn(frame: Tensor, sizes: Tensor): number {
  if (!sizes.every(Number.isFinite)) return Infinity;
  return eigenvaluesIn(frame.map(Math.abs), sizes)[1];
}
