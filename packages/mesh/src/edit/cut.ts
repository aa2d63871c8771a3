import { complete } from '../build/assemble.ts';
import { type Cells, cellsOf } from '../build/cells.ts';
import { divideFaceGroups, wholeFaceGroups } from '../build/groups.ts';
import { requireIndices } from '../build/validation.ts';
import { connect, matchSides } from '../build/topology.ts';
import { InputError } from '../errors.ts';
import { pointAt, PointBuilder } from '../geometry/points.ts';
import { listAt } from '../lists.ts';
import type { Mesh } from '../mesh.ts';
import { DisjointSets } from '../query/components.ts';

/** A mesh that has been cut open. */
export interface CutMesh {
  readonly mesh: Mesh;
  /** The two boundary faces that each given face has become: its first cell's, then its second's. */
  readonly pairs: Int32Array;
  /** For each face, the face of the uncut mesh that it was. */
  readonly faces: Int32Array;
  /** For each vertex, the vertex of the uncut mesh that it is or copies. */
  readonly vertices: Int32Array;
}

/**
 * Cuts a mesh open along interior faces, so that each becomes two boundary faces, both in the
 * groups that it was in. Cells and vertices keep their numbers, and a vertex gets a copy for each
 * further side of the cut. Those on the rim of a cut stay shared, so a face or an edge that has only
 * such vertices cannot be told from its twin by them: refine the uncut mesh, and cut it again.
 */
export function cutMesh(mesh: Mesh, faces: ArrayLike<number>): CutMesh {
  requireIndices(faces, mesh.faceCount, 'The cut', 'face');
  const isCut = new Uint8Array(mesh.faceCount);
  for (let i = 0; i < faces.length; i++) {
    if (mesh.faceCells[2 * faces[i] + 1] < 0) {
      throw new InputError(`Face ${faces[i]} is on the boundary, so it cannot be cut.`);
    }
    isCut[faces[i]] = 1;
  }
  const { cells, vertices } = separateVertices(mesh, isCut);
  const sides = matchSides(cells);
  const oldFaces = mesh.cellFaces.indices;
  oldFaces.forEach((face, side) => {
    if (isCut[face]) sides.firsts.indices[side] = side;
  });
  const topology = connect(cells, sides);

  const sources = new Int32Array(topology.faceCount);
  const images = new Int32Array(2 * mesh.faceCount).fill(-1);
  topology.cellFaces.indices.forEach((face, side) => {
    const old = (sources[face] = oldFaces[side]);
    images[2 * old + Number(topology.faceCells[2 * face] !== mesh.faceCells[2 * old])] = face;
  });
  const imagesOf = (old: ArrayLike<number>) =>
    new Int32Array(2 * old.length).map((_, k) => images[2 * old[k >> 1] + (k & 1)]);
  const groups = wholeFaceGroups(mesh).map((group) => ({
    ...group,
    members: imagesOf(group.members)
      .filter((face) => face >= 0)
      .sort(),
  }));
  return {
    mesh: complete(topology, divideFaceGroups(topology, groups), mesh),
    pairs: imagesOf(faces),
    faces: sources,
    vertices,
  };
}

/** Two cells go on sharing a vertex of the cut if uncut faces around it lead from one to the other. */
function separateVertices(mesh: Mesh, isCut: Uint8Array): { cells: Cells; vertices: Int32Array } {
  const { dim, faceVertices, faceCells } = mesh;
  const { offsets, indices } = mesh.cellVertices;
  const cornerOf = (cell: number, v: number) => indices.indexOf(v, offsets[cell]);
  const onCut = new Uint8Array(mesh.vertexCount);
  isCut.forEach((cut, face) => cut && listAt(faceVertices, face).forEach((v) => (onCut[v] = 1)));
  const corners = new DisjointSets(indices.length);
  for (let face = 0; face < mesh.faceCount; face++) {
    if (isCut[face] || faceCells[2 * face + 1] < 0) continue;
    for (let k = faceVertices.offsets[face]; k < faceVertices.offsets[face + 1]; k++) {
      const v = faceVertices.indices[k];
      if (onCut[v])
        corners.join(cornerOf(faceCells[2 * face], v), cornerOf(faceCells[2 * face + 1], v));
    }
  }

  const points = new PointBuilder(dim, mesh.vertices);
  const sources = Array.from(onCut, (_, v) => v);
  const taken = new Uint8Array(mesh.vertexCount);
  const bySide = new Map<number, number>();
  const separated = indices.map((v, corner) => {
    if (!onCut[v]) return v;
    const side = corners.find(corner);
    if (!bySide.has(side)) {
      bySide.set(side, taken[v] ? points.add(pointAt(mesh.vertices, dim, v)) : v);
      if (taken[v]) sources.push(v);
      taken[v] = 1;
    }
    return bySide.get(side) ?? v;
  });
  const { polyhedra } = cellsOf(mesh);
  for (const [cell, rings] of polyhedra) {
    polyhedra.set(
      cell,
      rings.map((ring) => ring.map((v) => separated[cornerOf(cell, v)])),
    );
  }
  const cellVertices = { offsets, indices: separated };
  return {
    cells: { dim, vertices: points.finish(), cellVertices, polyhedra },
    vertices: Int32Array.from(sources),
  };
}
