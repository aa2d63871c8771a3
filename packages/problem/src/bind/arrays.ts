import { InputError, type Mesh, type NamedValues } from '@seqls/mesh';
import type { Expression } from '../formula/expression.ts';
import type { Names } from '../formula/parse.ts';
import { spelling } from '../formula/parameters.ts';
import { quoted } from '../mistakes.ts';
import { cellTable } from './inputs.ts';

/**
 * What a formula calls an array: `Perm X` is `Perm_X`.
 * @internal
 */
export function arrayName(name: string): string {
  const plain = name.normalize('NFKC').replace(/[^\p{L}\p{M}\d_]/gu, '_');
  return spelling(plain) ?? `_${plain}`;
}

/** The mesh's cell arrays as names. Component i of an array K is `K_i`, counted from 0. */
export class CellArrays implements Names {
  readonly known: readonly string[];
  private readonly arrays = new Map<string, NamedValues[]>();
  private readonly notes: readonly string[];

  constructor({ cellData = [], notes }: Mesh) {
    this.notes = notes;
    for (const array of cellData) {
      const name = arrayName(array.name);
      this.arrays.set(name, [...(this.arrays.get(name) ?? []), array]);
    }
    this.known = [...this.arrays.keys()];
  }

  get(name: string): NamedValues | undefined {
    const [array, twin] = this.arrays.get(name) ?? [];
    if (!twin) return array;
    throw new InputError(
      `${name} may be the cell array ${quoted(array.name)} or ${quoted(twin.name)}. Rename one.`,
    );
  }

  resolve(name: string): Expression | undefined {
    const whole = this.get(name);
    if (whole?.components === 1) return cellTable(whole.values);
    if (whole) {
      throw new InputError(
        `the cell array ${name} has ${whole.components} components. Pick one, from ${name}_0 to ${name}_${whole.components - 1}. Only a conductivity can take it whole.`,
      );
    }
    // The reader's note tells why an array is missing.
    const note = this.notes.find((note) =>
      note.startsWith(`Left out the cell array ${quoted(name)}`),
    );
    if (note) throw new InputError(note);
    const [, stem, index] = /^(.+)_(\d+)$/.exec(name) ?? [];
    const array = this.get(stem);
    return array && array.components > 1 && Number(index) < array.components
      ? cellTable(array.values, array.components, Number(index))
      : undefined;
  }
}
