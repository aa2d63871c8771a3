import { CellError } from '../build/faults.ts';
import type { Topology } from '../build/topology.ts';
import { cached } from '../cached.ts';
import { listAt, ListBuilder } from '../lists.ts';
import type { Lists, Mesh, Simplices } from '../mesh.ts';
import { outwardFaces } from '../shapes.ts';
import { PointBuilder } from './points.ts';
import { corners, flatten, isConvex, tilePolygon } from './polygon.ts';
import { enclosedVolume, tilePolyhedron } from './polyhedron.ts';

const ADVICE = 'Check the order of its vertices.';

function cutPolygons({ vertices, cellVertices, faceVertices, cellCount }: Topology): Simplices {
  const cells = new ListBuilder(cellCount, 3 * (cellVertices.indices.length - 2 * cellCount));
  for (let cell = 0; cell < cellCount; cell++) {
    const ring = listAt(cellVertices, cell);
    const triangles = ring.length === 3 ? ring : tilePolygon(corners(flatten(vertices, 2, ring)));
    if (!triangles) throw new CellError([cell], `crosses or touches itself. ${ADVICE}`);
    cells.add(triangles);
  }
  return { points: vertices, cells: cells.finish(), faces: faceVertices };
}

/**
 * Height along a direction that no grid follows. Faces fan out from their lowest vertex and so do
 * cells, which leaves a hexahedron 6 tetrahedra, and gives the two sides of a thin warped layer the
 * same diagonal.
 */
export function heights({ vertices: p, vertexCount }: Topology): Float64Array {
  const height = new Float64Array(vertexCount);
  for (let v = 0; v < vertexCount; v++) {
    height[v] = p[3 * v] + 0.7548776662 * p[3 * v + 1] + 0.569840291 * p[3 * v + 2];
  }
  return height;
}

/** A warped face that is `centred` is a fan about the mean of its vertices. */
function cutFaces(mesh: Topology, points: PointBuilder, rank: Float64Array, centred: Uint8Array) {
  const faces = new ListBuilder(mesh.faceCount, 6 * mesh.faceCount);
  for (let face = 0; face < mesh.faceCount; face++) {
    const ring = listAt(mesh.faceVertices, face);
    if (ring.length === 3) {
      faces.add(ring);
      continue;
    }
    const polygon = corners(flatten(mesh.vertices, 3, ring));
    if (centred[face] && polygon.warp > polygon.noise && isConvex(polygon)) {
      const centre = points.addMean(polygon.ring);
      faces.add(polygon.ring.flatMap((v, k, all) => [centre, v, all[(k + 1) % all.length]]));
      continue;
    }
    const triangles = polygon.area > 0 && tilePolygon(polygon, rank);
    if (!triangles) {
      const cause = `has a face that crosses itself or has zero area. ${ADVICE}`;
      throw new CellError([mesh.faceCells[2 * face]], cause);
    }
    faces.add(triangles);
  }
  return faces.finish();
}

export function surfaceOf(
  { cellFaces, faceCells }: Topology,
  faces: Lists,
  cell: number,
): number[] {
  const surface = [];
  for (let k = cellFaces.offsets[cell]; k < cellFaces.offsets[cell + 1]; k++) {
    const face = cellFaces.indices[k];
    const flip = faceCells[2 * face] === cell ? 0 : 1;
    for (let t = faces.offsets[face]; t < faces.offsets[face + 1]; t += 3) {
      surface.push(faces.indices[t], faces.indices[t + 1 + flip], faces.indices[t + 2 - flip]);
    }
  }
  return surface;
}

/** Whether a boundary face is warped, but by less than the depth of its cell. */
function isMildlyWarped(mesh: Topology, face: number): boolean {
  const ring = listAt(mesh.faceVertices, face);
  if (ring.length === 3) return false;
  const { warp, noise, area } = flatten(mesh.vertices, 3, ring);
  if (warp <= noise) return false;
  const volume = enclosedVolume(mesh.vertices, outwardFaces(mesh, mesh.faceCells[2 * face])) / 6;
  return warp < volume / area;
}

/**
 * Mildly warped faces on the boundary are centred, which gives the mesh the volume that bilinear
 * faces would. Others are centred only around a cell that their diagonals make cross itself.
 */
function cutPolyhedra(mesh: Topology): Simplices {
  const rank = heights(mesh);
  const centred = new Uint8Array(mesh.faceCount);
  for (const face of mesh.boundaryFaces) centred[face] = Number(isMildlyWarped(mesh, face));
  for (;;) {
    const points = new PointBuilder(3, mesh.vertices);
    const faces = cutFaces(mesh, points, rank, centred);
    const cells = new ListBuilder(mesh.cellCount, 24 * mesh.cellCount);
    const crossed = [];
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const vertices = listAt(mesh.cellVertices, cell);
      if (vertices.length > 4) vertices.sort((a, b) => rank[a] - rank[b]);
      const tetrahedra =
        vertices.length === 4
          ? vertices
          : tilePolyhedron(points, surfaceOf(mesh, faces, cell), vertices);
      if (tetrahedra) cells.add(tetrahedra);
      else crossed.push(cell);
    }
    if (crossed.length === 0) return { points: points.finish(), cells: cells.finish(), faces };
    const suspects = crossed.flatMap((cell) => listAt(mesh.cellFaces, cell));
    if (suspects.every((face) => centred[face])) {
      const fault =
        crossed.length > 1
          ? 'cross themselves. Check the order of their vertices.'
          : `crosses itself. ${ADVICE}`;
      throw new CellError(crossed, fault);
    }
    for (const face of suspects) centred[face] = 1;
  }
}

export const cutIntoSimplices = cached((mesh: Topology): Simplices => {
  if (mesh.simplicial) {
    return { points: mesh.vertices, cells: mesh.cellVertices, faces: mesh.faceVertices };
  }
  return mesh.dim === 2 ? cutPolygons(mesh) : cutPolyhedra(mesh);
});

/**
 * The mesh cut into simplices, which define its measures and centroids. They tile each cell and
 * face, but need not meet face to face: a hanging node is passed over. Computed once for a mesh.
 */
export function simplices(mesh: Mesh): Simplices {
  return cutIntoSimplices(mesh);
}
