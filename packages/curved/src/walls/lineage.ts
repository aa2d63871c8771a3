import { edgeKey, edgesOf } from '../incidence.ts';
import { between, distance, dot, minus, norm, type Vector, vertexAt } from '../vectors.ts';
import type { Circle } from './circles.ts';
import { wallsOf } from './faces.ts';
import { curveFrom, type Geometry, type Patch } from './geometry.ts';

export interface CurveOptions {
  /** The only curved faces, where they are known exactly. */
  readonly circles?: readonly Circle[];
  /** States that gently bending facets stand for smooth walls, whatever the mesh says. */
  readonly smooth?: boolean;
  /** Of the map. By default it is 6 in 2D and 4 in 3D. */
  readonly degree?: number;
}

/** Where the walls of a mesh lie on the mesh of a geometry, from which it may have been refined. */
export interface Lineage {
  readonly geometry: Geometry;
  /** Those with which it was found. */
  readonly options: CurveOptions;
  /** For each face within one that is curved, has a curved edge, or may be either: that face. */
  readonly roots: ReadonlyMap<number, number>;
  /** For each vertex of those faces: its point on the straight root. */
  readonly origins: ReadonlyMap<number, Vector>;
  readonly rival?: RivalPlaces;
}

/** Where the vertices are in the other reading of the unsettled roots. */
export interface RivalPlaces extends Pick<Lineage, 'origins'> {
  /** From each vertex to its place, if that is another. */
  readonly shifts: ReadonlyMap<number, Vector>;
}

/** The lineage of a geometry's own mesh. */
export function lineageOf(geometry: Geometry, options: CurveOptions): Lineage {
  const { mesh, curves, patches, deviations } = geometry;
  const roots = new Map<number, number>();
  const origins = new Map<number, Vector>();
  for (const face of curves.size + deviations.size > 0 ? wallsOf(mesh).keys() : patches.keys()) {
    const edges = edgesOf(mesh, face);
    const isCurved = patches.has(face) || edges.some((ends) => curves.has(edgeKey(mesh, ...ends)));
    if (!isCurved && !deviations.has(face)) continue;
    roots.set(face, face);
    for (const v of edges.flat()) origins.set(v, vertexAt(mesh, v));
  }
  const rival = geometry.rival && { origins, shifts: geometry.rival.shifts ?? new Map() };
  return { geometry, options, roots, origins, rival };
}

/**
 * What displaces the simplex between some points of a root face: the curve of an edge that holds
 * them all, or else the face's patch. Inside a flat face, and on a straight edge, nothing does.
 */
export function patchThrough(
  geometry: Geometry,
  root: number,
  points: readonly Vector[],
): Patch | undefined {
  const { mesh } = geometry;
  for (const [a, b] of edgesOf(mesh, root)) {
    const [from, to] = [vertexAt(mesh, a), vertexAt(mesh, b)];
    const chord = minus(to, from);
    const parameterOf = (point: Vector) => dot(minus(point, from), chord) / dot(chord, chord);
    const rounding = 64 * Number.EPSILON * (norm(from) + norm(chord));
    const holds = (point: Vector) =>
      distance(point, between(from, to, parameterOf(point))) <= rounding;
    if (mesh.dim === 3 && (points.length === 3 || !points.every(holds))) continue;
    const curve = curveFrom(geometry, a, b);
    return curve && ((point) => curve(parameterOf(point)));
  }
  return geometry.patches.get(root);
}

/** About how far the true wall rises over a root face. */
export function riseOf(geometry: Geometry, root: number): number {
  const rises = edgesOf(geometry.mesh, root).flatMap(([a, b]) => {
    const curve = curveFrom(geometry, a, b);
    return curve ? [0.25, 0.5, 0.75].map((t) => norm(curve(t))) : [];
  });
  // Over a sphere, the middle of a face rises by up to twice as much as its edges do.
  return (geometry.mesh.dim - 1) * Math.max(0, ...rises);
}
