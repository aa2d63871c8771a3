import { type Component, type Expression, scaled, vectorAt } from './expression.ts';

/** The gradient of a scalar; of a vector, ∂_a of component b at place b · dim + a. */
export function gradient(expression: Expression): Expression {
  return (at) => expression(at).flatMap((c) => at.coordinates.map((_, axis) => partial(c, axis)));
}

export function divergence(vector: Expression): Expression {
  return (at) => [vectorAt(at, vector, 'divergence').flatMap(partial)];
}

/** ∂_a v_b − ∂_b v_a for each pair of axes: the curl, up to the order and signs of its components. */
export function curl(vector: Expression): Expression {
  return (at) => {
    const v = vectorAt(at, vector, 'curl');
    return v.flatMap((first, a) =>
      v.slice(0, a).map((second, b) => [...partial(second, a), ...scaled(partial(first, b), -1)]),
    );
  };
}

/** Derivatives beyond the basis's degree vanish, and are left out. */
function partial(component: Component, axis: number): Component {
  return component.flatMap(({ scale, column, of }) => {
    if (column || of?.axes.length === 2) {
      throw new TypeError('Only a polynomial can be differentiated, and at most twice.');
    }
    if (!of || of.axes.length >= of.operand.basis.degree) return [];
    return [{ scale, of: { ...of, axes: [...of.axes, axis] } }];
  });
}
