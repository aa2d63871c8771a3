import type { Series } from '@seqls/problem';
import { bernstein, bernsteinAt, bernsteinPoints, interpolator, tabulated } from '@seqls/spaces';

/** A polynomial on a segment, triangle or tetrahedron, by its Bernstein coefficients. */
export interface Polynomial {
  readonly dim: number;
  readonly degree: number;
  readonly coefficients: Float64Array;
}

/** Σ wᵢpᵢ plus a constant, for polynomials of one degree. */
export function combination(
  parts: readonly Polynomial[],
  weights: ArrayLike<number>,
  constant = 0,
): Polynomial {
  const coefficients = new Float64Array(parts[0].coefficients.length).fill(constant);
  parts.forEach((part, i) => {
    for (let a = 0; a < coefficients.length; a++)
      coefficients[a] += weights[i] * part.coefficients[a];
  });
  return { ...parts[0], coefficients };
}

/** The derivative along a step, which is given by the changes of the barycentric coordinates. */
export function derivative(
  { dim, degree, coefficients }: Polynomial,
  step: ArrayLike<number>,
): Polynomial {
  const { size, raised } = bernstein(dim, degree - 1);
  const slopes = new Float64Array(size);
  for (let a = 0, at = 0; a < size; a++)
    for (let i = 0; i <= dim; i++) slopes[a] += degree * step[i] * coefficients[raised[at++]];
  return { dim, degree: degree - 1, coefficients: slopes };
}

/** For two multi-indices of a degree, the place of their sum. */
const sumPlaces = tabulated((dim, degree) => {
  const places = new Map(bernstein(dim, 2 * degree).indices.map((index, a) => [index.join(), a]));
  const { indices } = bernstein(dim, degree);
  return Int32Array.from(
    indices.flatMap((first) =>
      indices.map((second) => places.get(first.map((n, i) => n + second[i]).join()) as number),
    ),
  );
});

/** Of two polynomials of one degree. */
export function product(p: Polynomial, q: Polynomial): Polynomial {
  const { dim, degree } = p;
  const [{ size, multinomials }, whole] = [degree, 2 * degree].map((n) => bernstein(dim, n));
  const places = sumPlaces(dim, degree);
  const sums = new Float64Array(whole.size);
  for (let a = 0, at = 0; a < size; a++) {
    for (let b = 0; b < size; b++)
      sums[places[at++]] +=
        multinomials[a] * p.coefficients[a] * multinomials[b] * q.coefficients[b];
  }
  return {
    dim,
    degree: 2 * degree,
    coefficients: sums.map((own, a) => own / whole.multinomials[a]),
  };
}

/** Its restriction to the face opposite a corner. */
export function onFace({ dim, degree, coefficients }: Polynomial, corner: number): Polynomial {
  const places = facePlaces(dim, degree)[corner];
  return { dim: dim - 1, degree, coefficients: Float64Array.from(places, (a) => coefficients[a]) };
}

const facePlaces = tabulated((dim, degree) => {
  const all = bernstein(dim, degree).indices.map((index) => index.join());
  return Array.from({ length: dim + 1 }, (_, corner) =>
    bernstein(dim - 1, degree).indices.map((own) =>
      all.indexOf(own.toSpliced(corner, 0, 0).join()),
    ),
  );
});

/** What is left of it without its linear interpolant. */
export function lessInterpolant(p: Polynomial): Polynomial {
  const { indices } = bernstein(p.dim, p.degree);
  const corners = indices[0].map(
    (_, i) => p.coefficients[indices.findIndex((index) => index[i] === p.degree)],
  );
  const linear = (a: number): number =>
    indices[a].reduce((sum, n, i) => sum + n * corners[i], 0) / p.degree;
  return { ...p, coefficients: p.coefficients.map((own, a) => own - linear(a)) };
}

/** The values of the Bernstein polynomials of a degree, at the lattice points of each degree up to that. */
const latticeTables = tabulated((dim, degree) => {
  const tableOf = (basis: number, points: number): number[][] =>
    bernsteinPoints(bernstein(dim, points)).map((at) => bernsteinAt(bernstein(dim, basis), at));
  return Array.from({ length: degree }, (_, k) => ({
    down: tableOf(degree, k + 1),
    up: tableOf(k + 1, degree),
  }));
});

const applied = (table: readonly number[][], x: Float64Array): number[] =>
  table.map((row) => row.reduce((sum, entry, a) => sum + entry * x[a], 0));

/** The interpolant of the length of a vector of polynomials, in their basis. */
export function lengthOf([p, ...others]: readonly Polynomial[]): Polynomial {
  const { down } = latticeTables(p.dim, p.degree)[p.degree - 1];
  const columns = [p, ...others].map(({ coefficients }) => applied(down, coefficients));
  const values = down.map((_, a) => Math.hypot(...columns.map((column) => column[a])));
  return { ...p, coefficients: interpolator(p.dim, p.degree).solve(values) };
}

/** How near its interpolant of some degree comes to it. */
export function distanceOf({ dim, degree, coefficients }: Polynomial, of: number): number {
  if (of >= degree) return 0;
  const { down, up } = latticeTables(dim, degree)[of - 1];
  const lower = interpolator(dim, of).solve(applied(down, coefficients));
  const raised = interpolator(dim, degree).solve(applied(up, lower));
  return raised.reduce((most, own, a) => Math.max(most, Math.abs(own - coefficients[a])), 0);
}

/** The same for each degree from 1 to its own. */
export const distancesOf = (p: Polynomial): number[] =>
  Array.from({ length: p.degree }, (_, k) => distanceOf(p, k + 1));

/**
 * For a vector of polynomials: bounds on its length, and on that of each term of its Taylor series. A
 * term is multilinear in the step, so it is greatest on the steps from the centre to the corners, and a
 * polynomial lies in the convex hull of its coefficients.
 * @internal
 */
export function sizesOf(components: readonly Polynomial[]): number[] {
  const [{ dim, degree }, count] = [components[0], components.length];
  const squares = Array<number>(degree + 1).fill(0);
  const nets = squares.map((_, k) => new Float64Array(count * bernstein(dim, degree - k).size));
  components.forEach(({ coefficients }, c) =>
    coefficients.forEach((own, a) => (nets[0][count * a + c] = own)),
  );
  function descend(k: number, from: number): void {
    const net = nets[k];
    for (let at = 0; at < net.length;) {
      let square = 0;
      for (let c = 0; c < count; c++, at++) square += net[at] * net[at];
      if (square > squares[k]) squares[k] = square;
    }
    if (k === degree) return;
    const { size, raised } = bernstein(dim, degree - k - 1);
    const factor = (degree - k) / (k + 1);
    for (let corner = from; corner <= dim; corner++) {
      for (let a = 0, at = 0; a < size; a++) {
        for (let c = 0; c < count; c++) {
          let sum = 0;
          for (let i = 0; i <= dim; i++) sum += net[count * raised[(dim + 1) * a + i] + c];
          nets[k + 1][at++] =
            factor * (net[count * raised[(dim + 1) * a + corner] + c] - sum / (dim + 1));
        }
      }
      descend(k + 1, corner);
    }
  }
  descend(0, 0);
  return squares.map(Math.sqrt);
}

/** @internal */
export function seriesOf(p: Polynomial): Series {
  const terms = sizesOf([p]).slice(1);
  return {
    low: Math.min(...p.coefficients),
    high: Math.max(...p.coefficients),
    terms: terms.slice(0, terms.findLastIndex(Boolean) + 1),
  };
}
