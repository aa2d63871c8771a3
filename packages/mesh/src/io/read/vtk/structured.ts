import { enforceLimit } from '../../limits.ts';
import { type Cells, PIXEL, POLY_LINE, POLY_VERTEX, VOXEL } from './cells.ts';

/** The cells of a grid with so many points along each axis, x running fastest. */
export function structuredCells(sizes: readonly number[]): Cells {
  const strides = [1, sizes[0], sizes[0] * sizes[1]];
  const steps = strides.filter((_, axis) => sizes[axis] > 1);
  const corners = steps.reduce((list, step) => [...list, ...list.map((at) => at + step)], [0]);
  const [nx, ny, nz] = sizes.map((size) => Math.max(size - 1, 1));
  const count = nx * ny * nz;
  enforceLimit('cells', count);

  const connectivity = new Int32Array(count * corners.length);
  let at = 0;
  for (let k = 0; k < nz; k++) {
    for (let j = 0; j < ny; j++) {
      for (let i = 0; i < nx; i++) {
        for (const corner of corners)
          connectivity[at++] = corner + i + j * strides[1] + k * strides[2];
      }
    }
  }
  return {
    types: new Int32Array(count).fill([POLY_VERTEX, POLY_LINE, PIXEL, VOXEL][steps.length]),
    offsets: new Int32Array(count + 1).map((_, cell) => cell * corners.length),
    connectivity,
  };
}

/** The points of a grid whose coordinate on an axis depends only on the index along it. */
export function productPoints(
  [nx, ny, nz]: readonly number[],
  coordinate: (axis: number, index: number) => number,
): Float64Array {
  const points = new Float64Array(3 * nx * ny * nz);
  for (let point = 0; point < nx * ny * nz; point++) {
    points[3 * point] = coordinate(0, point % nx);
    points[3 * point + 1] = coordinate(1, Math.floor(point / nx) % ny);
    points[3 * point + 2] = coordinate(2, Math.floor(point / (nx * ny)));
  }
  return points;
}
