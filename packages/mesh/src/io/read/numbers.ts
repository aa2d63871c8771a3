import { viewOf } from './inflate.ts';
import type { Scanner } from './scanner.ts';

/** The numbers of a format that has a text form and a binary form with the same layout. */
export interface Numbers {
  integer(): number;
  /** A count or a node number, which a binary file may store wider than other integers. */
  size(): number;
  real(): number;
}

export class TextNumbers implements Numbers {
  private readonly scanner: Scanner;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  integer(): number {
    return this.scanner.integer();
  }

  size(): number {
    return this.scanner.integer();
  }

  real(): number {
    return this.scanner.real();
  }
}

export interface BinaryLayout {
  readonly littleEndian: boolean;
  readonly sizeBytes: number;
  readonly realBytes: number;
}

/** Raw numbers at a scanner's position. */
export class BinaryNumbers implements Numbers {
  private readonly scanner: Scanner;
  private readonly view: DataView;
  private readonly layout: BinaryLayout;

  constructor(scanner: Scanner, layout: BinaryLayout) {
    this.scanner = scanner;
    this.view = viewOf(scanner.bytes);
    this.layout = layout;
    scanner.binary = true;
  }

  integer(): number {
    return this.view.getInt32(this.advance(4), this.layout.littleEndian);
  }

  size(): number {
    const first = this.integer();
    if (this.layout.sizeBytes === 4) return first;
    const second = this.integer();
    const low = this.layout.littleEndian ? first : second;
    const high = this.layout.littleEndian ? second : first;
    return high === 0 && low >= 0 ? low : high * 2 ** 32 + (low >>> 0);
  }

  real(): number {
    const { littleEndian, realBytes } = this.layout;
    const at = this.advance(realBytes);
    return realBytes === 8
      ? this.view.getFloat64(at, littleEndian)
      : this.view.getFloat32(at, littleEndian);
  }

  private advance(width: number): number {
    const { scanner } = this;
    const at = scanner.position;
    if (at + width > scanner.bytes.length) scanner.truncated('the end of its data');
    scanner.position = at + width;
    return at;
  }
}

/** Passes the integer 1, by which a binary file shows its byte order: true if little-endian. */
export function readByteOrder(scanner: Scanner): boolean {
  const one = new BinaryNumbers(scanner, { littleEndian: true, sizeBytes: 4, realBytes: 8 });
  const value = one.integer();
  if (value !== 1 && value !== 1 << 24) {
    scanner.fail('the binary data are damaged. Was the file copied or saved as text?');
  }
  return value === 1;
}
