// Files of named arrays, which Exodus and XDMF use to hold their data.
import { LocatedError } from '../scanner.ts';
import type { ScalarType } from '../vtk/scalars.ts';

export interface StoredArray {
  readonly shape: readonly number[];
  /** Characters are unsigned bytes. */
  readonly type: ScalarType;
  readonly littleEndian: boolean;
  /** All entries, or those that have the given first index. */
  bytes(row?: number): Uint8Array;
  /** The text of an attribute, or ''. */
  attribute(name: string): string;
}

export interface Store {
  /** The names at the top level. */
  names(): string[];
  array(path: string): StoredArray | undefined;
  close(): void;
}

export type Library = 'netCDF' | 'HDF5';

/** The openers that have been loaded. */
export type Libraries = Partial<Record<Library, (bytes: Uint8Array) => Store>>;

export class MissingLibrary extends LocatedError {
  readonly library: Library;

  constructor(file: string, library: Library) {
    super(`${file}: readMesh cannot load the library for ${library}. Use readMeshAsync.`);
    this.library = library;
  }
}

/** The library for a file, by its signature. That of HDF5 may follow a block of 512·2ⁿ bytes. */
export function libraryFor(bytes: Uint8Array): Library | undefined {
  const word = (at: number) => String.fromCharCode(...bytes.subarray(at, at + 4));
  if (word(0).startsWith('CDF') && bytes[3] <= 5) return 'netCDF';
  for (let at = 0; at < bytes.length; at = Math.max(512, 2 * at)) {
    if (word(at) === '\x89HDF') return 'HDF5';
  }
  return undefined;
}

export const product = (sizes: readonly number[]): number => sizes.reduce((a, b) => a * b, 1);

export const DAMAGED = 'is damaged or truncated. Export or copy it again.';
