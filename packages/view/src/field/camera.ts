import type { Point } from '../drawing/shapes.ts';
import { type Body, sidesOf } from './body.ts';

/** A parallel projection from the domain to (x, y, depth) in CSS pixels. Depth grows towards the eye. */
export interface Camera {
  /** Subtracted first, so that map coordinates keep their digits. */
  readonly centre: Float64Array;
  /** 3×3, row by row. */
  readonly matrix: Float64Array;
  /** Where the centre is drawn. */
  readonly origin: Point;
}

/** How a user has moved the camera from where the options put it. */
export interface Pose {
  readonly zoom: number;
  /** In units of the unzoomed picture's scale, so that it outlasts a change of size. */
  readonly pan: Point;
  /** Degrees added to the azimuth and the elevation. */
  readonly turn: Point;
}

export const HOME: Pose = { zoom: 1, pan: [0, 0], turn: [0, 0] };

/** The rows of a camera that stretches the axes, then looks from these angles at unit scale. */
export function viewRows(azimuth: number, elevation: number, stretch: number[]): number[][] {
  const [a, e] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
  const [sinA, cosA, sinE, cosE] = [Math.sin(a), Math.cos(a), Math.sin(e), Math.cos(e)];
  const right = [cosA, sinA, 0];
  const down = [sinA * sinE, -cosA * sinE, -cosE];
  const toward = [sinA * cosE, -cosA * cosE, sinE];
  return [right, down, toward].map((row) => row.map((entry, k) => entry * stretch[k]));
}

/** The width and height that the bounding box covers at the given scale. */
export function apparentSize(body: Body, [right, down]: number[][], scale: number): Point {
  const sides = sidesOf(body);
  const along = (row: number[]) => row.reduce((sum, x, k) => sum + Math.abs(x) * sides[k], 0);
  return [scale * along(right), scale * along(down)];
}

export function cameraOf(body: Body, rows: number[][], scale: number, origin: Point): Camera {
  const centre = Float64Array.from(body.bounds, ([low, high]) => (low + high) / 2);
  return { centre, matrix: Float64Array.from(rows.flat(), (entry) => entry * scale), origin };
}

/** Writes x, y and depth of one of the points to `out[at .. at + 3)`. */
export function project(
  { centre, matrix, origin }: Camera,
  { dim, points }: { readonly dim: number; readonly points: ArrayLike<number> },
  point: number,
  out: Float64Array,
  at: number,
): void {
  const x = points[dim * point] - centre[0];
  const y = points[dim * point + 1] - centre[1];
  const z = dim === 3 ? points[3 * point + 2] - centre[2] : 0;
  out[at] = matrix[0] * x + matrix[1] * y + matrix[2] * z + origin[0];
  out[at + 1] = matrix[3] * x + matrix[4] * y + matrix[5] * z + origin[1];
  out[at + 2] = matrix[6] * x + matrix[7] * y + matrix[8] * z;
}

/** Where one point is drawn, and its depth. */
export function projected(camera: Camera, point: readonly number[]): number[] {
  const out = new Float64Array(3);
  project(camera, { dim: point.length, points: point }, 0, out, 0);
  return [...out];
}
