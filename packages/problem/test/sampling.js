import { ProblemError } from '@seqls/problem';
import { compile } from '../src/formula/program.ts';
import { derivative } from '../src/formula/derivative.ts';
import { parseFormula } from '../src/formula/parse.ts';

/** A formula's value at one point, after differentiating along each of `axes`. */
export function valueAt(formula, point = [0, 0, 0], axes = []) {
  const expression = axes.reduce((e, axis) => derivative(e, axis), parseFormula(formula));
  const out = [new Float64Array(1)];
  const coordinates = point.map((x) => Float64Array.of(x));
  compile([expression])({ count: 1, coordinates, cells: new Int32Array(1) }, 0, 1, out);
  return out[0][0];
}

/** One row of components for each `{ point, cell, face, normal }`. */
export function sample(field, places) {
  const columnsOf = (name) =>
    places[0][name]?.map((_, axis) => Float64Array.from(places, (place) => place[name][axis]));
  const out = Array.from({ length: field.components }, () => new Float64Array(places.length + 3));
  const at = {
    count: places.length,
    coordinates: columnsOf('point'),
    normals: columnsOf('normal'),
    cells: Int32Array.from(places, ({ cell }) => cell),
    faces: 'face' in places[0] ? Int32Array.from(places, ({ face }) => face) : undefined,
  };
  field.evaluate(at, out);
  return places.map((_, i) => out.map((column) => column[i]));
}

const row = (array, i, dim) => [...array.subarray(i * dim, (i + 1) * dim)];
const list = ({ offsets, indices }, i) => [...indices.subarray(offsets[i], offsets[i + 1])];

export function centroids(mesh) {
  return Array.from({ length: mesh.cellCount }, (_, cell) => ({
    cell,
    point: row(mesh.cellCentroids, cell, mesh.dim),
  }));
}

export function corners(mesh) {
  return centroids(mesh).flatMap(({ cell }) =>
    list(mesh.cellVertices, cell).map((vertex) => ({
      cell,
      point: row(mesh.vertices, vertex, mesh.dim),
    })),
  );
}

export function faceCentres(mesh, faces, side = 0) {
  return Array.from(faces, (face) => ({
    face,
    cell: mesh.faceCells[2 * face + side],
    point: row(mesh.faceCentroids, face, mesh.dim),
    normal: row(mesh.faceNormals, face, mesh.dim),
  }));
}

export function faceCorners(mesh, faces) {
  return faceCentres(mesh, faces).flatMap((place) =>
    list(mesh.faceVertices, place.face).map((vertex) => ({
      ...place,
      point: row(mesh.vertices, vertex, mesh.dim),
    })),
  );
}

/** The largest difference between two tables, relative to the largest entry of the second. */
export function difference(actual, expected) {
  const [a, b] = [actual.flat(), expected.flat()];
  if (a.length !== b.length || a.length === 0) return Infinity;
  const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest(a.map((value, i) => value - b[i])) / (largest(b) || 1);
}

export function refusal(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof ProblemError) return error;
    throw error;
  }
  throw new Error('Nothing was refused.');
}
