import { enforceLimit } from '../limits.ts';
import { narrowed } from '../text.ts';
import { gunzip, isGzip } from './inflate.ts';
import { Scanner } from './scanner.ts';

/** Files that include each other could otherwise be read for ever. */
const MOST_FILES = 4096;

/** Opens a mesh file and its companions, and holds them to the limits together. */
export class Files {
  private readonly fetch?: (name: string) => Uint8Array | undefined;
  private count = 0;
  private fileBytes = 0;
  private decompressedBytes = 0;

  constructor(fetch?: (name: string) => Uint8Array | undefined) {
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

  /** A file that another names by a path from its own folder. */
  included(from: Scanner, path: string): Scanner {
    if (this.count >= MOST_FILES) {
      from.fail(`more than ${MOST_FILES} files are included. Does one of them include itself?`);
    }
    const folder = /^([a-z]:)?[\\/]/i.test(path) ? '' : (/^.*[\\/]/.exec(from.file)?.[0] ?? '');
    const name = folder + path.replaceAll('\\', '/');
    return this.optional(name) ?? from.fail(`the included file ${name} is missing.`);
  }
}

/** A path's extension in lower case, without its dot or a final `.gz`. */
export function extensionOf(path: string): string {
  return /\.(\w+?)(\.gz)?$/i.exec(path)?.[1].toLowerCase() ?? '';
}
