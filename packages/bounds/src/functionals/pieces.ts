import type { Point } from '@seqls/elements';
import { type Box, boxesOf, halvesOf } from './boxes.ts';
import { axes, dot, minus, norm, type Vector } from './vectors.ts';

/** A simplex as seen from the centre of a ball, with the radius for a unit. */
export interface View {
  readonly corners: readonly Vector[];
  /** The centre's barycentric coordinates, if the simplex holds it. */
  readonly apex?: Point;
  /** The true place y of a point, and bounds on the terms of its Taylor series from the second on. */
  placeOf(point: Point): Vector;
  readonly bends: readonly number[];
}

/** What holds on all the lines along one coordinate of a box, as x runs from −1 to 1. */
export interface Line {
  /** The unit of x, in the steps of the simplex's series. */
  readonly ratio: number;
  /** Bounds on the terms of y's Taylor series in x, and on the slope of |y|². */
  readonly path: readonly number[];
  readonly rise: number;
}

/** A box, and where it lies. */
export interface Piece {
  readonly box: Box;
  readonly lines: readonly Line[];
  /** The box lies within `sag` of the convex hull of these. */
  readonly hull: readonly Vector[];
  readonly sag: number;
  /** Bounds on |y|. */
  readonly near: number;
  readonly far: number;
  /** In a cone: the share of the way from the apex that it reaches, and that in the steps of a series. */
  readonly scale: number;
  readonly reach: number;
  /** A core holds the apex. Its points are θy, for θ ≤ 1 and a y of which the above holds. */
  readonly isCore: boolean;
}

/** A step that changes the barycentric coordinates by Δ is at most Σ|Δ| times half a chord. */
function stepsBetween(a: Point, b: Point): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += Math.abs(a[i] - b[i]);
  return sum;
}

/** A bound from below on a piece's extent along a direction, and so on its distance from all behind. */
export function leastAlong(hull: readonly Vector[], sag: number, direction: Vector): number {
  let least = Infinity;
  for (let a = 0; a < hull.length; a++) least = Math.min(least, dot(hull[a], direction));
  return Math.max(0, least / norm(direction) - sag) || 0;
}

/** The direction of a hull's middle. */
export function towards(hull: readonly Vector[]): Vector {
  const sum = hull[0].slice();
  for (let a = 1; a < hull.length; a++) for (let c = 0; c < sum.length; c++) sum[c] += hull[a][c];
  return sum;
}

/** Half the longest of a box's edges along a coordinate, in the steps of a series. */
function ratioOf(corners: readonly Point[], bit: number): number {
  let most = 0;
  for (let a = 0; a < corners.length; a++)
    if (!(a & bit)) most = Math.max(most, stepsBetween(corners[a], corners[a + bit]));
  return most / 2;
}

/** Half the longest of those edges as they lie, and half their greatest product with a corner. */
function strideOf(places: readonly Vector[], bit: number): { stride: number; outward: number } {
  let stride = 0;
  let outward = 0;
  for (let a = 0; a < places.length; a++) {
    if (a & bit) continue;
    const edge = minus(places[a + bit], places[a]);
    stride = Math.max(stride, norm(edge) / 2);
    for (let b = 0; b < places.length; b++)
      outward = Math.max(outward, Math.abs(dot(places[b], edge)) / 2);
  }
  return { stride, outward };
}

/** On [−1, 1] a function lies within its second Taylor term of its chord, and its slope within twice that. */
function pieceOf({ apex, placeOf, bends }: View, box: Box): Piece {
  const { corners, ranges } = box;
  const bend = bends[0] ?? 0;
  const isCore = !!apex && ranges[0].low === 0;
  const reach = apex
    ? corners.reduce((most, own) => Math.max(most, stepsBetween(own, apex)), 0)
    : Infinity;
  const places = corners.map(placeOf);
  const hull = isCore ? places.filter((_, bits) => bits & 1) : places;
  const ratios = ranges.map((_, k) => ratioOf(corners, 1 << k));
  const sag = ratios.reduce(
    (sum, ratio, k) => sum + bend * (isCore && k === 0 ? reach : ratio) ** 2,
    0,
  );
  const far = hull.reduce((most, own) => Math.max(most, norm(own)), 0) + sag;
  const lines = ratios.map((ratio, k) => {
    const { stride, outward } = strideOf(places, 1 << k);
    const wobble = sag + 2 * bend * ratio * ratio;
    const path = [stride + wobble];
    bends.forEach((term, j) => path.push(term * ratio ** (j + 2)));
    return { ratio, path, rise: 2 * (outward + sag * stride + far * wobble) };
  });
  const near = leastAlong(hull, sag, towards(hull));
  return { box, lines, hull, sag, near, far, scale: apex ? ranges[0].high : 1, reach, isCore };
}

/** A simplex in one piece, for what does not depend on its place. */
export function wholeOf(dim: number): Piece {
  const corners = axes(dim + 1);
  return pieceOf({ corners, placeOf: (point) => point, bends: [] }, boxesOf(corners)[0]);
}

/** How small the pieces of a simplex must be. */
export interface Fineness {
  /** The share of a cone that its core may reach. */
  readonly core: number;
  /** Half the length of a piece across the edge of the ball. */
  readonly edge: number;
}

/** Half the length of a piece is at most this share of its distance from the centre. */
const NEARNESS = 0.7;

/** Halving ends where rounding takes over, or with so many pieces. Their bounds then say what that costs. */
const [NARROWEST, MOST_PIECES] = [2 ** -44, 50_000];

export const crossesEdge = ({ near, far }: Piece): boolean => near < 1 && far > 1;

/** Halves a simplex until the pieces suit functions with a pole at the centre and a kink at the edge. */
export function piecesOf(view: View, { core, edge }: Fineness): Piece[] {
  const pieces: Piece[] = [];
  function coordinateToHalve(piece: Piece): number {
    const { lines, near, reach, isCore } = piece;
    if ((near >= 1 && !isCore) || pieces.length >= MOST_PIECES) return -1;
    // A core's length matters only as far as it bends.
    const strides = lines.map(({ path }, k) =>
      isCore && k === 0 ? 2 * (view.bends[0] ?? 0) * reach ** 2 : path[0],
    );
    const longest = Math.max(...strides);
    const k = strides.indexOf(longest);
    const { low, high } = piece.box.ranges[k];
    const allowed = Math.min(NEARNESS * near, crossesEdge(piece) ? edge : Infinity);
    return longest > allowed && high - low > NARROWEST ? k : -1;
  }
  function add(box: Box): void {
    const [{ low, high }] = box.ranges;
    if (view.apex && low === 0 && high > core) return halvesOf(box, 0).forEach(add);
    const piece = pieceOf(view, box);
    const k = coordinateToHalve(piece);
    if (k < 0) pieces.push(piece);
    else halvesOf(box, k).forEach(add);
  }
  boxesOf(view.corners, view.apex).forEach(add);
  return pieces;
}
