/**
 * The determinant of a 2 × 2 or 3 × 3 matrix that is stored from `m[at]` on, by rows or by columns.
 * @internal
 */
export function determinant(dim: number, m: ArrayLike<number>, at = 0): number {
  if (dim === 2) return m[at] * m[at + 3] - m[at + 1] * m[at + 2];
  return (
    m[at] * (m[at + 4] * m[at + 8] - m[at + 5] * m[at + 7]) -
    m[at + 1] * (m[at + 3] * m[at + 8] - m[at + 5] * m[at + 6]) +
    m[at + 2] * (m[at + 3] * m[at + 7] - m[at + 4] * m[at + 6])
  );
}
