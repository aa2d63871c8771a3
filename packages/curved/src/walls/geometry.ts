import type { Mesh } from '@seqls/mesh';
import { edgeKey } from '../incidence.ts';
import type { Vector } from '../vectors.ts';

/** How far the true edge lies from its chord, at t from 0 to 1. It is 0 at both ends. */
export type Curve = (t: number) => Vector;

/** How far the true wall lies from a point of a straight edge or face. */
export type Patch = (point: Vector) => Vector;

/** Walls, as displacements of the edges and faces of a mesh. */
export interface Shapes {
  /** By `edgeKey`, from the lower vertex to the higher. Any other edge of a wall is straight. */
  readonly curves: ReadonlyMap<number, Curve>;
  /** The faces of a 3D mesh that are not flat. Each agrees with its edges. */
  readonly patches: ReadonlyMap<number, Patch>;
}

/** The true walls, on the mesh that they were found on. */
export interface Geometry extends Shapes {
  readonly mesh: Mesh;
  /** For faces that are not known exactly: how far from them the real wall may lie. */
  readonly deviations: ReadonlyMap<number, number>;
  /** The faces of which nothing says whether they are a polygon's, or stand for a curve. */
  readonly unsettled: ReadonlySet<number>;
  /** The walls if those faces are the other of the two, with the shifts of any vertices that are then elsewhere. */
  readonly rival?: Shapes & { readonly shifts?: ReadonlyMap<number, Vector> };
  /** For the faces of cylinders that are stated. */
  readonly radii?: ReadonlyMap<number, number>;
  /** How far a wall that follows a level of the data may lie from it. */
  readonly precision?: number;
}

/** Coordinates in single precision bend a straight wall by less than this angle. */
export const STRAIGHT = 1e-4;

/** The curve from a to b, if that edge is curved. */
export function curveFrom(
  { mesh, curves }: Pick<Geometry, 'mesh' | 'curves'>,
  a: number,
  b: number,
): Curve | undefined {
  const curve = curves.get(edgeKey(mesh, a, b));
  return curve && (a < b ? curve : (t) => curve(1 - t));
}
