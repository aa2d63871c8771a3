import { gradient } from '../formula/derivative.ts';
import { COORDINATES, type Expression, nodesOf } from '../formula/expression.ts';
import { sampler } from '../formula/program.ts';
import { affineAt, affineOf } from './affine.ts';
import { encloserOf, type Hull } from './hulls.ts';
import { endsOn } from './interpolants.ts';
import { distanceFromPolynomials, isSmooth, type Series } from './series.ts';
import { type Point, resolutionOf, type Simplex } from './sites.ts';
import type { Factor } from './switches.ts';

/** How a simplex lies to the levels of a factor. */
export interface Standing {
  /** A value of the factor on the side where most of it lies, or the level that it lies in. */
  readonly height: number;
  readonly isOnLevel?: boolean;
  /** Whether a level runs through it. */
  readonly isCrossed?: boolean;
  /** Otherwise, how far it may reach across one that it follows but for the precision of the mesh. */
  readonly misfit?: number;
  /** Set if it is near a level: the factor's range on it, and the length of the factor's gradient. */
  readonly near?: { readonly low: number; readonly high: number; readonly slope: number };
}

/** A factor's function, on hulls and at points. */
export interface Height {
  on(hull: Hull): Series;
  /** Its values, and then the components of its gradient. */
  at: ReturnType<typeof sampler>;
  /** The same for equal functions of the coordinates alone, whichever formula they were read from. */
  readonly key?: string;
}

const heights = new WeakMap<Expression, Height>();

export function heightOf(expression: Expression): Height {
  let found = heights.get(expression);
  if (found) return found;
  const enclose = encloserOf([expression]);
  let sample: Height['at'] | undefined;
  found = {
    on: (hull) => enclose(hull)(expression),
    at: (...where) => (sample ??= sampler([expression, ...gradient(expression, 3)]))(...where),
    key: keyOf(expression),
  };
  heights.set(expression, found);
  return found;
}

function keyOf(expression: Expression): string | undefined {
  const nodes = nodesOf([expression]);
  const places = new Map(nodes.map((node, k) => [node, k]));
  const names = nodes.map((node) => {
    if (node.op === 'input') return 'xyz'[COORDINATES.indexOf(node)];
    return node.op === 'constant' ? node.value : node.op + node.args.map((arg) => places.get(arg));
  });
  return names.some((name) => name === undefined) ? undefined : names.join(' ');
}

/** The levels on either side of a value. */
function bandAround({ periodic }: Factor, height: number): [number, number] {
  if (periodic) return [Math.floor(height), Math.floor(height) + 1];
  return height < 0 ? [-Infinity, 0] : [0, Infinity];
}

/** A value of the factor, if all of a hull lies farther than `clearance` from its levels. */
export function heightIfClear(factor: Factor, hull: Hull, clearance: number): number | undefined {
  const { low, high, terms } = heightOf(factor.height).on(hull);
  const middle = Number.isFinite(low + high) ? (low + high) / 2 : low > 0 ? low : high;
  const [first] = hull.points;
  const reach = Math.max(...hull.points.flatMap((p) => p.map((x, c) => Math.abs(x - first[c]))));
  const form = affineOf(factor.height);
  const slope = form ? Math.hypot(...form.slope) : Math.min(terms[0] ?? NaN, high - low) / reach;
  const [below, above] = bandAround(factor, middle);
  const margin = slope === Infinity ? 0 : 4 * slope * clearance;
  return low >= below + margin && high <= above - margin && middle !== below ? middle : undefined;
}

/** What an uneven map adds to a range beside a level is lowered to this share of it. */
const FAINT = 3e-7;

/** Up to this share of its thickness, a simplex that bulges across a level counts as following it. */
const SLIGHT = 1e-3;

/** The enclosure of a wall's polynomial map may stray from the wall by this share of its bulge. */
const OF_MAP = 0.01;

