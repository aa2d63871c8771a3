import type { Tick } from '@seqls/assembly';
import * as estimate from '@seqls/estimate';
import type { Mesh } from '@seqls/mesh';
import type { Equation } from '@seqls/problem';
import type { Scheme } from '@seqls/reconstruction';
import { correctFlux } from './correction/correct.ts';
import type { EquilibratedFlux } from './correction/equilibrated.ts';
import { type WallTrace, wallTraceOn } from './robin/trace.ts';

/** @deprecated Use `Approximation` of `@seqls/estimate`. */
export type Approximation = estimate.Approximation;

/** @deprecated Use `Equilibration` of `@seqls/estimate`. */
export type Balance = estimate.Equilibration;

/** @deprecated Use `EquilibratedFlux`. */
export type BalancedFlux = EquilibratedFlux;

/** @deprecated Use `Estimate` of `@seqls/estimate`. */
export type Estimate = estimate.Estimate;

/** @deprecated Use `Setting` of `@seqls/estimate`. */
export interface Setting extends estimate.Setting {
  readonly features: estimate.Singularities & {
    readonly jumps: estimate.Singularities['dirichletSteps'];
  };
  readonly links: estimate.TwoPointData;
}

/** @deprecated Use `examine` of `@seqls/estimate`. */
export async function examine(
  given: Equation,
  options: { degree: number; scheme?: Scheme },
): Promise<Setting> {
  const setting = await estimate.examine(given, options);
  const { singularities, warnings, leastSquaresWarnings } = setting;
  return {
    ...setting,
    features: { ...singularities, jumps: singularities.dirichletSteps },
    links: await setting.twoPoint(),
    warnings: [...warnings, ...leastSquaresWarnings],
  };
}

/** @deprecated Use `equilibrate` of `@seqls/estimate`. */
export const balanceFlows = estimate.equilibrate;

/** @deprecated Use `estimateError` of `@seqls/estimate`. */
export const estimateError = estimate.estimateError;

/** @deprecated Use `correctFlux`. The flux is corrected whether or not the mesh is `graded`. */
export const balanceFlux: (
  setting: estimate.Setting,
  potential: EquilibratedFlux['potential'],
  options?: { graded?: boolean; tick?: Tick },
) => Promise<EquilibratedFlux> = correctFlux;

/** @deprecated Use `outflowsOf` of `@seqls/estimate`, which takes the flows themselves. */
export function outflowsOf(mesh: Mesh, { flows }: Balance): Map<string, number> {
  return estimate.outflowsOf(mesh, flows);
}

/** @deprecated Use `boundaryTrace`. */
export function wallTrace({ links }: Setting, flux: EquilibratedFlux): WallTrace {
  return wallTraceOn(links, flux);
}
