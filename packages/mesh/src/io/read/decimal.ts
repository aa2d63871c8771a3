import { viewOf } from './inflate.ts';

const [PLUS, MINUS, POINT, ZERO, LOWER_E] = [43, 45, 46, 48, 101];

/** Reads the usual spellings of decimals from bytes, without making strings. */
export class Decimals {
  /** Where the last number ended. */
  end = 0;
  private readonly bytes: Uint8Array;
  private readonly view: DataView;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
  }

  /** The number that begins at `from`, or NaN if it takes `parseDecimal`. */
  read(from: number): number {
    const { bytes, view } = this;
    const { length } = bytes;
    const sign = from < length ? bytes[from] : 0;
    const start = sign === MINUS || sign === PLUS ? from + 1 : from;
    let at = start;
    let point = -1;
    let head = 0;
    let tail = 0;
    let tailDigits = 0;
    for (; at < length; at++) {
      const digit = bytes[at] - ZERO;
      if (digit < 0 || digit > 9) {
        if (digit !== POINT - ZERO || point >= 0) break;
        point = at;
        for (; head < 1e11 && at + 4 < length; at += 4) {
          const group = fourDigits(view.getInt32(at + 1, true));
          if (group < 0) break;
          head = 1e4 * head + group;
        }
      } else if (head < 1e14) {
        head = 10 * head + digit;
      } else {
        tail = 10 * tail + digit;
        tailDigits++;
      }
    }
    if (at - start <= (point < 0 ? 0 : 1)) return NaN;
    this.end = at;
    const exponent = (point < 0 ? 0 : point + 1 - at) + this.readExponent();
    const value = nearestDouble(head, tail, tailDigits, exponent);
    return sign === MINUS ? -value : value;
  }

  /** Passes an exponent if a whole one comes next. */
  private readExponent(): number {
    const { bytes, end } = this;
    if (end + 1 >= bytes.length || (bytes[end] | 32) !== LOWER_E) return 0;
    const sign = bytes[end + 1];
    let power = 0;
    for (let at = sign === MINUS || sign === PLUS ? end + 2 : end + 1; at < bytes.length;) {
      const digit = bytes[at] - ZERO;
      if (digit < 0 || digit > 9 || power > 1e6) break;
      power = 10 * power + digit;
      this.end = ++at;
    }
    return sign === MINUS ? 0 - power : power;
  }
}

/** The value of four characters, the first in the lowest byte, or −1 unless all are digits. */
function fourDigits(characters: number): number {
  const digits = characters ^ 0x30303030;
  if (((digits | (digits + 0x06060606)) & 0xf0f0f0f0) !== 0) return -1;
  const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
  return 100 * (pairs & 0xff) + (pairs >> 16);
}

/** The powers of ten that a double holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));

/** Doubt about the correction term, far above its true relative error of a few times 2⁻⁵³. */
const DOUBT = 2 ** -30;

/**
 * The double nearest to (head · 10^tailDigits + tail) · 10^exponent, for integers head and tail
 * below 10¹⁵; or NaN in the rare cases that need exact arithmetic.
 */
function nearestDouble(head: number, tail: number, tailDigits: number, exponent: number) {
  if (tail === 0) {
    // Both operands are exact, so the one rounding is the correct one.
    const shift = exponent + tailDigits;
    if (shift < -22 || shift > 22) return NaN;
    return shift < 0 ? head / POWERS[-shift] : head * POWERS[shift];
  }
  if (exponent > 0 || exponent < -22 || tailDigits > 15) return NaN;

  // The digits are high + low exactly, and the quotient is corrected by its remainder.
  const shifted = head * POWERS[tailDigits];
  const high = shifted + tail;
  const low = productError(head, POWERS[tailDigits], shifted) + (tail - (high - shifted));
  const divisor = POWERS[-exponent];
  const quotient = high / divisor;
  const product = quotient * divisor;
  const correction = (high - product - productError(quotient, divisor, product) + low) / divisor;
  const nearest = quotient + correction * (1 + DOUBT);
  return nearest === quotient + correction * (1 - DOUBT) ? nearest : NaN;
}

/** a · b − product exactly, where product is a · b rounded: Dekker's splitting into halves. */
function productError(a: number, b: number, product: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function upperHalf(x: number): number {
  const scaled = (2 ** 27 + 1) * x;
  return scaled - (scaled - x);
}

/** Any decimal spelling, Fortran's `1.5D+03` and a pasted minus sign included; else NaN. */
export function parseDecimal(word: string): number {
  const plain = word.replace(/[−–]/g, '-').replace(/d/i, 'e');
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}
