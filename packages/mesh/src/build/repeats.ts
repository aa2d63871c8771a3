import { listCount } from '../lists.ts';
import { firstEqualSets } from '../matching.ts';
import { CellBuilder, type Cells } from './cells.ts';
import { CellError } from './faults.ts';
import { connect, matchSides, type Sides, type Topology } from './topology.ts';

interface Repeats {
  /** The cells, each once. */
  readonly cells: Cells;
  /** The new number of each cell, which its repeats share. */
  readonly numbers: Int32Array;
}

/** Finds the cells that have the same sides as an earlier one, if there are any. */
function dropRepeats(cells: Cells, sides: Sides): Repeats | undefined {
  const numbers = firstEqualSets(sides.firsts, sides.firsts.indices.length);
  const builder = new CellBuilder(listCount(cells.cellVertices));
  for (let cell = 0; cell < numbers.length; cell++) {
    const first = numbers[cell];
    numbers[cell] = first === cell ? builder.count : numbers[first];
    if (first === cell) builder.copy(cells, cell);
  }
  if (builder.count === numbers.length) return undefined;
  return { cells: builder.toCells(cells.dim, cells.vertices), numbers };
}

/** Connects cells of which some may be listed twice. A repeat always shows as a clash on a face. */
export function connectOnce(cells: Cells): { topology: Topology; numbers?: Int32Array } {
  const sides = matchSides(cells);
  try {
    return { topology: connect(cells, sides) };
  } catch (error) {
    const repeats = error instanceof CellError && dropRepeats(cells, sides);
    if (!repeats) throw error;
    const { numbers } = repeats;
    return { topology: asListed(numbers, () => connect(repeats.cells)), numbers };
  }
}

/** Runs a step on cells without their repeats, and names any faulty ones as they were listed. */
export function asListed<T>(numbers: Int32Array | undefined, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw numbers && error instanceof CellError ? error.renumber((c) => numbers.indexOf(c)) : error;
  }
}
