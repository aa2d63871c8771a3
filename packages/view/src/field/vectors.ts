type Numbers = ArrayLike<number>;

/** The product of a 3D vector and the one that starts at `b[at]`. */
export function dot(a: Numbers, b: Numbers, at = 0): number {
  return a[0] * b[at] + a[1] * b[at + 1] + a[2] * b[at + 2];
}

/**
 * Writes the area vector of the polygon `points[corners[from .. to)]` to `normal`, scaled to unit
 * length, and returns the area.
 */
export function polygonNormal(
  points: Numbers,
  corners: Numbers,
  from: number,
  to: number,
  normal: Float64Array,
): number {
  normal.fill(0);
  const origin = 3 * corners[from];
  for (let i = from + 1; i + 1 < to; i++) {
    const a = 3 * corners[i];
    const b = 3 * corners[i + 1];
    for (let k = 0; k < 3; k++) {
      const u = (k + 1) % 3;
      const v = (k + 2) % 3;
      normal[k] +=
        (points[a + u] - points[origin + u]) * (points[b + v] - points[origin + v]) -
        (points[a + v] - points[origin + v]) * (points[b + u] - points[origin + u]);
    }
  }
  const length = Math.sqrt(dot(normal, normal));
  for (let k = 0; k < 3; k++) normal[k] /= length;
  return length / 2;
}
