import type { CellBases } from '@seqls/spaces';

/** Writes a cell's patch of about `size` cells, the cell itself first, and returns its length. */
export type PatchFinder = (cell: number, size: number, out: Int32Array, at: number) => number;

/** A patch may exceed its size by this many cells, to take all that lie equally far away. */
export const slack = (size: number): number => 2 + (size >> 1);

/**
 * Patches grow across faces, the nearest centroid first, with distance in the cell's own frame.
 * They never cross a face that `barriers` marks.
 */
export function patchFinder(
  { mesh, frames }: CellBases,
  layered: boolean,
  barriers?: Uint8Array,
): PatchFinder {
  const { dim, cellCentroids, faceCells } = mesh;
  const { offsets, indices } = mesh.cellFaces;
  const neighbours = new Int32Array(indices.length);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    for (let k = offsets[cell]; k < offsets[cell + 1]; k++) {
      const face = indices[k];
      neighbours[k] = barriers?.[face] ? -1 : faceCells[2 * face] + faceCells[2 * face + 1] - cell;
    }
  }
  const seen = new Int32Array(mesh.cellCount);
  const candidates = new Int32Array(mesh.cellCount);
  const keys = new Float64Array(mesh.cellCount);
  let search = 0;

  function squaredDistance(cell: number, other: number): number {
    const f = cell * dim * dim;
    const x = cellCentroids[other * dim] - cellCentroids[cell * dim];
    const y = cellCentroids[other * dim + 1] - cellCentroids[cell * dim + 1];
    if (dim === 2) {
      return (
        (frames[f] * x + frames[f + 1] * y) ** 2 + (frames[f + 2] * x + frames[f + 3] * y) ** 2
      );
    }
    const z = cellCentroids[other * dim + 2] - cellCentroids[cell * dim + 2];
    let sum = 0;
    for (let row = f; row < f + 9; row += 3) {
      sum += (frames[row] * x + frames[row + 1] * y + frames[row + 2] * z) ** 2;
    }
    return sum;
  }

  return (cell, size, out, at) => {
    seen[cell] = ++search;
    let waiting = 0;
    let length = 0;
    let last = cell;
    let lastKey = 0;
    for (;;) {
      out[at + length++] = last;
      for (let k = offsets[last]; k < offsets[last + 1]; k++) {
        const next = neighbours[k];
        if (next < 0 || seen[next] === search) continue;
        seen[next] = search;
        const square = squaredDistance(cell, next);
        // A layered key has the layer as its whole part.
        keys[waiting] = layered ? Math.floor(lastKey) + 1 + square / (1 + square) : square;
        candidates[waiting++] = next;
      }
      if (waiting === 0 || length === size + slack(size)) return length;
      let best = 0;
      for (let k = 1; k < waiting; k++) if (keys[k] < keys[best]) best = k;
      // Taking ties together keeps the patch independent of the cells' numbers.
      if (length >= size && (layered || keys[best] > lastKey * (1 + 1e-6))) return length;
      last = candidates[best];
      lastKey = keys[best];
      candidates[best] = candidates[--waiting];
      keys[best] = keys[waiting];
    }
  };
}
