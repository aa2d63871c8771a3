import { type Box, lines, perimeter, type Point, type Shape } from '../drawing/shapes.ts';
import { text } from '../drawing/text.ts';
import type { Theme } from '../drawing/theme.ts';
import { clamp, formatNumber } from '../scales/numbers.ts';

/** The longer leg of a triangle, and the distance of its long side from a curve, in pixels. */
const [LEG, GAP] = [46, 11];

/**
 * A triangle for each slope, at the low end of a curve of about that slope, on the side with room.
 * `decade` holds the pixels to a factor of ten along x and y.
 */
export function slopeTriangles(
  slopes: readonly number[],
  curves: Point[][],
  frame: Box,
  decade: Point,
  theme: Theme,
): Shape[] {
  const feet = curves.filter((points) => points.length > 1).map(footOf);
  if (feet.length === 0)
    feet.push({ at: [frame.x + frame.width / 2, frame.y + frame.height / 2], rise: 0 });
  const obstacles = [...curves];
  return [...new Set(slopes.filter(Number.isFinite))].flatMap((slope) => {
    const rise = (-slope * decade[1]) / decade[0];
    const places = feet.flatMap((foot) =>
      [1, -1].map((side) => {
        const corners = triangleAt(foot.at, rise, side, frame);
        const misfit = Math.abs(Math.atan(foot.rise) - Math.atan(rise));
        return { corners, cost: 25 * misfit + 2 * crossings(obstacles, corners) - side / 2 };
      }),
    );
    const [{ corners }] = places.sort((a, b) => a.cost - b.cost);
    obstacles.push([corners[0], corners[2]]);
    const [[x, tip], [, square], [far]] = corners;
    const anchor = x > far ? 'start' : 'end';
    const at: Point = [x + 4 * Math.sign(x - far), (tip + 2 * square) / 3];
    return [
      lines(perimeter(corners.flat()), { colour: theme.muted, width: 1 }),
      text(formatNumber(slope, 3), at, { colour: theme.ink, anchor }),
    ];
  });
}

/** The middle, and the slope in pixels, of the lower of a curve's two end segments. */
function footOf(points: Point[]): { at: Point; rise: number } {
  const [a, b] = points[0][1] > points[points.length - 1][1] ? points : points.slice(-2);
  return { at: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], rise: (b[1] - a[1]) / (b[0] - a[0]) || 0 };
}

/** Below a place if `side` is 1, and above it if −1. The second corner is the square one. */
function triangleAt([x0, y0]: Point, rise: number, side: number, frame: Box): Point[] {
  const run = Math.min(LEG, LEG / Math.abs(rise)) / 2;
  const drop = Math.abs(rise) * run;
  const x = clamp(x0, frame.x + run + 8, frame.x + frame.width - run - 8);
  const y = clamp(y0 + side * GAP, frame.y + drop + 4, frame.y + frame.height - drop - 4);
  const across = (rise > 0 ? -side : side) * run;
  return [
    [x + across, y - side * drop],
    [x + across, y + side * drop],
    [x - across, y + side * drop],
  ];
}

/** How many of the curves pass through the upright leg of a triangle, or close to it. */
function crossings(curves: Point[][], [[x, tip], [, square]]: Point[]): number {
  const passes = ([ax, ay]: Point, [bx, by]: Point) => {
    const y = ay + ((x - ax) * (by - ay)) / (bx - ax);
    return (x - ax) * (x - bx) <= 0 && Math.abs(2 * y - tip - square) < Math.abs(tip - square) + 12;
  };
  return curves.filter((points) => points.slice(1).some((end, i) => passes(points[i], end))).length;
}
