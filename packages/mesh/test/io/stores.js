// Writers of the two containers. An array is { type, shape, values, attributes }.
import { File, ready } from 'h5wasm';
import { pack } from './samples.js';

export const reals = (values, shape = [values.length]) => ({ type: 'f64', shape, values });
export const integers = (values, shape = [values.length]) => ({ type: 'i32', shape, values });

export function names(...texts) {
  const values = texts.flatMap((text) => [...Buffer.concat([Buffer.from(text)], 16)]);
  return { type: 'u8', shape: [texts.length, 16], values };
}

const padded = (bytes) => Buffer.concat([bytes], 4 * Math.ceil(bytes.length / 4));
const word = (text) => pack(false, ['i32', text.length], padded(Buffer.from(text)));

/** Classic netCDF. The arrays named `vals_…` have time as their first, unlimited dimension. */
export function netcdf(arrays) {
  const sizes = [0];
  const variables = Object.entries(arrays).map(
    ([name, { type, shape, values, attributes = {} }]) => {
      const isRecord = name.startsWith('vals_');
      const width = values.length / (isRecord ? shape[0] : 1);
      const rows = Array.from({ length: values.length / width }, (_, row) =>
        padded(pack(false, [type, ...values.slice(row * width, (row + 1) * width)])),
      );
      const ids = shape.map((size, axis) => (isRecord && axis === 0 ? 0 : sizes.push(size) - 1));
      const entries = Object.entries(attributes).flatMap(([key, text]) => [
        word(key),
        ['i32', 2],
        word(text),
      ]);
      const head = pack(
        false,
        word(name),
        ['i32', ids.length, ...ids, entries.length && 12, entries.length / 3],
        ...entries,
        ['i32', { u8: 2, i32: 4, f64: 6 }[type], rows[0].length],
      );
      return { isRecord, rows, head };
    },
  );
  const records = variables.filter(({ isRecord }) => isRecord);
  const ordered = [...variables.filter(({ isRecord }) => !isRecord), ...records];
  const steps = records[0]?.rows.length ?? 0;
  const start = pack(
    false,
    'CDF\x01',
    ['i32', steps, 10, sizes.length],
    ...sizes.flatMap((size, id) => [word(`d${id}`), ['i32', size]]),
    ['i32', 0, 0, 11, variables.length],
  );
  let offset = ordered.reduce((sum, { head }) => sum + head.length + 4, start.length);
  const heads = ordered.flatMap(({ head, rows }) => [
    head,
    ['i32', (offset += rows[0].length) - rows[0].length],
  ]);
  const later = Array.from({ length: steps - 1 }, (_, step) =>
    records.map(({ rows }) => rows[step + 1]),
  );
  return pack(false, start, ...heads, ...ordered.map(({ rows }) => rows[0]), ...later.flat());
}

/** HDF5, compressed, with 64-bit integers. */
export async function hdf5(arrays) {
  const { FS } = await ready;
  const file = new File('/written.h5', 'w');
  for (const [name, { type, shape, values, attributes = {} }] of Object.entries(arrays)) {
    const data =
      type === 'i32'
        ? BigInt64Array.from(values, BigInt)
        : (type === 'u8' ? Uint8Array : Float64Array).from(values);
    const dataset = file.create_dataset({ name, data, shape, chunks: shape, compression: 'gzip' });
    for (const [key, text] of Object.entries(attributes)) dataset.create_attribute(key, text);
  }
  file.close();
  return FS.readFile('/written.h5');
}
