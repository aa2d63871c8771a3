import { InputError } from '../../errors.ts';
import { enforceLimit } from '../limits.ts';
import { narrowed } from '../text.ts';
import { gunzip, isGzip } from './inflate.ts';
import { Scanner } from './scanner.ts';
import { type Libraries, libraryFor, MissingLibrary, type Store } from './stores/store.ts';

/** Files that include each other could otherwise be read for ever. */
const MOST_FILES = 4096;

/** Opens a mesh file and its companions, and holds them to the limits together. */
export class Files {
  private readonly fetch?: (name: string) => Uint8Array | undefined;
  private readonly libraries: Libraries;
  private readonly stores: Store[] = [];
  private count = 0;
  private fileBytes = 0;
  private decompressedBytes = 0;

  constructor(libraries: Libraries, fetch?: (name: string) => Uint8Array | undefined) {
    this.libraries = libraries;
    this.fetch = fetch;
  }

  open(data: Uint8Array, name: string): Scanner {
    this.count++;
    enforceLimit('fileBytes', (this.fileBytes += data.length));
    // A plain view, since a subclass such as Node's Buffer would slow every access to bytes.
    let bytes = new Uint8Array(data.buffer, data.byteOffset, data.length);
    if (isGzip(bytes)) {
      bytes = gunzip(bytes);
      this.expand(bytes.length);
    }
    return new Scanner(narrowed(bytes), name);
  }

  /** Opens a netCDF or an HDF5 file until `close`. */
  store({ bytes, file }: Pick<Scanner, 'bytes' | 'file'>): Store {
    const library = libraryFor(bytes);
    if (!library) throw new InputError(`${file} is no HDF5 file.`);
    const open = this.libraries[library];
    if (!open) throw new MissingLibrary(file, library);
    this.stores.push(open(bytes));
    return this.stores[this.stores.length - 1];
  }

  close(): void {
    for (const store of this.stores.splice(0)) store.close();
  }

  /** Accounts for decompressed data. */
  expand(bytes: number): void {
    enforceLimit('decompressedBytes', (this.decompressedBytes += bytes));
  }

  /** A file that may be absent, or gzipped. */
  optional(name: string): Scanner | undefined {
    for (const path of [name, `${name}.gz`]) {
      const data = this.fetch?.(path);
      if (data) return this.open(data, path);
    }
    return undefined;
  }

  /** The bytes of a file that another names, as they are. */
  raw(from: Scanner, path: string): Uint8Array {
    const name = beside(from, path);
    const data = this.fetch?.(name) ?? from.fail(`the data file ${name} is missing.`);
    enforceLimit('fileBytes', (this.fileBytes += data.length));
    return new Uint8Array(data.buffer, data.byteOffset, data.length);
  }

  /** A file that another names by a path from its own folder. */
  included(from: Scanner, path: string): Scanner {
    if (this.count >= MOST_FILES) {
      from.fail(`more than ${MOST_FILES} files are included. Does one of them include itself?`);
    }
    const name = beside(from, path);
    return this.optional(name) ?? from.fail(`the included file ${name} is missing.`);
  }
}

function beside({ file }: Scanner, path: string): string {
  const folder = /^([a-z]:)?[\\/]/i.test(path) ? '' : (/^.*[\\/]/.exec(file)?.[0] ?? '');
  return folder + path.replaceAll('\\', '/');
}

/** A path's extension in lower case, without its dot or a final `.gz`. */
export function extensionOf(path: string): string {
  return /\.(\w+?)(\.gz)?$/i.exec(path)?.[1].toLowerCase() ?? '';
}
