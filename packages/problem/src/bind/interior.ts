import type { Equation } from '../equation.ts';
import { gradient } from '../formula/derivative.ts';
import { negate, ZERO } from '../formula/expression.ts';
import type { Binder, Given } from './binder.ts';
import { divergence, type Kappa, times } from './conductivity.ts';
import { piecewise, type Term } from './field.ts';
import { type ByCell, paired } from './materials.ts';

export function gradientTerms({ key, label, expression }: Term, dim: number): Term[] {
  return gradient(expression, dim).map((slope) => ({
    key,
    label: `the gradient of ${label}`,
    expression: slope,
  }));
}

/** The source, and the exact solution where there is one. */
export function bindInterior(
  binder: Binder,
  kappa: ByCell<Kappa>,
  given: ByCell<Given | undefined>,
  exact: Given | undefined,
): Pick<Equation, 'source' | 'exact'> {
  const { dim } = binder.mesh;
  const piece = (terms: readonly Term[]) => binder.limits(terms);
  if (!exact) {
    const none = { key: 'source', label: '0', expression: ZERO };
    return {
      source: piecewise(
        1,
        given,
        given.items.map((source) => piece([source ?? none])),
      ),
    };
  }
  const materials = paired(kappa, given);
  const sources = materials.items.map(
    ([kappa, source]) => source ?? derivedSource(kappa, exact, dim),
  );
  const solution = [exact, ...gradientTerms(exact, dim)];
  return {
    source: piecewise(
      1,
      materials,
      sources.map((source) => piece([source])),
    ),
    exact: piecewise(
      dim + 2,
      materials,
      sources.map((source) => piece([...solution, source])),
    ),
  };
}

/** f = −∇·(κ∇u). */
function derivedSource(kappa: Kappa, { key, label, expression }: Term, dim: number): Term {
  const flux = times(kappa, gradient(expression, dim));
  return { key, label: `the source derived from ${label}`, expression: negate(divergence(flux)) };
}
