import { given, times } from '@seqls/assembly';
import { gradientDistances } from '@seqls/bounds';
import { divergenceOfFlux } from '@seqls/diffusion';
import {
  dataOf,
  elementsOf,
  equilibrate,
  interpolateGradient,
  productField,
  projectFlux,
} from '@seqls/elements';
import { type Approximation, type Equilibration, estimateError } from '@seqls/estimate';
import { cellTotal } from '@seqls/mesh/parts';
import type { Field } from '@seqls/problem';
import type { Evaluator } from '@seqls/spaces';
import { residualGoals } from '../adaptivity/goals.ts';
import { once } from '../once.ts';
import type { Context, FluxStep } from './step.ts';

/** An approximation of ∇u that minimises residuals, with the face flows near it that balance the source. */
export interface LeastSquaresFlux {
  readonly approximation: Approximation;
  readonly balance: Equilibration;
  /** Writes ∇u from place 1 on. */
  readonly gradientAt: Evaluator;
}

/** What the patch flux and DLS have in common. Neither conserves anything, until it is equilibrated. */
export async function leastSquaresStep(
  { examined, problem, clock }: Context,
  { approximation, balance, gradientAt }: LeastSquaresFlux,
): Promise<Omit<FluxStep, 'unknowns' | 'solvers' | 'pressureData' | 'findPressure'>> {
  const { equation } = examined;
  const { mesh, conductivity } = equation;
  const { gradient, degree } = approximation;
  const onSimplices = once(() =>
    elementsOf(
      equation,
      Math.max(1, degree),
      Math.max(examined.degree, problem.pressureDegree ?? 0),
    ),
  );
  const equilibrated = once(() => {
    clock.stage('equilibration');
    const elements = onSimplices();
    const own = interpolateGradient(elements, { mesh, degree, gradientAt });
    return { own, flux: equilibrate(projectFlux(elements, own), dataOf(elements), balance.flows) };
  });
  return {
    degree,
    warnings: examined.leastSquaresWarnings,
    equation,
    field: once(() => ({
      equation,
      degree,
      flux: times(given(conductivity), gradient),
      gradient,
      divergence: divergenceOfFlux(equation, gradient),
      values: productField(conductivity, gradientsOf(mesh.dim, gradientAt)),
    })),
    flows: balance.flows,
    source: cellTotal(mesh, (await examined.twoPoint()).sources),
    conservative: () => equilibrated().flux,
    unequilibrated: problem.estimate === false ? onSimplices : undefined,
    defects: (gap) => gradientDistances(gap, equilibrated().own, degree),
    estimate: () => estimateError(examined, approximation, balance, clock.stage('estimate')),
    goals: residualGoals,
    // This flux spreads its error everywhere.
    errorOfValues: ({ relative, gap }) => Math.max(relative, gap ** 2),
    pressureDegree: examined.degree,
  };
}

export function gradientsOf(dim: number, gradientAt: Evaluator): Field {
  const [point, jet] = [new Float64Array(dim), new Float64Array(1 + dim)];
  return {
    components: dim,
    evaluate({ count, coordinates, cells }, out) {
      for (let p = 0; p < count; p++) {
        for (let c = 0; c < dim; c++) point[c] = coordinates[c][p];
        gradientAt(cells[p], point, jet);
        for (let c = 0; c < dim; c++) out[c][p] = jet[1 + c];
      }
    },
  };
}
