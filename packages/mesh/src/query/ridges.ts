import { cached } from '../cached.ts';
import { groupByKey, ListBuilder, listCount, owners, successors } from '../lists.ts';
import { firstEqualPairs } from '../matching.ts';
import type { Lists, Mesh } from '../mesh.ts';

/** Where faces meet: vertices in 2D and edges in 3D. Two fans that only touch are two ridges. */
export interface Ridges {
  readonly count: number;
  /** `dim − 1` vertices for each ridge, ascending. */
  readonly vertices: Int32Array;
  /**
   * The faces around each ridge: anticlockwise in 2D, and right-handed about the edge in 3D.
   * Consecutive faces share a cell. An open fan starts and ends with a boundary face, and a closed
   * one does not repeat its first face.
   */
  readonly faces: Lists;
}

/** A spoke is a face at one of its ridges. There is one for each entry of `faceVertices`. */
function findRidges({ dim, vertexCount, cellCount, faceVertices, faceCells }: Mesh): Ridges {
  const tails = faceVertices.indices;
  const heads = dim === 2 ? tails : successors(faceVertices);
  const faceOf = owners(faceVertices);
  const groups =
    dim === 2
      ? groupByKey(tails, vertexCount)
      : groupByKey(firstEqualPairs(tails, heads, vertexCount), tails.length);
  // Going round the ridge, a spoke leads from the cell faceCells[from] to faceCells[from ^ 1].
  const from = (spoke: number) =>
    2 * faceOf[spoke] + (dim === 2 ? ~spoke & 1 : Number(tails[spoke] > heads[spoke]));
  const exits = new Int32Array(cellCount);
  const visited = new Uint8Array(tails.length);
  const faces = new ListBuilder(vertexCount, tails.length);
  const vertices = new ListBuilder(1, vertexCount);
  const walk = (spoke: number) => {
    vertices.push(Math.min(tails[spoke], heads[spoke]));
    if (dim === 3) vertices.push(Math.max(tails[spoke], heads[spoke]));
    while (!visited[spoke]) {
      visited[spoke] = 1;
      faces.push(faceOf[spoke]);
      const cell = faceCells[from(spoke) ^ 1];
      if (cell >= 0) spoke = exits[cell];
    }
    faces.close();
  };
  const { offsets, indices: spokes } = groups;
  for (let group = 0; group < listCount(groups); group++) {
    const start = offsets[group];
    const end = offsets[group + 1];
    for (let k = start; k < end; k++) {
      const cell = faceCells[from(spokes[k])];
      if (cell >= 0) exits[cell] = spokes[k];
    }
    for (let k = start; k < end; k++) if (faceCells[from(spokes[k])] < 0) walk(spokes[k]);
    for (let k = start; k < end; k++) if (!visited[spokes[k]]) walk(spokes[k]);
  }
  return { count: faces.count, vertices: vertices.finish().indices, faces: faces.finish() };
}

const ridgesOf = cached(findRidges);

/** The ridges of a mesh, each with its fan of faces. Computed once for a mesh. */
export function ridges(mesh: Mesh): Ridges {
  return ridgesOf(mesh);
}
