import { extremesOf } from '../field/body.ts';
import { type Interval, linearTicks, logMultiples, logTicks, type Tick } from '../scales/ticks.ts';

/** How values are spread along one side of a plot. */
export interface Axis {
  /** The extent in the scale's own units, which on a log scale are decades. */
  readonly span: number;
  /** From 0 at the low end to 1 at the high end. */
  share(value: number): number;
  ticks(count: number): Tick[];
  /** Values that get a small mark and no label. */
  readonly minor: number[];
}

export const SCALES = {
  log: { shows: (value: number) => value > 0 && value < Infinity, axisOf: logAxis },
  linear: { shows: Number.isFinite, axisOf: linearAxis },
};

/** The values' range with a margin, and at least a factor of two wide. */
function logAxis(values: number[]): Axis {
  const [low, high] = extremesOf(Float64Array.from(values));
  const decades = Math.log10(high) - Math.log10(low);
  const margin = 10 ** Math.max(0.06 * decades, (0.3 - decades) / 2);
  const range: Interval = values.length === 0 ? [1, 10] : [low / margin, high * margin];
  const span = Math.log10(range[1]) - Math.log10(range[0]);
  return {
    span,
    share: (value) => Math.log10(value / range[0]) / span,
    ticks: (count) => logTicks(range, count),
    minor: logMultiples(range, span > 9 ? [1] : [1, 2, 3, 4, 5, 6, 7, 8, 9]),
  };
}

/** Values that differ only by rounding are shown as constant. */
function linearAxis(values: number[]): Axis {
  const [low, high] = extremesOf(Float64Array.from(values));
  const size = Math.max(-low, high);
  const margin = high - low > 1e-9 * size ? 0.04 * (high - low) : 0.1 * size || 1;
  const range: Interval = [low - margin, high + margin];
  const span = range[1] - range[0];
  return {
    span,
    share: (value) => (value - range[0]) / span,
    ticks: (count) => linearTicks(range, Math.min(count, 7)),
    minor: [],
  };
}
