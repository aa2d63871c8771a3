import type { Field } from '@seqls/problem';
import type { CellBases, Piecewise } from '@seqls/spaces';
import type { Samples } from './samples.ts';

/** A known function, or a space, which stands for the unknown function in it. */
export type Operand = CellBases | Piecewise;

/** scale × column × a derivative of an operand's polynomial. Without an operand it is plain data. */
export interface Summand {
  readonly scale: number;
  readonly column?: Float64Array;
  readonly of?: {
    readonly operand: Operand;
    readonly side: number;
    readonly polynomial: number;
    /** The axes along which it is differentiated, two at most. */
    readonly axes: readonly number[];
  };
}

/** A sum. An empty one is zero. */
export type Component = readonly Summand[];

/** A scalar or vector at quadrature points, affine in the unknown. It is taken a batch at a time. */
export type Expression = (at: Samples) => readonly Component[];

/** The operand's values: one component for each of the listed polynomials. */
export function value(operand: Operand, polynomials: readonly number[] = [0]): Expression {
  const { size, recurrence, first } = operand.basis;
  const monomials = recurrence.length / 2 - first;
  const absent = polynomials.find((polynomial) => polynomial < 0 || polynomial * monomials >= size);
  if (absent !== undefined) throw new TypeError(`The operand has no polynomial ${absent}.`);
  return ({ side }) =>
    polynomials.map((polynomial) => [{ scale: 1, of: { operand, side, polynomial, axes: [] } }]);
}

/** Data as an expression: all of a field's components, or `count` of them from `start` on. */
export function given(field: Field, start = 0, count = field.components - start): Expression {
  if (start < 0 || start + count > field.components) {
    throw new TypeError(`The field has ${field.components} components, not ${start + count}.`);
  }
  return (at) => {
    const all = field.constant?.map((scale) => (scale === 0 ? [] : [{ scale }]));
    return (all ?? at.columnsOf(field).map((column) => [{ scale: 1, column }])).slice(
      start,
      start + count,
    );
  };
}

/** Data with one number for each cell or face of the mesh, whichever the term is on. */
export function bySite(valueOf: (site: number) => number): Expression {
  return (at) => {
    const column = at.column();
    at.place();
    const sites = at.faces ?? at.cells;
    for (let p = 0; p < at.count; p++) column[p] = valueOf(sites[p]);
    return [[{ scale: 1, column }]];
  };
}

export function plus(a: Expression, b: Expression): Expression {
  return (at) => {
    const [second, first] = [b(at), a(at)];
    if (first.length !== second.length) throw mismatch('add or subtract', first, second);
    return first.map((component, i) => [...component, ...second[i]]);
  };
}

export function minus(a: Expression, b: Expression): Expression {
  return plus(a, (at) => b(at).map((component) => scaled(component, -1)));
}

/** The first cell's value less the second's, on an interior face. */
export function jump(expression: Expression): Expression {
  return minus(expression, across(expression));
}

/** The expression as the second cell of an interior face has it. */
export function across(expression: Expression): Expression {
  return (at) => expression(at.opposite());
}

/** Scalar data times an expression, a scalar expression times data, or matrix data times a vector. */
export function times(factor: Expression, expression: Expression): Expression {
  return (at) => {
    const [factors, components] = [factor(at), expression(at)];
    const n = components.length;
    if (factors.length === 1) return components.map((c) => product(at, factors[0], c));
    if (n === 1) return factors.map((f) => product(at, f, components[0]));
    if (factors.length !== n * n) throw mismatch('multiply', factors, components);
    return components.map((_, i) => inner(at, factors.slice(i * n, (i + 1) * n), components));
  };
}

/** The scalar product of data with an expression. */
export function dot(data: Expression, expression: Expression): Expression {
  return (at) => [inner(at, data(at), expression(at))];
}

export function inner(
  at: Samples,
  data: readonly Component[],
  of: readonly Component[],
): Component {
  if (data.length !== of.length) throw mismatch('take the scalar product of', data, of);
  return of.flatMap((component, i) => product(at, data[i], component));
}

/** The components of an expression that must have one for each axis. */
export function vectorAt(at: Samples, vector: Expression, operator: string): readonly Component[] {
  const components = vector(at);
  if (components.length === at.mesh.dim) return components;
  throw new TypeError(
    `${operator} needs a vector of ${at.mesh.dim} components, not of ${components.length}.`,
  );
}

const mismatch = (verb: string, a: readonly Component[], b: readonly Component[]): TypeError =>
  new TypeError(`Cannot ${verb} expressions of ${a.length} and ${b.length} components.`);

export const scaled = (component: Component, factor: number): Component =>
  component.map((summand) => ({ ...summand, scale: summand.scale * factor }));

function product(at: Samples, data: Component, component: Component): Component {
  return data.flatMap(({ scale, column, of }) => {
    if (of) throw new TypeError('The first factor of a product must be data.');
    return component.map((summand) => ({
      scale: scale * summand.scale,
      column: columnProduct(at, column, summand.column),
      of: summand.of,
    }));
  });
}

function columnProduct(at: Samples, a?: Float64Array, b?: Float64Array): Float64Array | undefined {
  if (!a || !b) return a ?? b;
  at.place();
  const column = at.column();
  for (let p = 0; p < at.count; p++) column[p] = a[p] * b[p];
  return column;
}
