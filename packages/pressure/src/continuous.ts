import { piecesOf, type SolverReport, withZeroMeans } from '@seqls/assembly';
import {
  dirichletValues,
  type EquilibratedFlux,
  faceMoments,
  lagrangeNodes,
  momentsAgainst,
  nodeSkeleton,
  normalFluxAt,
  type Pressure,
  pressurePolynomials,
  type SolveOptions,
  withSolver,
} from '@seqls/elements';
import { InputError } from '@seqls/mesh';
import type { Piecewise } from '@seqls/spaces';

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
  const { degree = elements.degree + 1, monitor } = options;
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
    const { local, traces, robinNodes } = solver.skeleton;
    const { robinFaces } = elements;
    const outflows = new Float64Array(nodes.nodeCount);
    faceMoments(elements, robinFaces, normalFluxAt(flux, robinFaces), traces).forEach(
      (moment, i) => (outflows[robinNodes[i]] -= moment),
    );
    const loads = {
      cells: momentsAgainst(flux, local.basis),
      givenValues: dirichletValues(elements, nodes, data.dirichletAt),
      nodes: outflows,
      ambient: data.ambient,
    };
    const { coefficients, firstValues } = await solver.solve(
      loads,
      monitor?.stage?.('pressure solve'),
    );
    const pressure = { elements, degree, firstValues, differences: coefficients };
    return { ...pressure, unknowns: nodes.nodeCount, solver: solver.report() };
  });
}

/** The pressure as a polynomial on each simplex. Where nothing fixes its level, its mean is zero. */
export function continuousField(pressure: Pressure): Promise<Piecewise> {
  const { mesh, equation, robinFaces } = pressure.elements;
  return withZeroMeans(
    piecesOf(mesh, equation.dirichlet.faces, robinFaces),
    pressurePolynomials(pressure),
  );
}
