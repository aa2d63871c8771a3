import { sum } from '@seqls/assembly';
import { type Elements, parentFlowsOf, type SolveOptions, withSystems } from '@seqls/elements';
import { type Group, InputError } from '@seqls/mesh';
import { adjointSolver, hasStep, outletPieces } from './adjoint.ts';
import { enclosedOf } from './enclosures/enclosed.ts';
import { type Gap, indicatorsOf } from './gap.ts';
import { imbalancesOf } from './functionals/error.ts';
import { type Doubt, wallDoubt } from './leeway/doubts.ts';
import { errorEitherWay } from './leeway/readings.ts';

/** A symmetric matrix whose true entries lie within `radii` of `midpoints`. */
export interface Conductances {
  readonly midpoints: readonly (readonly number[])[];
  readonly radii: readonly (readonly number[])[];
  /** The part of each radius that is due to the walls' leeway. */
  readonly ofWalls: readonly (readonly number[])[];
  /** For each column, each simplex's part in the squared error of its problem. */
  readonly indicators: readonly Float64Array[];
  /** Set if a curved wall allows no proof, so that the radii are estimates. */
  readonly doubt?: Doubt;
}

/**
 * Entry (i, j) is what flows in through terminal i when u is 1 on terminal j and all other data is 0.
 * Each such problem is the adjoint of the others' flows, so one solve for each gives all intervals.
 */
export async function conductancesBetween(
  elements: Elements,
  terminals: readonly Group[],
  options: SolveOptions & { readonly degree?: number } = {},
): Promise<Conductances> {
  const { obstacle } = enclosedOf(elements.equation);
  if (obstacle) throw new InputError(`The conductances have no bounds, since ${obstacle}.`);
  const pieces = outletPieces(elements);
  const sets = terminals.map(({ name, members }) => {
    const chosen = new Set([...members].flatMap((face) => pieces.get(face) ?? []));
    if (chosen.size === 0) {
      throw new InputError(
        `The boundary "${name}" is no terminal: it has no Dirichlet, Robin, floating or periodic face.`,
      );
    }
    if (hasStep(elements, chosen)) {
      throw new InputError(
        `The boundary "${name}" touches another on which u is given, so the conductance between them ` +
          'is infinite. Leave a gap, or give them one name.',
      );
    }
    return chosen;
  });
  const gaps = await withSystems(options.systems, async (systems) => {
    const solve = adjointSolver(elements, options.degree ?? elements.degree + 1, {
      ...options,
      systems,
    });
    const found: Gap[] = [];
    for (const chosen of sets) found.push(await solve(chosen));
    return found;
  });

  const lower = gaps.map((gap, j) => {
    const [flows, imbalances] = [parentFlowsOf(gap.flux), imbalancesOf(gap)];
    return terminals.slice(0, j + 1).map(({ members }, i) => {
      const { correction, ...radii } = errorEitherWay(gap, gaps[i], imbalances);
      return {
        midpoint: sum(Float64Array.from(members, (face) => flows[face])) - correction,
        ...radii,
      };
    });
  });
  const matrixOf = (part: 'midpoint' | 'radius' | 'ofWalls'): number[][] =>
    gaps.map((_, i) => gaps.map((_, j) => lower[Math.max(i, j)][Math.min(i, j)][part]));
  return {
    midpoints: matrixOf('midpoint'),
    radii: matrixOf('radius'),
    ofWalls: matrixOf('ofWalls'),
    indicators: gaps.map(indicatorsOf),
    doubt: wallDoubt(elements),
  };
}
