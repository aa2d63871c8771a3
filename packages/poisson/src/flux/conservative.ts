import { divergence, given, times, value } from '@seqls/assembly';
import type { Gap } from '@seqls/bounds';
import { solveConservativeFlux } from '@seqls/conservative';
import {
  fieldOf,
  type Flux,
  fluxPolynomials,
  onCells,
  parentFlowsOf,
  resistivityOf,
  totalSource,
} from '@seqls/elements';
import { type Estimate, facetError } from '@seqls/estimate';
import type { Examined } from '@seqls/diffusion';
import { solveNonlinear } from '@seqls/evolution';
import { cellTotal } from '@seqls/mesh/parts';
import { pressureDataOf } from '@seqls/pressure';
import type { Piecewise } from '@seqls/spaces';
import { provenGoals } from '../adaptivity/goals.ts';
import { once } from '../once.ts';
import { axisDefects, densitiesOf, perUnitArea, vanishingOnAxis } from '../geometry/axis.ts';
import { continuousPressure } from '../pressure.ts';
import { checkCapacity } from '../problem/capacity.ts';
import type { FluxField, FluxMethod, FluxStep } from './step.ts';

/** A conservative flux's error gathers at corners, and values are right to about its square. */
export const BY_BOUNDS: Pick<FluxStep, 'goals' | 'errorOfValues'> = {
  goals: provenGoals,
  errorOfValues: ({ gap }) => gap ** 2,
};

/** The mixed method, on the simplices that tile the mesh. */
export const conservativeFlux: FluxMethod = async ({
  examined,
  problem,
  clock,
  systems,
  found,
  latest,
}) => {
  const { solver, pressureDegree, conservativeDegree: degree } = problem;
  checkCapacity({ ...problem, mesh: examined.equation.mesh, refine: 0, flux: 'conservative' });
  const options = { degree, solver, pressureDegree, systems, monitor: clock };
  const flux = await (found ??
    (examined.equation.nonlinear
      ? solveNonlinear(examined.equation, { ...options, latest, tolerance: problem.tolerance })
      : solveConservativeFlux({ ...examined, degree }, options)));
  const { equation } = flux.elements;
  const polynomials = once(() => vanishingOnAxis(equation, fluxPolynomials(flux)));
  return {
    space: 'conservative',
    degree,
    unknowns: flux.unknowns,
    solvers: { flux: flux.solver },
    warnings: [],
    equation,
    field: once(() => fieldOfFlux(flux, polynomials())),
    flows: parentFlowsOf(flux),
    source: totalSource(flux),
    conservative: () => flux,
    defects: (gap) => equation.density && axisDefects(gap, polynomials()),
    estimate: async (gap) => estimateFrom(examined, gap),
    ...BY_BOUNDS,
    findPressure: continuousPressure,
    pressureDegree: degree + 1,
    pressureData: (wanted) =>
      pressureDataOf(examined, flux, Math.max(wanted, degree + 1), { solver, systems }),
  };
};

function fieldOfFlux(own: Flux, polynomials: Piecewise): FluxField {
  const { equation, degree } = own.elements;
  const flux = value(polynomials, [0, 1, 2].slice(0, equation.mesh.dim));
  return {
    equation,
    degree: degree + 1,
    flux,
    gradient: times(given(resistivityOf(equation.conductivity)), flux),
    divergence: divergence(flux),
    values: perUnitArea(equation, fieldOf(polynomials)),
  };
}

/**
 * The errors of σ and of κ∇v are orthogonal, and on most problems the pressure's is 1 to 3 times the
 * flux's. So this share of their difference's square lies well within the estimate's range.
 */
const FLUX_SHARE = 0.4;

function estimateFrom(
  examined: Examined,
  { flux, gapSquares, fluxSquares, sampledOscillations }: Gap,
): Estimate {
  // What a polynomial of degree k misses of the data has waves k + 2 times shorter than the bound allows for.
  const unseen = onCells(flux.elements, sampledOscillations).map(
    (energy, cell) =>
      (examined.scales.conductivity[cell] * energy) / (flux.elements.degree + 2) ** 2,
  );
  // An axisymmetric flux holds the density, which a squared norm should hold once.
  const densities = densitiesOf(examined.equation);
  const ofBody = (squares: Float64Array): Float64Array =>
    densities ? squares.map((square, cell) => square / densities[cell]) : squares;
  const shares = ofBody(
    onCells(flux.elements, gapSquares).map((square, cell) => FLUX_SHARE * square + unseen[cell]),
  );
  const squares = ofBody(onCells(flux.elements, fluxSquares));
  return {
    error: Math.sqrt(cellTotal(examined.equation.mesh, shares)),
    norm: Math.sqrt(cellTotal(examined.equation.mesh, squares)),
    shares,
    causes: shares,
    geometry: facetError(examined, squares),
  };
}
