import type { Ring } from '../shapes.ts';
import { cross, distance, dot, doubleArea, type Points, resolution } from './points.ts';

/** A ring laid out anticlockwise in a plane of its own, with its first vertex at the origin. */
export interface Polygon {
  readonly ring: Ring;
  /** Two coordinates for each vertex of the ring. */
  readonly xy: readonly number[];
  /** The height of each vertex above the plane; none in 2D. */
  readonly z: readonly number[];
  readonly area: number;
  /** How far the ring is from lying in a plane. */
  readonly warp: number;
  /** Lengths below this are rounding error. */
  readonly noise: number;
}

const product = new Float64Array(3);

/** The integral of the unit normal over any surface that the ring bounds. */
export function vectorArea(p: Points, ring: Ring): number[] {
  const sum = [0, 0, 0];
  for (let k = 2; k < ring.length; k++) {
    cross(p, ring[0], ring[k - 1], ring[k], product);
    for (let i = 0; i < 3; i++) sum[i] += product[i] / 2;
  }
  return sum;
}

/** Two unit vectors that make a right-handed frame with the unit vector n. */
export function tangents([x, y, z]: readonly number[]): number[][] {
  const sign = z < 0 ? -1 : 1;
  const a = -1 / (sign + z);
  return [
    [1 + sign * x * x * a, sign * x * y * a, -sign * x],
    [x * y * a, sign + y * y * a, -y],
  ];
}

/** In 2D the ring must be anticlockwise. In 3D it is projected along its mean normal. */
export function flatten(p: Points, dim: number, ring: Ring): Polygon {
  const origin = dim * ring[0];
  const xy = [];
  const z = [];
  if (dim === 2) {
    for (const v of ring) xy.push(p[2 * v] - p[origin], p[2 * v + 1] - p[origin + 1]);
  } else {
    const normal = vectorArea(p, ring);
    const length = Math.sqrt(dot(normal, normal));
    for (let i = 0; i < 3; i++) normal[i] /= length;
    const [s, t] = tangents(normal);
    for (const v of ring) {
      for (let i = 0; i < 3; i++) product[i] = p[3 * v + i] - p[origin + i];
      xy.push(dot(product, s), dot(product, t));
      z.push(dot(product, normal));
    }
  }
  let area = 0;
  let size = 0;
  for (let k = 2; k < ring.length; k++) area += doubleArea(xy, 0, k - 1, k) / 2;
  for (const x of xy) size = Math.max(size, Math.abs(x));
  const warp = z.reduce((most, height) => Math.max(most, Math.abs(height)), 0);
  return { ring, xy, z, area, warp, noise: resolution(p, dim, ring[0], size) };
}

/**
 * 1 if c lies to the left of the line from a to b, −1 if to the right, 0 if within `noise` of it.
 */
function side({ xy, noise }: Polygon, a: number, b: number, c: number): number {
  const area = doubleArea(xy, a, b, c);
  const longest = Math.max(distance(xy, 2, a, b), distance(xy, 2, b, c), distance(xy, 2, a, c));
  return Math.abs(area) <= noise * longest ? 0 : Math.sign(area);
}

/** (b − a) · (c − b): positive if the path a, b, c goes onward at b. */
function progress(xy: Points, a: number, b: number, c: number): number {
  const [x, y] = [xy[2 * b], xy[2 * b + 1]];
  return (x - xy[2 * a]) * (xy[2 * c] - x) + (y - xy[2 * a + 1]) * (xy[2 * c + 1] - y);
}

function goesStraight(polygon: Polygon, a: number, b: number, c: number): boolean {
  const { xy, z, noise } = polygon;
  if (side(polygon, a, b, c) !== 0 || progress(xy, a, b, c) <= 0) return false;
  const share = distance(xy, 2, a, b) / distance(xy, 2, a, c);
  return z.length === 0 || Math.abs(z[a] + share * (z[c] - z[a]) - z[b]) <= noise;
}

