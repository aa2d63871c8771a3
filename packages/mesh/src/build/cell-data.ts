import { InputError } from '../errors.ts';
import type { NamedValues } from '../fields.ts';

/** The arrays for other cells: cell c takes the values of cell `sources[c]`. */
export function gatherCellData(
  arrays: readonly NamedValues[] | undefined,
  sources: Int32Array,
): NamedValues[] | undefined {
  return arrays?.map(({ name, components, values: from }) => {
    const values = new Float64Array(components * sources.length);
    for (let cell = 0, at = 0; cell < sources.length; cell++) {
      for (let k = 0; k < components; k++) values[at++] = from[components * sources[cell] + k];
    }
    return { name, components, values };
  });
}

/**
 * Checks a description's arrays. `numbers` takes a cell of the description to its cell of the mesh,
 * where the two differ; of a cell's entries, the first that has a value counts.
 */
export function resolveCellData(
  arrays: readonly NamedValues[],
  cellCount: number,
  numbers?: Int32Array,
): NamedValues[] {
  const listed = numbers?.length ?? cellCount;
  const names = new Set<string>();
  return arrays.map(({ name, components, values: given }) => {
    if (names.has(name)) throw new InputError(`Two cell arrays have the name "${name}".`);
    names.add(name);
    if (!(Number.isInteger(components) && components > 0 && given.length === components * listed)) {
      throw new InputError(
        `The cell array "${name}" has ${given.length} values, ` +
          `not ${components} for each of ${listed} cells.`,
      );
    }
    if (!numbers) return { name, components, values: Float64Array.from(given) };
    const values = new Float64Array(components * cellCount).fill(NaN);
    numbers.forEach((cell, entry) => {
      for (let k = 0, at = components * cell; k < components; k++, at++) {
        if (Number.isNaN(values[at])) values[at] = given[components * entry + k];
      }
    });
    return { name, components, values };
  });
}
