/**
 * What interval arithmetic shows of a function on a convex set. Its values lie in [low, high]. About
 * any point of the set, and over any step as long as those from the set's centre to its points, the
 * term of degree k + 1 in its Taylor series is at most `terms[k]`. Terms that are left out are 0, up
 * to the degree `ORDER`. One that is infinite shows a step, a kink or a pole.
 */
export interface Series {
  readonly low: number;
  readonly high: number;
  readonly terms: readonly number[];
  /** If it is known otherwise: how near some polynomial of each degree comes to it. The last holds on. */
  readonly distances?: readonly number[];
}

/**
 * One more than the highest degree of a rule that gains much from being known as exact.
 * @internal
 */
export const ORDER = 13;

const ENDLESS: readonly number[] = Array<number>(ORDER).fill(Infinity);

/** @internal */
export const constantSeries = (value: number): Series => ({ low: value, high: value, terms: [] });

/** A function of which only the range is known, and perhaps a bound on the first term. */
export const rough = (low: number, high: number, first = Infinity): Series =>
  low === high ? constantSeries(low) : { low, high, terms: ENDLESS.with(0, first) };

/** @internal */
export const magnitude = ({ low, high }: Omit<Series, 'terms'>): number => Math.max(-low, high);
export const leastMagnitude = ({ low, high }: Series): number => Math.max(0, low, -high);
export const isSmooth = ({ terms }: Series): boolean => terms.every(Number.isFinite);

/**
 * By Taylor's theorem, some polynomial of this degree is this near to the function on the set.
 * @internal
 */
export function distanceFromPolynomials(series: Series, degree: number): number {
  const { low, high, terms, distances } = series;
  let least = low === high ? 0 : (high - low) / 2;
  if (distances && degree >= 0)
    least = Math.min(least, distances[Math.min(Math.floor(degree), distances.length - 1)]);
  for (let k = 0; k <= degree && k < ORDER; k++) least = Math.min(least, terms[k] ?? 0);
  return least;
}

/**
 * The series for steps that are shorter by a ratio.
 * @internal
 */
export function shortened({ low, high, terms, distances }: Series, ratio: number): Series {
  return { low, high, distances, terms: terms.map((term, k) => times(term, ratio ** (k + 1))) };
}

/** What is 0 on the whole set stays so beside a pole. */
const times = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : a * b);

/** ∞ − ∞ leaves its end of a range open. */
const within = (low: number, high: number, terms: readonly number[]): Series => ({
  low: Number.isNaN(low) ? -Infinity : low,
  high: Number.isNaN(high) ? Infinity : high,
  terms,
});

function termSums(a: readonly number[], b: readonly number[]): number[] {
  const [longer, shorter] = a.length > b.length ? [a, b] : [b, a];
  return longer.map((term, k) => term + (shorter[k] ?? 0));
}

/** The terms of (a₀ + a)(b₀ + b). */
function termProducts(a0: number, a: readonly number[], b0: number, b: readonly number[]) {
  const terms: number[] = [];
  for (let k = 0; k < Math.min(ORDER, a.length + b.length); k++) {
    let term = times(a0, b[k] ?? 0) + times(a[k] ?? 0, b0);
    for (let j = Math.max(0, k - b.length); j < Math.min(k, a.length); j++)
      term += times(a[j], b[k - 1 - j]);
    terms.push(term);
  }
  return terms;
}

export const sumOf = (a: Series, b: Series): Series =>
  within(a.low + b.low, a.high + b.high, termSums(a.terms, b.terms));

export const negated = ({ low, high, terms }: Series): Series => ({
  low: -high,
  high: -low,
  terms,
});

export function productOf(a: Series, b: Series): Series {
  const terms = termProducts(magnitude(a), a.terms, magnitude(b), b.terms);
  if (a === b) return within(leastMagnitude(a) ** 2, magnitude(a) ** 2, terms);
  const [p, q, r, s] = [
    times(a.low, b.low),
    times(a.low, b.high),
    times(a.high, b.low),
    times(a.high, b.high),
  ];
  return within(Math.min(p, q, r, s), Math.max(p, q, r, s), terms);
}

/** The range of whichever of two functions applies, where that changes within the set. */
export const eitherOf = (a: Series, b: Series, first?: number): Series =>
  rough(Math.min(a.low, b.low), Math.max(a.high, b.high), first);

/** g(a), where `coefficient(k)` bounds |g⁽ᵏ⁾|/k! on the range of a, and g's values span `values`. */
export function composed(
  { terms: inner }: Pick<Series, 'terms'>,
  values: readonly number[],
  coefficient: (k: number) => number,
): Series {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  if (inner.length === 0) return within(low, high, []);
  const terms = Array<number>(ORDER).fill(0);
  for (let k = 1, power = inner; k <= ORDER; k++, power = termProducts(0, power, 0, inner)) {
    const factor = coefficient(k);
    for (let j = k - 1; j < power.length; j++) terms[j] += times(factor, power[j]);
  }
  return within(low, high, terms);
}

/** g(a), given the series of g′(a). */
export function integrated(a: Series, values: readonly number[], slope: Series): Series {
  const rates = a.terms.map((term, k) => (k + 1) * term);
  const terms = termProducts(0, rates, magnitude(slope), slope.terms);
  return within(
    Math.min(...values),
    Math.max(...values),
    terms.map((term, k) => term / (k + 1)),
  );
}
