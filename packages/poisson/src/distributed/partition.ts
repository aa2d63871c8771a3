import type { Engine } from '@seqls/assembly';
import { cellOrder, InputError, type Mesh } from '@seqls/mesh';

/** For each cell, the rank that owns it. */
export function ranksOf(mesh: Mesh, engine: Engine): Int32Array {
  const { cellCount, cellFaces, faceCells } = mesh;
  if (cellCount < engine.size) {
    throw new InputError(
      `The mesh has ${cellCount} cells, fewer than the ${engine.size} ranks. Use fewer ranks, or refine it.`,
    );
  }
  const order = cellOrder(mesh);
  const places = new Int32Array(cellCount);
  order.forEach((cell, k) => (places[cell] = k));
  const [offsets, indices] = [cellCount + 1, cellFaces.indices.length].map(
    (n) => new Int32Array(n),
  );
  let end = 0;
  order.forEach((cell, k) => {
    for (let i = cellFaces.offsets[cell]; i < cellFaces.offsets[cell + 1]; i++) {
      const face = cellFaces.indices[i];
      const other = faceCells[2 * face] + faceCells[2 * face + 1] - cell;
      // Two polyhedra may share several faces.
      if (other >= 0 && !indices.subarray(offsets[k], end).includes(places[other]))
        indices[end++] = places[other];
    }
    indices.subarray(offsets[k], end).sort();
    offsets[k + 1] = end;
  });
  const ranks = engine.partition({ offsets, indices: indices.subarray(0, end) });
  return places.map((place) => ranks[place]);
}
