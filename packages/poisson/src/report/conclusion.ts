import { SolveError, sum } from '@seqls/assembly';
import { type CurvedMesh, trueCells } from '@seqls/curved';
import { outflowsOf } from '@seqls/diffusion';
import { components, type Mesh, summarize } from '@seqls/mesh';
import { faceTotal } from '@seqls/mesh/parts';
import type { Adaptation } from '../adaptivity/adapt.ts';
import type { Assessment } from '../adaptivity/goals.ts';
import { type Attempt, isProven } from '../attempt.ts';
import type { Clock } from '../clock.ts';
import type { CheckedProblem } from '../problem/problem.ts';
import { fieldsOf } from '../solution/fields.ts';
import { probesAt } from '../solution/probes.ts';
import { type Solution, solutionOf } from '../solution/solution.ts';
import { withValues } from '../values/report.ts';
import { boundariesOf } from './boundaries.ts';
import { cautions } from './cautions.ts';
import { errorsOf } from './norms.ts';
import { redundantBoundaries } from './redundant.ts';
import type { Report } from './report.ts';
import { withResults } from './results.ts';
import { statisticsOf } from './statistics.ts';

/** Goes from the fields on the last mesh to all that is reported of them. */
export async function conclude(
  [attempt, adaptation]: [Attempt, Adaptation?],
  problem: CheckedProblem,
  clock: Clock,
): Promise<Solution> {
  const { domain, examined, flux, pressure, assessment } = attempt;
  const { equation } = examined;
  const whole = domain.whole ?? domain;
  const tick = equation.exact && clock.stage('errors');
  const errors =
    tick &&
    (await errorsOf(flux.field(), pressure && { step: pressure, fluxDegree: flux.degree }, tick));

  clock.stage('report');
  const plain = fieldsOf(attempt);
  const [statistics, corners] = pressure
    ? await statisticsOf(attempt, pressure, plain, problem)
    : [];
  const fields = { ...plain, corners };
  const named = { ...equation.mesh, boundaries: boundariesOf(equation, problem) };
  const figures: Report = {
    mesh: { ...summarize(named), components: components(whole.mesh).count },
    split: whole.split,
    walls: whole.curved && wallsOf(whole.curved),
    method: problem.method,
    scheme: problem.scheme,
    fluxSpace: flux.space,
    fluxReason: flux.reason,
    degree: { flux: flux.degree, pressure: pressure?.field.basis.degree },
    pressureSpace: pressure?.space,
    unknowns: { flux: flux.unknowns, pressure: pressure?.unknowns ?? 0 },
    solvers: { ...flux.solvers, ...pressure?.solvers },
    errors,
    ...(assessment &&
      (isProven(attempt) ? accuracyOf(assessment) : asEstimates(accuracyOf(assessment)))),
    [adaptation?.isAsked === false ? 'refinement' : 'adaptivity']: adaptation && {
      tolerance: adaptation.tolerance,
      met: adaptation.worst.error <= adaptation.tolerance,
      steps: clock.steps,
    },
    ...statistics,
    ...flowsOf(named, attempt),
    redundant: problem.drawn && redundantBoundaries(equation, problem),
    probes: probesAt(fields, problem.probes ?? []),
    warnings: [
      equation.mesh.notes,
      equation.warnings,
      examined.warnings,
      flux.warnings,
      pressure?.warnings ?? [],
      cautions(attempt, adaptation, problem),
    ].flat(),
    seconds: clock.seconds(),
  };
  const report = withValues(figures, attempt);
  refuseOverflow(report);
  return solutionOf(fields, withResults(report, attempt, problem), assessment?.estimate);
}

function accuracyOf({
  estimate,
  relative,
  gap,
  bounds,
}: Assessment): Pick<Report, 'estimate' | 'bounds'> {
  const intervals = [...(bounds?.outflow ?? [])].map(
    ([name, { midpoint, radius }]) => [name, [midpoint - radius, midpoint + radius]] as const,
  );
  return {
    estimate: { fluxL2: estimate.error, relative, geometry: estimate.geometry || undefined },
    bounds: bounds && {
      relative: gap && gap + bounds.ofWalls,
      outflow: Object.fromEntries(intervals),
      omitted: Object.fromEntries(bounds.omitted),
      sampled: bounds.sampled.length > 0 ? bounds.sampled : undefined,
    },
  };
}

function asEstimates({
  estimate,
  bounds,
}: ReturnType<typeof accuracyOf>): Pick<Report, 'estimate'> {
  const ranges = Object.entries(bounds ?? {}).filter(
    ([key]) => !['relative', 'omitted', 'sampled'].includes(key),
  );
  return { estimate: estimate && { ...estimate, ...Object.fromEntries(ranges) } };
}

/** Where an outflow has an interval, its midpoint is the best value that is known. */
function flowsOf(mesh: Mesh, { flux, assessment }: Attempt): Pick<Report, 'outflow' | 'balance'> {
  const bounds = assessment?.bounds;
  const flows = bounds?.flows ?? flux.flows;
  const outflows = outflowsOf(mesh, flows);
  for (const [name, { midpoint }] of bounds?.outflow ?? []) outflows.set(name, midpoint);
  return {
    outflow: Object.fromEntries(outflows),
    balance: {
      outflow: faceTotal(mesh, mesh.boundaryFaces, (face) => -flows[face]),
      source: bounds?.source ?? flux.source,
    },
  };
}

function wallsOf(curved: CurvedMesh): Report['walls'] {
  const { faces, eased, unsettled, source } = curved;
  return {
    curved: faces.length,
    eased: eased.size,
    unsettled: unsettled.length,
    source,
    measure: sum(trueCells(curved).cellMeasures),
  };
}

function refuseOverflow(report: Report): void {
  JSON.stringify(report, (key, entry: unknown) => {
    if (typeof entry !== 'number' || Number.isFinite(entry)) return entry;
    throw new SolveError(
      `The result "${key}" is not finite. Choose units in which the data is nearer to 1.`,
    );
  });
}
