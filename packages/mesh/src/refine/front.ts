import {
  distance,
  dot,
  meanPoint,
  pointAt,
  PointBuilder,
  type Points,
  sixfoldVolume,
  squaredDistance,
} from '../geometry/points.ts';
import { vectorArea } from '../geometry/polygon.ts';
import { kernelPoint } from '../geometry/polyhedron.ts';
import { whiten } from '../geometry/whitening.ts';
import { seededRandom } from '../random.ts';
import { facesOfSolid, type Ring } from '../shapes.ts';

/** The flatness that each attempt allows, as volume over the cube of the mean edge. */
const FLATNESS = [0.1, 0.1, 0.05, 0.05, 0.05, 0.02, 0.02, 0.02, 0.01, 0.01, 1e-3, 1e-3, 1e-4, 1e-5];

function edgesOf(ring: Ring): Ring[] {
  return ring.map((v, k) => [v, ring[(k + 1) % ring.length]]);
}

/** The same for the three rotations of a triangle. */
function keyOf(triangle: Ring): string {
  const k = triangle.indexOf(Math.min(...triangle));
  return [...triangle.slice(k), ...triangle.slice(0, k)].join();
}

/** Whether the edge from u to v passes through a triangle with which it shares no vertex. */
function pierces(p: Points, u: number, v: number, triangle: Ring): boolean {
  if (triangle.includes(u) || triangle.includes(v)) return false;
  const [a, b, c] = triangle;
  if (sixfoldVolume(p, a, b, c, u) * sixfoldVolume(p, a, b, c, v) >= 0) return false;
  const turn = sixfoldVolume(p, u, v, a, b);
  return turn * sixfoldVolume(p, u, v, b, c) > 0 && turn * sixfoldVolume(p, u, v, c, a) > 0;
}

/**
 * An advancing front: the outward triangles around what is still to be filled. Positive tetrahedra
 * that leave no front tile the polyhedron, so the tests for crossing only guide the search. They
 * run on shaken points, of which no four are coplanar.
 */
class Front {
  readonly points = new PointBuilder(3, []);
  /** The pyramids and tetrahedra so far. */
  readonly solids = new Set<Ring>();
  private readonly shaken = new PointBuilder(3, []);
  private readonly triangles = new Map<string, Ring>();
  private readonly flatness: number;
  private readonly random: () => number;

  constructor(points: readonly number[][], attempt: number) {
    this.flatness = FLATNESS[attempt];
    this.random = seededRandom(attempt);
    for (const point of points) this.addPoint(point);
  }

  fill(faces: readonly Ring[]): boolean {
    const halves = ([a, b, c, d]: Ring) =>
      d === undefined
        ? [[a, b, c]]
        : [
            [a, b, c],
            [a, c, d],
          ];
    for (const triangle of faces.flatMap(halves)) this.toggle(triangle);
    if (!faces.every((face) => face.length === 3 || this.cap(face, halves(face)))) return false;
    // The loop also reaches the triangles that it adds.
    for (const triangle of this.triangles.values()) this.advance(triangle);
    while (this.triangles.size > 0) if (!this.closeCavity()) return false;
    return true;
  }

  private addPoint(point: readonly number[]): number {
    this.shaken.add(point.map((x) => x + 1e-7 * this.random()));
    return this.points.add(point);
  }

  /** Adds a triangle to the front, or cancels it against its reverse. */
  private toggle(triangle: Ring): void {
    if (!this.triangles.delete(keyOf(triangle.toReversed())))
      this.triangles.set(keyOf(triangle), triangle);
  }

  private carve(base: Ring, apex: number): Ring {
    const tetrahedron = [...base.toReversed(), apex];
    for (const face of facesOfSolid(tetrahedron)) this.toggle(face.reverse());
    return tetrahedron;
  }

  private fits(base: Ring, apex: number): boolean {
    const p = this.shaken.coordinates;
    const faces = facesOfSolid([...base.toReversed(), apex]);
    if (faces.some((face) => this.triangles.has(keyOf(face.toReversed())))) return false;
    const holds = (v: number) => faces.every(([a, b, c]) => sixfoldVolume(p, a, b, c, v) < 0);
    for (const triangle of this.triangles.values()) {
      if (base.some((v) => pierces(p, v, apex, triangle))) return false;
      for (const [u, v] of edgesOf(triangle)) {
        if (faces.some((face) => pierces(p, u, v, face))) return false;
        if (u !== apex && !base.includes(u) && holds(u)) return false;
      }
    }
    return true;
  }

