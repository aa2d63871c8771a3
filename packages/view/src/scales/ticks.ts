import { ticks, tickStep } from 'd3-array';
import { textWidth } from '../drawing/text.ts';
import { clamp, decadeOf, formatNumber, powerOfTen, signed } from './numbers.ts';

export interface Tick {
  readonly value: number;
  readonly label: string;
}

export type Interval = readonly [low: number, high: number];

/** The multiples of 1, 2 or 5 times a power of ten that cut an interval into about `count` parts. */
export function linearTicks([low, high]: Interval, count: number): Tick[] {
  const largest = Math.max(-low, high);
  if (!((high - low) / count > 1e-14 * largest)) return [];
  // An end that sampling left at 0.9995 still gets its tick at 1.
  const slack = 0.001 * (high - low);
  const values = ticks(low - slack, high + slack, count);
  const step = values.length > 1 ? values[1] - values[0] : tickStep(low, high, 2 * count);
  // The difference of two ticks carries their rounding.
  const round = Number(step.toPrecision(1));
  return values.map((value) => ({ value, label: linearLabel(value, round, largest) }));
}

/** Labels along one axis share their decimals and their power of ten. */
function linearLabel(value: number, step: number, largest: number): string {
  if (value === 0) return '0';
  const decade = decadeOf(largest);
  const plain = decade >= -3 && (decade < 6 || (decade < 9 && step < largest / 20));
  const exponent = plain ? 0 : decade;
  const decimals = clamp(exponent - decadeOf(step), 0, 20);
  const digits = signed(value, Math.abs(value / 10 ** exponent).toFixed(decimals));
  return plain ? digits : `${digits}×${powerOfTen(exponent)}`;
}

/** At most about `count` ticks: powers of ten, or finer values where too few of those lie within. */
export function logTicks([low, high]: Interval, count: number): Tick[] {
  const decades = logMultiples([low, high], [1]);
  if (decades.length >= 3 || (decades.length === 2 && count < 5)) {
    const every = Math.ceil(decades.length / Math.max(count, 2));
    return decades
      .filter((value) => decadeOf(value) % every === 0)
      .map((value) => ({ value, label: powerOfTen(decadeOf(value)) }));
  }
  const values = logMultiples([low, high], high / low > 10 ** (count / 3) ? [1, 3] : [1, 2, 5]);
  if (values.length < 3) return linearTicks([low, high], Math.min(count, 4));
  return values.map((value) => ({ value, label: formatNumber(value) }));
}

/** The values m·10ᵏ in an interval, for the given mantissas m. */
export function logMultiples([low, high]: Interval, mantissas: readonly number[]): number[] {
  const values = [];
  for (let decade = decadeOf(low); decade <= decadeOf(high); decade++) {
    values.push(...mantissas.map((mantissa) => Number(`${mantissa}e${decade}`)));
  }
  return values.filter((value) => value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9));
}

export const widestLabel = (marks: readonly Tick[]) =>
  Math.max(0, ...marks.map(({ label }) => textWidth(label)));

/** As many ticks as fit side by side on an axis `length` pixels long. */
export function spacedTicks(ticksFor: (count: number) => Tick[], length: number): Tick[] {
  let chosen: Tick[] = [];
  for (let count = clamp(length / 70, 2, 8); count >= 0.9; count /= 1.4) {
    const candidate = ticksFor(count);
    if (candidate.length === 0) break;
    chosen = candidate;
    if ((chosen.length - 0.5) * (widestLabel(chosen) + 14) <= length) break;
  }
  return chosen;
}
