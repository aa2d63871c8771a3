import type { Attempt } from './attempt.ts';
import type { Choices } from './problem.ts';

/** A larger estimated error is worth a warning. */
const DOUBTFUL = 0.05;

const percent = (share: number): string =>
  share > 1 ? 'over 100%' : `${Number((100 * share).toPrecision(2))}%`;

/** What the estimate says that a user must not overlook. */
export function cautions(
  { flux, estimate, relative, stuck }: Attempt,
  { tolerance }: Choices,
): string[] {
  if (!estimate) return [];
  const { equation, features } = flux.setting;
  const found: string[] = [];
  if (tolerance !== undefined && relative > tolerance) {
    const mend = stuck
      ? 'Its smallest cells are at the precision of their coordinates. Move the mesh nearer to the origin, or raise the tolerance.'
      : 'Raise maxCells, the degree or the tolerance.';
    found.push(
      `The tolerance ${tolerance} was not met: the best mesh has ${equation.mesh.cellCount} cells and an ` +
        `estimated error of ${relative.toExponential(1)}. ${mend}`,
    );
  } else if (tolerance === undefined && relative > DOUBTFUL) {
    found.push(
      `The estimated error of the flux is ${percent(relative)}. Ask for an accuracy, such as ` +
        '--tolerance 0.01, to have the mesh refined where it matters.',
    );
  }
  const faceted = tolerance !== undefined || features.kinks.some(({ resolved }) => resolved);
  if (faceted && estimate.geometry > Math.max(estimate.error, 1e-9 * estimate.norm)) {
    found.push(
      'Refinement keeps the straight facets of a curved wall, and the estimate does not count them: ' +
        `the fluxes of the faceted and the curved wall differ by about ${percent(estimate.geometry / estimate.norm)}. ` +
        'To follow a curve more closely, make a mesh with shorter facets.',
    );
  }
  return found;
}
