import { InputError } from '@seqls/mesh';
import { labelOf, type Labels, withUnit } from '../labels.ts';
import { formatNumber } from '../scales/numbers.ts';
import type { Line } from '../scene.ts';
import type { Plot } from './plot.ts';

/** Values at any point, as a `Solution` gives them. A point off the body is an `InputError`. */
export interface Sampler {
  pressure(point: number[]): number;
  flux(point: number[]): readonly number[];
}

export interface ProfileOptions {
  /** `pressure`, the default, or `flux` or `velocity` for the components and the magnitude. */
  readonly field?: 'pressure' | 'flux' | 'velocity';
  /** How many samples, both ends included. Default 401. */
  readonly points?: number;
  readonly labels?: Labels;
}

/** A plot of a field along a line. It has a gap where the line leaves the body. */
export function profileOf(sampler: Sampler, line: Line, options: ProfileOptions = {}): Plot {
  const { field = 'pressure', points = 401, labels } = options;
  const { from, to } = line;
  const run = from.map((start, k) => to[k] - start);
  // A line that rises along one axis is plotted against that coordinate.
  const axis = run.filter(Boolean).length === 1 ? run.findIndex((step) => step > 0) : -1;
  const samples = Array.from({ length: points }, (_, i) => {
    const share = i / (points - 1);
    const point = from.map((start, k) => (share === 1 ? to[k] : start + share * run[k]));
    const x = axis < 0 ? share * Math.hypot(...run) : point[axis];
    return { x, values: valuesAt(sampler, field, point) };
  });

  const label = (field === 'flux' ? undefined : labelOf(field, labels)) ?? { name: field };
  const components = ['x', 'y', 'z'].slice(0, from.length).map((name) => `along ${name}`);
  const names = field === 'pressure' ? [label.name] : ['magnitude', ...components];
  const [start, end] = [from, to].map((point) => point.map((x) => formatNumber(x)).join(', '));
  return {
    title: `${line.name ? `${line.name}: from` : 'From'} (${start}) to (${end})`,
    x: {
      label: withUnit({ name: 'xyz'[axis] ?? 'distance', unit: labels?.length }),
      scale: 'linear',
    },
    y: { label: withUnit(label), scale: 'linear' },
    series: names.map((name, k) => ({
      name,
      points: samples.map(({ x, values }) => [x, values[k] ?? NaN]),
      markers: false,
    })),
  };
}

function valuesAt(sampler: Sampler, field: ProfileOptions['field'], point: number[]): number[] {
  let flux;
  try {
    flux = sampler.flux(point);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
  if (field === 'pressure') return [sampler.pressure(point)];
  return [Math.hypot(...flux), ...flux.map((part) => (field === 'flux' ? part : -part))];
}
