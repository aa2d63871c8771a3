import { sum } from '@seqls/assembly';
import type { Bounds, Interval } from '@seqls/bounds';
import { onCells } from '@seqls/elements';
import { faceTotal } from '@seqls/mesh/parts';
import type { Assessment } from '../assessment.ts';
import type { FluxStep } from '../flux/step.ts';

/** A relative error that a tolerance applies to. */
export interface Goal {
  /** In words, for a warning. */
  readonly subject: string;
  readonly error: number;
  /** Each cell's share of the error's cause. */
  causes(): Float64Array;
}

/** The estimate and, where adaptivity goes by the bounds, the gap and each outflow's interval. */
export function goalsOf(flux: FluxStep, assessment: Assessment, tolerance: number): Goal[] {
  const { estimate, relative, gap, indicators, bounds } = assessment;
  const estimated = {
    subject: 'an estimated error',
    error: relative,
    causes: () => shares(estimate.causes),
  };
  if (!flux.adaptsByBounds) return [estimated];
  const outflows = [...(bounds?.outflow ?? [])].map(([name, interval]) => ({
    subject: `an uncertainty in the outflow "${name}"`,
    error: uncertaintyOf(bounds as Bounds, interval, tolerance),
    // The interval is a product of two gaps, so each counts in proportion to itself.
    causes() {
      const adjoint = shares(onCells(flux.conservative().elements, interval.indicators));
      return shares(indicators).map((own, cell) => (own + adjoint[cell]) / 2);
    },
  }));
  return [
    estimated,
    { subject: 'an error bound', error: gap, causes: () => shares(indicators) },
    ...outflows,
  ];
}

/** This share of the flows through all faces is a hundred times what an interval allows for rounding. */
const IMPERCEPTIBLE = 1e-11;

/**
 * An interval's radius over its outflow. Where what enters and what leaves cancel to within the
 * share `resolution` of their sum, that share stands in for the outflow, which may well be zero.
 * An outflow that is zero to rounding is certain, since no mesh would tell more.
 */
export function uncertaintyOf(
  { flows, gap }: Bounds,
  { midpoint, radius, faces }: Interval,
  resolution: number,
): number {
  const grossOn = (some: Iterable<number>): number =>
    faceTotal(gap.flux.elements.parent, some, (face) => Math.abs(flows[face]));
  if (Math.abs(midpoint) <= radius && radius <= IMPERCEPTIBLE * grossOn(flows.keys())) return 0;
  return radius / Math.max(Math.abs(midpoint), resolution * grossOn(faces), radius);
}

function shares(causes: Float64Array): Float64Array {
  const total = sum(causes);
  return causes.map((cause) => (total > 0 ? cause / total : 0));
}
