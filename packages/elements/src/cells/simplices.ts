import type { Mesh } from '@seqls/mesh';
import { type Frames, referenceFrames } from '@seqls/spaces';

/**
 * The cells of a simplicial mesh with their corners in ascending order. The two simplices at a face
 * then see its corners in the same order, so that one reference element serves them all.
 */
export interface OrderedSimplices {
  readonly mesh: Mesh;
  /** `dim + 1` vertices for each simplex, and the face opposite each of them. */
  readonly corners: Int32Array;
  readonly faces: Int32Array;
  /** For each face and side, the face's place in `faces`, or −1 beyond the boundary. */
  readonly sides: Int32Array;
  /** The inverse of each simplex's matrix J, whose columns are the edges from corner 0. */
  readonly frames: Frames;
}

/** The order is that of the vertices' `ranks`, or else of their numbers. */
export function orderedSimplices(mesh: Mesh, ranks?: Int32Array): OrderedSimplices {
  const { dim, cellVertices, cellFaces, faceCells } = mesh;
  const n = dim + 1;
  const [corners, faces] = [0, 1].map(() => new Int32Array(n * mesh.cellCount));
  const sides = new Int32Array(2 * mesh.faceCount).fill(-1);
  const vertices = cellVertices.indices;
  const keys = ranks ? vertices.map((vertex) => ranks[vertex]) : vertices;
  for (let cell = 0, at = 0; cell < mesh.cellCount; cell++, at += n) {
    for (let a = 0; a < n; a++) {
      let place = at;
      for (let b = 0; b < n; b++) if (keys[at + b] < keys[at + a]) place++;
      const face = cellFaces.indices[at + (dim === 2 ? (a + 1) % 3 : a)];
      corners[place] = vertices[at + a];
      faces[place] = face;
      sides[2 * face + (faceCells[2 * face] === cell ? 0 : 1)] = place;
    }
  }
  const frames = referenceFrames({ ...mesh, cellVertices: { ...cellVertices, indices: corners } });
  return { mesh, corners, faces, sides, frames };
}

/** Writes the simplex's edges from corner 0, one after another: Jᵀ by rows. */
export function edgesOf(
  { mesh, corners }: OrderedSimplices,
  cell: number,
  out: Float64Array,
): void {
  const { dim, vertices } = mesh;
  const origin = dim * corners[(dim + 1) * cell];
  for (let a = 0; a < dim; a++) {
    const corner = dim * corners[(dim + 1) * cell + a + 1];
    for (let c = 0; c < dim; c++) out[dim * a + c] = vertices[corner + c] - vertices[origin + c];
  }
}

export function counting(length: number): Int32Array {
  const numbers = new Int32Array(length);
  for (let i = 0; i < length; i++) numbers[i] = i;
  return numbers;
}
