import type { Circle } from '../plane/curves.ts';
import { between, distance, distanceToSegment, foot, turn } from '../plane/points.ts';
import type { Point } from '../shape.ts';

export type Segment = readonly [Point, Point];
/** A side of a polygon, or a whole circle. */
export type Stroke = Segment | Circle;

export function distanceToStroke(stroke: Stroke, p: Point): number {
  if ('radius' in stroke) return Math.abs(distance(stroke.center, p) - stroke.radius);
  return distanceToSegment(...stroke, p);
}

function ofSegments(s: Segment, t: Segment, tolerance: number): Point[] {
  const endsOn = (a: Segment, b: Segment) => a.some((p) => distanceToStroke(b, p) <= tolerance);
  const [s0, s1] = s.map((p) => turn(...t, p));
  const [t0, t1] = t.map((p) => turn(...s, p));
  if (s0 > 0 === s1 > 0 || t0 > 0 === t1 > 0 || endsOn(s, t) || endsOn(t, s)) return [];
  const p = between(...s, s0 / (s0 - s1));
  // A side that is parallel to an axis keeps its coordinate exactly.
  const exact = (axis: number) => (t[0][axis] === t[1][axis] ? t[0][axis] : p[axis]);
  return [[exact(0), exact(1)]];
}

function ofSegmentAndCircle([a, b]: Segment, { center, radius }: Circle, tolerance: number) {
  const length = distance(a, b);
  const offset = Math.abs(turn(a, b, center)) / length;
  if (offset > radius + tolerance) return [];
  const middle = foot(a, b, center);
  const half = Math.sqrt((radius - offset) * (radius + offset)) / length;
  const shares = offset >= radius - tolerance ? [middle] : [middle - half, middle + half];
  return shares.filter((share) => share > 0 && share < 1).map((share) => between(a, b, share));
}

function ofCircles(small: Circle, large: Circle, tolerance: number): Point[] {
  if (small.radius > large.radius) return ofCircles(large, small, tolerance);
  const [r, R, d] = [small.radius, large.radius, distance(small.center, large.center)];
  const [outerGap, innerGap] = [d - R - r, R - r - d];
  if (d === 0 || outerGap > tolerance || innerGap > tolerance) return [];
  const at = (along: number, left = 0) => between(small.center, large.center, along / d, left / d);
  if (outerGap >= -tolerance) return [at(r)];
  if (innerGap >= -tolerance) return [at(-r)];
  const along = ((d - R) * (d + R) + r * r) / (2 * d);
  // Heron's formula, for the height of the triangle with sides r, R and d.
  const left = Math.sqrt(outerGap * innerGap * (d + R - r) * (d + R + r)) / (2 * d);
  return [at(along, left), at(along, -left)];
}

/** Where two strokes cross or are tangent. The end of a segment may be left out. */
export function crossings(s: Stroke, t: Stroke, tolerance: number): Point[] {
  if ('radius' in s) {
    return 'radius' in t ? ofCircles(s, t, tolerance) : ofSegmentAndCircle(t, s, tolerance);
  }
  return 'radius' in t ? ofSegmentAndCircle(s, t, tolerance) : ofSegments(s, t, tolerance);
}
