import type { NamedValues } from '../../../fields.ts';
import { listAt, ListBuilder } from '../../../lists.ts';
import { firstEqualSets } from '../../../matching.ts';
import type { Cells } from '../vtk/cells.ts';
import type { Arrays } from '../vtk/pieces.ts';

/** Cells with their arrays. Several layers may lie on the same points. */
export interface Layer {
  readonly cells: Cells;
  readonly arrays: NamedValues[];
}

/**
 * The cells of all layers, and their arrays with NaN where a layer lacks them. A cell that has the
 * points of one in an earlier layer is that cell.
 */
export function overlay(
  layers: readonly Layer[],
  pointCount: number,
): { cells: Cells; cellData: Arrays } {
  if (layers.length === 1) {
    const [{ cells, arrays }] = layers;
    return { cells, cellData: new Map(arrays.map(({ name, values }) => [name, () => values])) };
  }
  const sets = new ListBuilder();
  for (const { cells } of layers) {
    const { offsets, connectivity, types } = cells;
    // Points that do not exist are refused when the cells are added.
    const indices = connectivity.map((point) =>
      point >= 0 && point < pointCount ? point : pointCount,
    );
    types.forEach((_, cell) => sets.add(listAt({ offsets, indices }, cell)));
  }
  const places = firstEqualSets(sets.finish(), pointCount + 1);
  const [lists, types] = [new ListBuilder(), new Int32Array(places.length)];
  const starts: number[] = [];
  let entry = 0;
  for (const { cells } of layers) {
    const start = entry;
    starts.push(start);
    for (let cell = 0; cell < cells.types.length; cell++, entry++) {
      const isNew = places[entry] >= start;
      places[entry] = isNew ? lists.count : places[places[entry]];
      if (!isNew) continue;
      types[lists.count] = cells.types[cell];
      lists.add(cells.connectivity.subarray(cells.offsets[cell], cells.offsets[cell + 1]));
    }
  }
  const { count } = lists;
  const spread = new Map<string, Float64Array>();
  layers.forEach(({ arrays }, layer) => {
    for (const { name, components, values } of arrays) {
      const known = spread.get(name);
      const all =
        known?.length === components * count
          ? known
          : new Float64Array(components * count).fill(NaN);
      values.forEach((value, k) => {
        all[components * places[starts[layer] + Math.floor(k / components)] + (k % components)] =
          value;
      });
      spread.set(name, all);
    }
  });
  const { offsets, indices } = lists.finish();
  return {
    cells: { types: types.subarray(0, count), offsets, connectivity: indices },
    cellData: new Map(Array.from(spread, ([name, values]) => [name, () => values])),
  };
}
