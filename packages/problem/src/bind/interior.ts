import type { Equation } from '../equation.ts';
import { gradient } from '../formula/derivative.ts';
import { multiply, ONE, subtract, ZERO } from '../formula/expression.ts';
import type { Binder, Given } from './binder.ts';
import { divergence, type Kappa, times } from './conductivity.ts';
import { nonnegative, piecewise, type Term } from './field.ts';
import { datumOf } from './formulas.ts';
import { type ByCell, type Materials, paired } from './materials.ts';

export function gradientTerms({ key, label, expression }: Term, dim: number): Term[] {
  return gradient(expression, dim).map((slope) => ({
    key,
    label: `the gradient of ${label}`,
    expression: slope,
  }));
}

const NONE: Term = { key: '', label: '0', expression: ZERO };

/** The source, the reaction, and the exact solution where there is one. */
export function bindInterior(
  binder: Binder,
  materials: Materials,
  exact: Given | undefined,
): Pick<Equation, 'source' | 'reaction' | 'exact'> {
  const sources = sourcesOf(binder, materials, exact);
  const field = (...first: Term[]) =>
    piecewise(
      first.length + 1,
      sources,
      sources.items.map((source) => binder.limits([...first, source])),
    );
  const reaction = piecewise(
    1,
    materials.reaction,
    materials.reaction.items.map((c) => nonnegative(binder.limits([c ?? NONE]), c ?? NONE)),
  );
  binder.data.source = datumOf(
    'load',
    sources,
    sources.items.map((source) => [source]),
    ONE,
  );
  const reactions = materials.reaction.items.map((c) => [c ?? NONE]);
  binder.data.reaction = datumOf('load', materials.reaction, reactions, binder.density);
  return {
    source: field(),
    ...(reaction.constant?.[0] !== 0 && { reaction }),
    ...(exact && { exact: field(exact, ...gradientTerms(exact, binder.mesh.dim)) }),
  };
}

function sourcesOf(
  binder: Binder,
  { kappa, source, reaction }: Materials,
  exact?: Term,
): ByCell<Term> {
  const given = (term: Term = NONE) => ({
    ...term,
    expression: multiply(binder.density, term.expression),
  });
  if (!exact) return { ...source, items: source.items.map((term) => given(term)) };
  const all = paired(source, paired(kappa, reaction));
  const items = all.items.map(([term, [kappa, c = NONE]]) =>
    term ? given(term) : derivedSource(binder, kappa, c, exact),
  );
  return { ...all, items };
}

/** ρf = −∇·(ρκ∇u) + ρcu, with ρ the density. */
function derivedSource(
  { mesh, density }: Binder,
  kappa: Kappa,
  c: Term,
  { key, label, expression: u }: Term,
): Term {
  const flux = times(kappa, gradient(u, mesh.dim)).map((entry) => multiply(density, entry));
  const expression = subtract(multiply(density, multiply(c.expression, u)), divergence(flux));
  return { key, label: `the source derived from ${label}`, expression };
}
