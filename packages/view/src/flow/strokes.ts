import { lines, perimeter, type Point, polygon, type Shape } from '../drawing/shapes.ts';

/** White with a dark rim, which shows on any colour. */
export const FLOW_INK = { core: '#ffffff', rim: '#10131a' };

/** A long line has an arrowhead about every so many of its points. */
const HEAD_EVERY = 260;
/** How far a chord may stray from its line, in CSS pixels. */
const SAG = 0.1;

/** Streamlines with arrowheads. */
export function streamlineShapes(streamlines: Point[][]): Shape[] {
  const segments = streamlines.flatMap(chordsOf);
  const heads = streamlines.flatMap((line) => {
    const count = Math.ceil(line.length / HEAD_EVERY);
    return Array.from({ length: count }, (_, k) =>
      headAt(line, Math.floor(((k + 0.5) * line.length) / count)),
    );
  });
  return [
    lines(segments, { colour: FLOW_INK.rim, width: 2.1, opacity: 0.4 }),
    lines(heads.flatMap(perimeter), { colour: FLOW_INK.rim, width: 1.2, opacity: 0.5 }),
    lines(segments, { colour: FLOW_INK.core, width: 1.05 }),
    ...heads.map((corners) => polygon(corners, FLOW_INK.core)),
  ];
}

/** The line in fewer segments. An arc that turns by θ over a length l has the sag lθ/8. */
function chordsOf(line: Point[]): number[] {
  const segments = [];
  let from = 0;
  for (let to = 1; to < line.length; to++) {
    const [[ax, ay], [bx, by], next] = [line[from], line[to], line.at(to + 1)];
    // The chord and the next step differ by θ/2, so their cross product is about lθ/2.
    const cross = next && (bx - ax) * (next[1] - by) - (by - ay) * (next[0] - bx);
    if (cross !== undefined && Math.abs(cross) < 4 * SAG) continue;
    segments.push(ax, ay, bx, by);
    from = to;
  }
  return segments;
}

function headAt(line: Point[], i: number): number[] {
  const [[x, y], [ax, ay], [bx, by]] = [line[i], line[i - 2], line[i + 2]];
  const length = Math.hypot(bx - ax, by - ay);
  const [dx, dy] = [(bx - ax) / length, (by - ay) / length];
  const corners = [
    [4.2, 0],
    [-3.2, 3],
    [-3.2, -3],
  ];
  return corners.flatMap(([u, v]) => [x + u * dx - v * dy, y + u * dy + v * dx]);
}
