import { dot, given, integral, measureSites, minus, termsOn, times } from '@seqls/assembly';
import { type Gap, trueDistances } from '@seqls/bounds';
import { solveConservativeFlux } from '@seqls/conservative';
import { type CurvedMesh, geometryError, isPulled, type PulledEquation } from '@seqls/curved';
import {
  fieldOf,
  fluxPolynomials,
  onCells,
  parentFlowsOf,
  productField,
  resistivityOf,
  totalSource,
} from '@seqls/elements';
import { examine } from '@seqls/diffusion';
import type { Field } from '@seqls/problem';
import { evaluator } from '@seqls/spaces';
import { type ChosenFlux, findFlux } from '../flux/choice.ts';
import { BY_BOUNDS, conservativeFlux } from '../flux/conservative.ts';
import { gradientsOf } from '../flux/least-squares.ts';
import type { Context } from '../flux/step.ts';
import { continuousPressure } from '../pressure.ts';
import { metricField, onSimplices, trueValues } from './carried.ts';

/** The first step, whatever the walls. Its estimate says what they leave in doubt. */
export async function findFluxWithin(context: Context): Promise<ChosenFlux> {
  const { examined, problem } = context;
  const { equation } = examined;
  if (problem.walls === 'straight') return findFlux(context);
  const step = await (isPulled(equation) ? findCurvedFlux(context, equation) : findFlux(context));
  return {
    ...step,
    estimate: async (gap) => ({
      ...(await step.estimate(gap)),
      geometry: isPulled(equation) ? wallErrorOf(equation.curved, gap) : 0,
    }),
  };
}

function wallErrorOf(curved: CurvedMesh, { flux, fluxSquares }: Gap): number {
  const squares = onCells(flux.elements, fluxSquares);
  return geometryError(curved, (cell) => squares[cell] / curved.mesh.cellMeasures[cell]);
}

/**
 * The map has kinks between cells, so only the conservative flux suits the pulled-back equation. The
 * others are polynomials in the true coordinates, which meet the walls at the straight cells'
 * vertices. A conservative flux on the true domain then gives their bounds, flows and pressure.
 */
async function findCurvedFlux(context: Context, equation: PulledEquation): Promise<ChosenFlux> {
  const { examined, problem, clock, systems } = context;
  if (problem.flux === 'conservative') return conservativeFlux(context);
  if (problem.flux === 'auto' && problem.method !== 'dls') {
    return { ...(await conservativeFlux(context)), reason: 'the walls are curved' };
  }
  const step = await findFlux({
    ...context,
    examined: await examine(equation.original, { ...problem, evolving: true }),
  });
  const tick = clock.stage('equilibration');
  const flux = await solveConservativeFlux(
    { ...examined, degree: Math.max(1, Math.min(step.degree, problem.conservativeDegree)) },
    {
      solver: problem.solver,
      pressureDegree: Math.max(step.pressureDegree, problem.pressureDegree ?? 0),
      systems,
      monitor: { stage: () => tick },
    },
  );
  const { values, degree } = step.field();
  return {
    ...step,
    flows: parentFlowsOf(flux),
    source: totalSource(flux),
    conservative: () => flux,
    unequilibrated: undefined,
    defects: (gap) => distancesTo(gap, values, degree),
    distanceOf({ equation: own, field }, gap) {
      if (isPulled(own)) return undefined;
      const slopes = gradientsOf(own.mesh.dim, evaluator(field));
      return distancesTo(gap, productField(own.conductivity, slopes), field.basis.degree - 1);
    },
    ...BY_BOUNDS,
    ...(problem.method !== 'dls' &&
      problem.scheme !== 'paper' && { findPressure: continuousPressure }),
  };
}

/**
 * On each simplex, a bound on the squared energy norm of the difference between a pulled-back flux and one of
 * some degree in the true coordinates, which is given on the cells.
 */
function distancesTo(gap: Gap, other: Field, degree: number): Promise<Float64Array> {
  const { flux } = gap;
  const equation = flux.elements.equation as PulledEquation;
  const { curved, original, mesh } = equation;
  const fromCells = (field: Field) =>
    given(trueValues(curved, original, onSimplices(curved.submesh.cells, field)));
  const difference = minus(
    given(trueValues(curved, equation, fieldOf(fluxPolynomials(flux)))),
    fromCells(other),
  );
  const volumes = given(metricField(curved, mesh, 1, (images, _, p) => images.volumes[p]));
  const energy = dot(
    difference,
    times(fromCells(resistivityOf(original.conductivity)), difference),
  );
  async function squaresOn(cells: Int32Array, rule: number): Promise<Float64Array> {
    const term = termsOn(mesh).onSomeCells(cells, rule, integral(times(volumes, energy)));
    const [energies] = await measureSites(term);
    return energies.map((square) => Math.max(square, 0));
  }
  return trueDistances(gap, squaresOn, degree);
}
