import {
  averagedOn,
  divergenceOfFlux,
  type Functional,
  given,
  gradient,
  jump,
  normal,
  type Operand,
  plus,
  squared,
  tangential,
  termsOn,
  times,
  value,
} from '@seqls/assembly';
import type { Equation } from '@seqls/problem';
import { boundaryTerms } from './boundary.ts';
import type { Weights } from './weights.ts';

/**
 * J(g) = Σ ‖∇·(κg) + f‖²/κ + Σ (‖[κg·n]‖²/κ + κ‖[g × n]‖²)/h + boundary terms, over cells and
 * interior faces. Here g stands for ∇u, and is the gradient of the operand. On the `averaged`
 * faces only a residual's mean counts, which is all that a straight face knows of a curved wall.
 */
export function fluxFunctional(
  potential: Operand,
  equation: Equation,
  weights: Weights,
  averaged: ReadonlySet<number>,
  rule: number,
): Functional {
  const { onCells, onInteriorFaces } = termsOn(equation.mesh);
  const g = gradient(value(potential));
  const flux = times(given(equation.conductivity), g);
  return [
    onCells(
      rule,
      squared(plus(divergenceOfFlux(equation, g), given(equation.source)), weights.cell),
    ),
    ...averagedOn(
      averaged,
      onInteriorFaces(
        rule,
        squared(normal(jump(flux)), weights.normal),
        squared(tangential(jump(g)), weights.tangential),
      ),
    ),
    ...boundaryTerms(potential, equation, weights, averaged),
  ];
}

/** The degree of the square of a gradient, with one more for a conductivity that varies. */
export function ruleFor({ basis }: Operand, { cellwiseConstant }: Equation): number {
  return 2 * (basis.degree - 1) + (cellwiseConstant || basis.degree === 1 ? 0 : 1);
}
