import {
  cross,
  dot,
  minus,
  pointAt,
  type PointBuilder,
  resolution,
  sixfoldVolume,
} from './points.ts';
import { tangents } from './polygon.ts';
import { SOLIDS } from '../shapes.ts';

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
  const within = (plane: Plane) =>
    fragments
      .map((fragment) => ({ ...fragment, facet: clipFacet(fragment.facet, plane, noise) }))
      .filter(({ facet }) => facet.length > 0);
  // A plane with all of the surface below it trims the body without dividing it.
  const { plane } = fragments.find((f) => within(opposite(f.plane)).length === 0) ?? fragments[0];
  return [plane, opposite(plane)].flatMap((half) => {
    const part = clipBody(body, half, noise);
    const rest = within(half);
    if (part.length === 0) return [];
    if (rest.length > 0) return insidePieces(part, rest, noise);
    // With no surface left in it, a part is inside if it lies behind a fragment in the plane.
    const behind = fragments.some(
      (f) =>
        dot(f.plane.normal, half.normal) > 0 &&
        f.facet.every((x) => Math.abs(dot(half.normal, x) - half.level) <= noise),
    );
    return behind ? [part] : [];
  });
}

function boundingBody(points: Point[]): Facet[] {
  const ends = [Math.min, Math.max].map((pick) =>
    [0, 1, 2].map((i) => points.reduce((end, x) => pick(end, x[i]), points[0][i])),
  );
  const corner = (k: number) => [
    ends[((k + 1) >> 1) & 1][0],
    ends[(k >> 1) & 1][1],
    ends[k >> 2][2],
  ];
  return SOLIDS[8].faces.map((face) => face.map(corner));
}

/**
 * Tetrahedra that tile any polyhedron: the planes of its triangles divide it into convex pieces,
 * and each is a cone from one of its vertices. Fails if their volume is not the volume that the
 * surface encloses, as happens when it crosses itself.
 */
export function partition(points: PointBuilder, surface: readonly number[]): number[] | undefined {
  const p = points.coordinates;
  const origin = pointAt(p, 3, surface[0]);
  const local = surface.map((v) => minus(pointAt(p, 3, v), origin));
  const size = local.reduce((most, x) => Math.max(most, Math.hypot(...x)), 0);
  const noise = 64 * resolution(p, 3, surface[0], size);
  const fragments: Fragment[] = [];
  const product = new Float64Array(3);
  let missing = 0;
  let area = 0;
  for (let k = 0; k < surface.length; k += 3) {
    const length = cross(p, surface[k], surface[k + 1], surface[k + 2], product);
    const normal = Array.from(product, (x) => x / length);
    fragments.push({
      facet: local.slice(k, k + 3),
      plane: { normal, level: dot(normal, local[k]) },
    });
    missing += dot(product, local[k]);
    area += length;
  }
  const tetrahedra: number[] = [];
  const add = (x: Point) => points.add(x.map((xi, i) => origin[i] + xi));
  for (const piece of insidePieces(boundingBody(local), fragments, noise)) {
    const apex = add(piece[0][0]);
    for (const ring of piece.slice(1).map((facet) => facet.map(add))) {
      for (let k = 2; k < ring.length; k++) {
        const volume = sixfoldVolume(points.coordinates, apex, ring[0], ring[k - 1], ring[k]);
        if (volume <= (noise * area) / 256) continue;
        tetrahedra.push(apex, ring[0], ring[k - 1], ring[k]);
        missing -= volume;
      }
    }
  }
  return Math.abs(missing) <= 16 * noise * area && tetrahedra.length > 0 ? tetrahedra : undefined;
}
