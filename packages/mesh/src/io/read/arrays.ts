import { InputError } from '../../errors.ts';
import type { NamedValues } from '../../fields.ts';
import { enforceLimit } from '../limits.ts';
import { quoted } from '../text.ts';
import { withRoom } from './growing.ts';
import { MissingLibrary } from './stores/store.ts';

/** Values for the elements of one dimension, given in any order. The others have NaN. */
export class ElementArray {
  readonly components: number;
  private values = new Float64Array(0);

  constructor(components: number) {
    this.components = components;
  }

  /** Gives an element the tuple with that index in `source`. */
  set(element: number, source: ArrayLike<number>, tuple: number): void {
    const { components } = this;
    this.reach(element + 1);
    for (let k = 0; k < components; k++) {
      this.values[components * element + k] = source[components * tuple + k];
    }
  }

  /** The values of the first `count` elements. */
  view(count: number): Float64Array {
    this.reach(count);
    return this.values.subarray(0, this.components * count);
  }

  private reach(count: number): void {
    const { length } = this.values;
    if (this.components * count <= length) return;
    enforceLimit('decompressedBytes', 8 * this.components * count);
    this.values = withRoom(this.values, this.components * count).fill(NaN, length);
  }
}

export class ElementArrays extends Map<string, ElementArray> {
  /** The array with this name, made on first use. */
  open(name: string, components: number): ElementArray {
    let array = this.get(name);
    if (!array) this.set(name, (array = new ElementArray(components)));
    if (array.components === components) return array;
    throw new InputError(`it has both ${array.components} and ${components} components.`);
  }

  /** `axes` are those of the file that become x, y and z. */
  named(count: number, axes: readonly number[]): NamedValues[] {
    return Array.from(this, ([name, array]) => {
      const { components } = array;
      const given = array.view(count);
      const order = axes[2] === 2 ? undefined : componentOrder(components, axes);
      const values = order
        ? given.map((_, k) => given[k - (k % components) + order[k % components]])
        : given;
      return { name, components, values };
    });
  }
}

/** Where row i and column j are in a symmetric tensor's xx, yy, zz, xy, yz, xz. */
const symmetricPlace = (i: number, j: number) => (i === j ? i : [3, 5, 4][i + j - 1]);

function componentOrder(components: number, axes: readonly number[]) {
  if (components === 3) return axes;
  if (components === 9) return axes.flatMap((i) => axes.map((j) => 3 * i + j));
  if (components !== 6) return undefined;
  return [...axes, ...axes.map((i, k) => symmetricPlace(i, axes[(k + 1) % 3]))];
}

/** A damaged array does not spoil the mesh: it is left out, with a note. */
export function unlessDamaged<T>(name: string, notes: string[], read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof MissingLibrary) throw error;
    notes.push(`Left out the cell array ${quoted(name)}: ${error.message}`);
    return undefined;
  }
}
