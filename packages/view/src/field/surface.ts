import type { SampledFields } from '@seqls/mesh';
import type { Body } from './body.ts';
import { heightsAbove, type Plane } from './plane.ts';
import { dot, polygonNormal } from './vectors.ts';

/** The triangles that may be seen: the domain in 2D, and in 3D the cut and the boundary behind it. */
export interface Surface {
  readonly dim: 2 | 3;
  readonly points: Float64Array;
  readonly triangles: Int32Array;
  /** The cell of the mesh that holds each triangle. */
  readonly cells: Int32Array;
  /** This many triangles, the first ones, show the inside of the body. In 2D all do. */
  readonly insideCount: number;
  /** The boundary face of each of the other triangles. */
  readonly faces: readonly number[];
  /** Takes values at the points of the fields to the points of the surface. */
  carry(values: Float64Array, components: number): Float64Array;
}

export function flatSurface({ points, simplices, cells }: SampledFields): Surface {
  const carry = (values: Float64Array) => values;
  return {
    dim: 2,
    points,
    triangles: simplices,
    cells,
    insideCount: cells.length,
    faces: [],
    carry,
  };
}

/** The faces of a positively oriented tetrahedron, with outward normals. */
const TETRAHEDRON_FACES = [1, 2, 3, 0, 3, 2, 0, 1, 3, 0, 2, 1];

/**
 * Depths below a face, as shares of its size. A triangle that is flush with the face may be tilted,
 * as on a warped one. A curved wall may sag deeper, but stays about parallel.
 */
const [FLUSH, SAG] = [0.01, 0.2];
const PARALLEL = 0.8;

/**
 * The faces of the sampled tetrahedra that lie on the boundary, as three points, a cell and a face.
 * The test is generous, since a triangle taken wrongly lies inside the body and is hidden.
 */
export function skinOf({ mesh, boundaryFaces }: Body, fields: SampledFields): Int32Array {
  const { points, simplices, cells } = fields;
  const { offsets, indices } = mesh.faceVertices;
  const skin: number[] = [];
  const [normal, ownNormal] = [new Float64Array(3), new Float64Array(3)];
  const corners = new Int32Array(3);
  for (const face of boundaryFaces) {
    const area = polygonNormal(mesh.vertices, indices, offsets[face], offsets[face + 1], normal);
    let lowest = Infinity;
    for (let i = offsets[face]; i < offsets[face + 1]; i++) {
      lowest = Math.min(lowest, dot(normal, mesh.vertices, 3 * indices[i]));
    }
    const cell = mesh.faceCells[2 * face];
    for (let simplex = firstIndexOf(cells, cell); cells[simplex] === cell; simplex++) {
      for (let side = 0; side < 4; side++) {
        let depth = 0;
        for (let k = 0; k < 3; k++) {
          corners[k] = simplices[4 * simplex + TETRAHEDRON_FACES[3 * side + k]];
          depth = Math.max(depth, (lowest - dot(normal, points, 3 * corners[k])) / Math.sqrt(area));
        }
        if (depth > SAG) continue;
        polygonNormal(points, corners, 0, 3, ownNormal);
        if (dot(normal, ownNormal) > (depth > FLUSH ? PARALLEL : 0))
          skin.push(corners[0], corners[1], corners[2], cell, face);
      }
    }
  }
  return Int32Array.from(skin);
}

function firstIndexOf(ascending: Int32Array, value: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The section of the tetrahedra by the plane, and the part of the skin that the plane keeps. */
export function cutSurface(fields: SampledFields, skin: Int32Array, plane?: Plane): Surface {
  const heights = heightsAbove(plane, fields.points);
  const polygons = new Polygons(heights);
  if (plane) addSection(polygons, fields, heights);
  const insideCount = polygons.cells.length;
  const faces: number[] = [];
  for (let t = 0; t < skin.length; t += 5) {
    for (let k = 0; k < 3; k++) {
      const a = skin[t + k];
      const b = skin[t + ((k + 1) % 3)];
      if (heights[a] <= 0) polygons.addCorner(a, a);
      if (heights[a] <= 0 !== heights[b] <= 0) polygons.addCorner(a, b);
    }
    polygons.close(skin[t + 3]);
    while (insideCount + faces.length < polygons.cells.length) faces.push(skin[t + 4]);
  }
  const carry = carrier(Int32Array.from(polygons.ends), Float64Array.from(polygons.shares));
  const [triangles, cells] = [polygons.triangles, polygons.cells].map((a) => Int32Array.from(a));
  return { dim: 3, points: carry(fields.points, 3), triangles, cells, insideCount, faces, carry };
}

function addSection(polygons: Polygons, fields: SampledFields, heights: Float64Array): void {
  const { simplices, cells } = fields;
  const [kept, removed] = [new Int32Array(4), new Int32Array(4)];
  for (let simplex = 0; simplex < cells.length; simplex++) {
    let keptCount = 0;
    let removedCount = 0;
    for (let k = 4 * simplex; k < 4 * simplex + 4; k++) {
      if (heights[simplices[k]] <= 0) kept[keptCount++] = simplices[k];
      else removed[removedCount++] = simplices[k];
    }
    // Every other row runs backwards, so that four crossings come in order round their polygon.
    for (let i = 0; i < keptCount; i++) {
      for (let j = 0; j < removedCount; j++) {
        polygons.addCorner(kept[i], removed[i % 2 ? removedCount - 1 - j : j]);
      }
    }
    polygons.close(cells[simplex]);
  }
}

/** Gathers convex polygons as fans. Each corner lies a share of the way between two points. */
class Polygons {
  readonly ends: number[] = [];
  readonly shares: number[] = [];
  readonly triangles: number[] = [];
  readonly cells: number[] = [];
  readonly #heights: Float64Array;
  #first = 0;

  constructor(heights: Float64Array) {
    this.#heights = heights;
  }

  /** Adds the point where the plane crosses from a to b, or the point a if b is a. */
  addCorner(a: number, b: number): void {
    this.ends.push(a, b);
    this.shares.push(a === b ? 0 : this.#heights[a] / (this.#heights[a] - this.#heights[b]));
  }

  close(cell: number): void {
    for (let corner = this.#first + 2; corner < this.shares.length; corner++) {
      this.triangles.push(this.#first, corner - 1, corner);
      this.cells.push(cell);
    }
    this.#first = this.shares.length;
  }
}

function carrier(ends: Int32Array, shares: Float64Array): Surface['carry'] {
  const known = new WeakMap<Float64Array, Float64Array>();
  return (values, components) => {
    let carried = known.get(values);
    if (carried) return carried;
    carried = new Float64Array(shares.length * components);
    for (let i = 0; i < shares.length; i++) {
      for (let k = 0; k < components; k++) {
        const start = values[ends[2 * i] * components + k];
        const end = values[ends[2 * i + 1] * components + k];
        carried[i * components + k] = start + shares[i] * (end - start);
      }
    }
    known.set(values, carried);
    return carried;
  };
}
