import { InputError } from '../errors.ts';

/** The largest input that `readMesh` takes. Anything larger is refused before it is stored. */
export const LIMITS = Object.freeze({
  /** The size of a file, together with the files that it includes. */
  fileBytes: 2_000_000_000,
  /** The size of a gzipped file's contents, or of all compressed arrays of a VTU file. */
  decompressedBytes: 2_000_000_000,
  /** Cells, and also elements of each lower dimension. */
  cells: 16_000_000,
  /** Nodes, those of higher-order cells included. */
  vertices: 16_000_000,
  /** Regions, and also boundaries. */
  groups: 1_000_000,
  /** The members of all groups together. */
  members: 64_000_000,
});

const UNITS = {
  fileBytes: 'bytes',
  decompressedBytes: 'bytes after decompression',
  cells: 'cells',
  vertices: 'vertices',
  groups: 'groups',
  members: 'members of groups',
};

/** Refuses a quantity that is over its limit. */
export function enforceLimit(limit: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[limit]) return;
  const [found, most] = [count, LIMITS[limit]].map((n) => n.toLocaleString('en-US'));
  throw new InputError(
    `${found} ${UNITS[limit]} are over the limit of ${most}. ` +
      'If the file is not damaged, use a coarser mesh.',
  );
}
