import { seriesOf, sizesOf } from '@seqls/curved';
import type { Point } from '@seqls/elements';
import type { Series } from '@seqls/problem';
import { bernstein, bernsteinPoints, interpolator, type Rule, tabulated } from '@seqls/spaces';
import { axes, dot, type Vector } from './vectors.ts';

/** A vector of polynomials on a simplex, by the Bernstein coefficients of each component. */
export interface Fit {
  readonly dim: number;
  readonly degree: number;
  readonly components: readonly Vector[];
}

const latticeOf = tabulated((dim, degree) => {
  const points = bernsteinPoints(bernstein(dim, degree));
  const columns = axes(points.length).map((unit) => interpolator(dim, degree).solve(unit));
  return { points, rows: points.map((_, a) => columns.map((column) => column[a])) };
});

/** The polynomials of at most some degree that have these values. */
export function fitOf(
  dim: number,
  most: number,
  valuesAt: (points: readonly Point[]) => readonly Vector[],
): Fit {
  const degree = Math.max(1, most);
  const { points, rows } = latticeOf(dim, degree);
  const values = valuesAt(points);
  const components = values[0].map((first, c) => {
    const changes = values.map((own) => own[c] - first);
    return rows.map((row) => first + dot(row, changes));
  });
  return { dim, degree, components };
}

/** The Bernstein polynomials over their multinomials, whose `values` at a point `moveTo` writes. */
const basisOf = tabulated((dim, degree) => {
  const { indices, multinomials } = bernstein(dim, degree);
  const places = Int32Array.from(
    indices.flatMap((index) => [0, 1, 2, 3].map((i) => i * (degree + 1) + (index[i] ?? 0))),
  );
  const powers = new Float64Array(4 * (degree + 1)).fill(1);
  return { dim, degree, places, powers, multinomials, values: new Float64Array(indices.length) };
});

type Basis = ReturnType<typeof basisOf>;

function moveTo(basis: Basis, points: Float64Array, q: number): void {
  const { dim, degree, places, powers, values } = basis;
  for (let i = 0; i <= dim; i++) {
    const weight = points[(dim + 1) * q + i];
    for (let k = i * (degree + 1), n = 0; n < degree; n++, k++) powers[k + 1] = powers[k] * weight;
  }
  for (let a = 0, k = 0; a < values.length; a++, k += 4) {
    values[a] =
      powers[places[k]] * powers[places[k + 1]] * powers[places[k + 2]] * powers[places[k + 3]];
  }
}

/** All the components at each of some points, whose barycentric coordinates follow each other. */
export function valuesOn({ dim, degree, components }: Fit, points: Float64Array): Float64Array {
  const basis = basisOf(dim, degree);
  const { values, multinomials } = basis;
  const [size, count] = [values.length, components.length];
  const rows = new Float64Array(size * count);
  for (let c = 0; c < count; c++)
    for (let a = 0; a < size; a++) rows[size * c + a] = multinomials[a] * components[c][a];
  const out = new Float64Array((count * points.length) / (dim + 1));
  for (let q = 0, at = 0; at < out.length; q++) {
    moveTo(basis, points, q);
    for (let i = 0; i < rows.length;) {
      let sum = 0;
      for (let a = 0; a < size; a++) sum += rows[i++] * values[a];
      out[at++] = sum;
    }
  }
  return out;
}

const ONE_POINT = new Float64Array(4);

export function valuesOf({ dim, degree, components }: Fit, point: Point): number[] {
  const basis = basisOf(dim, degree);
  ONE_POINT.set(point);
  moveTo(basis, ONE_POINT, 0);
  return components.map((own) =>
    own.reduce((sum, x, a) => sum + x * basis.multinomials[a] * basis.values[a], 0),
  );
}

function momentsOf(basis: Basis, { points, weights }: Rule, samples: Float64Array): Float64Array {
  const { values } = basis;
  const moments = new Float64Array(values.length);
  for (let q = 0; q < weights.length; q++) {
    moveTo(basis, points, q);
    const weight = weights[q] * samples[q];
    for (let a = 0; a < values.length; a++) moments[a] += weight * values[a];
  }
  return moments;
}

/** The means of some samples times each component. */
export function meansAgainst(fit: Fit, rule: Rule, samples: Float64Array): number[] {
  const basis = basisOf(fit.dim, fit.degree);
  const moments = momentsOf(basis, rule, samples);
  return fit.components.map((own) =>
    own.reduce((sum, x, a) => sum + x * basis.multinomials[a] * moments[a], 0),
  );
}

/** The products of the vector with some rows, which start at one of its components. */
export function combined(fit: Fit, rows: readonly Vector[], start = 0): Fit {
  const components = rows.map((row) =>
    fit.components[0].map((_, a) =>
      row.reduce((sum, x, c) => sum + x * fit.components[start + c][a], 0),
    ),
  );
  return { ...fit, components };
}

/** The fit that is 0 at a point, in all its components or in some. */
export function lessValueAt(fit: Fit, point: Point, from = 0, to = Infinity): Fit {
  const values = valuesOf(fit, point);
  const components = fit.components.map((own, c) =>
    from <= c && c < to ? own.map((coefficient) => coefficient - values[c]) : own,
  );
  return { ...fit, components };
}

/** The range of a vector is that of its length, with either sign. */
export function seriesOn({ dim, degree, components }: Fit): Series {
  const polynomials = components.map((own) => ({
    dim,
    degree,
    coefficients: Float64Array.from(own),
  }));
  if (polynomials.length === 1) return seriesOf(polynomials[0]);
  const [most, ...terms] = sizesOf(polynomials);
  return { low: -most, high: most, terms };
}
