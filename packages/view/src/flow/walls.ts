import type { Box, Point } from '../drawing/shapes.ts';
import { Buckets } from './buckets.ts';

/** Where a step first meets a wall, if it does. */
export type Walls = (from: Point, to: Point) => Point | undefined;

/**
 * The walls as segments in a picture, for steps up to `longest`. They are met exactly, so a slit
 * that is thinner than a pixel still ends a line.
 */
export function wallsOf(segments: readonly number[], box: Box, longest: number): Walls {
  const SIDE = 8;
  const buckets = new Buckets<number>(box, SIDE);
  for (let s = 0; s < segments.length; s += 4) {
    const [dx, dy] = [segments[s + 2] - segments[s], segments[s + 3] - segments[s + 1]];
    const pieces = Math.ceil(Math.hypot(dx, dy) / SIDE);
    for (let piece = 0.5; piece < pieces; piece++) {
      const share = piece / pieces;
      buckets.add(s, segments[s] + share * dx, segments[s + 1] + share * dy, SIDE / 2 + longest);
    }
  }
  return (from, to) => {
    const near = buckets.at(from[0], from[1]);
    if (!near) return undefined;
    const [x, y] = from;
    const [ux, uy] = [to[0] - x, to[1] - y];
    let first = Infinity;
    for (const s of near) {
      const [wx, wy] = [segments[s + 2] - segments[s], segments[s + 3] - segments[s + 1]];
      const [dx, dy] = [segments[s] - x, segments[s + 1] - y];
      const cross = ux * wy - uy * wx;
      const alongStep = (dx * wy - dy * wx) / cross;
      const alongWall = (dx * uy - dy * ux) / cross;
      if (alongStep >= 0 && alongWall >= 0 && alongWall <= 1) first = Math.min(first, alongStep);
    }
    return first <= 1 ? [x + first * ux, y + first * uy] : undefined;
  };
}
