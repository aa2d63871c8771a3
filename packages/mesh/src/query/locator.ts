import { cached } from '../cached.ts';
import { InputError } from '../errors.ts';
import { boundingBoxes, bounds, BoxTree } from '../geometry/boxes.ts';
import {
  cross,
  distance,
  minus,
  type Points,
  ROUNDING,
  simplexMeasure,
} from '../geometry/points.ts';
import { simplices } from '../geometry/simplices.ts';
import type { Mesh, Simplices } from '../mesh.ts';
import { cellOrder } from './order.ts';

/** Finds the cell that holds a point. */
export interface Locator {
  /**
   * The cell, or −1 for a point outside the mesh by more than rounding error. A point on a face or
   * at a vertex gets the first of the nearest cells, on any part of the mesh that has them.
   */
  readonly locate: (point: ArrayLike<number>) => number;
}

/**
 * Each facet of a simplex joined to point `dim + 1`: positive if that point is on its inner side.
 */
const CONES: Record<number, number[]> = {
  2: [1, 2, 3, 2, 0, 3, 0, 1, 3],
  3: [1, 3, 2, 4, 0, 2, 3, 4, 0, 3, 1, 4, 0, 1, 2, 4],
};

/** A simplex and then a point. */
const figure = new Float64Array(15);
const product = new Float64Array(3);

/** How far the figure's point lies beyond the planes of its simplex, or 0 if it is inside. */
function excess(dim: number): number {
  const cones = CONES[dim];
  let most = 0;
  for (let at = 0; at < cones.length; at += dim + 1) {
    const measure = simplexMeasure(figure, dim, cones, at);
    if (measure >= 0) continue;
    const facet =
      dim === 2
        ? distance(figure, 2, cones[at], cones[at + 1])
        : cross(figure, cones[at], cones[at + 1], cones[at + 2], product) / 2;
    most = Math.max(most, (-dim * measure) / facet);
  }
  return most;
}

/** About how far a point is from a cell: 0 inside it. */
function distanceOutside({ points, cells }: Simplices, cell: number, point: Points): number {
  const dim = point.length;
  for (let i = 0; i < dim; i++) figure[dim * (dim + 1) + i] = point[i];
  let least = Infinity;
  for (let at = cells.offsets[cell]; at < cells.offsets[cell + 1] && least > 0; at += dim + 1) {
    for (let k = 0; k <= dim; k++) {
      for (let i = 0; i < dim; i++) figure[dim * k + i] = points[dim * cells.indices[at + k] + i];
    }
    least = Math.min(least, excess(dim));
  }
  return least;
}

function createLocator(mesh: Mesh): Locator {
  const { dim, vertices, cellVertices } = mesh;
  const cut = simplices(mesh);
  const tree = new BoxTree(dim, boundingBoxes(vertices, dim, cellVertices), cellOrder(mesh));
  const { min, max } = bounds(vertices, dim);
  const tolerance =
    1e-12 * Math.hypot(...minus(max, min)) + 2 * ROUNDING * Math.hypot(...min, ...max);
  let target: Points;
  let found: number;
  let nearest: number;
  const consider = (cell: number) => {
    const outside = distanceOutside(cut, cell, target);
    if (outside < nearest || (outside === nearest && cell < found)) {
      found = cell;
      nearest = outside;
    }
    return false;
  };
  return {
    locate(point) {
      if (point.length !== dim) {
        throw new InputError(`A point of this mesh has ${dim} coordinates, not ${point.length}.`);
      }
      target = point;
      found = -1;
      nearest = tolerance;
      tree.search(point, point, 0, consider);
      if (nearest > 0) tree.search(point, point, tolerance, consider);
      return found;
    },
  };
}

const locatorOf = cached(createLocator);

/** Point location in logarithmic time, however graded the mesh. Built once for a mesh. */
export function locator(mesh: Mesh): Locator {
  return locatorOf(mesh);
}
