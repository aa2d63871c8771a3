import {
  apply,
  argumentsOf,
  constant,
  type Expression,
  nodesOf,
  type Operation,
  valueOf,
} from '../formula/expression.ts';
import type { Operator } from '../formula/kernels.ts';
import { affineAt, affineOf, type Direction, directionOf, distanceAlong } from './affine.ts';
import { directionsIn, encloserOf, type Hull } from './hulls.ts';
import { type Jet, Jets } from './jets.ts';
import { ORDER, type Series } from './series.ts';
import type { Point } from './sites.ts';
import type { Branch } from './switches.ts';

// Interval arithmetic adds the sizes of terms that in truth cancel. At a single point they are computed with their signs.

/** The highest order for one, two and three variables. Beyond it the products cost too much. */
const MOST_ORDERS = [ORDER - 1, ORDER - 1, 8];

const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
].map(directionOf);

/** The Taylor polynomials of some formulas about the centre of a hull. */
export interface Taylor {
  readonly jets: Jets;
  readonly polynomials: readonly Jet[];
  /** The terms of each variable on the hull are at most these. */
  readonly steps: Series['terms'];
}

/**
 * Expands formulas in the distances along the directions that they depend on, up to an order if it is not
 * too high. There is no result if one steps or kinks at the centre.
 */
export function expanderOf({ roots, enclose }: Branch) {
  const own = directionsIn(roots);
  const directions = own.length > 0 && own.length <= AXES.length ? own : AXES;
  const distances = directions.map(distanceAlong);
  const encloseDistances = encloserOf(distances);
  const nodes = nodesOf(roots, undefined, (node) => (affineOf(node) ? [] : argumentsOf(node)));
  const slopes = nodes.map((node) => slopesAlong(directions, affineOf(node)?.slope));

  return (hull: Hull, centre: Point, order: number): Taylor | undefined => {
    const rangeOf = enclose({ ...hull, rangesOnly: true });
    const jets = Jets.of(directions.length, Math.min(order, MOST_ORDERS[directions.length - 1]));
    const terms = distances.map(encloseDistances(hull)).map((own) => own.terms);
    const units = terms.map((own) => Math.max(0, ...own));
    const found = new Map<Expression, Jet>();
    for (const [i, node] of nodes.entries()) {
      const [form, { low, high }] = [affineOf(node), rangeOf(node)];
      const jet = form
        ? jets.linear(
            affineAt(form, centre),
            slopes[i].map((slope, v) => slope * units[v]),
          )
        : low === high
          ? jets.linear(low)
          : jetOf(
              jets,
              node as Operation,
              argumentsOf(node).map((arg) => found.get(arg) as Jet),
            );
      if (!jet?.every(Number.isFinite)) return undefined;
      found.set(node, jet);
    }
    const steps = Array.from({ length: Math.max(...terms.map((own) => own.length)) }, (_, k) =>
      Math.max(...terms.map((own, v) => (own[k] ? own[k] / units[v] : 0))),
    );
    return { jets, polynomials: roots.map((root) => found.get(root) as Jet), steps };
  };
}

/** A slope as a sum of the axes, or as a multiple of one of some other directions. */
function slopesAlong(
  directions: readonly Direction[],
  slope: readonly number[] = [0, 0, 0],
): readonly number[] {
  if (directions === AXES) return slope;
  const { key } = directionOf(slope);
  return directions.map((own) => (own.key === key ? affineAt({ slope, offset: 0 }, own.unit) : 0));
}

function jetOf(jets: Jets, { op }: Operation, args: readonly Jet[]): Jet | undefined {
  const rule = RULES[op];
  const value = rule && valueOf(apply(op, ...args.map((own) => constant(own[0]))));
  return rule?.(jets, args[0], args[1], value as number);
}

type Rule = (jets: Jets, a: Jet, b: Jet, value: number) => Jet;

