import { angle, cross, distance, minus, norm, times, type Vector } from '../vectors.ts';

/** The curvature of the circle through three points, times the normal of its plane. */
export function curvatureThrough(a: Vector, b: Vector, c: Vector): Vector {
  const lengths = distance(a, b) * distance(b, c) * distance(c, a);
  return times(2 / lengths, cross(minus(b, a), minus(c, b)));
}

/** The angle between a chord and the ends of its arc. */
export const halfAngle = (curvature: Vector, chord: number): number =>
  Math.asin(Math.min(1, (norm(curvature) * chord) / 2));

/** Points joined by segments. Segment i leaves point i, and the numbers of a closed line wrap. */
export class Polyline {
  readonly closed: boolean;
  readonly segments: number;
  private readonly points: readonly Vector[];

  constructor(points: readonly Vector[], closed: boolean) {
    this.points = points;
    this.closed = closed;
    this.segments = points.length - Number(!closed);
  }

  wrap(i: number): number {
    return this.closed ? ((i % this.segments) + this.segments) % this.segments : i;
  }

  point(i: number): Vector {
    return this.points[this.wrap(i)];
  }

  length(i: number): number {
    return distance(this.point(i), this.point(i + 1));
  }

  /** Whether two segments meet at a point. */
  isJoint(i: number): boolean {
    return this.closed || (i > 0 && i < this.segments);
  }

  bend(i: number): number {
    return angle(minus(this.point(i), this.point(i - 1)), minus(this.point(i + 1), this.point(i)));
  }

  curvature(i: number): Vector {
    return curvatureThrough(this.point(i - 1), this.point(i), this.point(i + 1));
  }
}
