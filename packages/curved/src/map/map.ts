import type { Mesh } from '@seqls/mesh';
import { listAt } from '../incidence.ts';
import { type Vector, vertexAt } from '../vectors.ts';

/** A polynomial vector field on a simplex: `dim` components for each Bernstein polynomial. */
export type Net = Float64Array;

/** Φ(X) = X + d(X) on a mesh of simplices, where d is continuous and piecewise polynomial. */
export interface PolynomialMap {
  readonly mesh: Mesh;
  readonly degree: number;
  /** d on each simplex where it is not 0. */
  readonly nets: Map<number, Net>;
  /** A bound from below on det J, if that is not `THINNEST`. */
  readonly thinnest?: number;
}

export function cornersOf(mesh: Mesh, simplex: number): Vector[] {
  return listAt(mesh.cellVertices, simplex).map((v) => vertexAt(mesh, v));
}
