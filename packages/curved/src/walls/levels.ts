import { type Mesh, simplicialSubmesh } from '@seqls/mesh';
import { edgeEnds, edgeKey, edgesOf, grouped, listAt } from '../incidence.ts';
import {
  across,
  average,
  barycentric,
  between,
  cross,
  distance,
  dot,
  minus,
  norm,
  plus,
  type Vector,
  vectorAt,
  vertexAt,
  ZERO,
} from '../vectors.ts';
import { bendsOf, piecesOf } from './bends.ts';
import { wallsOf } from './faces.ts';
import { type Curve, type Geometry, type Patch, STRAIGHT } from './geometry.ts';
import type { Lineage } from './lineage.ts';
import { patchOf } from './patch.ts';

/** New faces, and edges within the boundary, that stand for a level set. */
export interface Seam {
  readonly faces: readonly number[];
  readonly edges: readonly number[];
  readonly isFlat: boolean;
  /** How far above the level a point lies, and the gradient of that. */
  heightAt(point: Vector): [height: number, slope: Vector];
}

/** A mesh of simplices as the first of a lineage: each face is a root, with the shape that it has. */
export function rootedAt(mesh: Mesh, lineage?: Lineage): Geometry {
  const [curves, patches] = [new Map<number, Curve>(), new Map<number, Patch>()];
  const [deviations, unsettled] = [new Map<number, number>(), new Set<number>()];
  if (!lineage) return { mesh, curves, patches, deviations, unsettled };
  const pieces = piecesOf(mesh, simplicialSubmesh(mesh), lineage);
  const { edges, faces } = bendsOf(mesh, pieces, lineage, new Map());
  for (const [edge, bend] of edges) curves.set(edge, (t) => bend([1 - t, t]));
  for (const { face, root, vertices } of pieces) {
    const [bend, corners] = [faces.get(face), vertices.map((v) => vertexAt(mesh, v))];
    if (bend) patches.set(face, (point) => bend(barycentric(corners, point)));
    const { geometry } = lineage;
    if (geometry.unsettled.has(root)) unsettled.add(face);
    const deviation = geometry.deviations.get(root) ?? 0;
    if (deviation > 0 || unsettled.has(face)) deviations.set(face, deviation);
  }
  return { mesh, curves, patches, deviations, unsettled, precision: lineage.geometry.precision };
}

/** Two faces of a curved wall meet at a ridge if their normals' product is less than this. */
const SMOOTH = 0.75;

/** The geometry with its seams bent onto their levels. An edge that lies in a wall stays in it. */
export function withSeams(before: Geometry, seams: readonly Seam[]): Geometry {
  const { mesh } = before;
  const [curves, patches] = [new Map(before.curves), new Map(before.patches)];
  const fresh = new Set(seams.flatMap(({ faces }) => faces));
  const keysOf = (face: number) => edgesOf(mesh, face).map(([a, b]) => edgeKey(mesh, a, b));
  const fans = grouped(
    [...wallsOf(mesh).keys()].filter((face) => !fresh.has(face)),
    keysOf,
  );
  const normalOf = (face: number): Vector => vectorAt(mesh.faceNormals, mesh.dim, face);
  const isOneWall = ([first, ...others]: readonly number[]): boolean =>
    others.every((face) =>
      before.patches.has(first) || before.patches.has(face)
        ? Math.abs(dot(normalOf(first), normalOf(face))) > SMOOTH
        : norm(cross(normalOf(first), normalOf(face))) < STRAIGHT,
    );

  const bent = new Set<number>();
  let precision = before.precision ?? 0;
  for (const seam of seams) {
    for (const edge of new Set([...seam.edges, ...seam.faces.flatMap(keysOf)])) {
      const fan = fans.get(edge) ?? [];
      const [from, to] = edgeEnds(mesh, edge).map((v) => vertexAt(mesh, v));
      const patch = before.patches.get(fan[0]);
      const misses = [from, to].map((end) => seam.heightAt(end));
      precision = Math.max(
        precision,
        ...misses.map(([height, slope]) => Math.abs(height) / norm(slope)),
      );
      const isRidge = !isOneWall(fan) || (!patch && before.curves.has(edge));
      if (isRidge || (seam.isFlat && !patch)) continue;
      const wall =
        fan.length > 0
          ? { normal: normalOf(fan[0]), lift: liftTo(mesh, fan[0], patch) }
          : undefined;
      const step = (point: Vector): Vector => minus(onLevel(seam, point, wall), point);
      const ends = [from, to].map(step);
      const curve: Curve = (t) => minus(step(between(from, to, t)), between(ends[0], ends[1], t));
      // A level that only grazes a wall has no steady place in it.
      if (!(norm(curve(0.5)) < distance(from, to) / 2)) continue;
      curves.set(edge, curve);
      for (const face of fan) if (before.patches.has(face)) bent.add(face);
    }
  }
  for (const face of bent)
    patches.set(
      face,
      patchOf({ mesh, curves }, face, liftTo(mesh, face, before.patches.get(face))),
    );
  for (const seam of mesh.dim === 3 ? seams.filter(({ isFlat }) => !isFlat) : []) {
    const lift = (point: Vector): Vector => minus(onLevel(seam, point), point);
    for (const face of seam.faces) patches.set(face, patchOf({ mesh, curves }, face, lift));
  }
  return { ...before, curves, patches, precision };
}

/** The step from a point near a wall's face onto that wall, along the straight face's normal. */
function liftTo(mesh: Mesh, face: number, patch?: Patch): (point: Vector) => Vector {
  if (!patch) return () => ZERO;
  const normal = vectorAt(mesh.faceNormals, 3, face);
  const centre = average(listAt(mesh.faceVertices, face).map((v) => vertexAt(mesh, v)));
  return (point) => {
    const foot = plus(centre, across(minus(point, centre), normal));
    let origin = foot;
    for (let round = 0; round < 6; round++) origin = minus(foot, across(patch(origin), normal));
    return minus(plus(origin, patch(origin)), point);
  };
}

/** Newton's method, along the gradient or along its part within a wall. */
function onLevel(
  seam: Seam,
  start: Vector,
  wall?: { normal: Vector; lift(point: Vector): Vector },
): Vector {
  let point = start;
  for (let round = 0, first = 0; round < 16; round++) {
    if (wall) point = plus(point, wall.lift(point));
    const [height, slope] = seam.heightAt(point);
    const way = wall ? across(slope, wall.normal) : slope;
    const reach = Math.abs(height) / norm(way);
    point = plus(point, way, -height / dot(way, slope));
    first ||= reach;
    if (!(reach > 1e-10 * first)) break;
  }
  return point;
}
