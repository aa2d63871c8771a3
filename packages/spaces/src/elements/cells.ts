import type { CellShape, Mesh } from '@seqls/mesh';
import { listAt } from '../entities.ts';
import { fittedFrames, type Frames, invert, localPoint, roundingOf } from '../frames.ts';
import { dot, leastSquares } from '../least-squares.ts';

/** A standard cell about its centroid. */
interface ReferenceCell {
  readonly vertices: readonly (readonly number[])[];
  /** The polynomial that is 1 at each vertex and 0 at the others. A pyramid has none. */
  readonly hats?: (xi: readonly number[]) => number[];
}

export function barycentric(xi: readonly number[]): number[] {
  const others = xi.map((x) => x + 1 / (xi.length + 1));
  return [others.reduce((rest, lambda) => rest - lambda, 1), ...others];
}

const simplex = (dim: number): Required<ReferenceCell> => ({
  vertices: Array.from({ length: dim + 1 }, (_, vertex) =>
    Array.from({ length: dim }, (_, axis) => Number(vertex === axis + 1) - 1 / (dim + 1)),
  ),
  hats: barycentric,
});

const square: Required<ReferenceCell> = {
  vertices: [-0.5, 0.5].flatMap((y) => [y, -y].map((x) => [x, y])),
  hats: ([x, y]) => square.vertices.map(([a, b]) => (0.5 + 2 * a * x) * (0.5 + 2 * b * y)),
};

const extruded = ({ vertices, hats }: Required<ReferenceCell>): ReferenceCell => ({
  vertices: [-0.5, 0.5].flatMap((z) => vertices.map((vertex) => [...vertex, z])),
  hats: ([x, y, z]) => [0.5 - z, 0.5 + z].flatMap((height) => hats([x, y]).map((h) => h * height)),
});

export const REFERENCE_CELLS: Partial<Record<CellShape, ReferenceCell>> = {
  triangle: simplex(2),
  quadrilateral: square,
  tetrahedron: simplex(3),
  pyramid: { vertices: [...square.vertices.map((vertex) => [...vertex, -0.25]), [0, 0, 0.75]] },
  prism: extruded(simplex(2)),
  hexahedron: extruded(square),
};

/**
 * The coordinates of each cell's reference cell, under the affine map that fits its vertices best.
 * A quadrilateral's axes join the midpoints of opposite sides. Other cells get `fittedFrames`.
 */
export function elementFrames(mesh: Mesh, shapes: readonly CellShape[]): Frames {
  const { dim, vertices } = mesh;
  const frames = fittedFrames(mesh);
  const slopes = new Map([...new Set(shapes)].map((shape) => [shape, fitSlopes(shape)]));
  const axes = new Float64Array(dim * dim);
  shapes.forEach((shape, cell) => {
    const weights = slopes.get(shape);
    if (!weights) return;
    axes.fill(0);
    listAt(mesh.cellVertices, cell).forEach((vertex, k, [origin]) => {
      for (let c = 0; c < dim; c++) {
        const offset = vertices[dim * vertex + c] - vertices[dim * origin + c];
        for (let a = 0; a < dim; a++) axes[a * dim + c] += weights[k][a] * offset;
      }
    });
    invert(dim, axes, frames, cell * dim * dim);
  });
  return frames;
}

/** For each vertex, the gradient of the linear function that best fits 1 there and 0 at the others. */
function fitSlopes(shape: CellShape): Float64Array[] | undefined {
  const vertices = REFERENCE_CELLS[shape]?.vertices;
  if (!vertices) return undefined;
  const columns = [...vertices[0], 1].map((_, a) => Float64Array.from(vertices, (v) => v[a] ?? 1));
  const units = vertices.map((vertex) => Float64Array.from(vertices, (v) => Number(v === vertex)));
  return leastSquares(columns, units) as Float64Array[];
}

/** Mesh generators place the corners of a parallelogram to about this share of its size. */
const DISTORTION = 1e-9;

/** Whether a cell is an affine image of its reference cell, up to the rounding of its coordinates. */
export function isAffine(mesh: Mesh, frames: Frames, cell: number, shape: CellShape): boolean {
  const { dim } = mesh;
  const reference = REFERENCE_CELLS[shape]?.vertices;
  if (!reference) return false;
  if (reference.length === dim + 1) return true;
  const allowed = DISTORTION + roundingOf(mesh, frames, cell);
  return listAt(mesh.cellVertices, cell).every((vertex, k) => {
    const gap = localPoint(mesh, frames, cell, mesh.vertices, vertex).map(
      (x, a) => x - reference[k][a],
    );
    return dot(gap, gap) <= allowed ** 2;
  });
}
