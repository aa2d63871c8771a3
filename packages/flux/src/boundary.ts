import {
  bySite,
  type Expression,
  type Functional,
  given,
  gradient,
  minus,
  normal,
  type Operand,
  rimGradient,
  squared,
  squaredMean,
  tangential,
  termsOn,
  times,
  value,
} from '@seqls/assembly';
import type { Equation } from '@seqls/problem';
import type { Weights } from './weights.ts';

/**
 * Whether a boundary face's condition is asked at every point, as the paper does. Otherwise only
 * its mean is, which is all that a straight face knows of a curved wall.
 */
export type Pointwise = (face: number) => boolean;

/** Σ κ‖(g − ∇u_D) × n‖²/h on Dirichlet faces, and Σ ‖κg·n − data‖²/(κh) on the others. */
export function boundaryTerms(
  potential: Operand,
  equation: Equation,
  weights: Weights,
  pointwise: Pointwise,
): Functional {
  const { onBoundary } = termsOn(equation.mesh);
  const { dirichlet, neumann } = equation;
  const rule = 2 * potential.basis.degree;
  const u = value(potential);
  const slip = tangential(minus(gradient(u), given(dirichlet.gradient)));
  const meanSlip = rimGradient(minus(u, given(dirichlet.value)));
  const leak = minus(normalFlux(potential, equation), given(neumann.flux));
  const byMean = (face: number): boolean => !pointwise(face);
  return [
    onBoundary(dirichlet.faces.filter(pointwise), rule, squared(slip, weights.tangential)),
    onBoundary(
      dirichlet.faces.filter(byMean),
      'vertices',
      squaredMean(meanSlip, weights.tangential),
    ),
    onBoundary(neumann.faces.filter(pointwise), rule, squared(leak, weights.normal)),
    onBoundary(neumann.faces.filter(byMean), rule, squaredMean(leak, weights.normal)),
  ];
}

/** A Robin face is a Neumann face whose mean flux, in `densities`, is found by iteration. */
export function robinTerms(
  potential: Operand,
  equation: Equation,
  weights: Weights,
  pointwise: Pointwise,
  densities?: Float64Array,
): Functional {
  const { onBoundary } = termsOn(equation.mesh);
  const { faces } = equation.robin;
  const rule = 2 * potential.basis.degree;
  const flux = normalFlux(potential, equation);
  const leak = densities
    ? minus(
        flux,
        bySite((face) => densities[face]),
      )
    : flux;
  // The mean alone may leave a cell without a patch undetermined. A faint term settles it.
  const faint = (face: number): number => 1e-8 * weights.normal(face);
  return [
    onBoundary(faces, rule, squaredMean(leak, weights.normal)),
    onBoundary(faces.filter(pointwise), rule, squared(leak, faint)),
  ];
}

export function normalFlux(potential: Operand, { conductivity }: Equation): Expression {
  return normal(times(given(conductivity), gradient(value(potential))));
}
