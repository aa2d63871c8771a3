import type { NamedValues } from '@seqls/mesh';
import type { Point } from '../drawing/shapes.ts';
import type { Plane } from '../field/plane.ts';
import { pixelAt } from '../field/probe.ts';
import { locate, type Raster } from '../field/raster.ts';
import { dot } from '../field/vectors.ts';

/** A vector field to be drawn. */
export interface Flow {
  readonly vectors: NamedValues;
  /** A large value of the field, beside which a tiny one counts as zero. */
  readonly typical: number;
  /** In 3D, only the part of each vector that lies in this plane is shown. */
  readonly plane?: Plane;
}

export interface Heading {
  /** A unit vector in the picture. */
  readonly direction: Point;
  readonly magnitude: number;
}

/** The heading at a place in a picture. There is none off the body, or where the flow stands still. */
export type Compass = (x: number, y: number) => Heading | undefined;

/** Below this share of the typical value, a vector's direction is rounding. */
const STILL = 1e-6;

export function compassOf(raster: Raster, { vectors, typical, plane }: Flow): Compass {
  const { surface, camera } = raster;
  const { dim } = surface;
  const values = surface.carry(vectors.values, dim);
  const normal = Float64Array.from(plane?.normal ?? [0, 0, 1]);
  const find = finderOf(raster);
  const [weights, vector] = [new Float64Array(3), new Float64Array(3)];
  return (x, y) => {
    const triangle = find(x, y, weights);
    if (triangle < 0) return undefined;
    vector[0] = vector[1] = vector[2] = 0;
    for (let corner = 0; corner < 3; corner++) {
      const point = surface.triangles[3 * triangle + corner];
      for (let k = 0; k < dim; k++) vector[k] += weights[corner] * values[dim * point + k];
    }
    const across = dot(normal, vector);
    for (let k = 0; k < 3; k++) vector[k] -= across * normal[k];
    const right = dot(vector, camera.matrix, 0);
    const down = dot(vector, camera.matrix, 3);
    const length = Math.sqrt(right * right + down * down);
    const magnitude = Math.sqrt(dot(vector, vector));
    if (!(magnitude > STILL * typical && length > 0 && length < Infinity)) return undefined;
    return { direction: [right / length, down / length], magnitude };
  };
}

/**
 * A function that gives the triangle of the section at a place, or −1, and writes the weights of
 * its corners. Of the triangles seen at the nine nearest pixels it takes the one that holds the
 * place, or else the one that misses it least.
 */
function finderOf(raster: Raster) {
  const { box, columns, rows, triangles, surface } = raster;
  const around = [0, -1, 1].flatMap((row) => [0, -1, 1].map((column) => row * columns + column));
  const [c, trial] = [new Float64Array(9), new Float64Array(3)];
  let located = -1;
  return (x: number, y: number, weights: Float64Array): number => {
    const pixel = pixelAt(raster, x, y);
    if (pixel < 0) return -1;
    const column = ((x - box.x) * columns) / box.width - 0.5;
    const row = ((y - box.y) * rows) / box.height - 0.5;
    let found = -1;
    let depth = -Infinity;
    for (let i = 0; i < around.length && depth < 0; i++) {
      const triangle = triangles[pixel + around[i]];
      if (!(triangle >= 0 && triangle < surface.insideCount) || triangle === found) continue;
      if (triangle !== located) locate(raster, (located = triangle), c);
      const area = (c[3] - c[0]) * (c[7] - c[1]) - (c[4] - c[1]) * (c[6] - c[0]);
      trial[0] = ((c[3] - column) * (c[7] - row) - (c[4] - row) * (c[6] - column)) / area;
      trial[1] = ((c[6] - column) * (c[1] - row) - (c[7] - row) * (c[0] - column)) / area;
      trial[2] = 1 - trial[0] - trial[1];
      const least = Math.min(trial[0], trial[1], trial[2]);
      if (!(least > depth)) continue;
      found = triangle;
      depth = least;
      // Without the negative weights, a sliver's values are not extrapolated.
      const total = Math.max(0, trial[0]) + Math.max(0, trial[1]) + Math.max(0, trial[2]);
      for (let k = 0; k < 3; k++) weights[k] = Math.max(0, trial[k]) / total;
    }
    return found;
  };
}
