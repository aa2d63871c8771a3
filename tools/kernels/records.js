// Typed writers for the kernels' records. The layout of each is read from the compiler.
import { DecoratorFlags, ElementKind } from 'assemblyscript';

/** A compiler transform that lists the `@unmanaged` classes with fields in `records`. */
export function recordFinder(records) {
  return {
    afterInitialize({ elementsByName, resolver }) {
      for (const element of new Set(elementsByName.values())) {
        if (!isRecord(element)) continue;
        const { members, nextMemoryOffset } = resolver.resolveClass(element, null);
        const fields = [...(members?.values() ?? [])]
          .filter(({ kind }) => kind === ElementKind.PropertyPrototype)
          .filter(({ isField }) => isField)
          .map(({ name, instance }) => ({
            name,
            byte: instance.memoryOffset,
            type: instance.type.isReference ? 'usize' : instance.type.toString(),
          }));
        if (fields.length === 0) continue;
        records.push({ name: element.name, bytes: nextMemoryOffset, fields });
      }
    },
  };
}

const isRecord = (element) =>
  element.kind === ElementKind.ClassPrototype &&
  element.hasDecorator(DecoratorFlags.Unmanaged) &&
  !element.declaration.range.source.isLibrary &&
  !element.typeParameterNodes?.length;

const integer = { type: 'number', write: (word, value) => `${word} = ${value};` };

/** The fields that a writer takes, by their type in the kernel. Any other field starts as zero. */
const KINDS = {
  i32: integer,
  u32: integer,
  usize: { type: 'Address', write: (word, value) => `${word} = addressOf(${value});` },
  bool: {
    type: 'boolean',
    write: (word, value, byte) => `${word} |= Number(${value}) << ${8 * (byte % 4)};`,
  },
  f64: {
    type: 'number',
    write: (_, value, byte) => `setDouble(words, at + ${byte / 4}, ${value});`,
  },
};

const SHARED = `
/** An array in kernel memory, its \`byteOffset\`, or nothing for the address 0. */
export type Address = ArrayBufferView | number | undefined;

export interface KernelRecord<Fields> {
  /** The 32-bit words of one record. */
  readonly length: number;
  /** The word at which each field starts. */
  readonly offsets: Readonly<Record<keyof Fields, number>>;
  /** Writes record number \`index\` of an array of them, and returns the array. */
  write(words: Int32Array, fields: Fields, index?: number): Int32Array;
  /** A new record in the arena. */
  create(arena: { int32(length: number): Int32Array }, fields: Fields): Int32Array;
}

function kernelRecord<Fields>(
  length: number,
  offsets: Record<keyof Fields, number>,
  store: (words: Int32Array, at: number, fields: Fields) => void,
): KernelRecord<Fields> {
  function write(words: Int32Array, fields: Fields, index = 0): Int32Array {
    const at = index * length;
    if (at + length > words.length) throw new RangeError('A record does not fit in its array.');
    for (let k = 0; k < length; k++) words[at + k] = 0;
    store(words, at, fields);
    return words;
  }
  return { length, offsets, write, create: (arena, fields) => write(arena.int32(length), fields) };
}

const addressOf = (value: Address): number =>
  typeof value === 'object' ? value.byteOffset : (value ?? 0);

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

function setDouble(words: Int32Array, at: number, value: number): void {
  double[0] = value;
  words[at] = halves[0];
  words[at + 1] = halves[1];
}
`;

function writerOf({ name, bytes, fields: all }) {
  const fields = all
    .filter(({ type }) => type in KINDS)
    .map((field) => ({ ...field, kind: KINDS[field.type], word: field.byte >> 2 }));
  const lines = (indent, line) => fields.map((field) => indent + line(field)).join('\n');
  return `
export interface ${name}Fields {
${lines('  ', ({ name, kind }) => `readonly ${name}: ${kind.type};`)}
}

export const ${name}Record = /* @__PURE__ */ kernelRecord<${name}Fields>(
  ${Math.ceil(bytes / 4)},
  { ${fields.map(({ name, word }) => `${name}: ${word}`).join(', ')} },
  (words, at, fields) => {
${lines('    ', ({ name, kind, word, byte }) => kind.write(`words[at + ${word}]`, `fields.${name}`, byte))}
  },
);
`;
}

/** The TypeScript source of the records' writers. */
export function writersOf(records) {
  return records.length === 0 ? '' : SHARED + records.map(writerOf).join('');
}
