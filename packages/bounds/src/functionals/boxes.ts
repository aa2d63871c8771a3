import type { Point } from '@seqls/elements';
import { axes, dot, longestEdge, minus, norm, pointIn, type Vector } from './vectors.ts';

/**
 * A simplex is the join (1 − t)A + tB of two groups of its corners, and so is each group. That gives it
 * one coordinate t for each dimension, along which it is ruled by straight lines.
 */
type Joins = readonly (readonly [readonly number[], readonly number[]])[];

/** A range of one coordinate. The measure goes as (1 − t)^a t^b along it, for the `powers` a and b. */
export interface Range {
  readonly low: number;
  readonly high: number;
  readonly powers: readonly [number, number];
}

/** A part of a simplex, with a range of each coordinate. */
export interface Box {
  /** In barycentric coordinates. Bit k of a corner's place says which end of the range k it has. */
  readonly corners: readonly Point[];
  readonly ranges: readonly Range[];
  /** The constant factor of the measure, as a share of the simplex. */
  readonly density: number;
}

/**
 * The groups are those that lie close together, so that each coordinate of a needle or a plate runs
 * either along it or across it.
 */
function joinsOf(corners: readonly Vector[], group: readonly number[]): Joins {
  if (group.length < 2) return [];
  const own = group.map((a) => corners[a]);
  const { from, to } = longestEdge(own);
  const isFirst = own.map((at) => norm(minus(at, own[from])) < norm(minus(at, own[to])));
  const [first, second] = [true, false].map((side) => group.filter((_, k) => isFirst[k] === side));
  return [[first, second], ...joinsOf(corners, first), ...joinsOf(corners, second)];
}

/** A simplex within another, by its corners' barycentric coordinates and its share of the measure. */
interface Part {
  readonly tips: readonly Point[];
  readonly share: number;
}

function boxOf({ tips, share }: Part, joins: Joins): Box {
  const tipAt = (bits: number): number =>
    tips.findIndex((_, a) => joins.every((sides, k) => !sides[1 - ((bits >> k) & 1)].includes(a)));
  return {
    corners: Array.from({ length: 2 ** joins.length }, (_, bits) => tips[tipAt(bits)]),
    ranges: joins.map(([a, b]) => ({ low: 0, high: 1, powers: [a.length - 1, b.length - 1] })),
    density: joins.reduce((product, _, k) => product * (k + 1), share),
  };
}

/** A corner lies on the way along an edge if it is this many times nearer to the edge than to its ends. */
const ON_THE_WAY = 4;

/** A corner on the way along the longest edge belongs to no group, so a part is cut in two there. */
function groupable(whole: readonly Vector[], part: Part): Part[] {
  const { tips, share } = part;
  if (tips.length < 3) return [part];
  const corners = tips.map((tip) => pointIn(whole, tip));
  const { from, to, width } = longestEdge(corners);
  const along = minus(corners[to], corners[from]);
  const footOf = (ends: readonly Vector[], s: number): Vector =>
    pointIn([ends[from], ends[to]], [1 - s, s]);
  const s = corners
    .map((corner) => dot(minus(corner, corners[from]), along) / width ** 2)
    .find(
      (own, a) =>
        ON_THE_WAY * norm(minus(corners[a], footOf(corners, own))) <
          Math.min(own, 1 - own) * width &&
        a !== from &&
        a !== to,
    );
  if (s === undefined) return [part];
  return [
    { tips: tips.with(to, footOf(tips, s)), share: s * share },
    { tips: tips.with(from, footOf(tips, s)), share: (1 - s) * share },
  ].flatMap((own) => groupable(whole, own));
}

/**
 * Boxes that fill a simplex. With an `apex` they are cones over its faces, whose first coordinate runs
 * out from the apex, as in Duffy's rule.
 */
export function boxesOf(corners: readonly Vector[], apex?: Point): Box[] {
  const tips = axes(corners.length);
  const placed = (points: readonly Point[]) => points.map((point) => pointIn(corners, point));
  const all = [...tips.keys()];
  if (!apex)
    return groupable(corners, { tips, share: 1 }).map((part) =>
      boxOf(part, joinsOf(placed(part.tips), all)),
    );
  const base = all.slice(1);
  return apex
    .flatMap((share, a) =>
      share > 0 ? groupable(corners, { tips: tips.toSpliced(a, 1), share }) : [],
    )
    .map(({ tips: own, share }) => ({ tips: [apex, ...own], share }))
    .map((cone) => boxOf(cone, [[[0], base], ...joinsOf(placed(cone.tips), base)]));
}

/** The two halves of a box along a coordinate. */
export function halvesOf({ corners, ranges, density }: Box, k: number): Box[] {
  const { low, high, powers } = ranges[k];
  const middle = (low + high) / 2;
  const between = (bits: number): Point =>
    pointIn([corners[bits], corners[bits ^ (1 << k)]], [0.5, 0.5]);
  return [0, 1].map((side) => ({
    corners: corners.map((corner, bits) => (((bits >> k) & 1) === side ? corner : between(bits))),
    ranges: ranges.with(k, { low: side ? middle : low, high: side ? high : middle, powers }),
    density,
  }));
}
