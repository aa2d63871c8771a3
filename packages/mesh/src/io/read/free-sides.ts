import { listAt, ListBuilder } from '../../lists.ts';
import { firstEqualSets } from '../../matching.ts';
import type { Draft } from './draft.ts';

/** Whether side s of a cell belongs to no other cell. `sidesOf` goes by the number of corners. */
export function freeSides(
  draft: Draft,
  sidesOf: (corners: number) => readonly (readonly number[])[],
): (cell: number, side: number) => boolean {
  const cells = draft.elements[draft.dimension()];
  const corners = cells.corners();
  const sets = new ListBuilder();
  const starts = new Int32Array(cells.count).map((_, cell) => {
    const start = sets.count;
    const own = listAt(corners, cell);
    for (const side of sidesOf(own.length)) sets.add([...new Set(side.map((k) => own[k]))]);
    return start;
  });
  const firsts = firstEqualSets(sets.finish(), draft.vertexCount);
  const shared = new Uint8Array(firsts.length);
  firsts.forEach((first, side) => {
    if (first !== side) shared[first] = shared[side] = 1;
  });
  return (cell, side) => !shared[starts[cell] + side];
}
