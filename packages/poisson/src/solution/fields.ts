import type { CurvedMesh } from '@seqls/curved';
import { fieldOf } from '@seqls/elements';
import {
  InputError,
  type Mesh,
  type NamedValues,
  type SampledFields,
  simplicialSubmesh,
} from '@seqls/mesh';
import type { Equation, Field } from '@seqls/problem';
import type { Attempt } from '../attempt.ts';
import { moveToTruePlaces, onSimplices, trueValues } from '../geometry/carried.ts';
import { placeOf } from '../geometry/places.ts';
import type { Probe } from '../report/report.ts';
import { subdivide } from './subdivision.ts';

/** What is needed to evaluate a solution anywhere. */
export interface Fields {
  readonly mesh: Mesh;
  /** With it, the fields at a point of the straight mesh are the true ones at its image. */
  readonly curved?: CurvedMesh;
  /** The cells on which the fields are polynomial: the mesh's own, or the simplices that tile them. */
  readonly pieces: Mesh;
  /** The cell of each piece, unless they are the same. */
  readonly parents?: Int32Array;
  readonly degree: number;
  /** They take the points' pieces for their cells. */
  readonly flux: Field;
  readonly pressure?: Field;
}

export function fieldsOf({ domain: { curved }, setting, flux, pressure }: Attempt): Fields {
  const { mesh } = setting.equation;
  const { equation, values } = flux.field();
  const cut = [equation, pressure?.equation ?? equation].some((own) => own.mesh !== mesh);
  const submesh = cut || curved ? simplicialSubmesh(mesh) : undefined;
  function onPieces(field: Field, own: Equation): Field {
    const straight = submesh && own.mesh === mesh ? onSimplices(submesh.cells, field) : field;
    return curved ? trueValues(curved, own, straight) : straight;
  }
  return {
    mesh,
    curved,
    pieces: submesh?.mesh ?? mesh,
    parents: submesh?.cells,
    degree: Math.max(flux.degree, pressure?.field.basis.degree ?? 0, curved ? CURVED_STEPS : 0),
    flux: onPieces(values, equation),
    pressure: pressure && onPieces(fieldOf(pressure.field, 1), pressure.equation),
  };
}

/** A curved edge is shown in at least this many steps. */
const CURVED_STEPS = 3;

export function probesAt(fields: Fields, points: readonly ArrayLike<number>[]): Probe[] {
  const { dim } = fields.mesh;
  const domain = { mesh: fields.pieces, curved: fields.curved };
  const places = points.map((point) => placeOf(domain, point));
  const cells = Int32Array.from(places, ({ cell }) => cell);
  const flat = Float64Array.from(places.flatMap(({ point }) => point));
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

/** The parts into which each edge is cut. */
export function stepsFor({ pieces: mesh, degree }: Fields, asked?: number): number {
  const { dim } = mesh;
  const simplices =
    (mesh.cellVertices.indices.length - dim * mesh.cellCount) * (mesh.simplicial ? 1 : dim - 1);
  const affordable = Math.floor((MOST_SIMPLICES / simplices) ** (1 / dim));
  const steps = asked ?? Math.max(1, Math.min(degree, affordable));
  if (!Number.isInteger(steps) || steps < 1 || steps > 32) {
    throw new InputError(`A cell can be subdivided 1 to 32 times along each edge, not ${steps}.`);
  }
  return steps;
}

export function sampleFields(
  fields: Fields,
  steps?: number,
  cells?: Int32Array,
): Omit<SampledFields, 'cellData'> {
  const { pieces: mesh, parents } = fields;
  const { dim } = mesh;
  const chosen = stepsFor(fields, steps);
  const all = (): Int32Array => new Int32Array(mesh.cellCount).map((_, cell) => cell);
  const { pointCells, ...subdivision } = subdivide(mesh, chosen, cells ?? all());
  const { pressure, flux } = valuesAt(fields, subdivision.points, pointCells);
  if (fields.curved) moveToTruePlaces(fields.curved, subdivision.points, pointCells);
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
