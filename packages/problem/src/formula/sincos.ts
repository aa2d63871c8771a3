// π/2 in three parts. The first two are short enough that k times either is exact for |k| < 2²⁰.
const HIGH = Math.fround(Math.PI / 2);
const MIDDLE = Math.PI / 2 - HIGH;
const LOW = 6.123233995736766e-17;
// Beyond these bounds three parts are too few.
const LARGEST_X = 1e6;
const SMALLEST_R = 1e-8;

/** sin(kπ/2) for k = 0 to 4, so that choosing the quadrant takes no branch. */
const QUARTER_TURNS = Float64Array.of(0, 1, 0, -1, 0);

/**
 * Sines and cosines together, to two units in the last place. With x = kπ/2 + r and |r| ≤ π/4,
 * the Taylor series in r leave less than 3e-18 after the terms in r¹⁷ and r¹⁶.
 */
export function sincos(
  n: number,
  sines: Float64Array,
  xs: Float64Array,
  cosines: Float64Array,
): void {
  for (let i = 0; i < n; i++) {
    const x = xs[i];
    const k = Math.floor(x * (2 / Math.PI) + 0.5);
    const r = x - k * HIGH - k * MIDDLE - k * LOW;
    if (!(Math.abs(x) < LARGEST_X && Math.abs(r) > SMALLEST_R)) {
      sines[i] = Math.sin(x);
      cosines[i] = Math.cos(x);
      continue;
    }
    const r2 = r * r;
    const r4 = r2 * r2;
    const r8 = r4 * r4;
    const sineHead = -1 / 6 + r2 * (1 / 120) + r4 * (-1 / 5040 + r2 * (1 / 362880));
    const sineTail =
      -1 / 39916800 +
      r2 * (1 / 6227020800) +
      r4 * (-1 / 1307674368000 + r2 * (1 / 355687428096000));
    const cosineHead = -1 / 2 + r2 * (1 / 24) + r4 * (-1 / 720 + r2 * (1 / 40320));
    const cosineTail =
      -1 / 3628800 + r2 * (1 / 479001600) + r4 * (-1 / 87178291200 + r2 * (1 / 20922789888000));
    const sine = r + r * r2 * (sineHead + r8 * sineTail);
    const cosine = 1 + r2 * (cosineHead + r8 * cosineTail);
    const turnSine = QUARTER_TURNS[k & 3];
    const turnCosine = QUARTER_TURNS[(k & 3) + 1];
    sines[i] = sine * turnCosine + cosine * turnSine;
    cosines[i] = cosine * turnCosine - sine * turnSine;
  }
}
