import { erf, erfc } from '../formula/erf.ts';
import type { Operator } from '../formula/kernels.ts';
import {
  composed,
  constantSeries,
  eitherOf,
  integrated,
  leastMagnitude,
  magnitude,
  negated,
  ORDER,
  productOf,
  rough,
  type Series,
  sumOf,
} from './series.ts';

// A formula may be defined on a cell and not on all of a wider range that was found for an argument.
// So an argument is cut back to its function's domain. Evaluation refuses what really leaves it.

const UNIT = constantSeries(1);
const FACTORIALS = Array.from({ length: ORDER + 1 }, (_, k) => k);
for (let k = 0; k <= ORDER; k++) FACTORIALS[k] = k < 2 ? 1 : k * FACTORIALS[k - 1];

const atEnds = ({ low, high }: Series, g: (x: number) => number, from = -Infinity, to = Infinity) =>
  [low, high].map((x) => g(Math.min(to, Math.max(from, x))));

/** aᵖ. An odd root or a whole power takes negative numbers too. */
function raised(a: Series, p: number, g = (x: number) => x ** p): Series {
  const from = Number.isNaN(g(-1)) ? 0 : -Infinity;
  const [low, high] = [Math.max(from, a.low), Math.max(from, a.high)];
  const values = [g(low + 0), g(high === 0 && low < 0 ? -0 : high + 0)];
  if (low < 0 && high > 0) values.push(g(-0), g(0));
  const [least, most] = [leastMagnitude({ ...a, low, high }), Math.max(-low, high)];
  let binomial = 1;
  return composed(a, values, (k) => {
    binomial *= Math.abs(p - k + 1) / k;
    return binomial && binomial * (p > k ? most : least) ** (p - k);
  });
}

function exp(a: Series): Series {
  return composed(a, atEnds(a, Math.exp), (k) => Math.exp(a.high) / FACTORIALS[k]);
}

function log(a: Series, unit = 1): Series {
  const values = atEnds(a, (x) => unit * Math.log(x), 0);
  return composed(a, values, (k) => unit / (k * Math.max(0, a.low) ** k));
}

/** The values that span the range of the sine, or with the phase ½ of the cosine. */
function waveValues(a: Series, phase: 0 | 0.5): number[] {
  const [first, last] = [a.low, a.high].map((x) => Math.floor(x / Math.PI + phase - 0.5));
  if (!(last - first < 2)) return [-1, 1];
  const values = atEnds(a, phase ? Math.cos : Math.sin);
  return last > first ? [...values, last % 2 === 0 ? 1 : -1] : values;
}

function wave(a: Series, phase: 0 | 0.5): Series {
  const values = [waveValues(a, phase), waveValues(a, phase ? 0 : 0.5)];
  const sizes = values.map((own) => Math.max(...own.map(Math.abs)));
  return composed(a, values[0], (k) => sizes[k % 2] / FACTORIALS[k]);
}

const hyperbolic = (a: Series, values: readonly number[]): Series =>
  composed(a, values, (k) => Math.cosh(magnitude(a)) / FACTORIALS[k]);

/** From y′ = 1 − y², so that all terms vanish where it levels off. */
function tanh(a: Series): Series {
  const y = [1, Math.cosh(leastMagnitude(a)) ** -2];
  for (let k = 1; k < ORDER; k++)
    y.push(y.reduce((sum, own, j) => sum + own * y[k - j], 0) / (k + 1));
  return composed(a, atEnds(a, Math.tanh), (k) => y[k]);
}

/** The imaginary part of log(b + ia). On the negative axis it is continued from the `side`. */
function atan2(a: Series, b: Series, side = 0): Series {
  const sign = side || (a.low >= 0 ? 1 : a.high < 0 ? -1 : 0);
  if (b.low < 0 && sign === 0) return rough(-Math.PI, Math.PI);
  const onSide = (y: number): number => (b.low < 0 ? sign * Math.max(0, sign * y) : y);
  const values = [a.low, a.high]
    .map(onSide)
    .flatMap((y) => [b.low, b.high].flatMap((x) => (x || y ? Math.atan2(y, x) : [])));
  if (values.every((value) => value === values[0])) return constantSeries(values[0] ?? 0);
  const radius = Math.hypot(leastMagnitude(a), leastMagnitude(b));
  return composed(sumOf(a, b), values, (k) => 1 / (k * radius ** k));
}

