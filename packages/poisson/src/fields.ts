import { InputError, locator, type Mesh, type NamedValues, type SampledFields } from '@seqls/mesh';
import type { Field } from '@seqls/problem';
import type { Evaluator } from '@seqls/spaces';
import type { Probe } from './report.ts';
import { subdivide } from './subdivision.ts';

/** What is needed to evaluate a solution anywhere. */
export interface Fields {
  readonly mesh: Mesh;
  readonly degree: number;
  readonly conductivity: Pick<Field, 'components' | 'evaluate'>;
  readonly gradientAt: Evaluator;
  readonly pressureAt?: Evaluator;
}

/** The cell that holds a point. A point outside the mesh is an error. */
export function cellAt(mesh: Mesh, point: ArrayLike<number>): number {
  const coordinates = Array.from(point ?? []);
  if (coordinates.length !== mesh.dim || !coordinates.every(Number.isFinite)) {
    throw new InputError(
      `A point of this mesh needs ${mesh.dim} finite coordinates, not [${coordinates.join(', ')}].`,
    );
  }
  const cell = locator(mesh).locate(coordinates);
  if (cell < 0)
    throw new InputError(`The point (${coordinates.join(', ')}) lies outside the mesh.`);
  return cell;
}

export function probesAt(fields: Fields, points: readonly ArrayLike<number>[]): Probe[] {
  const { dim } = fields.mesh;
  const cells = Int32Array.from(points, (point) => cellAt(fields.mesh, point));
  const flat = Float64Array.from(points.flatMap((point) => Array.from(point)));
  const { pressure, flux } = valuesAt(fields, flat, cells);
  return points.map((point, p) => ({
    point: Array.from(point),
    ...(pressure && { pressure: pressure[p] }),
    flux: Array.from(flux.subarray(dim * p, dim * (p + 1))),
  }));
}

/** `count` evenly spaced points, the two ends included. */
export function pointsAlong(
  from: ArrayLike<number>,
  to: ArrayLike<number>,
  count: number,
): number[][] {
  if (!Number.isInteger(count) || count < 2 || from.length !== to.length) {
    throw new InputError('A line needs two ends with as many coordinates, and at least 2 points.');
  }
  return Array.from({ length: count }, (_, i) =>
    Array.from(from, (start, c) =>
      i === count - 1 ? to[c] : start + (i / (count - 1)) * (to[c] - start),
    ),
  );
}

/** The small simplices that a subdivision may have by default. */
const MOST_SIMPLICES = 2e6;

export function sampleFields(
  fields: Fields,
  steps?: number,
  cells?: Int32Array,
): Omit<SampledFields, 'cellData'> {
  const { mesh, degree } = fields;
  const { dim } = mesh;
  const pieces =
    (mesh.cellVertices.indices.length - dim * mesh.cellCount) * (mesh.simplicial ? 1 : dim - 1);
  const affordable = Math.floor((MOST_SIMPLICES / pieces) ** (1 / dim));
  const chosen = steps ?? Math.max(1, Math.min(degree, affordable));
  if (!Number.isInteger(chosen) || chosen < 1 || chosen > 32) {
    throw new InputError(`A cell can be subdivided 1 to 32 times along each edge, not ${chosen}.`);
  }
  const all = (): Int32Array => new Int32Array(mesh.cellCount).map((_, cell) => cell);
  const { pointCells, ...subdivision } = subdivide(mesh, chosen, cells ?? all());
  const { pressure, flux } = valuesAt(fields, subdivision.points, pointCells);
  const pointData: NamedValues[] = [
    ...(pressure ? [{ name: 'pressure', components: 1, values: pressure }] : []),
    { name: 'flux', components: dim, values: flux },
    { name: 'velocity', components: dim, values: flux.map((component) => -component) },
  ];
  return { ...subdivision, pointData };
}

const BATCH = 4096;

function valuesAt(
  { mesh: { dim }, conductivity, gradientAt, pressureAt }: Fields,
  points: Float64Array,
  cells: Int32Array,
): { pressure?: Float64Array; flux: Float64Array } {
  const pressure = new Float64Array(cells.length);
  const flux = new Float64Array(points.length);
  const columns = (length: number): Float64Array[] =>
    Array.from({ length }, () => new Float64Array(Math.min(BATCH, cells.length)));
  const [coordinates, kappa] = [columns(dim), columns(conductivity.components)];
  const [point, jet] = [new Float64Array(dim), new Float64Array(1 + dim)];
  for (let start = 0; start < cells.length; start += BATCH) {
    const count = Math.min(BATCH, cells.length - start);
    for (let c = 0; c < dim; c++) {
      for (let k = 0; k < count; k++) coordinates[c][k] = points[dim * (start + k) + c];
    }
    conductivity.evaluate(
      { count, coordinates, cells: cells.subarray(start, start + count) },
      kappa,
    );
    for (let k = 0, p = start; k < count; k++, p++) {
      for (let c = 0; c < dim; c++) point[c] = coordinates[c][k];
      pressureAt?.(cells[p], point, jet);
      pressure[p] = jet[0];
      gradientAt(cells[p], point, jet);
      for (let a = 0; a < dim; a++) {
        if (kappa.length === 1) flux[dim * p + a] = kappa[0][k] * jet[1 + a];
        else for (let b = 0; b < dim; b++) flux[dim * p + a] += kappa[dim * a + b][k] * jet[1 + b];
      }
    }
  }
  return { pressure: pressureAt && pressure, flux };
}
