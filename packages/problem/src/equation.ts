import type { Lists, Mesh } from '@seqls/mesh';
import type { Play } from './leeway.ts';
import type { Formulas } from './enclosure/datum.ts';
import type { Points } from './points.ts';

export type { Points };

/** Data that is evaluated a batch at a time. */
export interface Field {
  readonly components: number;
  /** Set when the field is the same everywhere. */
  readonly constant?: readonly number[];
  /** Set when the field is known to be constant on each cell. */
  readonly cellwise?: boolean;
  /** Fills one column for each component. Throws a `ProblemError` at an impossible value. */
  evaluate(at: Points, out: readonly Float64Array[]): void;
}

/** Adds power·δ(x − at) to the source. */
export interface PointSource {
  readonly at: readonly number[];
  /** A cell that holds the point, which may lie on its boundary. */
  readonly cell: number;
  readonly power: number;
}

/** u is one unknown constant on the faces, and ∫ κ∇u·n over them is `inflow`. */
export interface FloatingBoundary {
  readonly name: string;
  readonly faces: Int32Array;
  readonly inflow: number;
}

/** Boundary faces that are joined two by two. What leaves through one enters through the other. */
export interface FacePairs {
  readonly faces: Int32Array;
  /** The face that each of `faces` is joined to. */
  readonly partners: Int32Array;
  /** For pair i, the vertices of `partners[i]` in the order of the matching ones of `faces[i]`. */
  readonly vertices: Lists;
}

/**
 * u(x) = u(x + shift) + jump for x on `faces`. With no shift they are the two sides of a source on
 * interior faces. Those are Neumann faces too, and only the sum of their two conditions holds.
 */
export interface PeriodicSides extends FacePairs {
  /** The entries of `faces` and of `partners` in `conditionNames`. */
  readonly name: string;
  readonly partner: string;
  readonly shift: readonly number[];
  readonly jump: number;
}

/** The two sides of interior faces. On either, −κ∇u·n = conductance·(u − u on the other). */
export interface Contacts extends FacePairs {
  /** 1/resistance, which is positive. It is to be evaluated on `faces`. */
  readonly conductance: Field;
}

/** A formula that had no allowed value at some u, and how far away the nearest was that gave one. */
export interface Overreach {
  readonly key: string;
  readonly label: string;
  readonly u: number;
  readonly distance: number;
}

/** The u that a field reads while it is evaluated. */
export interface Unknown {
  /** At each point of the batch in hand. Without them it is the `guess` everywhere. */
  values?: Float64Array;
  /** The mean of the boundary, ambient and initial values that are numbers. */
  readonly guess: number;
  /** The farthest since this was cleared. */
  overreach?: Overreach;
}

/** Which of an equation's data depends on u. */
export interface Nonlinearity {
  readonly unknown: Unknown;
  readonly conductivity: boolean;
  readonly source: boolean;
  /** The source, the reaction or the capacity. */
  readonly interior: boolean;
  /** If the capacity does: values of u within a span, between which it is nearly even. They ascend. */
  readonly capacityKnots?: (span: readonly [number, number]) => number[];
  /** For each of `conditionNames`. Such faces are Neumann faces, whose flux holds all their terms. */
  readonly conditions: readonly boolean[];
  /** The least u that has a meaning: absolute zero, if anything radiates. */
  readonly lowest: number;
}

/** Where the real walls may lie, if not on those that are solved on. */
export interface Leeway {
  /**
   * By the simplices of the `simplicialSubmesh`. With `eitherWay` they stand in for the `rival` too,
   * as an estimate.
   */
  plays(eitherWay: boolean): ReadonlyMap<number, Play>;
  /** The equation on the same mesh, if its unsettled faces are read the other way. */
  rival(): Equation | undefined;
  /** The equation on the same mesh through the walls' own polynomials, unless it is that already. */
  exact(): Equation | undefined;
}

/** −∇·(κ∇u) + cu = f on one mesh, with every name resolved. Lists of faces ascend. */
export interface Equation {
  /**
   * The mesh that was bound, or if interior faces have conditions, a copy that is cut open along
   * them. Its cells keep their numbers, and its faces do not. To refine, take the uncut mesh.
   */
  readonly mesh: Mesh;
  /**
   * The measure of the body for each unit of the mesh's measure: 2πr if it is axisymmetric, and
   * else absent. κ, f, c, the Neumann flux, `transfer` and `conductance` hold this factor already,
   * so the equation is a plane one and its flows are those of the whole body. The physical flux is
   * κ∇u/density, and the body's integral of g is that of density·g. Faces on the axis are
   * Neumann faces with no flux.
   */
  readonly density?: Field;
  /** κ: one component, or dim² by rows if any cell has a tensor. It may be 0 on the boundary. */
  readonly conductivity: Field;
  /** Σᵢ ∂ᵢκᵢⱼ inside each cell: `dim` components. */
  readonly conductivityDivergence: Field;
  /** Whether κ is constant on each cell. */
  readonly cellwiseConstant: boolean;
  /** For each cell, 1 where κ varies inside it. Without this, `cellwiseConstant` speaks for all. */
  readonly varyingCells?: Uint8Array;
  /** Set if κ is a formula that may jump inside a cell, so that a finer mesh would get another κ. */
  readonly mayJumpInCells?: boolean;
  /** For each face, 1 where κ jumps across it. */
  readonly interfaces: Uint8Array;
  readonly source: Field;
  /** c ≥ 0. Absent where it is 0 on the whole mesh. */
  readonly reaction?: Field;
  /** With `time`, C in the further term C ∂u/∂t, times any `density`; and u at time 0. */
  readonly capacity?: Field;
  readonly initial?: Field;
  readonly nonlinear?: Nonlinearity;
  /** Absent if there are none. */
  readonly points?: readonly PointSource[];
  /** u = value. Only the tangential part of `gradient` has a meaning. */
  readonly dirichlet: {
    readonly faces: Int32Array;
    readonly value: Field;
    readonly gradient: Field;
  };
  /** κ∇u·n = flux. */
  readonly neumann: { readonly faces: Int32Array; readonly flux: Field };
  /** −κ∇u·n = transfer·(u − ambient). Where `transfer` is the constant 0 a face is Neumann. */
  readonly robin: { readonly faces: Int32Array; readonly transfer: Field; readonly ambient: Field };
  /** Absent if there are none. No two share a vertex, and none shares one with a Dirichlet face. */
  readonly floating?: readonly FloatingBoundary[];
  /** Each pair of sides once. Absent if there are none. */
  readonly periodic?: readonly PeriodicSides[];
  /** Absent if there are none. */
  readonly contacts?: Contacts;
  /** Without them, bounds rest on the fields' samples. */
  readonly formulas?: Formulas;
  /** For each face, its entry in `conditionNames`, or −1 inside the mesh. */
  readonly conditions: Int32Array;
  /** The names of the boundary entries, in the order given, then those of periodic partners and the axis. */
  readonly conditionNames: readonly string[];
  /** The exact solution u, its gradient and the source f: 1 + dim + 1 components. */
  readonly exact?: Field;
  /** Where the real walls may lie elsewhere. */
  readonly leeway?: Leeway;
  readonly warnings: readonly string[];
}
