/** The n-point Gauss rule on [0, 1] for the weight (1 − t)^α, scaled so that its weights sum to 1. */
export function gaussJacobi(n: number, alpha: number): { points: number[]; weights: number[] } {
  // The orthonormal polynomials on [−1, 1] obey b(k+1) p(k+1) = (x − a(k)) p(k) − b(k) p(k−1).
  const a = (k: number): number =>
    alpha === 0 ? 0 : -(alpha ** 2) / ((2 * k + alpha) * (2 * k + alpha + 2));
  const b = (k: number): number =>
    k === 0 ? 0 : (2 * k * (k + alpha)) / (2 * k + alpha) / Math.sqrt((2 * k + alpha) ** 2 - 1);

  function polynomials(x: number): number[] {
    const p = [1];
    for (let k = 0; k < n; k++) p.push(((x - a(k)) * p[k] - b(k) * (p[k - 1] ?? 0)) / b(k + 1));
    return p;
  }

  /** Bisection on Sturm's count: the sequence changes sign once for each root above x. */
  function root(index: number): number {
    let [low, high] = [-1, 1];
    for (let step = 0; step < 60; step++) {
      const middle = (low + high) / 2;
      const changes = polynomials(middle).filter((p, k, all) => k > 0 && p < 0 !== all[k - 1] < 0);
      if (changes.length >= n - index) low = middle;
      else high = middle;
    }
    return (low + high) / 2;
  }

  const roots = Array.from({ length: n }, (_, index) => root(index));
  return {
    points: roots.map((x) => (x + 1) / 2),
    weights: roots.map((x) => 1 / polynomials(x).reduce((sum, p) => sum + p * p, 0)),
  };
}
