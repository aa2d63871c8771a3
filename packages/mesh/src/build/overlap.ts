import { pointAt } from '../geometry/points.ts';
import { simplices } from '../geometry/simplices.ts';
import type { Mesh } from '../mesh.ts';
import { CellError } from './faults.ts';
import type { BoundarySurface } from './surface.ts';

/** Weights with no simple ratio, so that a ray from their point meets no edge of a grid. */
const WEIGHTS = [0, 0.2371468, 0.3093317, 0.1849273];

export const OVERLAP_ADVICE = 'Mesh the parts together, so that they share their vertices.';

function pointInside(mesh: Mesh, cell: number): number[] {
  const { dim } = mesh;
  const { points, cells } = simplices(mesh);
  const at = cells.offsets[cell];
  return pointAt(points, dim, cells.indices[at]).map((origin, i) => {
    let sum = 0;
    for (let k = 1; k <= dim; k++)
      sum += WEIGHTS[k] * (points[dim * cells.indices[at + k] + i] - origin);
    return origin + sum;
  });
}

/** 1 if the ray from x along an axis leaves through a facet, −1 if it enters, and else 0. */
function crossing(
  { points: p, corners }: BoundarySurface,
  facet: number,
  x: number[],
  axis: number,
): number {
  const dim = x.length;
  const u = (axis + 1) % dim;
  const v = (axis + 2) % dim;
  let height = 0;
  let signs = 0;
  for (let k = 0; k < dim; k++) {
    const a = dim * corners[dim * facet + k];
    const b = dim * corners[dim * facet + ((k + 1) % dim)];
    const c = dim * corners[dim * facet + ((k + 2) % dim)];
    // The barycentric weight of corner k in the facet's shadow, times its signed measure.
    const weight =
      dim === 2
        ? (p[b + u] - x[u]) * (k === axis ? 1 : -1)
        : (p[b + u] - x[u]) * (p[c + v] - x[v]) - (p[b + v] - x[v]) * (p[c + u] - x[u]);
    height += weight * (p[a + axis] - x[axis]);
    signs += Math.sign(weight);
  }
  return Math.abs(signs) === dim && signs * height > 0 ? signs / dim : 0;
}

/** The number of cells that cover a point is the winding number of the boundary about it. */
function covering(surface: BoundarySurface, x: number[], axis: number): number {
  let count = 0;
  surface.tree.search(x, x.with(axis, Infinity), 0, (facet) => {
    count += crossing(surface, facet, x, axis);
  });
  return count;
}

/**
 * Refuses parts that cover the same ground. With all cells positive and no folds, the edge of an
 * overlap is part of the boundary, so the cells at the boundary are the ones to try.
 */
export function refuseOverlap(surface: BoundarySurface): void {
  const { mesh } = surface;
  let previous = -1;
  for (const face of mesh.boundaryFaces) {
    const cell = surface.cell(face);
    if (cell === previous) continue;
    previous = cell;
    const x = pointInside(mesh, cell);
    // A ray that grazes the boundary can miscount, but not along every axis.
    if (x.every((_, axis) => covering(surface, x, axis) > 1)) {
      throw new CellError([cell], `overlaps another part of the mesh. ${OVERLAP_ADVICE}`);
    }
  }
}
