import { fieldOf } from '@seqls/elements';
import {
  InputError,
  locator,
  type Mesh,
  type NamedValues,
  type SampledFields,
  simplicialSubmesh,
} from '@seqls/mesh';
import type { Field } from '@seqls/problem';
import type { Attempt } from '../attempt.ts';
import type { Probe } from '../report/report.ts';
import { subdivide } from './subdivision.ts';

/** What is needed to evaluate a solution anywhere. */
export interface Fields {
  readonly mesh: Mesh;
  /** The cells on which the fields are polynomial: the mesh's own, or the simplices that tile them. */
  readonly pieces: Mesh;
  /** The cell of each piece, unless they are the same. */
  readonly parents?: Int32Array;
  readonly degree: number;
  /** They take the points' pieces for their cells. */
  readonly flux: Field;
  readonly pressure?: Field;
}

export function fieldsOf({ setting, flux, pressure }: Attempt): Fields {
  const { mesh } = setting.equation;
  const { equation, values } = flux.field();
  const cut = [equation, pressure?.equation ?? equation].some((own) => own.mesh !== mesh);
  const submesh = cut ? simplicialSubmesh(mesh) : undefined;
  const onPieces = (field: Field, own: Mesh): Field =>
    submesh && own === mesh
      ? {
          components: field.components,
          evaluate: (at, out) =>
            field.evaluate({ ...at, cells: at.cells.map((k) => submesh.cells[k]) }, out),
        }
      : field;
  return {
    mesh,
    pieces: submesh?.mesh ?? mesh,
    parents: submesh?.cells,
    degree: Math.max(flux.degree, pressure?.field.basis.degree ?? 0),
    flux: onPieces(values, equation.mesh),
    pressure: pressure && onPieces(fieldOf(pressure.field, 1), pressure.equation.mesh),
  };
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
  const cells = Int32Array.from(points, (point) => cellAt(fields.pieces, point));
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
  const { pieces: mesh, parents, degree } = fields;
  const { dim } = mesh;
  const simplices =
    (mesh.cellVertices.indices.length - dim * mesh.cellCount) * (mesh.simplicial ? 1 : dim - 1);
  const affordable = Math.floor((MOST_SIMPLICES / simplices) ** (1 / dim));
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
  return { ...subdivision, cells: subdivision.cells.map((k) => parents?.[k] ?? k), pointData };
}

const BATCH = 4096;

function valuesAt(
  fields: Fields,
  points: Float64Array,
  cells: Int32Array,
): { pressure?: Float64Array; flux: Float64Array } {
  const { dim } = fields.mesh;
  const pressure = new Float64Array(cells.length);
  const flux = new Float64Array(points.length);
  const columns = (): Float64Array[] =>
    Array.from({ length: dim }, () => new Float64Array(Math.min(BATCH, cells.length)));
  const [coordinates, components] = [columns(), columns()];
  for (let start = 0; start < cells.length; start += BATCH) {
    const count = Math.min(BATCH, cells.length - start);
    for (let c = 0; c < dim; c++) {
      for (let k = 0; k < count; k++) coordinates[c][k] = points[dim * (start + k) + c];
    }
    const at = { count, coordinates, cells: cells.subarray(start, start + count) };
    fields.pressure?.evaluate(at, [pressure.subarray(start)]);
    fields.flux.evaluate(at, components);
    for (let c = 0; c < dim; c++) {
      for (let k = 0; k < count; k++) flux[dim * (start + k) + c] = components[c][k];
    }
  }
  return { pressure: fields.pressure && pressure, flux };
}
