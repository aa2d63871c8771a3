import type { Ring } from '../shapes.ts';
import { partition } from './partition.ts';
import {
  cross,
  distance,
  dot,
  meanPoint,
  minus,
  pointAt,
  type PointBuilder,
  type Points,
  resolution,
  sixfoldVolume,
} from './points.ts';
import { vectorArea } from './polygon.ts';

/** Three points for each triangle of a closed surface, anticlockwise from outside. */
export type Surface = readonly number[];

const product = new Float64Array(3);

/** Six times the signed volume within faces, each taken as a fan about the mean of its vertices. */
export function enclosedVolume(p: Points, faces: readonly Ring[]): number {
  const origin = faces[0][0];
  let sum = 0;
  for (const ring of faces) {
    const area = vectorArea(p, ring);
    for (const v of ring) {
      for (let i = 0; i < 3; i++)
        sum += (2 * area[i] * (p[3 * v + i] - p[3 * origin + i])) / ring.length;
    }
  }
  return sum;
}

/** The tetrahedra from an apex to a surface, if it sees no triangle from outside. */
export function cone(p: Points, surface: Surface, apex: number): number[] | undefined {
  const tetrahedra = [];
  for (let k = 0; k < surface.length; k += 3) {
    const a = surface[k];
    const b = surface[k + 1];
    const c = surface[k + 2];
    if (a === apex || b === apex || c === apex) continue;
    const volume = sixfoldVolume(p, apex, a, b, c);
    const reach = distance(p, 3, apex, a) + distance(p, 3, a, b) + distance(p, 3, a, c);
    const span = cross(p, a, b, c, product) + cross(p, apex, a, b, product);
    const flat = resolution(p, 3, apex, reach) * (span + cross(p, apex, a, c, product));
    if (volume < -flat) return undefined;
    if (volume > flat) tetrahedra.push(apex, a, b, c);
  }
  return tetrahedra.length > 0 ? tetrahedra : undefined;
}

/**
 * A point that sees every triangle well from the inside, if there is one. Its depth below a
 * triangle is measured against the greatest depth of a vertex, which no stretching changes. The
 * least depth is raised by steps toward the vertex that is deepest for the shallowest triangles.
 */
export function kernelPoint(p: Points, surface: Surface): number[] | undefined {
  const vertices = [...new Set(surface)];
  const mean = meanPoint(p, 3, vertices);
  const offsets = vertices.map((v) => minus(pointAt(p, 3, v), mean));
  const planes: { normal: number[]; level: number }[] = [];
  for (let k = 0; k < surface.length; k += 3) {
    cross(p, surface[k], surface[k + 1], surface[k + 2], product);
    const level = dot(product, minus(pointAt(p, 3, surface[k]), mean));
    const depth = offsets.reduce((most, x) => Math.max(most, level - dot(product, x)), 0);
    planes.push({ normal: Array.from(product, (x) => x / depth), level: level / depth });
  }
  let x = [0, 0, 0];
  let best = { x, depth: -Infinity };
  for (let step = 0; step < 400 && best.depth < 0.1; step++) {
    const depths = planes.map(({ normal, level }) => level - dot(normal, x));
    const depth = depths.reduce((least, d) => Math.min(least, d));
    if (depth > best.depth) best = { x, depth };
    const pull = [0, 0, 0];
    planes.forEach(({ normal }, t) => {
      const weight = Math.exp((depth - depths[t]) * (10 + step / 2));
      for (let i = 0; i < 3; i++) pull[i] += weight * normal[i];
    });
    const target = offsets.reduce((u, v) => (dot(pull, v) < dot(pull, u) ? v : u));
    x = x.map((xi, i) => xi + (target[i] - xi) / (10 + step));
  }
  return best.depth > 1e-3 ? best.x.map((xi, i) => mean[i] + xi) : undefined;
}

/**
 * Tetrahedra that tile a polyhedron, four points each, or nothing if it crosses itself. In order
 * of cost: a cone from one of the `apexes`, a cone from a new point, or a partition by planes.
 */
export function tilePolyhedron(
  points: PointBuilder,
  surface: Surface,
  apexes: readonly number[],
): number[] | undefined {
  for (const apex of apexes) {
    const tetrahedra = cone(points.coordinates, surface, apex);
    if (tetrahedra) return tetrahedra;
  }
  const centre = kernelPoint(points.coordinates, surface);
  if (!centre) return partition(points, surface);
  const apex = points.add(centre);
  return cone(points.coordinates, surface, apex);
}
