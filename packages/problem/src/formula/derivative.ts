import {
  add,
  apply,
  constant,
  divide,
  type Expression,
  type Input,
  multiply,
  negate,
  ONE,
  type Operation,
  rewriter,
  square,
  subtract,
  valueOf,
  ZERO,
} from './expression.ts';

/** Each node is differentiated once, so a derivative's size is linear in its graph's. */
const differentiator = (ofInput: (input: Input) => Expression | undefined) =>
  rewriter((node, derivatives) => {
    if (node.op === 'input') return ofInput(node) ?? ZERO;
    if (node.op === 'constant' || derivatives.every((d) => valueOf(d) === 0)) return ZERO;
    return chainRule(node, derivatives);
  });

const alongAxes = [0, 1, 2].map((axis) => differentiator((input) => input.derivative?.(axis)));
const alongNormals = [0, 1, 2].map((axis) =>
  differentiator(({ normal }) => constant(Number(normal === axis))),
);

/** The derivative away from any jump. */
export function derivative(expression: Expression, axis: number): Expression {
  return alongAxes[axis](expression);
}

export function gradient(expression: Expression, dim: number): Expression[] {
  return Array.from({ length: dim }, (_, axis) => derivative(expression, axis));
}

/** The derivatives by the components of a face's normal. */
export function alongNormal(expression: Expression, dim: number): Expression[] {
  return alongNormals.slice(0, dim).map((along) => along(expression));
}

function chainRule(node: Operation, [da, db, dc]: readonly Expression[]): Expression {
  const [a, b] = node.args;
  switch (node.op) {
    case 'add':
    case 'subtract':
      return apply(node.op, da, db);
    case 'multiply':
      if (a === b) return multiply(constant(2), multiply(a, da));
      return add(product(da, b), product(a, db));
    case 'divide':
      return divide(subtract(da, multiply(node, db)), b);
    case 'power':
      return add(
        multiply(multiply(b, apply('power', a, subtract(b, ONE))), da),
        multiply(multiply(node, apply('log', a)), db),
      );
    case 'atan2':
      return divide(subtract(multiply(b, da), multiply(a, db)), add(square(a), square(b)));
    case 'select':
      return apply('select', a, db, dc);
    case 'less':
    case 'atMost':
    case 'not':
    case 'sign':
    case 'floor':
      return ZERO;
    default:
      return product(slopes[node.op](a, node), da);
  }
}

/** a b with its constant factors in front, so that the terms of a Laplacian share the rest. */
function product(a: Expression, b: Expression): Expression {
  const [[first, u], [second, v]] = [a, b].map((own) =>
    own.op === 'multiply' && own.args[0].op === 'constant' ? own.args : [ONE, own],
  );
  return multiply(multiply(first, second), multiply(u, v));
}

const over = (numerator: number, a: Expression) => divide(constant(numerator), a);
const overRoot = (numerator: number, a: Expression) => over(numerator, apply('sqrt', a));
const gaussian = (a: Expression) =>
  multiply(constant(2 / Math.sqrt(Math.PI)), apply('exp', negate(square(a))));

/** f′(a), given a and f(a). */
const slopes = {
  sqrt: (_, f) => over(0.5, f),
  cbrt: (_, f) => over(1 / 3, square(f)),
  exp: (_, f) => f,
  log: (a) => over(1, a),
  log10: (a) => over(Math.LOG10E, a),
  log2: (a) => over(Math.LOG2E, a),
  abs: (a) => apply('sign', a),
  sin: (a) => apply('cos', a),
  cos: (a) => negate(apply('sin', a)),
  tan: (_, f) => add(ONE, square(f)),
  asin: (a) => overRoot(1, subtract(ONE, square(a))),
  acos: (a) => overRoot(-1, subtract(ONE, square(a))),
  atan: (a) => over(1, add(ONE, square(a))),
  sinh: (a) => apply('cosh', a),
  cosh: (a) => apply('sinh', a),
  tanh: (_, f) => subtract(ONE, square(f)),
  asinh: (a) => overRoot(1, add(square(a), ONE)),
  acosh: (a) => overRoot(1, subtract(square(a), ONE)),
  atanh: (a) => over(1, subtract(ONE, square(a))),
  erf: (a) => gaussian(a),
  erfc: (a) => negate(gaussian(a)),
} satisfies Record<string, (a: Expression, f: Expression) => Expression>;
