import type { Expression } from '@seqls/assembly';
import type { Gap } from '@seqls/bounds';
import type { ConservativeFlux } from '@seqls/conservative';
import type { Elements, EquilibratedFlux } from '@seqls/elements';
import type { Estimate } from '@seqls/estimate';
import type { Examined } from '@seqls/diffusion';
import type { ContinuousPressure, PressureData } from '@seqls/pressure';
import type { Equation, Field } from '@seqls/problem';
import type { Piecewise } from '@seqls/spaces';
import type { Assessed, Goal } from '../adaptivity/goals.ts';
import type { Job } from '../job.ts';
import type { Report } from '../report/report.ts';

/** What the stages on one mesh share. */
export interface Context extends Job {
  readonly examined: Examined;
  /** The conservative flux, if time steps have found it. */
  readonly found?: ConservativeFlux;
}

/** A way to find the flux. The rest of a solve knows it only by its result. */
export type FluxMethod = (context: Context) => Promise<FluxStep>;

export interface FluxStep {
  /** Absent for the coupled method, which has no first step. */
  readonly space?: NonNullable<Report['fluxSpace']>;
  readonly degree: number;
  readonly unknowns: number;
  readonly solvers: Report['solvers'];
  readonly warnings: readonly string[];
  /** That of its `field`. */
  readonly equation: Equation;
  field(): FluxField;
  /** ∫flux·n on each face of the mesh, and the ∫f that these flows balance. */
  readonly flows: Float64Array;
  readonly source: number;

  /** The flux itself if it is conservative, and otherwise a conservative one near it. */
  conservative(): EquilibratedFlux;
  /** If that is costly and no bound needs it: the elements that it would have, for Galerkin's pressure. */
  readonly unequilibrated?: () => Elements;
  /** A bound on the squared energy norm of the difference between the two, on each simplex. */
  defects(gap: Gap): Promise<Float64Array> | undefined;
  /** The same for κ∇w and the conservative flux, if the pressure w solves another equation than it does. */
  distanceOf?(pressure: PressureStep, gap: Gap): Promise<Float64Array> | undefined;
  /** The flux's L2 error on the mesh's cells, given the gap of the conservative one. */
  estimate(gap: Gap): Promise<Estimate>;
  /** What a tolerance applies to. */
  goals(assessed: Assessed, tolerance: number): Goal[];
  /** About the relative error of what a user reads: the pressure, its extremes and the outflows. */
  errorOfValues(errors: { relative: number; gap: number }): number;

  /** The degree of the default pressure that matches this flux. */
  readonly pressureDegree: number;
  /** What a space on the mesh's own cells fits. */
  pressureData(degree: number): Promise<PressureData>;
  /** The second step that goes with this flux. */
  findPressure(context: Context, flux: FluxStep): Promise<PressureStep | undefined>;
}

/** A flux as it is measured and sampled. */
export interface FluxField {
  /** On the cells or on their simplices, whichever the flux is polynomial on. */
  readonly equation: Equation;
  /** The highest degree of those polynomials. */
  readonly degree: number;
  /** The flux, what it takes for ∇u, and its divergence. */
  readonly flux: Expression;
  readonly gradient: Expression;
  readonly divergence: Expression;
  readonly values: Field;
}

export interface PressureStep {
  /** On the cells or on their simplices, whichever the pressure is polynomial on. */
  readonly equation: Equation;
  /** Its first polynomial is the pressure. */
  readonly field: Piecewise;
  readonly space: string;
  readonly continuous: boolean;
  readonly unknowns: number;
  readonly solvers: Report['solvers'];
  readonly warnings: readonly string[];
  /** Set in the default space, whose functions take the Dirichlet data and so can prove a bound. */
  readonly conforming?: ContinuousPressure;
}