const quotient = (a: Series, b: Series): Series => productOf(a, raised(b, -1));
const square = (a: Series): Series => productOf(a, a);
const oneLessSquare = (a: Series): Series => sumOf(UNIT, negated(square(a)));
const bell = (a: Series): Series =>
  productOf(constantSeries(2 / Math.sqrt(Math.PI)), exp(negated(square(a))));

/** 1 where a condition is sure to hold, 0 where it is sure to fail, and else either. */
const truth = (holds: boolean, fails: boolean): Series => rough(+holds, +!fails);

const stepwise = (g: (x: number) => number) => (a: Series) => rough(g(a.low), g(a.high));

/**
 * Each operation of a formula, on the series of its arguments.
 * @internal
 */
export const operations = {
  add: sumOf,
  subtract: (a, b) => sumOf(a, negated(b)),
  multiply: productOf,
  divide: quotient,
  power: (a, b) => (b.low === b.high ? raised(a, b.low) : exp(productOf(b, log(a)))),
  sqrt: (a) => raised(a, 0.5, Math.sqrt),
  cbrt: (a) => raised(a, 1 / 3, Math.cbrt),
  exp,
  log: (a) => log(a),
  log10: (a) => log(a, Math.LOG10E),
  log2: (a) => log(a, Math.LOG2E),
  sin: (a) => wave(a, 0),
  cos: (a) => wave(a, 0.5),
  tan: (a) => quotient(wave(a, 0), wave(a, 0.5)),
  asin: (a) => integrated(a, atEnds(a, Math.asin, -1, 1), raised(oneLessSquare(a), -0.5)),
  acos: (a) => integrated(a, atEnds(a, Math.acos, -1, 1), raised(oneLessSquare(a), -0.5)),
  atan: (a) => atan2(a, UNIT),
  atan2: (a, b, side) => atan2(a, b, side.low),
  sinh: (a) => hyperbolic(a, atEnds(a, Math.sinh)),
  cosh: (a) => hyperbolic(a, [leastMagnitude(a), magnitude(a)].map(Math.cosh)),
  tanh,
  asinh: (a) => integrated(a, atEnds(a, Math.asinh), raised(sumOf(UNIT, square(a)), -0.5)),
  acosh: (a) => integrated(a, atEnds(a, Math.acosh, 1), raised(negated(oneLessSquare(a)), -0.5)),
  atanh: (a) => integrated(a, atEnds(a, Math.atanh, -1, 1), raised(oneLessSquare(a), -1)),
  erf: (a) => integrated(a, atEnds(a, erf), bell(a)),
  erfc: (a) => integrated(a, atEnds(a, erfc), bell(a)),
  abs: (a) => (a.low >= 0 ? a : a.high <= 0 ? negated(a) : rough(0, magnitude(a), a.terms[0])),
  floor: stepwise(Math.floor),
  sign: stepwise(Math.sign),
  less: (a, b) => truth(a.high < b.low, a.low >= b.high),
  atMost: (a, b) => truth(a.high <= b.low, a.low > b.high),
  not: (a) => truth(magnitude(a) === 0, leastMagnitude(a) > 0),
  select: (a, b, c) => (leastMagnitude(a) > 0 ? b : magnitude(a) === 0 ? c : eitherOf(b, c)),
} satisfies Record<Operator, (a: Series, b: Series, c: Series) => Series>;

/** The lesser of two functions, which is continuous where they cross. */
export function lesser(a: Series, b: Series): Series {
  if (a.high <= b.low) return a;
  if (b.high <= a.low) return b;
  const first = Math.max(a.terms[0] ?? 0, b.terms[0] ?? 0);
  return rough(Math.min(a.low, b.low), Math.min(a.high, b.high), first);
}
