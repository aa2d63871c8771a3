import { type Distances, distancesOf, fromTerms, productOf, sumOf } from './distances.ts';
import type { Line, Piece } from './pieces.ts';
import { binomial, raised, termProduct, type Terms } from './terms.ts';

/**
 * The Chebyshev coefficients of (x − a)₊ⁿ beyond the degree n are at most 2n!/π over
 * (j − n)(j − n + 2)…(j + n), wherever a lies. This is their sum from j on.
 */
export function kinkDistance(n: number, j: number): number {
  let [first, second] = [1 / n, 1 / n];
  for (let i = 0; i < n; i++) {
    first *= (i + 1) / (j - n + 2 * i);
    second *= (i + 1) / (j + 1 - n + 2 * i);
  }
  return (first + second) / Math.PI;
}

/** Only the size of a function counts in a core. */
export const hasKink = ({ far, isCore }: Piece): boolean => far > 1 && !isCore;

/** The cut-off u = 1 − |y|² along a line. */
export interface Cutoff {
  readonly u: Terms;
  /** A bound on u₊. */
  readonly most: number;
  /** The distances of u₊ⁿ times an analytic function. */
  times(n: number, terms: Terms): Distances;
}

export function cutoffAlong(piece: Piece, { path, rise }: Line, count: number): Cutoff {
  const { near, far, isCore } = piece;
  const most = isCore ? 1 : Math.max(0, 1 - near * near);
  const u = [Math.max(most, far * far - 1), rise];
  for (let j = 2; j <= 2 * path.length; j++) {
    u.push(2 * far * (path[j - 1] ?? 0));
    for (let i = Math.max(1, j - path.length); i < j && i <= path.length; i++)
      u[j] += path[i - 1] * path[j - i - 1];
  }

  /**
   * With u = l + q for a linear l, Taylor's theorem makes u₊ⁿ the sum of C(n, m) l₊ⁿ⁻ᵐqᵐ over m <
   * n, and at most |q|ⁿ more.
   */
  function kinked(n: number): Distances {
    const q = distancesOf(count + 2, (j) => (2 * (u[Math.max(2, j)] ?? 0)) / (1 << Math.max(2, j)));
    let total = distancesOf(count, () => 1);
    for (let m = 1; m <= n; m++) {
      const linear = distancesOf(count, (j) => {
        if (j > m) return raised(rise, m) * kinkDistance(m, j);
        return (j > 0 ? 2 : 1) * binomial(m, j) * raised(most + q[0], m - j) * raised(rise / 2, j);
      });
      total = sumOf(productOf(total, q, 2), linear, binomial(n, m));
    }
    const highest = raised(most, n);
    return total.map((own) => Math.min(own, highest));
  }
  const known: Distances[] = [];
  function times(n: number, terms: Terms): Distances {
    if (hasKink(piece)) return productOf((known[n] ??= kinked(n)), fromTerms(terms));
    for (let i = 0; i < n; i++) terms = termProduct(terms, u);
    return fromTerms(terms);
  }
  return { u, most, times };
}
