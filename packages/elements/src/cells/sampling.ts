import type { Field, Points } from '@seqls/problem';
import type { Rule } from '@seqls/spaces';
import { type Point, pointsOf } from '../reference/polynomials.ts';
import { counting, type OrderedSimplices } from './simplices.ts';

/** Enough points to hide the cost of a call, and few enough to stay in the cache. */
export const BATCH = 8192;

/** The field at the same reference points of each cell: by cell, then point, then component. */
export function sampleCells(
  simplices: OrderedSimplices,
  field: Field,
  cells: Int32Array,
  points: readonly Point[],
): Float64Array {
  const barycentric = flattened(points);
  let at: Points | undefined;
  return sample(
    field,
    cells,
    points.length,
    (batch) => (at = placed(simplices, batch, () => barycentric, at)),
  );
}

/** The same on boundary faces, at points in the barycentric coordinates of their ascending corners. */
export function sampleFaces(
  simplices: OrderedSimplices,
  field: Field,
  faces: Int32Array,
  points: readonly Point[],
): Float64Array {
  const { dim, faceNormals } = simplices.mesh;
  const onFace = Array.from({ length: dim + 1 }, (_, face) =>
    Float64Array.from(points.flatMap((point) => point.toSpliced(face, 0, 0))),
  );
  return sample(field, faces, points.length, (batch) => {
    const places = batch.map((face) => simplices.sides[2 * face]);
    const cells = places.map((place) => place / (dim + 1));
    const sideOf = (k: number): number => places[k] % (dim + 1);
    const originOf = (k: number): number => Number(sideOf(k) === 0);
    const at = placed(simplices, cells, (k) => onFace[sideOf(k)], undefined, originOf);
    const pointFaces = new Int32Array(at.count);
    const normals = at.coordinates.map(() => new Float64Array(at.count));
    for (let k = 0, p = 0; k < batch.length; k++) {
      for (const end = p + points.length; p < end; p++) {
        pointFaces[p] = batch[k];
        for (let c = 0; c < dim; c++) normals[c][p] = faceNormals[dim * batch[k] + c];
      }
    }
    return { ...at, faces: pointFaces, normals };
  });
}

/**
 * The field at a rule's points on all cells, or on some boundary faces.
 * @internal
 */
export function samplesOf(
  simplices: OrderedSimplices,
  field: Field,
  rule: Rule,
  faces?: Int32Array,
): Float64Array {
  return faces
    ? sampleFaces(simplices, field, faces, pointsOf(rule))
    : sampleCells(simplices, field, counting(simplices.mesh.cellCount), pointsOf(rule));
}

function flattened(points: readonly Point[]): Float64Array {
  const corners = points[0].length;
  const all = new Float64Array(corners * points.length);
  for (let i = 0; i < all.length; i++) all[i] = points[Math.floor(i / corners)][i % corners];
  return all;
}

/**
 * The same reference points in each batch of the cells, with its first place among them. The next one overwrites
 * its arrays.
 */
export function* cellBatches(
  simplices: OrderedSimplices,
  cells: Int32Array,
  points: readonly Point[],
): Generator<[number, Points]> {
  const barycentric = flattened(points);
  let at: Points | undefined;
  for (const [first, batch] of batchesOf(cells, points.length))
    yield [first, (at = placed(simplices, batch, () => barycentric, at))];
}

/** The sites in runs of about one batch of points. */
export function* batchesOf(sites: Int32Array, points: number): Generator<[number, Int32Array]> {
  const run = Math.ceil(BATCH / points);
  for (let first = 0; first < sites.length; first += run) {
    yield [first, sites.subarray(first, first + run)];
  }
}

function sample(
  field: Field,
  sites: Int32Array,
  points: number,
  place: (batch: Int32Array) => Points,
): Float64Array {
  const { components, constant } = field;
  const values = new Float64Array(sites.length * points * components);
  if (constant) {
    for (let i = 0; i < values.length; i++) values[i] = constant[i % components];
    return values;
  }
  const room = Math.min(BATCH + points, sites.length * points);
  const columns = Array.from({ length: components }, () => new Float64Array(room));
  for (const [first, batch] of batchesOf(sites, points)) {
    const at = place(batch);
    field.evaluate(at, columns);
    columns.forEach((column, c) => {
      const start = first * points * components + c;
      for (let p = 0; p < at.count; p++) values[start + p * components] = column[p];
    });
  }
  return values;
}

/**
 * Points are measured from corner 0, so that they keep their digits far from the origin. Those of the face
 * opposite are measured from corner 1, so that a coordinate which its corners share stays exact.
 */
function placed(
  { mesh: { dim, vertices }, corners }: OrderedSimplices,
  cells: Int32Array,
  barycentricOf: (k: number) => Float64Array,
  spare?: Points,
  originOf?: (k: number) => number,
): Points {
  const each = barycentricOf(0).length / (dim + 1);
  const count = each * cells.length;
  const { coordinates, cells: pointCells } =
    spare?.count === count
      ? spare
      : {
          coordinates: Array.from({ length: dim }, () => new Float64Array(count)),
          cells: new Int32Array(count),
        };
  for (let k = 0; k < cells.length; k++) {
    const lambda = barycentricOf(k);
    const at = (dim + 1) * cells[k];
    const from = at + (originOf?.(k) ?? 0);
    for (let q = 0; q < each; q++) pointCells[each * k + q] = cells[k];
    for (let c = 0; c < dim; c++) {
      const column = coordinates[c];
      const origin = vertices[dim * corners[from] + c];
      const u = vertices[dim * corners[at + 1] + c] - origin;
      const v = vertices[dim * corners[at + 2] + c] - origin;
      const w = dim === 3 ? vertices[dim * corners[at + 3] + c] - origin : 0;
      for (let q = 0, i = 0; q < each; q++, i += dim + 1) {
        column[each * k + q] =
          origin + (lambda[i + 1] * u + lambda[i + 2] * v + lambda[i + dim] * w);
      }
    }
  }
  return { count, coordinates, cells: pointCells };
}
