import { seriesOf, sizesOf } from '@seqls/curved';
import type { Point } from '@seqls/elements';
import type { Series } from '@seqls/problem';
import { bernstein, bernsteinPoints, interpolator, tabulated } from '@seqls/spaces';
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

/** Gives the Bernstein polynomials at a point. Each result is overwritten by the next. */
export const basisOf = tabulated((dim, degree): ((point: Point) => Vector) => {
  const { indices, multinomials } = bernstein(dim, degree);
  const places = Int32Array.from(
    indices.flatMap((index) => [0, 1, 2, 3].map((i) => i * (degree + 1) + (index[i] ?? 0))),
  );
  const powers = new Float64Array(4 * (degree + 1)).fill(1);
  const values = indices.map(() => 0.5);
  return (point) => {
    for (let i = 0; i <= dim; i++)
      for (let k = i * (degree + 1), n = 0; n < degree; n++, k++)
        powers[k + 1] = powers[k] * point[i];
    for (let a = 0, k = 0; a < values.length; a++, k += 4) {
      const half = multinomials[a] * powers[places[k]] * powers[places[k + 1]];
      values[a] = half * powers[places[k + 2]] * powers[places[k + 3]];
    }
    return values;
  };
});

export function valuesOf({ dim, degree, components }: Fit, point: Point, out: number[] = []) {
  const basis = basisOf(dim, degree)(point);
  for (let c = 0; c < components.length; c++) out[c] = dot(components[c], basis);
  return out;
}

/** The fit that is 0 at a point, in all its components or in some. */
export function lessValueAt(fit: Fit, point: Point, from = 0, to = Infinity): Fit {
  const values = valuesOf(fit, point);
  const components = fit.components.map((own, c) =>
    from <= c && c < to ? own.map((coefficient) => coefficient - values[c]) : own,
  );
  return { ...fit, components };
}

/** The series of the vector, or of its products with some rows. A vector's range is that of its length. */
export function seriesOn({ dim, degree, components }: Fit, rows?: readonly Vector[]): Series {
  const combined = (row: Vector): Vector =>
    components[0].map((_, a) => row.reduce((sum, x, c) => sum + x * components[c][a], 0));
  const polynomials = (rows?.map(combined) ?? components).map((own) => ({
    dim,
    degree,
    coefficients: Float64Array.from(own),
  }));
  if (polynomials.length === 1) return seriesOf(polynomials[0]);
  const [most, ...terms] = sizesOf(polynomials);
  return { low: -most, high: most, terms };
}
