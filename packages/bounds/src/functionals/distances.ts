import type { Terms } from './terms.ts';

/**
 * How far a function on [−1, 1] lies from polynomials: entry j bounds its distance from those of a degree
 * below j, so that the first bounds the function itself. The function may be a vector.
 */
export type Distances = readonly number[];

/** What is 0 stays so beside what has no bound. */
const times = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : a * b);

export function distancesOf(count: number, at: (j: number) => number): Distances {
  const distances = [at(0)];
  for (let j = 1; j < count; j++)
    distances.push(distances[j - 1] && Math.min(distances[j - 1], at(j)));
  return distances;
}

/** Interpolation at j Chebyshev points errs by at most 2/2ʲ times the greatest Taylor term of the degree j. */
export function fromTerms(terms: Terms): Distances {
  const distances = [terms[0]];
  for (let j = 1, share = 1; j < terms.length; j++, share /= 2)
    distances.push(Math.min(distances[j - 1], share * terms[j]));
  return distances;
}

/** Of f + factor·g. */
export const sumOf = (f: Distances, g: Distances, factor = 1): Distances =>
  f.map((own, j) => own + times(Math.abs(factor), g[j]));

export const multipleOf = (factor: number, f: Distances): Distances =>
  f.map((own) => times(Math.abs(factor), own));

/**
 * g is the sum of the differences between its successive approximations, and each of those is a
 * polynomial that leaves f the rest of the degree. So f's distances may be root mean squares. The first
 * approximation has the degree `lowest`.
 */
export function productOf(f: Distances, g: Distances, lowest = 0): Distances {
  const first = g[0] + (lowest && g[lowest + 1]);
  const distances = [times(f[0], g[0])];
  for (let j = 1; j < f.length; j++) {
    let sum = j > lowest ? times(f[0], g[j]) + times(f[j - lowest], first) : Infinity;
    for (let i = lowest + 1; i < j && g[i] > 0; i++) sum += times(f[j - i], g[i] + g[i + 1]);
    distances.push(Math.min(distances[j - 1], sum));
  }
  return distances;
}

/** By Jackson's theorem, from those of the function's derivative and a bound on itself. */
export const fromSlope = (slope: Distances, most: number): Distances =>
  distancesOf(slope.length, (j) => (j > 0 ? (Math.PI / (2 * j)) * slope[j - 1] : most));
