import { distanceFromPolynomials, type Series } from '@seqls/problem';

/**
 * A function on a simplex as a sum: of a polynomial of each degree, and of a `rest`. The numbers bound
 * their sizes. A rule with positive weights integrates the polynomials up to its degree, so it errs by at
 * most twice the size of what lies beyond.
 */
export interface Expansion {
  readonly pieces: readonly number[];
  readonly rest: number;
}

export const UNIT: Expansion = { pieces: [1], rest: 0 };

/** The size of all that lies beyond a degree. */
export function beyond({ pieces, rest }: Expansion, degree: number): number {
  for (let k = degree + 1; k < pieces.length; k++) rest += pieces[k];
  return rest;
}

export const sizeOf = (own: Expansion): number => beyond(own, -1);

export function sumOf(a: Expansion, b: Expansion): Expansion {
  const [longer, shorter] = a.pieces.length > b.pieces.length ? [a, b] : [b, a];
  const pieces = longer.pieces.map((piece, k) => piece + (shorter.pieces[k] ?? 0));
  return { pieces, rest: a.rest + b.rest };
}

/** What has more than the degree `top` joins the rest. */
export function productOf(top: number, ...factors: Expansion[]): Expansion {
  return factors.reduce((a, b) => {
    const count = Math.max(0, Math.min(top + 1, a.pieces.length + b.pieces.length - 1));
    const pieces = Array<number>(count).fill(0);
    let rest = a.rest * sizeOf(b);
    for (let i = 0; i < a.pieces.length; i++) {
      if (a.pieces[i] === 0) continue;
      rest += a.pieces[i] * b.rest;
      for (let j = 0; j < b.pieces.length; j++) {
        if (i + j <= top) pieces[i + j] += a.pieces[i] * b.pieces[j];
        else rest += a.pieces[i] * b.pieces[j];
      }
    }
    return { pieces, rest };
  });
}

/**
 * A function over its value at the centre, which is at least `unit`, for a rule of the degree `top`. It is
 * Taylor's polynomial up to the least term, or the middle of the range if that leaves less.
 */
export function expansionOf(series: Series, unit: number, top: number): Expansion {
  const { low, high, terms } = series;
  const least = distanceFromPolynomials(series, top);
  const end = least === 0 ? terms.length : terms.indexOf(least);
  const byRange = { pieces: [high / unit], rest: (high - low) / 2 / unit };
  if (end < 0) return byRange;
  const pieces = [1, ...terms.slice(0, end).map((term) => term / unit)];
  const taylor = { pieces, rest: least / unit };
  return beyond(taylor, top / 2) < byRange.rest && sizeOf(taylor) < Infinity ? taylor : byRange;
}

/**
 * The inverse of such a function, or of a tensor, whose values differ by at most the factor `spread`. It is
 * the geometric series where that converges and leaves less than the range does.
 */
export function inverseOf(own: Expansion, spread: number, top: number): Expansion {
  const byRange = { pieces: [spread], rest: (spread - 1) / 2 };
  const change = beyond(own, 0);
  if (own.pieces[0] !== 1 || !(change < 1)) return byRange;
  const pieces = [1];
  for (let k = 1; k <= top && change > 0; k++) {
    pieces.push(0);
    for (let j = 1; j <= k && j < own.pieces.length; j++)
      pieces[k] += own.pieces[j] * pieces[k - j];
  }
  // With x the change and y these pieces, the rest is what xy has beyond `top`, over 1 − x.
  const x = { pieces: own.pieces.with(0, 0), rest: own.rest };
  const series = { pieces, rest: productOf(top, x, { pieces, rest: 0 }).rest / (1 - change) };
  return series.rest < byRange.rest ? series : byRange;
}
