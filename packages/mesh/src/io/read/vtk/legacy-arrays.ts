import type { Lists } from '../../../mesh.ts';
import { enforceLimit } from '../../limits.ts';
import type { Scanner } from '../scanner.ts';
import type { Arrays } from './pieces.ts';
import { asIntegers, decodeValues, parseValues, scalarType, type Values } from './scalars.ts';

/** Components of the attributes that are declared as `KEYWORD name type`. */
const COMPONENTS = new Map([
  ['VECTORS', 3],
  ['NORMALS', 3],
  ['TENSORS', 9],
  ['TENSORS6', 6],
  ['GLOBAL_IDS', 1],
  ['PEDIGREE_IDS', 1],
  ['EDGE_FLAGS', 1],
]);

/** The arrays of a legacy VTK file: text, or big-endian data from the next line on. */
export class LegacyArrays {
  private readonly scanner: Scanner;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  read(tuples: number, typeName: string, components = 1): Values {
    const { scanner } = this;
    const count = tuples * components;
    const type = scalarType(typeName) ?? scanner.unexpected(typeName, 'a data type');
    const values = scanner.binary
      ? decodeValues(this.raw(count, type.bytes), type, false)
      : parseValues(scanner, count, type);
    this.skipMetadata(components);
    return values;
  }

  /** A list of cells: offsets and connectivity from version 5, before it sizes among the points. */
  readCells(): Lists {
    const { scanner } = this;
    const [count, size] = [scanner.integer(), scanner.integer()];
    enforceLimit('cells', count - 1);
    if (scanner.peekWord().toUpperCase() === 'OFFSETS') {
      scanner.word();
      const offsets = asIntegers(this.read(count, scanner.word()));
      scanner.expect('CONNECTIVITY');
      return { offsets, indices: asIntegers(this.read(size, scanner.word())) };
    }
    const stream = asIntegers(this.read(size, 'int'));
    const mismatch = () =>
      scanner.fail(`the list above does not hold the ${count} cells it claims.`);
    if (count < 0 || count > size) mismatch();
    const offsets = new Int32Array(count + 1);
    let to = 0;
    for (let cell = 0, from = 0; cell < count; cell++) {
      const end = from + 1 + stream[from++];
      if (!(end >= from && end <= size)) mismatch();
      while (from < end) stream[to++] = stream[from++];
      offsets[cell + 1] = to;
    }
    return { offsets, indices: stream.subarray(0, to) };
  }

  /** Passes an attribute of so many points or cells, and enters it in `arrays`. */
  readAttribute(keyword: string, tuples: number, arrays: Arrays): void {
    const { scanner } = this;
    const colour = scanner.binary ? 'unsigned_char' : 'float';
    const name = scanner.word();
    if (keyword === 'FIELD') {
      for (let left = scanner.integer(); left > 0; left--) this.readField(arrays);
    } else if (keyword === 'SCALARS') {
      const type = scanner.word();
      const components = scanner.moreOnLine() ? scanner.integer() : 1;
      if (scanner.peekWord().toUpperCase() === 'LOOKUP_TABLE') {
        scanner.word();
        scanner.word();
      }
      arrays.set(unescaped(name), this.defer(tuples, components, type));
    } else if (keyword === 'COLOR_SCALARS') {
      this.defer(tuples, scanner.integer(), colour);
    } else if (keyword === 'LOOKUP_TABLE') {
      this.defer(scanner.integer(), 4, colour);
    } else if (keyword === 'TEXTURE_COORDINATES') {
      this.defer(tuples, scanner.integer(), scanner.word());
    } else {
      const components = COMPONENTS.get(keyword) ?? scanner.unexpected(keyword, 'a VTK keyword');
      arrays.set(unescaped(name), this.defer(tuples, components, scanner.word()));
    }
  }

  private readField(arrays: Arrays): void {
    const { scanner } = this;
    const name = scanner.word();
    if (name === 'NULL_ARRAY') return;
    const [components, tuples] = [scanner.integer(), scanner.integer()];
    arrays.set(unescaped(name), this.defer(tuples, components, scanner.word()));
  }

  /** Passes an array, and gives a function that goes back for it. Text and bits give no values. */
  private defer(tuples: number, components: number, typeName: string): () => Values {
    const { scanner } = this;
    const count = tuples * components;
    const start = scanner.position;
    const type = scalarType(typeName);
    if (/string|variant/i.test(typeName)) this.skipStrings(count);
    else if (!scanner.binary) this.skipWords(count);
    else if (typeName === 'bit') this.raw(Math.ceil(count / 8), 1);
    else this.raw(count, type?.bytes ?? scanner.unexpected(typeName, 'a data type'));
    this.skipMetadata(components);
    return () => {
      scanner.position = start;
      return type ? this.read(tuples, typeName, components) : new Float64Array(0);
    };
  }

  private raw(count: number, width: number): Uint8Array {
    const { scanner } = this;
    scanner.skipLine();
    const start = scanner.position;
    scanner.position += width * scanner.claim(count, 'values', width);
    if (scanner.position > scanner.bytes.length) scanner.truncated('the end of an array');
    return scanner.bytes.subarray(start, scanner.position);
  }

  private skipWords(count: number): void {
    const { scanner } = this;
    for (let left = scanner.claim(count, 'values', 2); left > 0; left--) {
      if (scanner.atEnd()) scanner.truncated('the end of an array');
      scanner.skipWord();
    }
  }

  /** A line for each, or in binary a length whose top two bits tell its own width. */
  private skipStrings(count: number): void {
    const { scanner } = this;
    scanner.skipLine();
    for (let left = scanner.claim(count, 'strings', 1); left > 0; left--) {
      if (!scanner.binary) {
        scanner.skipLine();
        continue;
      }
      const first = scanner.bytes[scanner.position++];
      let length = first & 63;
      for (let i = 8 >> (first >> 6); i > 1; i--)
        length = 256 * length + scanner.bytes[scanner.position++];
      scanner.position += scanner.claim(length, 'characters', 1);
    }
  }

  /** Metadata end at a blank line, but a component without a name is a blank line too. */
  private skipMetadata(components: number): void {
    const { scanner } = this;
    if (scanner.peekWord() !== 'METADATA') return;
    scanner.word();
    scanner.skipLine();
    while (scanner.moreOnLine()) {
      if (scanner.line() !== 'COMPONENT_NAMES') continue;
      for (let left = scanner.claim(components, 'names', 1); left > 0; left--) scanner.skipLine();
    }
  }
}

/** Names hold spaces and other bytes as `%20`. */
function unescaped(name: string): string {
  try {
    return decodeURIComponent(name).normalize('NFC');
  } catch {
    return name;
  }
}
