import {
  averagedOn,
  bySite,
  type Expression,
  type Functional,
  given,
  gradient,
  minus,
  normal,
  type Operand,
  rimGradient,
  split,
  squared,
  squaredMean,
  tangential,
  termsOn,
  times,
  value,
} from '@seqls/assembly';
import type { Equation } from '@seqls/problem';
import type { Weights } from './weights.ts';

/** Σ κ‖(g − ∇u_D) × n‖²/h on Dirichlet faces, and Σ ‖κg·n − data‖²/(κh) on the others. */
export function boundaryTerms(
  potential: Operand,
  equation: Equation,
  weights: Weights,
  averaged: ReadonlySet<number>,
): Functional {
  const { onBoundary } = termsOn(equation.mesh);
  const { dirichlet, neumann } = equation;
  const rule = 2 * potential.basis.degree;
  const u = value(potential);
  const slip = tangential(minus(gradient(u), given(dirichlet.gradient)));
  const meanSlip = rimGradient(minus(u, given(dirichlet.value)));
  const leak = minus(normalFlux(potential, equation), given(neumann.flux));
  const [pointwise, byMean] = split(
    onBoundary(dirichlet.faces, rule, squared(slip, weights.tangential)),
    averaged,
  );
  return [
    pointwise,
    onBoundary(byMean.sites, 'vertices', squaredMean(meanSlip, weights.tangential)),
    ...averagedOn(averaged, onBoundary(neumann.faces, rule, squared(leak, weights.normal))),
  ];
}

/** A Robin face is a Neumann face whose mean flux, in `densities`, is found by iteration. */
export function robinTerms(
  potential: Operand,
  equation: Equation,
  weights: Weights,
  averaged: ReadonlySet<number>,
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
    onBoundary(
      faces.filter((face) => !averaged.has(face)),
      rule,
      squared(leak, faint),
    ),
  ];
}

export function normalFlux(potential: Operand, { conductivity }: Equation): Expression {
  return normal(times(given(conductivity), gradient(value(potential))));
}
