import { type Box, lines, perimeter, type Point, type Shape } from '../drawing/shapes.ts';
import { text } from '../drawing/text.ts';
import type { Theme } from '../drawing/theme.ts';
import { clamp, formatNumber } from '../scales/numbers.ts';

/** The pixels to a decade along x and y. */
type Decade = readonly [number, number];

/** A triangle for each slope, under the low end of the curve that comes nearest to that slope. */
export function slopeTriangles(
  slopes: readonly number[],
  curves: Point[][],
  frame: Box,
  decade: Decade,
  theme: Theme,
): Shape[] {
  const feet = curves.filter((points) => points.length > 1).map(footOf);
  const placed: Point[] = [];
  return [...new Set(slopes.filter(Number.isFinite))].flatMap((slope) => {
    const rise = (-slope * decade[1]) / decade[0];
    const misfit = (foot: Foot) => Math.abs(Math.atan(foot.rise) - Math.atan(rise));
    const nearest = feet.toSorted((a, b) => misfit(a) - misfit(b));
    // Of curves that fit about equally well, the lowest has free room below it.
    const foot = nearest
      .filter((other) => misfit(other) < misfit(nearest[0]) + 0.04)
      .sort((a, b) => b.at[1] - a.at[1])
      .at(0);
    const run = Math.min(46, 46 / Math.abs(rise));
    const drop = Math.abs(rise) * run;
    const [x0, y0] = foot?.at ?? [frame.x + frame.width / 2, frame.y + frame.height / 2];
    const x = clamp(x0, frame.x + 46, frame.x + frame.width - 46);
    let y = y0 + 11;
    while (placed.some((at) => Math.abs(at[0] - x) < 60 && Math.abs(at[1] - y) < 14)) y += 14;
    y = Math.min(y, frame.y + frame.height - drop / 2 - 4);
    placed.push([x, y]);

    const side = rise > 0 ? -1 : 1;
    const [upright, base] = [x + (side * run) / 2, y + drop / 2];
    const corners = [upright, base - drop, upright, base, upright - side * run, base];
    const anchor = side > 0 ? 'start' : 'end';
    return [
      lines(perimeter(corners), { colour: theme.muted, width: 1 }),
      text(formatNumber(slope, 3), [upright + 4 * side, y + 2], { colour: theme.ink, anchor }),
    ];
  });
}

/** The middle and the slope in pixels of the lower of a curve's two end segments. */
interface Foot {
  readonly at: Point;
  readonly rise: number;
}

function footOf(points: Point[]): Foot {
  const [a, b] = points[0][1] > points[points.length - 1][1] ? points : points.slice(-2);
  return { at: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], rise: (b[1] - a[1]) / (b[0] - a[0]) || 0 };
}