/** The polygon without those vertices at which it goes straight on. */
export function corners(polygon: Polygon): Polygon {
  const { ring, xy } = polygon;
  const n = ring.length;
  const kept: number[] = [];
  for (let k = 0; k < n; k++) {
    const before = (k + n - 1) % n;
    const after = (k + 1) % n;
    if (!goesStraight(polygon, before, k, after)) kept.push(k);
  }
  if (kept.length === n || kept.length < 3) return polygon;
  return {
    ...polygon,
    ring: kept.map((k) => ring[k]),
    xy: kept.flatMap((k) => [xy[2 * k], xy[2 * k + 1]]),
    z: polygon.z.filter((_, k) => kept.includes(k)),
  };
}

/** Whether it goes round once, and each corner cuts off more than `margin`/n of its area. */
export function isConvex(polygon: Polygon, margin = 0): boolean {
  const { xy, area } = polygon;
  const n = polygon.ring.length;
  let summits = 0;
  for (let k = 0; k < n; k++) {
    const before = (k + n - 1) % n;
    const after = (k + 1) % n;
    if (!(doubleArea(xy, before, k, after) > (2 * margin * area) / n)) return false;
    if (xy[2 * before] < xy[2 * k] && xy[2 * k] >= xy[2 * after]) summits++;
  }
  return summits === 1;
}

/** Whether the outline crosses or touches itself. */
export function crossesItself(polygon: Polygon): boolean {
  const n = polygon.ring.length;
  const touches = (a: number, b: number, c: number) =>
    side(polygon, a, b, c) === 0 && progress(polygon.xy, a, c, b) >= 0;
  const straddles = (a: number, b: number, c: number, d: number) =>
    side(polygon, a, b, c) * side(polygon, a, b, d) < 0;
  for (let a = 0; a < n; a++) {
    const b = (a + 1) % n;
    for (let c = 0; c < n; c++) {
      if (c === a || c === b) continue;
      const d = (c + 1) % n;
      if (touches(a, b, c) || (straddles(a, b, c, d) && straddles(c, d, a, b))) return true;
    }
  }
  return false;
}

/**
 * Cuts a simple polygon into n − 2 triangles that use all of its vertices, by clipping the
 * best-shaped ear again and again. Fails if the polygon has no interior somewhere.
 */
export function clipEars(polygon: Polygon): number[][] | undefined {
  const { ring, xy } = polygon;
  const left = ring.map((_, k) => k);
  const earAt = (i: number) => [left.at(i - 1) ?? 0, left[i], left[(i + 1) % left.length]];
  const quality = (i: number) => {
    const [a, b, c] = earAt(i);
    if (side(polygon, a, b, c) <= 0) return 0;
    // A cut that grazes another vertex would force a sliver on what is left.
    let room = doubleArea(xy, a, b, c);
    for (const k of left) {
      if (k === a || k === b || k === c) continue;
      const beyond = side(polygon, c, a, k) < 0;
      if (!beyond && side(polygon, a, b, k) >= 0 && side(polygon, b, c, k) >= 0) return 0;
      if (beyond && progress(xy, a, k, c) > 0) room = Math.min(room, doubleArea(xy, a, c, k));
    }
    return room / (distance(xy, 2, a, b) + distance(xy, 2, b, c) + distance(xy, 2, c, a)) ** 2;
  };
  const qualities = left.map(quality);
  const triangles = [];
  while (left.length >= 3) {
    const best = qualities.reduce((j, q, i) => (q > qualities[j] ? i : j), 0);
    if (!(qualities[best] > 0)) return undefined;
    triangles.push(earAt(best).map((k) => ring[k]));
    left.splice(best, 1);
    qualities.splice(best, 1);
    for (const i of [best + left.length - 1, best])
      qualities[i % left.length] = quality(i % left.length);
  }
  return triangles;
}

/**
 * The n − 2 triangles that tile a polygon, three vertices each, or nothing if it crosses itself.
 * A convex one is a fan about its corner of least `rank`.
 */
export function tilePolygon(polygon: Polygon, rank?: Points): number[] | undefined {
  if (!isConvex(polygon)) return crossesItself(polygon) ? undefined : clipEars(polygon)?.flat();
  const { ring } = polygon;
  const n = ring.length;
  let hub = 0;
  if (rank) for (let k = 1; k < n; k++) if (rank[ring[k]] < rank[ring[hub]]) hub = k;
  const fan = [];
  for (let k = hub + 2; k < hub + n; k++) fan.push(ring[hub], ring[(k - 1) % n], ring[k % n]);
  return fan;
}
