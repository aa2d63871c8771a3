import type { Mesh } from '@seqls/mesh';

export function verticesOf({ faceVertices: { offsets, indices } }: Mesh, face: number): Int32Array {
  return indices.subarray(offsets[face], offsets[face + 1]);
}

export function vertexAt({ dim, vertices }: Mesh, vertex: number): Float64Array {
  return vertices.subarray(vertex * dim, (vertex + 1) * dim);
}
