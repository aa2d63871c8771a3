import { NetCDFReader } from 'netcdfjs';
import { InputError } from '../../../errors.ts';
import { scalarType } from '../vtk/scalars.ts';
import { DAMAGED, product, type Store } from './store.ts';

const TYPES = new Map([
  ['byte', 'int8'],
  ['char', 'uint8'],
]);

function headerOf(bytes: Uint8Array) {
  if (bytes[3] === 5) {
    throw new InputError(
      'netCDF with 64-bit data (CDF-5) is not read. Convert it: nccopy -k nc4 IN OUT.',
    );
  }
  try {
    return new NetCDFReader(bytes).header;
  } catch (cause) {
    throw new InputError(`the netCDF file ${DAMAGED}`, { cause });
  }
}

/** Classic netCDF. The library reads the header; the data are big-endian arrays where it says. */
export function openNetcdf(bytes: Uint8Array): Store {
  const { variables = [], dimensions = [], recordDimension } = headerOf(bytes);
  const byName = new Map(variables.map((variable) => [variable.name, variable]));
  return {
    names: () => [...byName.keys()],
    close: () => undefined,
    array(name) {
      const variable = byName.get(name);
      const type = variable && scalarType(TYPES.get(variable.type) ?? variable.type);
      if (!variable || !type) return undefined;
      const shape = variable.dimensions.map((id) =>
        id === recordDimension.id ? recordDimension.length : dimensions[id]?.size,
      );
      const rowBytes = type.bytes * product(shape.slice(1));
      // The rows of all variables with an unlimited dimension are interleaved.
      const stride = variable.record ? (recordDimension.recordStep ?? 0) : rowBytes;
      const attributes: { name: string; value: unknown }[] = variable.attributes;
      return {
        shape,
        type,
        littleEndian: false,
        attribute: (key) => String(attributes.find((entry) => entry.name === key)?.value ?? ''),
        bytes(row) {
          const start = variable.offset + (row ?? 0) * stride;
          const end = start + rowBytes * (row === undefined ? product(shape.slice(0, 1)) : 1);
          if (end <= bytes.length && !(variable.record && row === undefined))
            return bytes.subarray(start, end);
          throw new InputError(`the netCDF file ${DAMAGED}`);
        },
      };
    },
  };
}
