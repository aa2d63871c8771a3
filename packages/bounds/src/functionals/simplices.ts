import type { Point } from '@seqls/elements';
import { constantSeries, type Points, type Series } from '@seqls/problem';
import type { Rule } from '@seqls/spaces';
import type { Ball, Reach } from './ball.ts';
import { type Fit, fitOf, lessValueAt, seriesOn, valuesOf } from './fits.ts';
import type { View } from './pieces.ts';
import type { Placer, Places } from './places.ts';
import { minus, pointIn, scaled, times, type Vector } from './vectors.ts';

/** A simplex of the mesh, or a `face` of one. */
export interface MeshSimplex {
  readonly dim: number;
  readonly cell: number;
  readonly face?: number;
  /** That of its map. */
  readonly degree: number;
  placesAt(points: readonly Point[]): Places;
  /** A rule's points in the straight mesh, which are found when they are first needed. */
  batchOf(rule: Rule): () => Points;
}

export const meshSimplex = (
  place: Placer,
  dim: number,
  cell: number,
  face?: number,
): MeshSimplex => ({
  dim,
  cell,
  face,
  degree: place.degreeIn(cell),
  placesAt: (points) =>
    face === undefined ? place.inCell(cell, points) : place.onFace(face, points),
  batchOf({ points }) {
    let batch: Points | undefined;
    return () => (batch ??= place.batchOf(cell, points, face));
  },
});

/** The same within a ball, where its `map` gives the place y. */
export interface Simplex extends MeshSimplex, View {
  readonly map: Fit;
}

export function simplexOf(
  { centre, whitening, radius, cells, faces }: Ball,
  place: Placer,
  cell: number,
  face?: number,
): Simplex {
  const { corners: given, apex } = (
    face === undefined ? cells.get(cell) : faces.get(face)
  ) as Reach;
  const site = meshSimplex(place, given.length - 1, cell, face);
  const { dim, degree, placesAt } = site;
  // Rounding must not move the pole off the apex.
  const origin = apex ? pointIn(given, apex) : scaled(0, centre);
  const corners = given.map((corner) => scaled(1 / radius, minus(corner, origin)));
  const own = { ...site, corners, apex };
  if (degree === 1) {
    const placeOf = (point: Point): Vector => pointIn(corners, point);
    return { ...own, map: fitOf(dim, 1, (points) => points.map(placeOf)), bends: [], placeOf };
  }

  const whitened = (image: Vector) => scaled(1 / radius, times(whitening, minus(image, centre)));
  const map = fitOf(dim, degree, (points) => placesAt(points).images.map(whitened));
  const centred = apex ? lessValueAt(map, apex) : map;
  return {
    ...own,
    map: centred,
    bends: seriesOn(centred).terms.slice(1),
    placeOf: (point) => valuesOf(centred, point),
  };
}

export const centroidOf = ({ dim }: MeshSimplex): Point =>
  Array<number>(dim + 1).fill(1 / (dim + 1));

/** The series of 2πr on a simplex, or 1 if it is not `revolved`. */
export function circumferenceOn({ dim, degree, placesAt }: MeshSimplex, revolved: boolean): Series {
  if (!revolved) return constantSeries(1);
  return seriesOn(
    fitOf(dim, degree, (points) => placesAt(points).images.map(([x]) => [2 * Math.PI * x])),
  );
}
