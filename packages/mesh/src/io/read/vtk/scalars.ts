import { viewOf } from '../inflate.ts';
import type { Scanner } from '../scanner.ts';

export type Values = Int32Array | Float64Array;

/** How the entries of an array are stored. */
export interface ScalarType {
  readonly kind: 'int' | 'uint' | 'float';
  readonly bytes: number;
}

/** The legacy format's names, in terms of the XML format's. */
const LEGACY_NAMES = new Map(
  Object.entries({
    char: 'int8',
    signed_char: 'int8',
    unsigned_char: 'uint8',
    short: 'int16',
    unsigned_short: 'uint16',
    int: 'int32',
    unsigned_int: 'uint32',
    vtkidtype: 'int32',
    long: 'int64',
    unsigned_long: 'uint64',
    float: 'float32',
    double: 'float64',
  }),
);

export function scalarType(name: string): ScalarType | undefined {
  const lower = name.toLowerCase();
  const match = /^(?:vtktype)?(u?int(?=8|16|32|64)|float(?=32|64))(8|16|32|64)$/.exec(
    LEGACY_NAMES.get(lower) ?? lower,
  );
  return match ? { kind: match[1] as ScalarType['kind'], bytes: Number(match[2]) / 8 } : undefined;
}

/** An integer too wide for 32 bits becomes this, which is no valid index or offset. */
export const TOO_WIDE = -(2 ** 31);

export function parseValues(scanner: Scanner, count: number, type: ScalarType): Values {
  scanner.claim(count, 'values', 2);
  return type.kind === 'float' ? parseReals(scanner, count) : parseIntegers(scanner, count);
}

function parseReals(scanner: Scanner, count: number): Float64Array {
  const values = new Float64Array(count);
  for (let i = 0; i < count; i++) values[i] = scanner.value();
  return values;
}

function parseIntegers(scanner: Scanner, count: number): Int32Array {
  const values = new Int32Array(count);
  for (let i = 0; i < count; i++) {
    const value = scanner.integer();
    values[i] = value === (value | 0) ? value : TOO_WIDE;
  }
  return values;
}

export function decodeValues(bytes: Uint8Array, type: ScalarType, little: boolean): Values {
  const view = viewOf(bytes);
  const count = Math.floor(bytes.length / type.bytes);
  if (type.kind === 'float') return decodeReals(view, count, type.bytes, little);
  if (type.bytes === 8) return decodeWideIntegers(view, count, little);
  const values = new Int32Array(count);
  // Shifting up and down again extends the sign.
  const shift = type.kind === 'int' ? 32 - 8 * type.bytes : 0;
  if (type.bytes === 4) for (let i = 0; i < count; i++) values[i] = view.getInt32(4 * i, little);
  else if (type.bytes === 1)
    for (let i = 0; i < count; i++) values[i] = (bytes[i] << shift) >> shift;
  else
    for (let i = 0; i < count; i++) values[i] = (view.getUint16(2 * i, little) << shift) >> shift;
  return values;
}

function decodeReals(view: DataView, count: number, width: number, little: boolean) {
  const values = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    values[i] = width === 8 ? view.getFloat64(8 * i, little) : view.getFloat32(4 * i, little);
  }
  return values;
}

function decodeWideIntegers(view: DataView, count: number, little: boolean) {
  const values = new Int32Array(count);
  const lowAt = little ? 0 : 4;
  for (let i = 0; i < count; i++) {
    const low = view.getInt32(8 * i + lowAt, little);
    values[i] = view.getInt32(8 * i + 4 - lowAt, little) === low >> 31 ? low : TOO_WIDE;
  }
  return values;
}

/** Indices, which a careless writer may have stored as reals. */
export function asIntegers(values: Values): Int32Array {
  if (values instanceof Int32Array) return values;
  return Int32Array.from(values, (value) => (value === (value | 0) ? value : TOO_WIDE));
}
