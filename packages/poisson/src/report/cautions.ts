import { obstacleToBounds } from '@seqls/bounds';
import type { Adaptation } from '../adaptivity/adapt.ts';
import { type Assessment, uncertaintyOf } from '../adaptivity/goals.ts';
import type { Attempt } from '../attempt.ts';
import { doubtCaution, doubtOf, wallCautions } from '../geometry/cautions.ts';
import type { CheckedProblem } from '../problem/problem.ts';

/** A larger error in a figure that the user reads is worth a warning. */
const DOUBTFUL = 0.05;

const ADVICE =
  'Ask for an accuracy, such as --tolerance 0.01, to have the mesh refined where it matters.';

const percent = (share: number): string =>
  share >= 1 ? 'over 100%' : `${Number((100 * share).toPrecision(2))}%`;

/** What the assessment says that a user must not overlook. */
export function cautions(
  attempt: Attempt,
  adaptation: Adaptation | undefined,
  problem: CheckedProblem,
): string[] {
  const { domain, examined, assessment } = attempt;
  if (!assessment) return wallCautions(domain);
  const { bounds, gap } = assessment;
  const errors = bounds && { ofWalls: gap && bounds.ofWalls, rest: gap };
  const doubt = bounds && doubtOf(domain, bounds.doubt);
  const obstacle = obstacleToBounds(examined);
  return [
    obstacle && !problem.time && `No error bound is given, since ${obstacle}.`,
    doubt && !examined.equation.nonlinear && doubtCaution(doubt, problem),
    adaptation ? unmetTolerance(attempt, adaptation) : largeError(attempt, assessment),
    ...wallCautions(domain, errors, problem.tolerance),
  ].filter((caution) => typeof caution === 'string');
}

export function unmetTolerance(
  { examined }: Pick<Attempt, 'examined'>,
  { tolerance, worst, stuck, isAsked = true }: Adaptation,
): string | undefined {
  if (worst.error <= tolerance) return undefined;
  if (!isAsked) {
    return (
      `The work that a drawing gets unasked ended at ${examined.equation.mesh.cellCount} cells, with ${worst.subject} ` +
      `of ${percent(worst.error)}. For more, give a tolerance, or raise maxCells.`
    );
  }
  const remedy = stuck
    ? 'Its smallest cells are at the precision of their coordinates. Move the mesh nearer to the origin, or raise the tolerance.'
    : 'Raise maxCells, the degree or the tolerance.';
  return (
    `The tolerance ${tolerance} was not met: the best mesh has ${examined.equation.mesh.cellCount} cells and ` +
    `${worst.subject} of ${worst.error.toExponential(1)}. ${remedy}`
  );
}

function largeError({ flux }: Attempt, assessment: Assessment): string | undefined {
  const { relative, gap, bounds } = assessment;
  for (const [name, interval] of bounds?.outflow ?? []) {
    const uncertainty = bounds ? uncertaintyOf(bounds, interval, 1) : 0;
    if (uncertainty > DOUBTFUL)
      return `The outflow "${name}" is uncertain by ${percent(uncertainty)}. ${ADVICE}`;
  }
  if (flux.errorOfValues(assessment) <= DOUBTFUL) return undefined;
  return `The estimated error of the flux is ${percent(relative)}, and the energy error may reach ${percent(gap)}. ${ADVICE}`;
}
