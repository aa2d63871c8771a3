import type { Mesh } from '@seqls/mesh';
import type { Series } from './series.ts';

/** Simplices of a mesh, or faces of them, on which data is to be enclosed. */
export interface Sites {
  /** A mesh of triangles or tetrahedra. */
  readonly mesh: Mesh;
  readonly of: 'cells' | 'faces';
  readonly members: Int32Array;
  /** For each of its cells and faces, that of the bound mesh which holds it. By default the same. */
  readonly cells?: Int32Array;
  readonly faces?: Int32Array;
  readonly bending?: Bending;
}

/** How the simplices of a straight mesh lie in a curved domain. */
export interface Bending {
  /** The true place of a point of a simplex. */
  place(simplex: number, point: readonly number[]): readonly number[];
  /** Undefined for a simplex that stays as it is. */
  bendOf(simplex: number): Bend | undefined;
  /** How far a face that was made to follow a level of the data may lie from it. */
  readonly precision: number;
}

export interface Bend {
  /** Along each axis, how far the true simplex may lie from the straight one through its corners. */
  readonly bulge: readonly number[];
  /** How far a wall that it touches was flattened. */
  readonly eased: number;
  warp(): CellWarp;
  /** The same on the face that has this centroid. */
  warpAt(centroid: readonly number[]): FaceWarp;
}

/** Series of the map on a simplex or a face, for steps in the straight mesh. */
export interface Warp {
  /** For each axis, the terms of the map less its linear interpolant. */
  readonly bends: readonly Series['terms'][];
  /** The true measure over the straight one. Its range is positive. */
  readonly measure: Series;
  /** The measure's `distances`, where they cost too much to be found unasked. */
  distances?(): Series['distances'];
}

export interface CellWarp extends Warp {
  /** J₀, the Jacobian at the centroid, by rows. */
  readonly jacobian: readonly number[];
  /** Of J J₀⁻¹ − I, in the Frobenius norm. */
  readonly strain: Series;
  /** The Bernstein coefficients of each of its entries in turn, by rows. */
  strainNet(): Float64Array;
  /** The range of the `measure` on a part, which has these corners in the straight mesh. */
  measureOn(corners: readonly (readonly number[])[]): Pick<Series, 'low' | 'high'>;
  /** In a body of revolution, the range of the true radius over the straight one. */
  radii(): readonly [number, number];
}

export interface FaceWarp extends Warp {
  /** A component of the true outward normal. */
  normal(axis: number): Series;
}

/** Bounds on the mean of a function's magnitude, and on the root of the mean of its square. */
export interface Norms {
  readonly mean: number;
  readonly rms: number;
  /** On a straight simplex: the least and the greatest that the function's own mean can be. */
  readonly means?: readonly [low: number, high: number];
  /** Of a layer: the corners' heights across it, and a bound on ∫|f| d(height) along any line. */
  readonly across?: { readonly heights: readonly number[]; readonly integral: number };
}

/**
 * What is proven of a datum all over one simplex or face, between its samples too. On a curved
 * one that is the datum as it is pulled back: a load holds the ratio of the measures.
 */
export interface Enclosure extends Series {
  /** What a user calls the datum there. */
  readonly key: string;
  /** Of a load: its norms, where those say more than the series does. */
  readonly pole?: Norms;
  /** Of an imposed value that is not smooth: the root mean square of its change along the edges. */
  readonly slope?: number;
  /**
   * Of a conductivity: the greatest ratio of two of its values, in any one direction. A tensor's terms
   * over `low` bound those of κ in the metric of κ at the centroid.
   */
  readonly spread?: number;
  /** Set if it may reach across a step by a `depth`: the datum's range on both sides. */
  readonly misfit?: { readonly depth: number; readonly low: number; readonly high: number };
}
