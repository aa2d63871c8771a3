import type { Points } from '../points.ts';
import { type Kernel, kernels, type Operator } from './kernels.ts';

/** The points from `start` up to `start + count` of a batch. */
export interface Block {
  readonly at: Points;
  readonly start: number;
  readonly count: number;
}

/** A value from outside the language: a coordinate, a normal, a table, a user's function. */
export interface Input {
  readonly op: 'input';
  /** Writes the block's values to `out`, from index 0. */
  load(block: Block, out: Float64Array): void;
  /** Whether it is one value for each cell. */
  readonly cellwise?: boolean;
  /** Set if it is this component of a face's normal. */
  readonly normal?: number;
  /** The derivative along an axis. Without it the input counts as constant on each cell. */
  derivative?(axis: number): Expression;
}

export interface Operation {
  readonly op: Operator;
  readonly args: readonly Expression[];
}

/** A node of an acyclic graph. Nodes are shared, so a walk must visit each only once. */
export type Expression = { readonly op: 'constant'; readonly value: number } | Input | Operation;

export function constant(value: number): Expression {
  return { op: 'constant', value };
}

export const ZERO = constant(0);
export const ONE = constant(1);

/** x, y and z. */
export const COORDINATES: readonly Input[] = [0, 1, 2].map((axis) => ({
  op: 'input',
  load({ at, start, count }, out) {
    if (axis < at.coordinates.length) copy(at.coordinates[axis], start, count, out);
    else out.fill(0, 0, count);
  },
  derivative: (along) => (along === axis ? ONE : ZERO),
}));

/** Up to this length, a loop copies faster than a view can be made. */
const SHORT_RUN = 32;

export function copy(column: Float64Array, start: number, count: number, out: Float64Array): void {
  if (count > SHORT_RUN) out.set(column.subarray(start, start + count));
  else for (let i = 0; i < count; i++) out[i] = column[start + i];
}

export function valueOf(expression: Expression): number | undefined {
  return expression.op === 'constant' ? expression.value : undefined;
}

/** Whether it is made of constants and cell arrays alone. */
export function isCellwise(expression: Expression): boolean {
  return nodesOf([expression]).every((node) => node.op !== 'input' || node.cellwise);
}

export function readsCells(expression: Expression): boolean {
  return nodesOf([expression]).some((node) => node.op === 'input' && node.cellwise);
}

export function argumentsOf(expression: Expression): readonly Expression[] {
  return 'args' in expression ? expression.args : [];
}

/** An operation, with constants folded and the identities of 0 and 1 applied. */
export function apply(op: Operator, ...args: Expression[]): Expression {
  const values = args.map(valueOf);
  if (values.every((value) => value !== undefined)) return constant(fold(kernels[op], values));
  const [a, b, c] = args;
  const [first, second] = values;
  switch (op) {
    case 'add':
      return first === 0 ? b : second === 0 ? a : { op, args };
    case 'subtract':
      return second === 0 ? a : first === 0 ? negate(b) : { op, args };
    case 'multiply':
      return first !== undefined
        ? scaled(first, b)
        : second !== undefined
          ? scaled(second, a)
          : { op, args };
    case 'divide':
      return first === 0 || second === 1 ? a : { op, args };
    case 'power':
      return second === undefined ? { op, args } : constantPower(a, second);
    case 'select':
      if (first !== undefined) return first === 0 ? c : Number.isNaN(first) ? a : b;
      return second !== undefined && second === values[2] ? b : { op, args };
    default:
      return { op, args };
  }
}

export const add = (a: Expression, b: Expression) => apply('add', a, b);
export const subtract = (a: Expression, b: Expression) => apply('subtract', a, b);
export const multiply = (a: Expression, b: Expression) => apply('multiply', a, b);
export const divide = (a: Expression, b: Expression) => apply('divide', a, b);
export const negate = (a: Expression) => multiply(constant(-1), a);
export const square = (a: Expression) => multiply(a, a);
export const sum = (terms: readonly Expression[]) => terms.reduce(add, ZERO);
export const dot = (a: readonly Expression[], b: readonly Expression[]) =>
  sum(a.map((entry, i) => multiply(entry, b[i])));

const folding = Array.from({ length: 4 }, () => new Float64Array(4));

function fold(kernel: Kernel, values: readonly number[]): number {
  values.forEach((value, i) => (folding[i + 1][0] = value));
  kernel(1, folding[0], folding[1], folding[2], folding[3]);
  return folding[0][0];
}

/** Constant factors go first, where those that the chain rule brings can merge. */
function scaled(factor: number, a: Expression): Expression {
  if (factor === 0) return ZERO;
  if (factor === 1) return a;
  if (a.op === 'multiply' && a.args[0].op === 'constant')
    return scaled(factor * a.args[0].value, a.args[1]);
  return { op: 'multiply', args: [constant(factor), a] };
}

function constantPower(a: Expression, n: number): Expression {
  if (n === 0) return ONE;
  if (n === 1) return a;
  if (n === 0.5) return apply('sqrt', a);
  if (!Number.isInteger(n) || Math.abs(n) > 64) return { op: 'power', args: [a, constant(n)] };
  if (n < 0) return divide(ONE, constantPower(a, -n));
  return n % 2 === 0 ? square(constantPower(a, n / 2)) : multiply(a, constantPower(a, n - 1));
}

/**
 * Every node below the roots once, arguments first, stopping at those that are `known`.
 * A long sum is a deep graph, so this does not recurse.
 */
export function nodesOf(
  roots: readonly Expression[],
  known?: { has(node: Expression): boolean },
  partsOf = argumentsOf,
): Expression[] {
  const done = new Set<Expression>();
  const isPending = (node: Expression) => !done.has(node) && !known?.has(node);
  const stack = [...roots];
  while (stack.length > 0) {
    const node = stack[stack.length - 1];
    const next = isPending(node) ? partsOf(node).find(isPending) : undefined;
    if (next) stack.push(next);
    else {
      if (isPending(node)) done.add(node);
      stack.pop();
    }
  }
  return [...done];
}

/** A function that rebuilds graphs from the leaves up. `rule` gets a node and its new arguments. */
export function rewriter(
  rule: (node: Expression, args: Expression[]) => Expression,
): (root: Expression) => Expression {
  const images = new WeakMap<Expression, Expression>();
  const imageOf = (node: Expression) => images.get(node) as Expression;
  return (root) => {
    for (const node of nodesOf([root], images)) {
      images.set(node, rule(node, argumentsOf(node).map(imageOf)));
    }
    return imageOf(root);
  };
}

/** The same operation on other arguments. */
export function rebuilt(node: Expression, args: Expression[]): Expression {
  return 'args' in node && args.some((arg, i) => arg !== node.args[i])
    ? apply(node.op, ...args)
    : node;
}
