import { basename, extname } from 'node:path';
import { InputError } from '@seqls/mesh';
import { writeCsv } from '@seqls/mesh/io';
import { contains, type Problem, type Solution } from '@seqls/poisson';
import type { LineSamples } from '@seqls/problem/file';
import type { Labels, Plot } from '@seqls/view';
import { tuple } from '../display/numbers.ts';
import { point, refuse } from '../input/values.ts';
import type { Content } from './whole.ts';

export const LINE_FORMATS = ['csv', 'png', 'svg'] as const;

/** The default samples of a line, and more than a plot has pixels for. */
const POINTS = { table: 101, plot: 401, mostPlotted: 10_000 };

export interface Line extends LineSamples {
  readonly name: string;
}

/** Reads `FROM:TO:FILE`. */
export function lineOf(text: string): LineSamples {
  const [, from, to, out] =
    /^([^:]*):([^:]*):(.+)$/s.exec(text) ??
    refuse('--line', 'two points and a file, as in 0,0:1,1:cut.csv', text);
  return { from: point('--line', from), to: point('--line', to), out };
}

/** A line goes by the name of its file. */
export const nameOf = ({ out }: LineSamples): string => basename(out, extname(out));

/**
 * Finds before the solve what would be refused after it. A table needs every sample in the mesh,
 * and a plot, which may have gaps, needs one.
 */
export function checkLine({ mesh, walls, pressure }: Problem, line: Line, format: string): void {
  const { from, to, out, field, points = format === 'csv' ? POINTS.table : POINTS.plot } = line;
  if (from.length !== mesh.dim || to.length !== mesh.dim) {
    throw new InputError(`Each end of the line for ${out} needs ${mesh.dim} coordinates.`);
  }
  if (field === 'pressure' && pressure === 'none') {
    throw new InputError(`The pressure is turned off, so it cannot be plotted in ${out}.`);
  }
  for (let i = 0; i < points; i++) {
    const sample = from.map((start, axis) => start + (i / (points - 1)) * (to[axis] - start));
    const isInside = contains({ mesh, walls }, sample);
    if (isInside && format !== 'csv') return;
    if (isInside || format !== 'csv') continue;
    throw new InputError(
      `The line for ${out} is outside the mesh at ${tuple(sample)}. Shorten it, or split it.`,
    );
  }
  if (format !== 'csv') throw new InputError(`The line for ${out} misses the mesh.`);
}

/** The line's field along it: by default the pressure, or the flux where there is none. */
export async function linePlot(solution: Solution, line: Line, labels: Labels): Promise<Plot> {
  const { profileOf } = await import('@seqls/view');
  const hasPressure = solution.report.degree.pressure !== undefined;
  const { field = hasPressure ? 'pressure' : 'flux', points = POINTS.plot } = line;
  return profileOf(solution, line, { field, labels, points: Math.min(points, POINTS.mostPlotted) });
}

/** A row for each sample: its distance from the start, its point, the pressure and the flux. */
export function lineCsv(solution: Solution, { from, to, points = POINTS.table }: Line): Content {
  const samples = solution.line(from, to, points);
  const axes = ['x', 'y', 'z'].slice(0, from.length);
  const length = Math.hypot(...from.map((start, axis) => to[axis] - start));
  const header = samples[0].pressure === undefined ? [] : ['pressure'];
  return writeCsv(
    ['distance', ...axes, ...header, ...axes.map((axis) => `flux_${axis}`)],
    samples.map(({ point, pressure, flux }, i) =>
      [length * (i / (points - 1)), point, pressure ?? [], flux].flat(),
    ),
  );
}
