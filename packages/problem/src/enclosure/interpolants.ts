import { bernstein, bernsteinPoints, interpolator } from '@seqls/spaces';
import type { Warp } from './enclosure.ts';
import type { Hull } from './hulls.ts';
import { distanceFromPolynomials, type Series } from './series.ts';
import type { Point, Simplex } from './sites.ts';

/** Of the interpolant whose coefficients enclose a function, and its Lebesgue constant plus 1. */
export const DEGREE = 6;
export const LEBESGUE = 15;

const MOST_HALVINGS = 8;

/** A smooth function on a simplex, and a level of it that matters. */
interface Sought {
  /** Names the function, if it is to be known again. */
  readonly key?: string;
  readonly series: Series;
  seriesOn(hull: Hull): Series;
  valuesAt(points: readonly Point[]): number[];
  readonly level: number;
  /** Beside the level, a curved map may add so much to the interpolant's error. */
  readonly tolerance: number;
}

/** A problem is bound several times on one mesh. */
const known = new WeakMap<Warp, Map<string, number[]>>();

/**
 * Numbers that span a function's values: its interpolant's Bernstein coefficients, widened by its error. An uneven
 * map has large terms, which fall fast on smaller parts, so a curved simplex is halved where it is beside the level.
 */
export function endsOn(simplex: Simplex, sought: Sought): number[] {
  const { warp, weights } = simplex;
  if (!warp || weights || !sought.key) return findEnds(simplex, sought);
  const [key, own] = [
    `${sought.key} ${sought.level}`,
    known.get(warp) ?? new Map<string, number[]>(),
  ];
  known.set(warp, own);
  if (!own.has(key)) own.set(key, findEnds(simplex, sought));
  return own.get(key) as number[];
}

function findEnds(simplex: Simplex, sought: Sought): number[] {
  const { series, seriesOn, valuesAt, level, tolerance } = sought;
  const { hull, bend, corners } = simplex;
  const degree = bend ? DEGREE : Math.max(1, Math.min(DEGREE, series.terms.length));
  const basis = bernstein(corners.length - 1, degree);
  const restOf = (own: Series): number => LEBESGUE * distanceFromPolynomials(own, degree);
  const allowed = bend ? 2 * restOf(seriesOn({ ...hull, warp: undefined })) + tolerance : Infinity;

  function descend(part: Simplex, own: Series, halvings: number): number[] {
    const rest = restOf(own);
    const isLast = rest <= allowed || halvings === MOST_HALVINGS;
    if (isLast || rest < own.high - own.low) {
      const nodes = bernsteinPoints(basis).map((node) => part.placeOf(node));
      const coefficients = interpolator(basis.dim, degree).solve(valuesAt(nodes));
      const [low, high] = [Math.min(...coefficients), Math.max(...coefficients)];
      if (isLast || 2 * rest <= Math.min(Math.abs(low - level), Math.abs(high - level)))
        return [low - rest, high + rest];
    }
    return part.halves().flatMap((half) => {
      const plain = seriesOn(half.hull);
      const isClear = plain.low > level || plain.high < level;
      return isClear ? [plain.low, plain.high] : descend(half, plain, halvings + 1);
    });
  }
  return descend(simplex, series, 0);
}
