import { type CellShape, InputError } from '@seqls/mesh';
import { ENTITY_KINDS, type EntityKind } from '../entities.ts';

/** What every element states. */
export interface ElementBase {
  /** A word for reports and messages. */
  readonly name: string;
  /** The highest total degree of any of its functions: 2 for xy. */
  readonly degree: number;
  /** The cells that it is meant for. A mesh with others is refused. */
  readonly cells?: readonly CellShape[];
  /** True refuses a mesh on which its functions jump. By default jumps are penalised if there are any. */
  readonly continuous?: boolean;
}

/** An element that is given by its shape functions. Their coefficients are the unknowns. */
export interface ShapeElement extends ElementBase {
  /**
   * For each kind of entity, the values of the functions that one of them owns. The argument has
   * the hat functions of that entity's vertices, in an order on which all cells agree. On a
   * triangle or a tetrahedron those are barycentric coordinates.
   */
  readonly shapes: {
    readonly [Kind in EntityKind]?: (hats: readonly number[]) => readonly number[];
  };
}

/** An element that is given by a span of polynomials, and by degrees of freedom that fix them. */
export interface SpanElement extends ElementBase {
  /** The values of the polynomials at a point. By default, all polynomials of the degree. */
  readonly span?: (point: CellPoint) => readonly number[];
  readonly unknowns: readonly DegreeOfFreedom[];
}

/** A point in a cell's own coordinates. */
export interface CellPoint {
  readonly shape: CellShape;
  /** From the centroid, along the cell's own axes: from −1/2 to 1/2 in a parallelogram. */
  readonly local: readonly number[];
  /** Only in a triangle or a tetrahedron. */
  readonly barycentric: readonly number[];
}

/** One unknown on each entity of a kind. By default it is the mean there, or a vertex's value. */
export interface DegreeOfFreedom {
  readonly on: EntityKind;
  /** Makes it the value at a point, which is given by a weight for each of the entity's vertices. */
  readonly at?: readonly number[] | 'centre';
  /**
   * Makes it the mean of the function times this polynomial, of at most the element's degree, in
   * the entity's barycentric coordinates.
   */
  readonly moment?: (barycentric: readonly number[]) => number;
}

export type FiniteElement = ShapeElement | SpanElement;

export const refusal = ({ name }: { readonly name: string }, fault: string): InputError =>
  new InputError(`In the space "${name}", ${fault}.`);

/** Refuses a description that plain JavaScript lets through. */
export function checkElement(element: FiniteElement): void {
  if (typeof element?.name !== 'string') throw new InputError('An element needs a `name`.');
  const fault = faultOf(element);
  if (fault) throw refusal(element, fault);
}

function faultOf(element: Partial<ShapeElement & SpanElement>): string | undefined {
  const { degree = NaN, cells = [], shapes, span, unknowns } = element;
  const keys = ['name', 'degree', 'cells', 'continuous', 'shapes', 'span', 'unknowns'];
  const stray = strayIn(Object.keys(element), keys);
  if (stray) return stray;
  if (!Number.isInteger(degree) || degree < 1) return '`degree` must be a whole number from 1 on';
  if (!Array.isArray(cells)) return '`cells` must be a list of shapes';
  if (shapes ? span || unknowns : !Array.isArray(unknowns)) {
    return 'give either `shapes`, or a list of `unknowns` with their `span`';
  }
  const functions = [span, ...Object.values(shapes ?? {})];
  if (functions.some((given) => given !== undefined && typeof given !== 'function')) {
    return '`span` and each of `shapes` must be a function that returns a list of numbers';
  }
  if (shapes) return strayIn(Object.keys(shapes), ENTITY_KINDS);
  return unknowns?.map(faultOfUnknown).find(Boolean);
}

function faultOfUnknown(unknown: DegreeOfFreedom): string | undefined {
  if (!unknown?.on) return "each unknown needs `on`, as in { on: 'vertex' }";
  const { on, at, moment } = unknown;
  if (at && moment) return 'an unknown takes `at` or `moment`, and not both';
  if (moment !== undefined && typeof moment !== 'function') return '`moment` must be a function';
  const total = Array.isArray(at) ? at.reduce((sum: number, weight: number) => sum + weight, 0) : 0;
  if (at !== undefined && at !== 'centre' && !(total > 0 && total < Infinity)) {
    return "`at` must be 'centre', or a weight for each vertex with a positive sum";
  }
  return strayIn(Object.keys(unknown), ['on', 'at', 'moment']) ?? strayIn([on], ENTITY_KINDS);
}

function strayIn(words: readonly string[], known: readonly string[]): string | undefined {
  const stray = words.find((word) => !known.includes(word));
  return stray && `"${stray}" is none of ${known.join(', ')}`;
}
