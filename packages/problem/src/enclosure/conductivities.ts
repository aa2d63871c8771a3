import { determinant } from '@seqls/mesh';
import type { Enclosure } from './enclosure.ts';
import { Piece } from './pieces.ts';
import { eitherOf, magnitude, rough, type Series } from './series.ts';
import type { Simplex } from './sites.ts';
import type { Finding } from './survey.ts';
import { enclosedTurning } from './turning.ts';

/** A wider range of κ may be due to the interval arithmetic, and is found anew on smaller pieces. */
const WIDE = 2;
const MOST_HALVINGS = 32;

type Found = Pick<Finding, 'branch' | 'series'> & Partial<Finding>;

export function enclosedConductivity(finding: Found, simplex: Simplex): Omit<Enclosure, 'key'> {
  const { branch, series } = finding;
  if (series.length > 1) return enclosedTensor(finding, simplex);
  let [{ low, high }] = series;
  if (!(high <= WIDE * low) && series[0].terms[0] < Infinity) {
    const rangeOf = (piece: Piece) => ({ piece, ...branch.enclose(piece.hull)(branch.roots[0]) });
    const pieces = [rangeOf(new Piece(simplex))];
    for (let k = 0; k < MOST_HALVINGS; k++) {
      pieces.sort((a, b) => (k % 4 === 3 ? a.high - b.high : b.low - a.low));
      pieces.push(...(pieces.pop()?.piece.halves() ?? []).map(rangeOf));
    }
    low = Math.min(...pieces.map((piece) => piece.low));
    high = Math.max(...pieces.map((piece) => piece.high));
  }
  return withSpread({ low, high, terms: series[0].terms });
}

/** Whether the ranges of a tensor's entries say too little, so that it must be looked at on each simplex. */
export const isTurning = (series: readonly Series[]): boolean =>
  series.length > 1 && !isNarrow(ofTensor(series));

const isNarrow = ({ low, high }: Series): boolean => low > 0 && high <= WIDE * low;

function enclosedTensor({ branch, series, crossings = [] }: Found, simplex: Simplex) {
  const byRanges = ofTensor(series);
  if (isNarrow(byRanges) || crossings.length > 0) return byRanges;
  return enclosedTurning(branch, series, simplex) ?? byRanges;
}

/** Gershgorin's discs. */
export function eigenvalueRange(entries: readonly Series[]): Series {
  const dim = Math.sqrt(entries.length);
  const rows = Array.from({ length: dim }, (_, i) => {
    const row = entries.slice(dim * i, dim * (i + 1));
    const reach = row.reduce((sum, entry, j) => (i === j ? sum : sum + magnitude(entry)), 0);
    return rough(row[i].low - reach, row[i].high + reach);
  });
  return rows.reduce((a, b) => eitherOf(a, b));
}

/**
 * A tensor as a multiple of the middle of its range, with the mean of the diagonal for a unit. Once
 * the diagonal is scaled to 1, the least eigenvalue is at least the determinant over 2, or 9/4 in 3D.
 */
export function ofTensor(entries: readonly Series[]): Omit<Enclosure, 'key'> {
  const dim = Math.sqrt(entries.length);
  const middles = entries.map(({ low, high }) => (low + high) / 2);
  const diagonal = middles.filter((_, c) => c % (dim + 1) === 0);
  const scales = middles.map((_, c) =>
    Math.sqrt(diagonal[c % dim] * diagonal[Math.floor(c / dim)]),
  );
  const scaled = middles.map((middle, c) => middle / scales[c]);
  const coupling = Math.hypot(...scaled.filter((_, c) => c % (dim + 1) !== 0));
  const least = Math.max(1 - coupling, determinant(dim, scaled) / (dim === 2 ? 2 : 9 / 4));
  const sizeOf = (of: (entry: Series) => number): number =>
    Math.hypot(...entries.map((entry, c) => of(entry) / scales[c])) / least;
  const change = sizeOf(({ low, high }) => (high - low) / 2);
  if (!(least > 0 && change < 1 / 2)) {
    const range = eigenvalueRange(entries);
    return { ...range, spread: range.low > 0 ? range.high / range.low : Infinity };
  }
  const unit = diagonal.reduce((product, entry) => product * entry) ** (1 / dim);
  const count = Math.max(...entries.map(({ terms }) => terms.length));
  const terms = Array.from({ length: count }, (_, k) => unit * sizeOf((own) => own.terms[k] ?? 0));
  return withSpread({ low: unit * (1 - change), high: unit * (1 + change), terms });
}

function withSpread({ low, high, terms }: Series): Omit<Enclosure, 'key'> {
  const spread = low > 0 ? Math.min(high / low, 1 + (2 * (terms[0] ?? 0)) / low) : Infinity;
  return { low, high, terms, spread };
}
