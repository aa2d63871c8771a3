import {
  errorBound,
  type Gap,
  gapBetween,
  gradientDistances,
  indicatorsOf,
  isStill,
  obstacleToBounds,
  proveBounds,
  relativeTo,
} from '@seqls/bounds';
import { gradientOf, interpolateGradient, onCells } from '@seqls/elements';
import type { Estimate } from '@seqls/estimate';
import { cellTotal } from '@seqls/mesh/parts';
import { fitContinuousPressure } from '@seqls/pressure';
import { evaluator } from '@seqls/spaces';
import type { Assessment } from './adaptivity/goals.ts';
import { awayFromPointSources } from './adaptivity/point-sources.ts';
import type { Context, FluxStep, PressureStep } from './flux/step.ts';
import { boundariesOf } from './report/boundaries.ts';
import { redundantBoundaries } from './report/redundant.ts';
import { wantedOf } from './values/wanted.ts';

export async function assess(
  context: Context,
  flux: FluxStep,
  pressure?: PressureStep,
): Promise<Assessment> {
  const { examined, problem, clock, systems } = context;
  const conservative = flux.conservative();
  const tick = clock.stage('estimate');
  // These solves are no steps of the method, so they have no stages and no systems of their own.
  const options = { solver: problem.solver, systems, monitor: { stage: () => tick } };
  const degree =
    conservative.elements.reaction?.degree ??
    Math.max(flux.pressureDegree, pressure?.conforming?.degree ?? 0);
  const conforming =
    pressure?.conforming?.degree === degree
      ? pressure.conforming
      : await fitContinuousPressure(conservative, { ...options, degree });
  const boundaries = {
    boundaries: boundariesOf(examined.equation, problem),
    names: wantedOf(problem).outflows,
    spared: redundantBoundaries(examined.equation, problem),
  };
  const bounds = obstacleToBounds(examined)
    ? undefined
    : await proveBounds(examined, conservative, conforming, { ...options, ...boundaries });
  const gap = bounds?.gap ?? awayFromPointSources(examined, gapBetween(conservative, conforming));

  // A field that is not one of the pair is within its distance from σ, and σ's error, of the truth.
  const distances = [
    await flux.defects(gap),
    pressure && (await (flux.distanceOf?.(pressure, gap) ?? distanceOf(pressure, gap))),
  ].filter((squares) => !!squares);
  const farthest = Math.max(
    0,
    ...distances.map((squares) => Math.sqrt(cellTotal(conservative.elements.mesh, squares))),
  );
  const indicators = distances.reduce(
    (total, squares) => total.map((own, k) => own + squares[k]),
    indicatorsOf(gap),
  );

  const estimate = await flux.estimate(gap);
  // With no flow, any flux is rounding and has no relative error.
  const still = isStill(gap);
  return {
    estimate,
    relative: still ? 0 : relativeError(estimate),
    gap: still ? 0 : relativeTo(gap, errorBound(gap) + farthest),
    indicators: onCells(conservative.elements, indicators),
    pair: gap,
    bounds,
  };
}

/** A bound on the squared energy norm of κ∇w − σ on each simplex, unless the pressure w is the pair's own. */
function distanceOf(
  { conforming, field }: PressureStep,
  gap: Gap,
): Promise<Float64Array> | undefined {
  if (conforming === gap.pressure) return undefined;
  const degree = field.basis.degree - 1;
  const gradient = conforming
    ? gradientOf(conforming)
    : interpolateGradient(gap.flux.elements, {
        mesh: field.mesh,
        degree,
        gradientAt: evaluator(field),
      });
  return gradientDistances(gap, gradient, degree);
}

const relativeError = ({ error, norm }: Estimate): number =>
  norm > 0 ? error / norm : Number(error > 0);
