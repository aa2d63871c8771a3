import type { Points } from '../points.ts';
import {
  argumentsOf,
  COORDINATES,
  type Expression,
  type Input,
  nodesOf,
  type Operation,
} from '../formula/expression.ts';
import { type Affine, affineAt, affineOf, type Direction, directionOf } from './affine.ts';
import type { FaceWarp, Warp } from './enclosure.ts';
import { lesser, operations } from './operations.ts';
import { constantSeries, negated, rough, type Series } from './series.ts';

/** The convex hull of some points, widened by a `margin` along each axis. */
export interface Hull {
  readonly points: readonly (readonly number[])[];
  readonly margin?: readonly number[];
  /** If it holds a curved simplex, the series are taken through that one's map. */
  readonly warp?: Pick<Warp, 'bends'> & Partial<Pick<FaceWarp, 'normal'>>;
  /** One point of the cell or face that it stands for. Without it, cell arrays may have any value. */
  readonly site?: Points;
  /** Keeps only what lies between two parallel planes. */
  readonly slab?: Slab;
  /** Set if only ranges are wanted. The terms then mean nothing, and cost nothing. */
  readonly rangesOnly?: boolean;
}

/** The points x with `low` ≤ direction·x ≤ `high`. */
export interface Slab {
  readonly direction: Direction;
  readonly low: number;
  readonly high: number;
  /** Whether the series should count no change along the direction. */
  readonly isHeld?: boolean;
}

/** Gives the series of an expression, or of any node below the roots, on a hull. */
export type Encloser = (hull: Hull) => (node: Expression) => Series;

type Operate = (a: Series, b: Series, c: Series) => Series;

/** Whether it has no JavaScript function in it, of which nothing is known but its samples. */
export const isEnclosable = (expression: Expression): boolean =>
  nodesOf([expression]).every(
    (node) =>
      node.op !== 'input' ||
      node.cellwise ||
      node.normal !== undefined ||
      COORDINATES.includes(node),
  );

/** The nodes of some expressions, of which each affine part counts as one. */
const partsOf = (roots: readonly Expression[]): Expression[] =>
  nodesOf(roots, undefined, (node) => (affineOf(node) ? [] : argumentsOf(node)));

/** The directions along which the affine parts of some expressions change. */
export function directionsIn(roots: readonly Expression[]): Direction[] {
  const slopes = partsOf(roots)
    .flatMap((node) => affineOf(node) ?? [])
    .map(({ slope }) => slope);
  const directions = slopes.filter((slope) => slope.some(Boolean)).map(directionOf);
  return [...new Map(directions.map((direction) => [direction.key, direction])).values()];
}

/** The range of an affine part is exact, so thin and oblique cells lose nothing to a bounding box. */
export function encloserOf(roots: readonly Expression[]): Encloser {
  const nodes = partsOf(roots);
  const places = new Map(nodes.map((node, i) => [node, i]));
  const steps = nodes.map((node): ((hull: Hull, known: Series[]) => Series) => {
    const form = affineOf(node);
    if (form) {
      const { key } = directionOf(form.slope);
      return (hull) => {
        const series =
          hull.slab?.direction.key === key ? slabSeries(form, hull.slab) : affineSeries(form, hull);
        return hull.rangesOnly ? { ...series, terms: [] } : series;
      };
    }
    if (node.op === 'input') return (hull) => inputSeries(node, hull);
    const { args } = node as Operation;
    const [a, b = a, c = a] = args.map((arg) => places.get(arg) as number);
    const operation: Operate = extremumOf(node as Operation) ?? operations[(node as Operation).op];
    const [rise, run] = node.op === 'atan2' ? args.map((arg) => affineOf(arg)) : [];
    return (hull, known) => {
      const ray = rise && run && rayOf(rise, run, hull);
      return ray ? operation(ray[0], ray[1], known[c]) : operation(known[a], known[b], known[c]);
    };
  });
  return (hull) => {
    const known: Series[] = [];
    for (const step of steps) known.push(step(hull, known));
    return (node) => known[places.get(node) as number];
  };
}

function affineSeries(form: Affine, { points, margin, warp }: Hull): Series {
  let [low, high, mean, slack] = [Infinity, -Infinity, 0, 0];
  for (const point of points) {
    const value = affineAt(form, point);
    low = Math.min(low, value);
    high = Math.max(high, value);
    mean += value / points.length;
  }
  margin?.forEach((width, c) => (slack += Math.abs(form.slope[c]) * width));
  const terms = low === high ? [] : [Math.max(high - mean, mean - low)];
  if (!warp && slack > 0) terms[0] = (terms[0] ?? 0) + slack;
  warp?.bends.forEach((own, c) => {
    const slope = Math.abs(form.slope[c]);
    if (slope > 0) own.forEach((term, k) => (terms[k] = (terms[k] ?? 0) + slope * term));
  });
  return { low: low - slack, high: high + slack, terms };
}

/** If two affine parts keep their ratio and signs on a hull, as on a wall through a corner: their values at one point. */
function rayOf(rise: Affine, run: Affine, { points, margin }: Hull): Series[] | undefined {
  if (margin?.some(Boolean)) return undefined;
  const pairs = points.map((point) => [affineAt(rise, point), affineAt(run, point)]);
  const [y, x] = pairs.find(([y, x]) => y || x) ?? [];
  const isOnRay = ([b, a]: number[]): boolean => b * x === a * y && a * x + b * y >= 0;
  return pairs.every(isOnRay) ? [y, x].map(constantSeries) : undefined;
}

function slabSeries(form: Affine, { direction, low, high, isHeld }: Slab): Series {
  const ends = [low, high].map(
    (x) => affineAt({ ...form, offset: 0 }, direction.unit) * x + form.offset,
  );
  const step = Math.abs(ends[1] - ends[0]);
  return { low: Math.min(...ends), high: Math.max(...ends), terms: isHeld ? [] : [(3 / 4) * step] };
}

const loaded = new Float64Array(1);

function inputSeries(input: Input, { site, warp }: Hull): Series {
  if (input.normal !== undefined && warp?.normal) return warp.normal(input.normal);
  if (!site) return rough(-Infinity, Infinity);
  input.load({ at: site, start: 0, count: 1 }, loaded);
  return constantSeries(loaded[0]);
}

/** `min` and `max` are spelled as a choice between the two sides of a comparison. */
function extremumOf({ op, args: [condition, yes, no] }: Operation) {
  if (op !== 'select' || condition.op !== 'less') return undefined;
  const [small, large] = condition.args;
  if (yes === small && no === large) return (_: Series, a: Series, b: Series) => lesser(a, b);
  if (yes !== large || no !== small) return undefined;
  return (_: Series, a: Series, b: Series) => negated(lesser(negated(a), negated(b)));
}
