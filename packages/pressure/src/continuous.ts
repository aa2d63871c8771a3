import { pieceTotals, type SolverReport } from '@seqls/assembly';
import {
  dirichletValues,
  type EquilibratedFlux,
  faceMoments,
  lagrangeNodes,
  momentsAgainst,
  nodeSkeleton,
  nodeTotal,
  normalFluxAt,
  type Pressure,
  pressurePolynomials,
  type SolveOptions,
  unfixedPieces,
  withSolver,
} from '@seqls/elements';
import { InputError } from '@seqls/mesh';
import type { Piecewise } from '@seqls/spaces';
import { bodyMeans, lifted } from './means.ts';

export interface ContinuousPressure extends Pressure {
  /** Those of the whole space, of which the system holds only the ones that simplices share. */
  readonly unknowns: number;
  readonly solver: SolverReport;
}

/**
 * The second step, among the continuous functions v on the flux's simplices that take the Dirichlet
 * data: minimises ∫(κ∇v − σ)·κ⁻¹(κ∇v − σ) + ∫_Robin (transfer (v − ambient) + σ·n)²/transfer.
 * Since σ balances the source, the result does not depend on σ's error: it is Galerkin's solution.
 * The degree is by default one more than the flux's, at which the two have the same order.
 */
export async function solveContinuousPressure(
  flux: EquilibratedFlux,
  options: SolveOptions & { readonly degree?: number } = {},
): Promise<ContinuousPressure> {
  if (!flux?.data) throw new InputError('The pressure needs a conservative flux, with its `data`.');
  const { elements, data } = flux;
  const galerkin = data.reacting?.pressure;
  const { degree = galerkin?.degree ?? elements.degree + 1, monitor } = options;
  if (degree === galerkin?.degree) return galerkin;
  if (!Number.isInteger(degree) || degree < 1 || degree > elements.highestPressureDegree) {
    throw new InputError(
      `This flux allows a pressure of degree 1 to ${elements.highestPressureDegree}, not ${degree}. ` +
        'For a higher one, give `pressureDegree` to the first step.',
    );
  }
  const nodes = lagrangeNodes(elements, degree);
  const system = {
    elements,
    key: `pressure ${degree}`,
    skeleton: () => nodeSkeleton(elements, nodes),
  };
  return withSolver(system, options, async (solver) => {
    const { local, traces, nodesOn } = solver.skeleton;
    const { robinFaces, contacts } = elements;
    const resistors = Int32Array.from([...robinFaces, ...contacts.faces, ...contacts.partners]);
    const [outflows, onResistors] = [new Float64Array(nodes.nodeCount), nodesOn(resistors)];
    faceMoments(elements, resistors, normalFluxAt(flux, resistors), traces).forEach(
      (moment, i) => (outflows[onResistors[i]] -= moment),
    );
    const loads = {
      ...data,
      cells: momentsAgainst(flux, local.basis),
      givenValues: dirichletValues(elements, nodes, data.dirichletAt),
      nodes: outflows,
      fitted: degree <= elements.degree + 1 ? { flux, degree } : undefined,
    };
    const { coefficients, firstValues } = await solver.solve(
      loads,
      monitor?.stage?.('pressure solve'),
    );
    const pressure = { elements, degree, firstValues, differences: coefficients };
    return {
      ...(galerkin ? atLevelOf(galerkin, pressure) : pressure),
      unknowns: nodeTotal(elements, nodes),
      solver: solver.report(),
    };
  });
}

/**
 * On a piece whose level only a reaction fixes, the flux does not tell it, but the pressure that it
 * balances does.
 */
function atLevelOf(reference: Pressure, pressure: Pressure): Pressure {
  const { pieces } = pressure.elements;
  const { labels, floats, mesh } = pieces;
  const deficits = mesh.cellMeasures.map(
    (size, cell) =>
      floats[labels[cell]] * size * (reference.firstValues[cell] - pressure.firstValues[cell]),
  );
  const [lifts, measures] = [deficits, mesh.cellMeasures].map((own) => pieceTotals(pieces, own));
  return {
    ...pressure,
    firstValues: pressure.firstValues.map(
      (value, cell) => value + lifts[labels[cell]] / measures[labels[cell]],
    ),
  };
}

/** The pressure as a polynomial on each simplex. Where nothing fixes its level, its mean is zero. */
export async function continuousField(pressure: Pressure): Promise<Piecewise> {
  const pieces = unfixedPieces(pressure.elements);
  const field = pressurePolynomials(pressure);
  const means = await bodyMeans(pieces, field, pressure.elements.equation.density);
  return lifted(
    pieces,
    field,
    means.map((mean) => -mean),
  );
}
