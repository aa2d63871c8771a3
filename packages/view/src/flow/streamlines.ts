import type { Point } from '../drawing/shapes.ts';
import { pixelAt } from '../field/probe.ts';
import type { Raster } from '../field/raster.ts';
import { type Compass, compassOf, type Flow } from './direction.ts';
import { gridOver, spacingFor } from './grid.ts';
import { createRoom } from './room.ts';
import { type Walls, wallsOf } from './walls.ts';

/** The step of the midpoint rule, in CSS pixels. */
const STEP = 1;
/** The distance between lines where they start, as a share of that between arrows. */
const SPACING = 0.72;
/** A line ends once it is this share of the spacing from another. */
const CLOSEST = 0.35;
/** A seed needs this share of it. That is less than all, since it is placed at just that distance. */
const SEED_ROOM = 0.9;
/** These places round a seed must lie in the body, or its line would hide a wall. */
const CLEARANCE = [0, -2.5, 2.5].flatMap((dx) => [0, -2.5, 2.5].map((dy) => [dx, dy]));

interface Course {
  readonly compass: Compass;
  readonly walls: Walls;
  isCrowded(at: Point): boolean;
  /** Bounds a line that winds round for ever, as one on a cut may. */
  readonly mostSteps: number;
}

/**
 * Evenly spaced streamlines, each a list of places in the direction of the flow. By Jobard and
 * Lefer's method, a line starts one spacing to the side of an earlier one, and runs both ways until
 * it meets a wall, stands still or comes close to another.
 */
export function streamlinesOf(raster: Raster, flow: Flow, walls: readonly number[]): Point[][] {
  const { box, triangles, surface } = raster;
  const spacing = SPACING * spacingFor(raster);
  const room = createRoom(box, spacing);
  const course: Course = {
    compass: compassOf(raster, flow),
    walls: wallsOf(walls, box, STEP),
    isCrowded: (at) => room.at(at) < CLOSEST * spacing,
    mostSteps: (2 * (box.width + box.height)) / STEP,
  };

  function isInside(x: number, y: number): boolean {
    const triangle = triangles[pixelAt(raster, x, y)];
    return triangle >= 0 && triangle < surface.insideCount;
  }

  const found: Point[][] = [];
  function start(seed: Point): void {
    if (room.at(seed) < SEED_ROOM * spacing) return;
    if (!CLEARANCE.every(([dx, dy]) => isInside(seed[0] + dx, seed[1] + dy))) return;
    const line = [...traced(seed, -1, course).reverse(), seed, ...traced(seed, 1, course)];
    if (line.length * STEP < spacing) return;
    found.push(line);
    for (let i = 0; i < line.length; i += 4) room.take(line[i]);
  }

  // The grid reaches the parts that no line lies beside, such as a separate body.
  const [x0, y0] = raster.camera.origin;
  const remoteness = ([x, y]: Point) => Math.hypot(x - x0, y - y0);
  let next = 0;
  for (const seed of gridOver(raster, spacing / 2).sort((a, b) => remoteness(a) - remoteness(b))) {
    start(seed);
    while (next < found.length) seedsBeside(found[next++], spacing).forEach(start);
  }
  return found;
}

/** The places after the seed, with the flow if `sense` is 1 and against it if −1. */
function traced(seed: Point, sense: number, course: Course): Point[] {
  const { compass, walls, isCrowded, mostSteps } = course;
  const moved = (from: Point, along: Point, by: number): Point => [
    from[0] + sense * by * along[0],
    from[1] + sense * by * along[1],
  ];
  const line: Point[] = [];
  let [here, before]: [Point, Point?] = [seed];
  while (line.length < mostSteps) {
    const first = compass(here[0], here[1])?.direction;
    if (!first) break;
    const middle = moved(here, first, STEP / 2);
    const direction = (!walls(here, middle) && compass(middle[0], middle[1])?.direction) || first;
    // The flow turns back only where the line has stepped over a source or a sink.
    if (opposed(direction, first) || (before && opposed(direction, before))) break;
    const there = moved(here, direction, STEP);
    const wall = walls(here, there);
    if (wall) return [...line, wall];
    if (isCrowded(there)) break;
    line.push(there);
    here = there;
    before = direction;
  }
  return line;
}

/** Refraction at an interface turns a line by less than a right angle. */
const opposed = (a: Point, b: Point) => a[0] * b[0] + a[1] * b[1] < -0.5;

function seedsBeside(line: Point[], spacing: number): Point[] {
  const seeds: Point[] = [];
  for (let i = 1; i + 1 < line.length; i += 4) {
    const [x, y] = line[i];
    const [dx, dy] = [(line[i + 1][0] - x) / STEP, (line[i + 1][1] - y) / STEP];
    for (const side of [spacing, -spacing]) seeds.push([x - side * dy, y + side * dx]);
  }
  return seeds;
}