  /** Puts a pyramid on a quadrilateral, low enough to leave room for one on the opposite wall. */
  private cap(face: Ring, halves: readonly Ring[]): boolean {
    const centre = meanPoint(this.points.coordinates, 3, face);
    const normal = vectorArea(this.points.coordinates, face);
    const below = (depth: number) => this.addPoint(centre.map((x, i) => x - depth * normal[i]));
    const first = (0.3 + 0.15 * this.random()) / Math.sqrt(Math.hypot(...normal));
    for (let depth = first; depth > 1e-3 * first; depth *= 0.7) {
      const probe = below(2.5 * depth);
      if (!halves.every((half) => this.fits(half, probe))) continue;
      const apex = below(depth);
      for (const half of halves) this.carve(half, apex);
      this.solids.add([...face.toReversed(), apex]);
      return halves.every((half) => this.shape(half, apex) > 0);
    }
    return false;
  }

  /** Six times the volume over the cube of the mean edge: 0.7 for a regular tetrahedron. */
  private shape([a, b, c]: Ring, apex: number): number {
    const p = this.points.coordinates;
    let sum = distance(p, 3, a, b) + distance(p, 3, b, c) + distance(p, 3, c, a);
    for (const v of [a, b, c]) sum += distance(p, 3, v, apex);
    return sixfoldVolume(p, c, b, a, apex) / (sum / 6) ** 3;
  }

  private advance(base: Ring): void {
    const vertices = [...new Set([...this.triangles.values()].flat())];
    const apex = vertices
      .map((v) => ({ v, shape: this.shape(base, v) }))
      .filter(({ shape }) => shape > this.flatness)
      .map(({ v }) => ({ v, reach: sphereReach(this.shaken.coordinates, base, v) }))
      .sort((a, b) => a.reach - b.reach)
      .find(({ v }) => this.fits(base, v));
    if (apex) this.solids.add(this.carve(base, apex.v));
  }

  /** The triangles that are connected to the first through edges. */
  private cavity(): Ring[] {
    const all = [...this.triangles.values()];
    const found = new Set([all[0]]);
    for (const triangle of found) {
      for (const other of all)
        if (other.filter((v) => triangle.includes(v)).length > 1) found.add(other);
    }
    return [...found];
  }

  /** Fills a cavity from a new point, after widening it until some point sees all of it. */
  private closeCavity(): boolean {
    for (let widening = 0; widening < 12; widening++) {
      const cavity = this.cavity();
      const centre = kernelPoint(this.points.coordinates, cavity.flat());
      const apex = this.addPoint(centre ?? meanPoint(this.points.coordinates, 3, cavity.flat()));
      const hidden = cavity.filter((base) => this.shape(base, apex) < this.flatness / 10);
      if (hidden.length === 0) {
        for (const base of cavity) this.solids.add(this.carve(base, apex));
        return true;
      }
      for (const solid of this.solids) {
        if (solid.length > 4 || !hidden.some((base) => base.every((v) => solid.includes(v))))
          continue;
        this.solids.delete(solid);
        for (const face of facesOfSolid(solid)) this.toggle(face);
      }
    }
    return false;
  }
}

/**
 * How far behind a triangle the centre of the sphere through it and a point lies, up to a factor.
 */
function sphereReach(p: Points, [a, b, c]: Ring, v: number): number {
  // |v − a|² less its linear interpolant on the triangle, over the height of v.
  const normal = vectorArea(p, [a, b, c]);
  const weight = (i: number, j: number) =>
    dot(vectorArea(p, [v, i, j]), normal) / dot(normal, normal);
  const power =
    squaredDistance(p, 3, a, v) -
    weight(c, a) * squaredDistance(p, 3, a, b) -
    weight(a, b) * squaredDistance(p, 3, a, c);
  return power / sixfoldVolume(p, c, b, a, v);
}

/**
 * Pyramids and tetrahedra that fill a surface of outward quadrilaterals and triangles, and keep its
 * faces whole. The search may fail.
 */
export function advanceFront(points: PointBuilder, faces: readonly Ring[]): Ring[] | undefined {
  const vertices = [...new Set(faces.flat())];
  const { points: round, restore } = whiten(points.coordinates, vertices);
  const local = faces.map((face) => face.map((v) => vertices.indexOf(v)));
  for (let attempt = 0; attempt < FLATNESS.length; attempt++) {
    const front = new Front(round, attempt);
    if (!front.fill(local)) continue;
    const vertex = (k: number) =>
      (vertices[k] ??= points.add(restore(pointAt(front.points.coordinates, 3, k))));
    return [...front.solids].map((solid) => solid.map(vertex));
  }
  return undefined;
}