/** A function whose derivatives repeat. */
function cyclic(jets: Jets, a: Jet, derivatives: readonly number[]): Jet {
  let factorial = 1;
  return jets.composed(a, (k) => derivatives[k % derivatives.length] / (factorial *= k || 1));
}

const exp = (jets: Jets, a: Jet): Jet => cyclic(jets, a, [Math.exp(a[0])]);

function wave(jets: Jets, a: Jet, value: number, slope: number): Jet {
  return cyclic(jets, a, [value, slope, -value, -slope]);
}

/** A function whose derivative is factor × (c + s a²)ᵖ. */
const inverse =
  (factor: number, c: number, s: number, p: number): Rule =>
  (jets, a, _, value) => {
    const base = jets.sum(jets.linear(c), jets.product(a, a), s);
    return jets.integral(value, [jets.raised(base, p, factor * base[0] ** p), a]);
  };

const logarithm = (jets: Jets, a: Jet, unit = 1): Jet =>
  jets.integral(unit * Math.log(a[0]), [jets.raised(a, -1, unit / a[0]), a]);

/** A function with y′ = 1 + s y². */
const tangent =
  (s: number): Rule =>
  (jets, a, _, value) => {
    const y: number[] = [];
    return jets.composed(a, (k) => {
      const square = y.reduce((sum, own, j) => sum + own * y[k - 1 - j], 0);
      return (y[k] = k === 0 ? value : (Number(k === 1) + s * square) / k);
    });
  };

const bell =
  (sign: number): Rule =>
  (jets, a, _, value) => {
    const exponent = jets.sum(
      jets.linear(Math.log(2 / Math.sqrt(Math.PI))),
      jets.product(a, a),
      -1,
    );
    return jets.integral(value, [exp(jets, exponent).map((own) => sign * own), a]);
  };

const RULES: Partial<Record<Operator, Rule>> = {
  add: (jets, a, b) => jets.sum(a, b),
  subtract: (jets, a, b) => jets.sum(a, b, -1),
  multiply: (jets, a, b) => jets.product(a, b),
  divide: (jets, a, b) => jets.product(a, jets.raised(b, -1)),
  power: (jets, a, b) =>
    b.every((own, i) => i === 0 || own === 0)
      ? jets.raised(a, b[0])
      : exp(jets, jets.product(b, logarithm(jets, a))),
  sqrt: (jets, a, _, value) => jets.raised(a, 1 / 2, value),
  cbrt: (jets, a, _, value) => jets.raised(a, 1 / 3, value),
  exp,
  log: (jets, a) => logarithm(jets, a),
  log10: (jets, a) => logarithm(jets, a, Math.LOG10E),
  log2: (jets, a) => logarithm(jets, a, Math.LOG2E),
  sin: (jets, a, _, value) => wave(jets, a, value, Math.cos(a[0])),
  cos: (jets, a, _, value) => wave(jets, a, value, -Math.sin(a[0])),
  tan: tangent(1),
  sinh: (jets, a, _, value) => cyclic(jets, a, [value, Math.cosh(a[0])]),
  cosh: (jets, a, _, value) => cyclic(jets, a, [value, Math.sinh(a[0])]),
  tanh: tangent(-1),
  asin: inverse(1, 1, -1, -1 / 2),
  acos: inverse(-1, 1, -1, -1 / 2),
  atan: inverse(1, 1, 1, -1),
  asinh: inverse(1, 1, 1, -1 / 2),
  acosh: inverse(1, -1, 1, -1 / 2),
  atanh: inverse(1, 1, -1, -1),
  erf: bell(1),
  erfc: bell(-1),
  atan2: (jets, a, b, value) => {
    const perSquare = jets.raised(jets.sum(jets.product(a, a), jets.product(b, b)), -1);
    const [along, against] = [b, a.map((own) => -own)].map((own) => jets.product(own, perSquare));
    return jets.integral(value, [along, a], [against, b]);
  },
};
