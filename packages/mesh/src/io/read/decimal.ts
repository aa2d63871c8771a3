/** The powers of ten that a double holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));

/** Doubt about the correction term, far above its true relative error of a few times 2⁻⁵³. */
const DOUBT = 2 ** -30;

/**
 * The double nearest to (head · 10^tailDigits + tail) · 10^exponent, for integers head and tail
 * below 10¹⁵; or NaN in the rare cases that need exact arithmetic.
 */
export function nearestDouble(head: number, tail: number, tailDigits: number, exponent: number) {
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
