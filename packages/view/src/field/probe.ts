import type { Point } from '../drawing/shapes.ts';
import { fitPlane, locate, type Raster } from './raster.ts';

/** What is seen at a place in a picture. */
export interface Hit {
  readonly cell: number;
  /** Whether it lies inside the body: on the cut in 3D, and always in 2D. */
  readonly inside: boolean;
  readonly point: number[];
  /** Interpolates values that are given at the points of the sampled fields. */
  valueOf(values: Float64Array, components: number): number[];
}

/** The index of the pixel under a place, or −1 outside the raster. */
export function pixelAt({ box, columns, rows }: Raster, x: number, y: number): number {
  const column = Math.floor(((x - box.x) * columns) / box.width);
  const row = Math.floor(((y - box.y) * rows) / box.height);
  return column >= 0 && column < columns && row >= 0 && row < rows ? row * columns + column : -1;
}

/** Looks at the centre of the pixel under a place. */
export function probe(raster: Raster, [x, y]: Point): Hit | undefined {
  const { surface, columns } = raster;
  const pixel = pixelAt(raster, x, y);
  const triangle = pixel < 0 ? -1 : raster.triangles[pixel];
  if (triangle < 0) return undefined;
  const [corners, plane] = [new Float64Array(9), new Float64Array(3)];
  locate(raster, triangle, corners);
  const [a, b, c] = surface.triangles.subarray(3 * triangle);
  const interpolate = (values: Float64Array, n: number) =>
    Array.from({ length: n }, (_, k) => {
      fitPlane(corners, values[a * n + k], values[b * n + k], values[c * n + k], plane);
      return plane[0] + plane[1] * (pixel % columns) + plane[2] * Math.floor(pixel / columns);
    });
  return {
    cell: surface.cells[triangle],
    inside: triangle < surface.insideCount,
    point: interpolate(surface.points, surface.dim),
    valueOf: (values, components) => interpolate(surface.carry(values, components), components),
  };
}
