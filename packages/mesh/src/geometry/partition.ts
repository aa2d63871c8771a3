import { SOLIDS, table } from '../shapes.ts';
import { bounds } from './boxes.ts';
import { dot, minus, type PointBuilder, sixfoldVolume } from './points.ts';
import { tangents, vectorArea } from './polygon.ts';
import { whiten } from './whitening.ts';

type Point = number[];
/** A convex polygon in space, anticlockwise from outside. */
type Facet = Point[];

interface Plane {
  readonly normal: number[];
  readonly level: number;
}

/** What is left of a triangle of the surface. */
interface Fragment {
  readonly facet: Facet;
  readonly plane: Plane;
}

function opposite({ normal, level }: Plane): Plane {
  return { normal: normal.map((x) => -x), level: -level };
}

/** The part of a facet below a plane, empty unless some of it is more than `noise` below. */
function clipFacet(facet: Facet, { normal, level }: Plane, noise: number): Facet {
  const heights = facet.map((x) => dot(normal, x) - level);
  if (heights.every((height) => height >= -noise)) return [];
  return facet.flatMap((x, k) => {
    const next = (k + 1) % facet.length;
    const [from, to] = [heights[k], heights[next]];
    const kept = from <= noise ? [x] : [];
    if (Math.min(from, to) >= -noise || Math.max(from, to) <= noise) return kept;
    return [...kept, x.map((xi, i) => xi + ((facet[next][i] - xi) * from) / (from - to))];
  });
}

/** The part of a convex body below a plane. */
function clipBody(body: Facet[], plane: Plane, noise: number): Facet[] {
  const height = (x: Point) => dot(plane.normal, x) - plane.level;
  const kept = body.map((f) => clipFacet(f, plane, noise)).filter((f) => f.length > 0);
  if (kept.length === 0) return [];
  if (body.flat().every((x) => height(x) <= noise)) return body;
  const rim: Point[] = [];
  for (const x of kept.flat()) {
    if (height(x) >= -noise && rim.every((y) => Math.hypot(...minus(x, y)) > noise)) rim.push(x);
  }
  if (rim.length < 3) return kept;
  const [s, t] = tangents(plane.normal);
  const centre = [0, 1, 2].map((i) => rim.reduce((sum, x) => sum + x[i], 0) / rim.length);
  const angle = (x: Point) => Math.atan2(dot(t, minus(x, centre)), dot(s, minus(x, centre)));
  return [...kept, rim.sort((x, y) => angle(x) - angle(y))];
}

/** The convex pieces of a body that lie inside the surface, of which it holds the `fragments`. */
function insidePieces(body: Facet[], fragments: Fragment[], noise: number): Facet[][] {
  const isSupport = ({ plane: { normal, level } }: Fragment) =>
    fragments.every(({ facet }) => facet.every((x) => dot(normal, x) - level <= noise));
  // A plane with all of the surface below it trims the body without dividing it.
  const knife = fragments.find(isSupport) ?? fragments[0];
  return [knife.plane, opposite(knife.plane)].flatMap((half) => {
    const part = clipBody(body, half, noise);
    if (part.length === 0) return [];
    const rest = fragments
      .filter((fragment) => fragment !== knife)
      .map(({ facet, plane }) => ({ facet: clipFacet(facet, half, noise), plane }))
      .filter(({ facet }) => facet.length > 0);
    if (rest.length > 0) return insidePieces(part, rest, noise);
    return half === knife.plane ? [part] : [];
  });
}

function boundingBody(points: Point[]): Facet[] {
  const { min, max } = bounds(points.flat(), 3);
  const corners = table('000 100 110 010 001 101 111 011');
  return SOLIDS[8].faces.map((face) =>
    face.map((k) => corners[k].map((high, i) => (high ? max : min)[i])),
  );
}

function fragmentOf(facet: Facet): Fragment {
  const area = vectorArea(facet.flat(), [0, 1, 2]);
  const normal = area.map((x) => x / Math.hypot(...area));
  return { facet, plane: { normal, level: dot(normal, facet[0]) } };
}

function volumeOf(tetrahedron: Point[]): number {
  return sixfoldVolume(tetrahedron.flat(), 0, 1, 2, 3);
}

/** A convex body as a cone from its first vertex. */
function tetrahedraOf([[apex], ...facets]: Facet[]): Point[][] {
  return facets.flatMap((facet) => facet.slice(2).map((x, k) => [apex, facet[0], facet[k + 1], x]));
}

/**
 * Planes that differ by about the tolerance can spoil a partition, and then one with a much smaller
 * or larger tolerance succeeds. These are in units of the rounding error.
 */
const TOLERANCES = [16, 1, 256, 4096];

/**
 * Tetrahedra that tile any polyhedron: the planes of its triangles divide it into convex pieces,
 * and each is a cone from one of its vertices. Fails if their volume is not the volume that the
 * surface encloses, as happens when it crosses itself.
 */
export function partition(points: PointBuilder, surface: readonly number[]): number[] | undefined {
  const { points: local, restore, rounding } = whiten(points.coordinates, surface);
  const facets = local.flatMap((_, k) => (k % 3 === 0 ? [local.slice(k, k + 3)] : []));
  const enclosed = facets.reduce((sum, facet) => sum + volumeOf([[0, 0, 0], ...facet]), 0);
  for (const noise of TOLERANCES.map((factor) => factor * rounding)) {
    const tetrahedra = insidePieces(boundingBody(local), facets.map(fragmentOf), noise)
      .flatMap(tetrahedraOf)
      .filter((tetrahedron) => volumeOf(tetrahedron) > 16 * rounding);
    const filled = tetrahedra.reduce((sum, tetrahedron) => sum + volumeOf(tetrahedron), 0);
    if (!(Math.abs(filled / enclosed - 1) <= Math.min(64 * noise, 1e-4))) continue;
    const numbers = new Map(
      [...new Set(tetrahedra.flat())].map((x) => [x, points.add(restore(x))]),
    );
    return tetrahedra.flat().map((x) => numbers.get(x) ?? -1);
  }
  return undefined;
}
