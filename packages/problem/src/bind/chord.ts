const NODES = 12;
const SHRINKAGE = 4;
const MOST_SHRINKS = 16;

/** Tₖ at the j-th Chebyshev point is entry k·NODES + j. The points avoid the ends of [−1, 1]. */
const CHEBYSHEV = Float64Array.from({ length: NODES * NODES }, (_, entry) => {
  const angle = (Math.floor(entry / NODES) * (2 * (entry % NODES) + 1)) % (4 * NODES);
  return Math.cos((Math.PI * angle) / (2 * NODES));
});

/**
 * Differentiates functions of one variable at 0, from samples strictly inside an interval that
 * holds 0. It takes the derivatives of the Chebyshev interpolant, without the terms that are only
 * rounding noise, and closes in on 0 until the interpolant resolves the function.
 */
export class Chord {
  slope = 0;
  curvature = 0;
  private readonly samples = new Float64Array(NODES);
  private readonly coefficients = new Float64Array(NODES);

  /** `grain` is the uncertainty of the variable itself, which comes from rounded coordinates. */
  differentiate(f: (t: number) => number, from: number, to: number, grain: number): void {
    this.slope = this.curvature = NaN;
    let least = Infinity;
    for (
      let shrinks = 0, reach = to - from;
      shrinks <= MOST_SHRINKS;
      shrinks++, reach /= SHRINKAGE
    ) {
      const [low, high] = [Math.max(from, -reach), Math.min(to, reach)];
      const radius = (high - low) / 2;
      const size = this.interpolate(f, low + radius, radius);
      const c = this.coefficients;
      const noise = Number.EPSILON * size + (grain * Math.abs(c[1])) / radius;
      const tail = Math.max(Math.abs(c[NODES - 1]), Math.abs(c[NODES - 2]));
      const error = Math.max(tail, noise) / radius;
      if (error < least) {
        least = error;
        this.differentiateSeries(-(low + radius) / radius, radius, noise);
      }
      // A small tail that shrinking does not reduce is noise in the function itself.
      if (tail <= 16 * noise || (error > least && tail < 1e-9 * size)) return;
    }
  }

  /** Returns the size of the largest sample. */
  private interpolate(f: (t: number) => number, centre: number, radius: number): number {
    const { samples, coefficients } = this;
    let size = 0;
    for (let j = 0; j < NODES; j++) {
      samples[j] = f(centre + radius * CHEBYSHEV[NODES + j]);
      size = Math.max(size, Math.abs(samples[j]));
    }
    for (let k = 1; k < NODES; k++) {
      let sum = 0;
      for (let j = 0; j < NODES; j++)
        sum += (samples[j] - samples[NODES / 2]) * CHEBYSHEV[k * NODES + j];
      coefficients[k] = (2 * sum) / NODES;
    }
    return size;
  }

  /** Tₖ₊₁ = 2sTₖ − Tₖ₋₁, differentiated twice. */
  private differentiateSeries(s: number, radius: number, noise: number): void {
    const c = this.coefficients;
    let degree = NODES - 1;
    while (degree > 1 && Math.abs(c[degree]) <= noise) degree--;
    let [value, slope, curvature] = [s, 1, 0];
    let [oldValue, oldSlope, oldCurvature] = [1, 0, 0];
    this.slope = this.curvature = 0;
    for (let k = 1; k <= degree; k++) {
      this.slope += (c[k] * slope) / radius;
      this.curvature += (c[k] * curvature) / radius ** 2;
      const newCurvature = 4 * slope + 2 * s * curvature - oldCurvature;
      const newSlope = 2 * value + 2 * s * slope - oldSlope;
      const newValue = 2 * s * value - oldValue;
      oldValue = value;
      oldSlope = slope;
      oldCurvature = curvature;
      value = newValue;
      slope = newSlope;
      curvature = newCurvature;
    }
  }
}
