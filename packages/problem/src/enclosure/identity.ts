import {
  apply,
  constant,
  type Expression,
  multiply,
  nodesOf,
  type Operation,
  readsCells,
  rebuilt,
  rewriter,
  valueOf,
} from '../formula/expression.ts';
import { sampler } from '../formula/program.ts';
import type { Point } from './sites.ts';

/** Terms that cancel leave this share of themselves, and one that is seen has more than that share. */
const [CANCELLED, SEEN] = [1e-12, 1e-5];

/** The functions that may level off, so that two of them agree to rounding in one place and not in another. */
const LEVELLING = new Set([
  'exp',
  'sin',
  'cos',
  'tan',
  'sinh',
  'cosh',
  'tanh',
  'erf',
  'erfc',
  'atan',
]);

/** A number near 1 that changes with an argument of any size. */
const stirred = (a: Expression): Expression =>
  apply('exp', multiply(constant(0.4), apply('sin', apply('asinh', apply('cbrt', a)))));

/** The same formula, with each such function as an unknown of its own. */
const withUnknowns = rewriter((node, args) => {
  if (node.op === 'atan2') return multiply(stirred(args[0]), apply('exp', stirred(args[1])));
  if (node.op === 'power' && valueOf(args[1]) === undefined)
    return apply('power', args[0], stirred(args[1]));
  return rebuilt(node, LEVELLING.has(node.op) ? args.map(stirred) : args);
});

/**
 * Whether the terms of a smooth formula cancel exactly, as in the Laplacian of a harmonic function, which
 * interval arithmetic cannot show. They do if they cancel whatever values its functions take, and that is an
 * algebraic identity: it holds everywhere if it does at points in general position, where each term is seen.
 */
export function vanishes(formula: Expression, points: readonly Point[]): boolean {
  const expression = withUnknowns(formula);
  const sums = nodesOf([expression]).filter(
    (node): node is Operation => node.op === 'add' || node.op === 'subtract',
  );
  if (sums.length === 0 || readsCells(expression)) return false;
  let top = expression;
  while (top.op === 'multiply' && top.args[0].op === 'constant') top = top.args[1];
  if (!sums.includes(top as Operation)) return false;
  const values = sampler(sums.flatMap((sum) => [sum, ...sum.args]))(points);
  return sums.every((sum, k) => {
    const [total, a, b] = values.slice(3 * k, 3 * k + 3).map((column) => column.map(Math.abs));
    if (sum === top && !total.every((own, i) => own <= CANCELLED * Math.max(...a, b[i])))
      return false;
    return a.some((own, i) => own > SEEN * b[i]) && b.some((own, i) => own > SEEN * a[i]);
  });
}
