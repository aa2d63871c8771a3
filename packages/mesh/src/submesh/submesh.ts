import { assemble } from '../build/assemble.ts';
import { dropUnusedVertices } from '../build/cells.ts';
import { CellError } from '../build/faults.ts';
import { cached } from '../cached.ts';
import { clipEars, flatten } from '../geometry/polygon.ts';
import { listAt, ListBuilder, owners, uniformLists } from '../lists.ts';
import { firstEqualSets } from '../matching.ts';
import type { Lists, Mesh, Simplices } from '../mesh.ts';
import { inherited } from '../parts/part.ts';
import { conformingTetrahedra } from './tetrahedra.ts';

/** A mesh of triangles or tetrahedra that tile the cells of another. */
export interface Submesh {
  /** It has no groups, unless it is the other mesh itself. That mesh's vertices come first. */
  readonly mesh: Mesh;
  /** The cell that holds each simplex, ascending. */
  readonly cells: Int32Array;
  /** The face that holds each face, with the same normal, or −1 inside a cell. */
  readonly faces: Int32Array;
}

const counting = (length: number): Int32Array => new Int32Array(length).map((_, i) => i);

const cut = cached((mesh: Mesh): Submesh => {
  const { dim } = mesh;
  if (mesh.simplicial) {
    return { mesh, cells: counting(mesh.cellCount), faces: counting(mesh.faceCount) };
  }
  const tiling = dim === 2 ? conformingTriangles(mesh) : conformingTetrahedra(mesh);
  const { cells, numbers } = dropUnusedVertices({
    dim,
    vertices: tiling.points.slice(),
    cellVertices: uniformLists(tiling.cells.indices, dim + 1),
    polyhedra: new Map(),
  });
  const pieces = assemble(cells);
  const faces = { ...tiling.faces, indices: tiling.faces.indices.map((v) => numbers[v]) };
  const parents = ownersOfRuns(tiling.cells, dim + 1);
  return {
    mesh: Object.assign(pieces, mesh.part && { part: inherited(mesh.part, parents) }),
    cells: parents,
    faces: parentFaces(pieces, faces),
  };
});

/**
 * The mesh cut into simplices that meet face to face, hanging nodes and non-convex cells included.
 * A mesh of simplices is its own submesh. It is computed once for a mesh.
 */
export function simplicialSubmesh(mesh: Mesh): Submesh {
  return cut(mesh);
}

function conformingTriangles({ vertices, cellCount, cellVertices, faceVertices }: Mesh): Simplices {
  const cells = new ListBuilder(cellCount, 3 * (cellVertices.indices.length - 2 * cellCount));
  for (let cell = 0; cell < cellCount; cell++) {
    const ring = listAt(cellVertices, cell);
    const triangles = ring.length === 3 ? ring : clipEars(flatten(vertices, 2, ring))?.flat();
    if (!triangles) throw new CellError([cell], 'is too thin to be cut into triangles.');
    cells.add(triangles);
  }
  return { points: vertices, cells: cells.finish(), faces: faceVertices };
}

/** For each run of `size` entries, the list that holds it. */
function ownersOfRuns({ offsets, indices }: Lists, size: number): Int32Array {
  return owners({
    offsets: offsets.map((offset) => offset / size),
    indices: indices.subarray(0, indices.length / size),
  });
}

/** For each face of the submesh, the face among whose `pieces` it is, or −1. */
function parentFaces(
  { dim, faceVertices, faceCount, vertexCount }: Mesh,
  pieces: Lists,
): Int32Array {
  const both = new Int32Array(faceVertices.indices.length + pieces.indices.length);
  both.set(faceVertices.indices);
  both.set(pieces.indices, faceVertices.indices.length);
  const firsts = firstEqualSets(uniformLists(both, dim), vertexCount);
  const parents = new Int32Array(faceCount).fill(-1);
  ownersOfRuns(pieces, dim).forEach((face, k) => (parents[firsts[faceCount + k]] = face));
  return parents;
}
