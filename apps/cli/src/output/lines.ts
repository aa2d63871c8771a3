import { InputError, locator, type Mesh } from '@seqls/mesh';
import { writeCsv } from '@seqls/mesh/io';
import type { Solution } from '@seqls/poisson';
import type { LineSamples } from '@seqls/problem/file';
import { tuple } from '../display/numbers.ts';
import { point, refuse } from '../input/values.ts';
import type { Content } from './whole.ts';

export type Line = Required<LineSamples>;

/** Reads `FROM:TO:FILE`. */
export function lineOf(text: string): LineSamples {
  const [, from, to, out] =
    /^([^:]*):([^:]*):(.+)$/s.exec(text) ??
    refuse('--line', 'two points and a file, as in 0,0:1,1:cut.csv', text);
  return { from: point('--line', from), to: point('--line', to), out };
}

/** Finds before the solve what `solution.line` would refuse after it. */
export function checkLine(mesh: Mesh, { from, to, points, out }: Line): void {
  if (from.length !== mesh.dim || to.length !== mesh.dim) {
    throw new InputError(`Each end of the line for ${out} needs ${mesh.dim} coordinates.`);
  }
  const cells = locator(mesh);
  for (let i = 0; i < points; i++) {
    const sample = from.map((start, axis) => start + (i / (points - 1)) * (to[axis] - start));
    if (cells.locate(sample) >= 0) continue;
    throw new InputError(
      `The line for ${out} is outside the mesh at ${tuple(sample)}. Shorten it, or split it.`,
    );
  }
}

/** A row for each sample: its distance from the start, its point, the pressure and the flux. */
export function lineCsv(solution: Solution, { from, to, points }: Line): Content {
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
