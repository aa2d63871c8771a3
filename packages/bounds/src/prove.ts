import {
  type EquilibratedFlux,
  parentFlowsOf,
  type Pressure,
  type SolveOptions,
  totalSource,
  withSystems,
} from '@seqls/elements';
import { placesOf, type Examined } from '@seqls/diffusion';
import { InputError } from '@seqls/mesh';
import { cellTotal, faceTotal } from '@seqls/mesh/parts';
import { enclosedOf } from './enclosures/enclosed.ts';
import { errorBound, type Gap, gapBetween } from './gap.ts';
import {
  type BoundaryChoice,
  correctedFlows,
  type Interval,
  outflowIntervals,
} from './intervals.ts';
import { ROUNDING } from './functionals/error.ts';
import { type Doubt, wallDoubt } from './leeway/doubts.ts';
import { wallError } from './walls.ts';

/** What is proven of a flux and its pressure. */
export interface Bounds {
  /** A bound on the energy error of both fields, over the flux's energy norm. */
  readonly relative: number;
  /** The part of it that is due to the walls' leeway. */
  readonly ofWalls: number;
  /** By name, for the Dirichlet and Robin boundaries. */
  readonly outflow: ReadonlyMap<string, Interval>;
  /** For each such boundary that has no interval, the reason. */
  readonly omitted: ReadonlyMap<string, string>;
  /** ∫flux·n on each face of the mesh. They sum to the intervals' midpoints, and balance the source. */
  readonly flows: Float64Array;
  /** The ∫f that they balance, less what a reaction absorbs. */
  readonly source: number;
  /** The keys of the data that could not be enclosed, so that all this rests on its samples. */
  readonly sampled: readonly string[];
  /** Set if a curved wall allows no proof, so that all this is an estimate. */
  readonly doubt?: Doubt;
  readonly gap: Gap;
}

/** Why no bound holds for this problem, if none does. */
export function obstacleToBounds({
  equation,
  singularities: { dirichletSteps },
}: Examined): string | undefined {
  if (equation.points) return 'a point source gives the true flux an infinite energy';
  if (dirichletSteps.length === 0) return enclosedOf(equation).obstacle;
  return `the step in the Dirichlet data ${placesOf(dirichletSteps)} gives the true flux an infinite energy`;
}

/** Throws an `InputError` if the problem has an `obstacleToBounds`. */
export async function proveBounds(
  examined: Examined,
  flux: EquilibratedFlux,
  pressure: Pressure,
  options: SolveOptions & BoundaryChoice = {},
): Promise<Bounds> {
  const obstacle = obstacleToBounds(examined);
  if (obstacle) throw new InputError(`No error bound holds, since ${obstacle}.`);
  const gap = gapBetween(flux, pressure);
  const own = parentFlowsOf(flux);
  const { outflow, omitted } = await withSystems(options.systems, (systems) =>
    outflowIntervals(gap, own, { ...options, systems }),
  );
  const flows = correctedFlows(flux.elements, own, [...outflow.values()]);
  const ofWalls = wallError(gap);
  return {
    relative: relativeTo(gap, errorBound(gap) + ofWalls),
    ofWalls: ofWalls && relativeTo(gap, ofWalls),
    outflow,
    omitted,
    flows,
    source:
      totalSource(flux) +
      (flux.elements.reaction
        ? faceTotal(flux.elements.parent, own.keys(), (face) => own[face] - flows[face])
        : 0),
    sampled: enclosedOf(examined.equation).sampled,
    doubt: wallDoubt(flux.elements),
    gap,
  };
}

/** An energy error over the flux's norm, with room for rounding. With no flux, any error counts as 1. */
export function relativeTo({ flux, fluxEnergies }: Gap, error: number): number {
  const norm = Math.sqrt(cellTotal(flux.elements.mesh, fluxEnergies));
  return norm > 0 ? error / norm + ROUNDING : Number(error > 0);
}
