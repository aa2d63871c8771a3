import { withSharedCopies } from '@seqls/assembly';
import { examine, type Examined } from '@seqls/diffusion';
import type { Assessment } from './adaptivity/goals.ts';
import { assess } from './assessment.ts';
import type { Clock } from './clock.ts';
import type { ChosenFlux } from './flux/choice.ts';
import type { Context, PressureStep } from './flux/step.ts';
import { doubtOf } from './geometry/cautions.ts';
import type { Domain } from './geometry/domain.ts';
import { equationOn } from './geometry/equation.ts';
import { findFluxWithin } from './geometry/flux.ts';
import { mended } from './geometry/mending.ts';
import type { Job } from './job.ts';
import type { Step } from './problem/problem.ts';
import { errorsOf } from './report/norms.ts';
import type { Value } from './values/value.ts';

/** The solution on one mesh. */
export interface Attempt {
  readonly domain: Domain;
  readonly examined: Examined;
  readonly flux: ChosenFlux;
  readonly pressure?: PressureStep;
  readonly assessment?: Assessment;
  /** The intervals of the values of u that are wanted. */
  readonly values?: readonly Value[];
}

export function attemptOn(given: Domain, job: Job): Promise<Attempt> {
  const domain = mended(given, job.problem);
  return withSharedCopies(async () => attemptIn(await examinedOn(domain, job), domain, job));
}

/** The problem's equation on a domain, with what is known of it before a solve. */
export function examinedOn(domain: Domain, { problem, clock }: Job): Promise<Examined> {
  clock.cells = domain.mesh.cellCount;
  clock.stage('setup');
  return examine(equationOn(domain, problem), { ...problem, evolving: true });
}

/** The method on one mesh: first the flux, then the pressure, and then what is known of their error. */
export async function attemptIn(
  examined: Examined,
  domain: Domain,
  job: Omit<Context, 'examined'>,
): Promise<Attempt> {
  const context = { ...job, examined };
  const flux = await findFluxWithin(context);
  const pressure = await flux.findPressure(context, flux);
  const assessment =
    job.problem.estimate === false ? undefined : await assess(context, flux, pressure);
  return { domain, examined, flux, pressure, assessment };
}

/** What holds for the last linear problem of an iteration is no proof for the nonlinear one, and walls may leave a doubt. */
export const isProven = ({ domain, examined, assessment }: Attempt): boolean =>
  !examined.equation.nonlinear && !doubtOf(domain, assessment?.bounds?.doubt);

export async function stepOf(attempt: Attempt, clock: Clock): Promise<Step> {
  const { examined, flux, assessment } = attempt;
  const { mesh, exact } = examined.equation;
  return {
    cells: mesh.cellCount,
    unknowns: flux.unknowns,
    estimate: assessment?.estimate.error ?? 0,
    relative: assessment?.relative ?? 0,
    bound: isProven(attempt)
      ? assessment?.bounds && assessment.gap + assessment.bounds.ofWalls
      : undefined,
    error: exact && (await errorsOf(flux.field(), undefined, clock.stage('errors'))).fluxL2,
    seconds: clock.seconds().total,
  };
}
