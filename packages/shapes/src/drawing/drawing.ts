import { InputError } from '@seqls/mesh';
import { boxAround, longerSide } from '../plane/boxes.ts';
import type { Circle } from '../plane/curves.ts';
import { before, distance, formatPoint, turn } from '../plane/points.ts';
import { present } from '../present.ts';
import type { Point, Shape } from '../shape.ts';
import { arrange, type Outline } from './arrangement.ts';
import { titleOf } from './validate.ts';

/** Places are the same if they differ by this share of their coordinates, some 500 roundings. */
const ROUNDING = 1e-13;

/** A shape whose numbers no longer differ from those of another by mere rounding. */
export interface Figure extends Pick<Shape, 'region' | 'hole' | 'boundary' | 'cellSize'> {
  readonly outline: Outline;
  /** It fills the slabs from `low` up to but not including `high`. */
  readonly low: number;
  readonly high: number;
}

export interface Drawing {
  readonly dim: 2 | 3;
  readonly figures: readonly Figure[];
  /** The heights at which shapes begin or end. Slab k lies above level k. In 2D there is one. */
  readonly levels: readonly number[];
  /** The least distance in the plane that is not rounding. */
  readonly tolerance: number;
}

/** The corners of a shape, or those of the box around a circle. */
function cornersOf({ rectangle, circle, polygon }: Shape): readonly Point[] {
  if (polygon) return polygon;
  const [x0, y0, x1, y1] = circle
    ? boxAround([circle.center], circle.radius)
    : boxAround(present(rectangle));
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

/** Takes each value to one that stands for all within the tolerance: the shortest in print. */
function snapping(values: readonly number[], tolerance: number): (value: number) => number {
  const runs: number[][] = [];
  for (const value of [...new Set(values)].sort((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run && value - run[0] <= tolerance) run.push(value);
    else runs.push([value]);
  }
  const snapped = new Map<number, number>();
  for (const run of runs) {
    const plainest = run.reduce((a, b) => (String(b).length < String(a).length ? b : a));
    for (const value of run) snapped.set(value, plainest);
  }
  return (value) => present(snapped.get(value));
}

function tooSmall(title: string, tolerance: number): InputError {
  const least = Number(tolerance.toPrecision(2));
  return new InputError(
    `${title} is flat or too small: in this drawing, lengths up to ${least} count as zero.`,
  );
}

/** The distinct corners, anticlockwise. */
function simpleRing(corners: readonly Point[], tolerance: number, title: string): Point[] {
  const ring = corners.filter((p, k) => distance(p, before(corners, k)) > 2 * tolerance);
  if (ring.length < 3) throw tooSmall(title, tolerance);
  const edges = arrange([ring], tolerance);
  if (edges.every(({ sides }) => sides.get(0) === 0)) throw tooSmall(title, tolerance);
  const meetings = new Map<Point, number>();
  for (const { from, to, sides } of edges) {
    for (const end of [from, to]) {
      meetings.set(end, (meetings.get(end) ?? 0) + (sides.get(0) === 0 ? 2 : 1));
      if (present(meetings.get(end)) <= 2) continue;
      throw new InputError(`${title} crosses or touches itself at ${formatPoint(end)}.`);
    }
  }
  const area = ring.reduce((sum, p, k) => sum + turn(ring[0], before(ring, k), p), 0);
  return area > 0 ? ring : ring.reverse();
}

/** A circle must have room for the vertices around it. */
const LEAST_RADIUS = 16;

/**
 * Valid shapes, with coordinates, heights and circles made the same where they differ by rounding,
 * or by less than `resolution` times the drawing's size.
 */
export function drawingOf(shapes: readonly Shape[], resolution: number): Drawing {
  const solids = shapes.filter(({ hole }) => !hole);
  const reach = boxAround(shapes.flatMap(cornersOf)).map(Math.abs);
  const size = longerSide(boxAround(solids.flatMap(cornersOf)));
  const tolerance = Math.max(resolution * size, ROUNDING * Math.max(...reach));

  const points = shapes.flatMap((shape) =>
    shape.circle ? [shape.circle.center] : cornersOf(shape),
  );
  const [snapX, snapY] = [0, 1].map((axis) =>
    snapping(
      points.map((p) => p[axis]),
      tolerance,
    ),
  );
  const snap = ([x, y]: Point): Point => [snapX(x), snapY(y)];
  const snapRadius = snapping(
    shapes.map(({ circle }) => circle?.radius ?? 0),
    tolerance,
  );
  const circles = new Map<string, Circle>();
  const outlineOf = (shape: Shape, title: string): Outline => {
    if (!shape.circle) return simpleRing(cornersOf(shape).map(snap), tolerance, title);
    const circle = { center: snap(shape.circle.center), radius: snapRadius(shape.circle.radius) };
    if (circle.radius <= LEAST_RADIUS * tolerance) throw tooSmall(title, LEAST_RADIUS * tolerance);
    const key = JSON.stringify(circle);
    if (!circles.has(key)) circles.set(key, circle);
    return present(circles.get(key));
  };

  const dim = shapes[0].z ? 3 : 2;
  const heightsOf = ({ z }: Shape) => z ?? [0, 1];
  const [low, high] = [Math.min, Math.max].map((pick) => pick(...solids.flatMap(heightsOf)));
  const thinnest = Math.max(
    resolution * Math.max(high - low, dim === 3 ? size : 0),
    ROUNDING * Math.max(-low, high),
  );
  const snapZ = snapping(shapes.flatMap(heightsOf), thinnest);
  const levels = [...new Set(shapes.flatMap(heightsOf).map(snapZ))].sort((a, b) => a - b);

  const figures = shapes.map((shape, index): Figure => {
    const title = titleOf(shape, index);
    const [low, high] = heightsOf(shape).map((z) => levels.indexOf(snapZ(z)));
    if (low === high) throw tooSmall(title, thinnest);
    return { ...shape, outline: outlineOf(shape, title), low, high };
  });
  return { dim, figures, levels, tolerance };
}
