import type { Body } from './body.ts';
import { heightsAbove, type Plane } from './plane.ts';
import { dot, polygonNormal } from './vectors.ts';

/** Straight lines in the domain's coordinates. Line i joins the points `ends[2i]`, `ends[2i + 1]`. */
export interface Wires {
  readonly dim: 2 | 3;
  readonly points: ArrayLike<number>;
  /** Without it, line i joins the points 2i and 2i + 1. */
  readonly ends?: ArrayLike<number>;
}

/** The lines along which the surface passes from one cell to another, or ends. */
export interface Edges extends Wires {
  /** The two cells that meet at each line. The second is −1 where the section ends. */
  readonly cells: ArrayLike<number>;
  /** The face that each line of the section lies on. Those lines come first. */
  readonly faces: ArrayLike<number>;
}

/** The edges of the boundary in 3D. */
export interface Ridges {
  readonly ends: number[];
  readonly cells: number[];
  /** The unit normals of the two faces at each edge. */
  readonly normals: number[];
}

/** Faces that meet at more than about 35° make a crease. */
const CREASE_COSINE = 0.82;

export function flatEdges({ mesh }: Body): Edges {
  const { vertices, faceVertices, faceCells } = mesh;
  const faces = new Int32Array(faceCells.length / 2).map((_, face) => face);
  return { dim: 2, points: vertices, ends: faceVertices.indices, cells: faceCells, faces };
}

export function ridgesOf({ mesh, boundaryFaces }: Body): Ridges {
  const { offsets, indices } = mesh.faceVertices;
  const ridges: Ridges = { ends: [], cells: [], normals: [] };
  const unpaired = new Map<number, number>();
  const normal = new Float64Array(3);
  for (const face of boundaryFaces) {
    const cell = mesh.faceCells[2 * face];
    const to = offsets[face + 1];
    polygonNormal(mesh.vertices, indices, offsets[face], to, normal);
    for (let i = offsets[face], j = to - 1; i < to; j = i++) {
      const low = Math.min(indices[i], indices[j]);
      const high = Math.max(indices[i], indices[j]);
      const key = (low * mesh.vertices.length) / 3 + high;
      const ridge = unpaired.get(key);
      if (ridge === undefined) {
        unpaired.set(key, ridges.cells.length / 2);
        ridges.ends.push(low, high);
        ridges.cells.push(cell, cell);
        ridges.normals.push(normal[0], normal[1], normal[2], 0, 0, 0);
      } else {
        unpaired.delete(key);
        ridges.cells[2 * ridge + 1] = cell;
        for (let k = 0; k < 3; k++) ridges.normals[6 * ridge + 3 + k] = normal[k];
      }
    }
  }
  return ridges;
}

/** Where the plane crosses the faces, and the edges of the boundary that it keeps. */
export function cutEdges({ mesh }: Body, ridges: Ridges, plane?: Plane): Edges {
  const { vertices, faceVertices, faceCells } = mesh;
  const { offsets, indices } = faceVertices;
  const heights = heightsAbove(plane, vertices);
  const points: number[] = [];
  const cells: number[] = [];
  const faces: number[] = [];
  for (let face = 0; plane && face + 1 < offsets.length; face++) {
    const start = points.length;
    const to = offsets[face + 1];
    for (let i = offsets[face], j = to - 1; i < to; j = i++) {
      if (heights[indices[i]] > 0 === heights[indices[j]] > 0) continue;
      pushCrossing(points, vertices, heights, indices[i], indices[j]);
    }
    if (points.length - start > 6) sortAlongLine(points, start);
    for (let i = start; i < points.length; i += 6) {
      cells.push(faceCells[2 * face], faceCells[2 * face + 1]);
      faces.push(face);
    }
  }
  for (let i = 0; i < ridges.ends.length; i += 2) {
    if (!pushPart(points, vertices, heights, ridges.ends[i], ridges.ends[i + 1], false)) continue;
    cells.push(ridges.cells[i], ridges.cells[i + 1]);
  }
  return { dim: 3, points, cells, faces };
}

/** The creases and the silhouette as seen from `toward`, on the kept and the removed side. */
export function outlineOf(
  { mesh: { vertices } }: Body,
  { ends, normals }: Ridges,
  toward: readonly number[],
  plane?: Plane,
): Record<'kept' | 'removed', Wires> {
  const heights = heightsAbove(plane, vertices);
  const kept: number[] = [];
  const removed: number[] = [];
  for (let i = 0; i < ends.length; i += 2) {
    const n = 3 * i;
    let cosine = 0;
    for (let k = n; k < n + 3; k++) cosine += normals[k] * normals[k + 3];
    const turnsAway = dot(toward, normals, n) > 1e-6 !== dot(toward, normals, n + 3) > 1e-6;
    if (cosine > CREASE_COSINE && !turnsAway) continue;
    pushPart(kept, vertices, heights, ends[i], ends[i + 1], false);
    pushPart(removed, vertices, heights, ends[i], ends[i + 1], true);
  }
  return { kept: { dim: 3, points: kept }, removed: { dim: 3, points: removed } };
}

/** Adds the part of the edge from a to b on one side of the plane, and says if there was one. */
function pushPart(
  out: number[],
  vertices: Float64Array,
  heights: Float64Array,
  a: number,
  b: number,
  removedSide: boolean,
): boolean {
  const hasA = heights[a] > 0 === removedSide;
  const hasB = heights[b] > 0 === removedSide;
  if (hasA) out.push(vertices[3 * a], vertices[3 * a + 1], vertices[3 * a + 2]);
  if (hasB) out.push(vertices[3 * b], vertices[3 * b + 1], vertices[3 * b + 2]);
  if (hasA !== hasB) pushCrossing(out, vertices, heights, a, b);
  return hasA || hasB;
}

function pushCrossing(
  out: number[],
  xs: Float64Array,
  heights: Float64Array,
  a: number,
  b: number,
) {
  const share = heights[a] / (heights[a] - heights[b]);
  for (let k = 0; k < 3; k++) out.push(xs[3 * a + k] + share * (xs[3 * b + k] - xs[3 * a + k]));
}

/** A face that is not convex is crossed more than twice. In order, its crossings pair up. */
function sortAlongLine(points: number[], start: number): void {
  const crossings = [];
  while (points.length > start) crossings.push(points.splice(-3));
  const [first, second] = crossings;
  const direction = first.map((x, k) => x - second[k]);
  points.push(...crossings.sort((a, b) => dot(direction, a) - dot(direction, b)).flat());
}
