const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export const clamp = (value: number, low: number, high: number) =>
  Math.max(low, Math.min(high, value));

/** 10⁻⁹ for −9. */
export function powerOfTen(exponent: number): string {
  const digits = [...String(Math.abs(exponent))].map((digit) => SUPERSCRIPTS[Number(digit)]);
  return `10${exponent < 0 ? '⁻' : ''}${digits.join('')}`;
}

/** The number to at most `digits` significant digits, with a power of ten where that is shorter. */
export function formatNumber(value: number, digits = 4): string {
  if (value === 0) return '0';
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NaN' : signed(value, '∞');
  const [mantissa, exponent] = Math.abs(value)
    .toExponential(digits - 1)
    .split('e')
    .map(Number);
  if (exponent >= -3 && exponent < Math.max(digits, 6)) {
    return signed(value, String(Number(`${mantissa}e${exponent}`)));
  }
  return signed(value, `${mantissa === 1 ? '' : `${mantissa}×`}${powerOfTen(exponent)}`);
}

/** The number with the digits that show a change of `resolution`, and no more. */
export function formatTo(value: number, resolution: number): string {
  if (Math.abs(value) < resolution / 2) return '0';
  const digits = decadeOf(value) - decadeOf(resolution) + 1;
  return formatNumber(value, Number.isFinite(digits) ? clamp(digits, 1, 15) : 6);
}

/** ⌊log₁₀|value|⌋, safe against a power of ten that rounding left just short. */
export function decadeOf(value: number): number {
  return Math.floor(Math.log10(Math.abs(value)) + 1e-9);
}

export function signed(value: number, magnitude: string): string {
  return value < 0 ? `−${magnitude}` : magnitude;
}
