import { integral, measureSites, SolveError, sum, termsOn, value } from '@seqls/assembly';
import { outflowsOf } from '@seqls/flux';
import { type Mesh, summarize } from '@seqls/mesh';
import type { Equation } from '@seqls/problem';
import { evaluator, type Piecewise } from '@seqls/spaces';
import type { Attempt } from './attempt.ts';
import { cautions } from './cautions.ts';
import type { Clock } from './clock.ts';
import { extremes } from './extremes.ts';
import { type Fields, probesAt } from './fields.ts';
import { errorNorms } from './norms.ts';
import type { Choices } from './problem.ts';
import type { Report } from './report.ts';
import { type Solution, solutionOf } from './solution.ts';

/** Goes from the flux on the last mesh to the pressure, and to all that is reported of both. */
export async function conclude(
  attempt: Attempt,
  choices: Choices,
  clock: Clock,
): Promise<Solution> {
  const { flux, estimate, relative } = attempt;
  const { setting, approximation, balance } = flux;
  const { mesh, conductivity, exact } = setting.equation;
  const { method, scheme, tolerance } = choices;
  const pressure = await flux.pressure();
  const errors = exact && (await errorNorms(exact, flux, pressure, clock.stage('errors')));

  clock.stage('report');
  const degree = { flux: approximation.degree, pressure: pressure?.field.basis.degree };
  const fields: Fields = {
    mesh,
    degree: Math.max(degree.flux, degree.pressure ?? 0),
    conductivity,
    gradientAt: flux.gradientAt,
    pressureAt: pressure && evaluator(pressure.field),
  };
  const named = withPickedBoundaries(setting.equation, choices);
  const report: Report = {
    mesh: summarize(named),
    method,
    scheme,
    degree,
    pressureSpace: pressure?.space,
    unknowns: { flux: flux.unknowns, pressure: pressure?.unknowns ?? 0 },
    solvers: { ...flux.solvers, ...pressure?.solvers },
    errors,
    estimate: estimate && {
      fluxL2: estimate.error,
      relative,
      geometry: estimate.geometry || undefined,
    },
    adaptivity:
      tolerance === undefined
        ? undefined
        : { tolerance, met: relative <= tolerance, steps: clock.steps },
    ...(pressure && (await statistics(pressure.field))),
    outflow: Object.fromEntries(outflowsOf(named, balance)),
    balance: {
      outflow: mesh.boundaryFaces.reduce((total, face) => total - balance.flows[face], 0),
      source: sum(setting.links.sources),
    },
    probes: probesAt(fields, choices.probes ?? []),
    warnings: [
      ...[
        mesh.notes,
        setting.equation.warnings,
        setting.warnings,
        flux.warnings,
        pressure?.warnings ?? [],
      ].flat(),
      ...cautions(attempt, choices),
    ],
    seconds: clock.seconds(),
  };
  refuseOverflow(report);
  return solutionOf(fields, report, estimate);
}

/** An entry with `where` names the faces that it governs, unless a group already has that name. */
function withPickedBoundaries(
  { mesh, conditions, conditionNames }: Equation,
  { boundary }: Choices,
): Mesh {
  const picked = conditionNames.flatMap((name, entry) =>
    boundary?.[name]?.where === undefined || mesh.boundaries.some((group) => group.name === name)
      ? []
      : { name, members: mesh.boundaryFaces.filter((face) => conditions[face] === entry) },
  );
  return picked.length > 0 ? { ...mesh, boundaries: [...mesh.boundaries, ...picked] } : mesh;
}

async function statistics(
  field: Piecewise,
): Promise<Pick<Report, 'integral' | 'minimum' | 'maximum'>> {
  const [integrals] = await measureSites(
    termsOn(field.mesh).onCells(field.basis.degree, integral(value(field))),
  );
  return { integral: sum(integrals), ...extremes(field) };
}

function refuseOverflow(report: Report): void {
  JSON.stringify(report, (key, entry: unknown) => {
    if (typeof entry !== 'number' || Number.isFinite(entry)) return entry;
    throw new SolveError(
      `The result "${key}" is not finite. Choose units in which the data is nearer to 1.`,
    );
  });
}
