import type { Point } from '../shape.ts';
import { bearing, between, distance, foot, rotation } from './points.ts';
import { asin, direction } from './trigonometry.ts';

export interface Circle {
  readonly center: Point;
  readonly radius: number;
}

/** A segment, or an anticlockwise arc of a circle. Curves that meet share the `Point` itself. */
export interface Curve {
  readonly from: Point;
  readonly to: Point;
  readonly circle?: Circle;
}

export function onCircle({ center, radius }: Circle, angle: number): Point {
  const [cos, sin] = direction(angle);
  return [center[0] + radius * cos, center[1] + radius * sin];
}

/** The angle through which a curve turns. */
export function sweep({ from, to, circle }: Curve): number {
  return circle ? rotation(bearing(circle.center, from), bearing(circle.center, to)) : 0;
}

export function lengthOf(curve: Curve): number {
  return curve.circle ? curve.circle.radius * sweep(curve) : distance(curve.from, curve.to);
}

/** The point at a share of the curve's length. */
export function pointAlong(curve: Curve, share: number): Point {
  const { from, to, circle } = curve;
  if (!circle) return between(from, to, share);
  return onCircle(circle, bearing(circle.center, from) + share * sweep(curve));
}

/** The point of the whole line or circle that is nearest to p. */
export function nearestPoint({ from, to, circle }: Curve, p: Point): Point {
  if (!circle) return between(from, to, foot(from, to, p));
  return onCircle(circle, bearing(circle.center, p));
}

/** The point of the curve at a distance from one of its ends. */
export function pointAtDistance(curve: Curve, end: Point, reach: number): Point {
  const { from, to, circle } = curve;
  if (!circle) return between(end, end === from ? to : from, reach / distance(from, to));
  const angle = 2 * asin(reach / (2 * circle.radius));
  return onCircle(circle, bearing(circle.center, end) + (end === from ? angle : -angle));
}

/** The direction in which the curve leaves one of its ends. */
export function heading({ from, to, circle }: Curve, end: Point): number {
  if (!circle) return bearing(end, end === from ? to : from);
  return bearing(circle.center, end) + (end === from ? Math.PI : -Math.PI) / 2;
}

/** Points that have the same bounding box as the curve. */
export function extremes(curve: Curve): Point[] {
  const { from, to, circle } = curve;
  if (!circle) return [from, to];
  const start = bearing(circle.center, from);
  const quarters = [0, 1, 2, 3].map((k) => (k * Math.PI) / 2);
  const passed = quarters.filter((angle) => rotation(start, angle) < sweep(curve));
  return [from, to, ...passed.map((angle) => onCircle(circle, angle))];
}