/** With a `shift`, the levels count as that much higher. */
export function standingOf(factor: Factor, simplex: Simplex, shift = 0): Standing {
  const { hull, bend, sites } = simplex;
  const { corners, centre, low, high, slope } = rangeOn(
    factor.height,
    simplex,
    shift,
    !!factor.periodic,
  );
  const near = { low, high, slope };
  if (low === high && slope === 0) return { height: low };
  const { rounding, digits } = resolutionOf(sites.mesh);
  const [precision, eased] = [sites.bending?.precision ?? 0, 4 * (bend?.eased ?? 0)];

  const bulge = Math.max(0, ...(hull.margin ?? []));
  const level = factor.periodic ? Math.round(centre) : 0;
  const onLevel = rounding + precision + eased + SLIGHT * bulge;
  if (sites.of === 'faces' && Math.max(level - low, high - level) <= slope * onLevel)
    return { height: level, isOnLevel: true, near };

  const [below, above] = bandAround(factor, centre);
  const depthOf = (least: number, most: number): number =>
    Math.max(0, least < below ? below - least : 0, most > above ? most - above : 0) / slope;
  const height = centre === below ? Math.min(high, below + 0.5) : centre;
  const depth = depthOf(low, high);
  if (
    depth > 0 &&
    mayHoldIsland(factor, simplex, {
      level: level + shift,
      slope,
      reach: digits + precision + eased,
    })
  )
    return { height, isCrossed: true, near };
  if (depth <= rounding) return { height, near };
  const atCorners = depthOf(Math.min(...corners), Math.max(...corners));
  const follows =
    atCorners <= digits + precision &&
    depth <= digits + precision + eased + (SLIGHT * (high - low)) / slope;
  if (!follows || depth === Infinity) return { height, isCrossed: true, near };
  // What the map misses of a wall between two cells is that wall's leeway, and is counted there.
  const touches = corners.some((own) => Math.abs(own - level) <= slope * (rounding + precision));
  const isWall = sites.of === 'cells' && touches && depth <= precision + eased + OF_MAP * bulge;
  return isWall && atCorners <= rounding + precision
    ? { height, near }
    : { height, misfit: depth, near };
}

/**
 * Whether a level may close within a simplex, as a tiny circle does. Heights over the mean slope are no
 * distances then. It cannot if the factor is nearly linear, and is taken not to if it passes a corner.
 */
function mayHoldIsland(
  factor: Factor,
  { hull, diameter }: Simplex,
  { level, slope, reach }: Record<'level' | 'slope' | 'reach', number>,
): boolean {
  if (affineOf(factor.height)) return false;
  const height = heightOf(factor.height);
  if (8 * distanceFromPolynomials(height.on(hull), 1) < slope * diameter) return false;
  const [values, ...slopes] = height.at(hull.points, hull.site);
  return !values.some(
    (own, k) => Math.abs(own - level) <= reach * Math.hypot(...slopes.map((column) => column[k])),
  );
}

/** The range is sharp where a level runs along a face, which no range on a hull is. */
export function rangeOn(expression: Expression, simplex: Simplex, shift = 0, isPeriodic = false) {
  const { hull, bend } = simplex;
  const height = heightOf(expression);
  const form = affineOf(expression);
  const valuesAt = (points: readonly Point[]): number[] =>
    form ? points.map((point) => affineAt(form, point)) : [...height.at(points, hull.site)[0]];
  const middle = simplex.placeOf();
  const [centre, ...corners] = valuesAt([middle, ...hull.points]).map((value) => value - shift);
  const slopes =
    form?.slope ??
    height
      .at([middle], hull.site)
      .slice(1)
      .map(([own]) => own);
  const series = height.on(hull);
  let [low, high] = [series.low - shift, series.high - shift];
  const [least, most] = [Math.min(...corners), Math.max(...corners)];
  const level = isPeriodic ? Math.round(centre) : 0;
  const liesOnLevel = Math.max(level - least, most - level) < SLIGHT * (high - low);
  // Corners that lie well apart on two sides settle the matter.
  const isPlain = !liesOnLevel && least * most < -0.01 * (most - least) ** 2;
  if ((bend || !form) && isSmooth(series) && !isPlain) {
    const tolerance = (liesOnLevel ? SLIGHT / 10 : FAINT) * (high - low);
    const ends = endsOn(simplex, {
      key: height.key,
      seriesOn: height.on,
      valuesAt,
      series,
      level: level + shift,
      tolerance,
    }).map((end) => end - shift);
    [low, high] = [Math.max(low, Math.min(...ends)), Math.min(high, Math.max(...ends))];
  }
  const slope = Math.hypot(...slopes);
  const mean = (most - least) / simplex.diameter;
  return { corners, centre, low, high, slope: slope > mean && slope < Infinity ? slope : mean };
}
