import type { Equation } from '@seqls/problem';
import { divergence, gradient } from '../forms/calculus.ts';
import { dot, type Expression, given, plus, times } from '../forms/expression.ts';

/** ∇·(κ g) = κ : ∇g + (∇·κ)·g. */
export function divergenceOfFlux(equation: Equation, g: Expression): Expression {
  const kappa = given(equation.conductivity);
  const isotropic = equation.conductivity.components === 1;
  return plus(
    isotropic ? times(kappa, divergence(g)) : dot(kappa, gradient(g)),
    dot(given(equation.conductivityDivergence), g),
  );
}
