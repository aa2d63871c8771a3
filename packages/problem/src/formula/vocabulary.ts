import {
  add,
  apply,
  constant,
  COORDINATES,
  divide,
  type Expression,
  multiply,
  negate,
  ONE,
  square,
  subtract,
  sum,
  ZERO,
} from './expression.ts';

type Binary = (a: Expression, b: Expression) => Expression;

export const not = (a: Expression) => apply('not', a);
export const select = (condition: Expression, a: Expression, b: Expression) =>
  apply('select', condition, a, b);
export const and: Binary = (a, b) => select(a, not(not(b)), ZERO);
export const power: Binary = (a, b) => apply('power', a, b);

const or: Binary = (a, b) => select(a, ONE, not(not(b)));
const less: Binary = (a, b) => apply('less', a, b);
const atMost: Binary = (a, b) => apply('atMost', a, b, ZERO);
const equal: Binary = (a, b) => and(atMost(a, b), atMost(b, a));
const floor = (a: Expression) => apply('floor', a);
/** Takes the sign of b, so that it is periodic across 0. */
const modulo: Binary = (a, b) => subtract(a, multiply(b, floor(divide(a, b))));

export const Precedence = { or: 1, and: 2, comparison: 3, sum: 4, product: 5, power: 6 } as const;

export const OPERATORS = new Map<string, readonly [precedence: number, build: Binary]>([
  ['or', [Precedence.or, or]],
  ['and', [Precedence.and, and]],
  ['<', [Precedence.comparison, less]],
  ['>', [Precedence.comparison, (a, b) => less(b, a)]],
  ['<=', [Precedence.comparison, atMost]],
  ['>=', [Precedence.comparison, (a, b) => atMost(b, a)]],
  ['==', [Precedence.comparison, equal]],
  ['!=', [Precedence.comparison, (a, b) => not(equal(a, b))]],
  ['+', [Precedence.sum, add]],
  ['-', [Precedence.sum, subtract]],
  ['*', [Precedence.product, multiply]],
  ['/', [Precedence.product, divide]],
  ['%', [Precedence.product, modulo]],
]);

export const VALUES = new Map<string, Expression>([
  ['x', COORDINATES[0]],
  ['y', COORDINATES[1]],
  ['z', COORDINATES[2]],
  ['pi', constant(Math.PI)],
  ['e', constant(Math.E)],
]);

export interface Builtin {
  /** The least and the most arguments. */
  readonly arity: readonly [number, number];
  build(args: Expression[]): Expression;
}

const one = (f: (a: Expression) => Expression): Builtin => ({
  arity: [1, 1],
  build: ([a]) => f(a),
});
const two = (f: Binary): Builtin => ({ arity: [2, 2], build: ([a, b]) => f(a, b) });
const many = (build: Builtin['build']): Builtin => ({ arity: [2, Infinity], build });

const PRIMITIVE = [
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'sinh',
  'cosh',
  'tanh',
  'asinh',
  'acosh',
  'atanh',
  'exp',
  'log',
  'log10',
  'log2',
  'sqrt',
  'cbrt',
  'abs',
  'sign',
  'floor',
  'erf',
  'erfc',
] as const;

export const FUNCTIONS = new Map<string, Builtin>([
  ...PRIMITIVE.map((op) => [op, one((a) => apply(op, a))] as const),
  ['ln', one((a) => apply('log', a))],
  ['ceil', one((a) => negate(floor(negate(a))))],
  ['round', one((a) => floor(add(a, constant(0.5))))],
  ['atan2', two((y, x) => apply('atan2', y, x, ZERO))],
  ['pow', two(power)],
  ['mod', two(modulo)],
  ['min', many((args) => args.reduce((a, b) => select(less(b, a), b, a)))],
  ['max', many((args) => args.reduce((a, b) => select(less(a, b), b, a)))],
  ['hypot', many((args) => apply('sqrt', sum(args.map(square))))],
  ['if', { arity: [3, 3], build: ([condition, a, b]) => select(condition, a, b) }],
]);
