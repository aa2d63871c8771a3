import type { Space } from '@seqls/spaces';
import type { Pipeline } from './pipeline.ts';
import type { Slot } from './slot.ts';

/** A space's cell matrices, as the kernels take them. */
export interface CellMatrices {
  /** Whether all are the identity. */
  readonly identity: boolean;
  /** The most unknowns of any cell. */
  readonly widest: number;
  /** The address of the list of these cells' matrices' addresses. */
  place(cells: Int32Array, slot: Slot): number;
}

export function cellMatrices(space: Space, pipeline: Pipeline): CellMatrices {
  const { offsets } = space.cellNodes;
  const { size } = space.basis;
  const width = (cell: number): number => space.blockSize * (offsets[cell + 1] - offsets[cell]);
  let widest = 0;
  for (let cell = 0; cell < space.mesh.cellCount; cell++) widest = Math.max(widest, width(cell));
  const shared = space.uniform ? pipeline.arena.float64(size * widest) : undefined;
  if (shared) space.cellMatrix(0, shared);

  return {
    identity: size === widest && !!shared?.every((entry, i) => entry === (i % (size + 1) ? 0 : 1)),
    widest,
    place(cells, slot) {
      const addresses = slot.int32('matrices', cells.length);
      if (shared) addresses.fill(shared.byteOffset);
      else if (space.placeMatrices) space.placeMatrices(cells, addresses, slot.scratch);
      else {
        const room = slot.scratch.float64(cells.reduce((sum, cell) => sum + size * width(cell), 0));
        let used = 0;
        cells.forEach((cell, k) => {
          addresses[k] = room.byteOffset + 8 * used;
          space.cellMatrix(cell, room.subarray(used, (used += size * width(cell))));
        });
      }
      return addresses.byteOffset;
    },
  };
}
