/** The least Ritz value is tracked from below, to within this factor. */
const RITZ_RESOLUTION = 0.9;

/**
 * Estimates the error ‖x − x*‖_A of conjugate gradients from their coefficients, by a bound that
 * follows from Gauss-Radau quadrature. For any μ up to the least eigenvalue of MA,
 *
 *     ‖x − x*‖²_A ≤ φ (r·Mr) / μ,   where φ starts at 1 and each step makes it φ / (φ + β).
 *
 * The least Ritz value stands in for μ. It converges from above, so early estimates may be too low.
 */
export class ErrorEstimate {
  private readonly alphas: number[] = [];
  private readonly betas: number[] = [];
  private phi = 1;
  private mu = Infinity;

  /** Takes a step's coefficients and the new r·Mr, and returns the error after that step. */
  after(alpha: number, beta: number, rz: number): number {
    if (this.alphas.length === 0) this.mu = RITZ_RESOLUTION / alpha;
    this.alphas.push(alpha);
    this.betas.push(beta);
    while (this.mu > Number.EPSILON / this.alphas[0] && !this.isBelowRitzValues(this.mu)) {
      this.mu *= RITZ_RESOLUTION;
    }
    this.phi /= this.phi + beta;
    return Math.sqrt((this.phi * rz) / this.mu);
  }

  /** Whether T − μI has positive pivots, for the Lanczos matrix T, whose own pivots are the 1/α. */
  private isBelowRitzValues(mu: number): boolean {
    const { alphas, betas } = this;
    for (let k = 0, loss = mu; k < alphas.length; k++) {
      const pivot = 1 / alphas[k] - loss;
      if (!(pivot > 0)) return false;
      loss = mu + (betas[k] * loss) / (alphas[k] * pivot);
    }
    return true;
  }
}
