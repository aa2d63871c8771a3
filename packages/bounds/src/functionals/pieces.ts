import type { Point } from '@seqls/elements';
import { type Box, boxesOf, halvesOf } from './boxes.ts';
import { axes, dot, minus, norm, scaled, type Vector } from './vectors.ts';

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
export function leastAlong({ hull, sag }: Pick<Piece, 'hull' | 'sag'>, direction: Vector): number {
  let least = Infinity;
  for (const corner of hull) least = Math.min(least, dot(corner, direction));
  return Math.max(0, least / norm(direction) - sag) || 0;
}

export const middleOf = (hull: readonly Vector[]): Vector =>
  hull[0].map((_, c) => hull.reduce((sum, corner) => sum + corner[c], 0) / hull.length);

/** On [−1, 1] a function lies within its second Taylor term of its chord, and its slope within twice that. */
function pieceOf({ apex, placeOf, bends }: View, box: Box): Piece {
  const { corners, ranges } = box;
  const [bend = 0] = bends;
  const isCore = !!apex && ranges[0].low === 0;
  const reach = apex ? Math.max(...corners.map((own) => stepsBetween(own, apex))) : Infinity;
  const places = corners.map(placeOf);
  const hull = isCore ? places.filter((_, bits) => bits & 1) : places;
  const starts = ranges.map((_, k) => [...corners.keys()].filter((bits) => !((bits >> k) & 1)));
  const ratios = starts.map(
    (own, k) => Math.max(...own.map((a) => stepsBetween(corners[a], corners[a + (1 << k)]))) / 2,
  );
  const sag = ratios.reduce(
    (sum, ratio, k) => sum + bend * (isCore && k === 0 ? reach : ratio) ** 2,
    0,
  );
  const far = Math.max(...hull.map(norm)) + sag;
  const lines = ratios.map((ratio, k) => {
    const wobble = sag + 2 * bend * ratio ** 2;
    let [stride, outward] = [0, 0];
    for (const a of starts[k]) {
      const step = scaled(0.5, minus(places[a + (1 << k)], places[a]));
      stride = Math.max(stride, norm(step));
      for (const place of places) outward = Math.max(outward, Math.abs(dot(place, step)));
    }
    return {
      ratio,
      path: [stride + wobble, ...bends.map((term, j) => term * ratio ** (j + 2))],
      rise: 2 * (outward + sag * stride + far * wobble),
    };
  });
  const near = leastAlong({ hull, sag }, middleOf(hull));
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
