import { denseCholesky } from 'csparse-ts';
import { bernstein, simplexRule } from '@seqls/spaces';
import { pointsOf } from './polynomials.ts';

/** How a rule on a triangle integrates the squares of polynomials over r + `offset`, where it takes 1/r. */
export interface AxisRule {
  /** The greatest share of its result by which that may be off. */
  readonly error: number;
  /** The mean of that weight, or the rule's if that is more. */
  readonly weight: number;
}

/** Where r doubles, 1/r lies within the share 1/T₇(3) of a polynomial of the degree 6. */
const [SPARE, ON_PANELS] = [6, 2 / (114243 - 1)];

/**
 * The error is the greatest eigenvalue of the difference between two Gram matrices. The true one is
 * summed over strips in which the weight at most halves. The radii are those of the corners.
 * @internal
 */
export function ruleNearAxis(
  radii: readonly number[],
  offset: number,
  degree: number,
  ruleDegree: number,
): AxisRule {
  const rule = simplexRule(2, ruleDegree);
  const [sampled, whole] = [new Gram(degree), new Gram(degree)];
  pointsOf(rule).forEach((point, q) => {
    const r = point[0] * radii[0] + point[1] * radii[1] + point[2] * radii[2];
    sampled.add(point, rule.weights[q] / r);
  });

  // The line of the middle radius cuts the triangle into two, each with a side along the axis.
  const [inner, middle, outer] = [0, 1, 2].sort((a, b) => radii[a] - radii[b]);
  const [across, along] = [2 * degree + 1 + SPARE, 2 * degree].map((n) => simplexRule(1, n));
  const span = radii[outer] - radii[inner];
  const point = [0, 0, 0];
  for (const [tip, other] of [
    [inner, outer],
    [outer, inner],
  ]) {
    const rise = radii[middle] - radii[tip];
    const share = Math.abs(rise) / span;
    const [from, to] = [radii[tip], radii[middle]].map((r) => r + offset).sort((a, b) => a - b);
    // At a tip on the axis, the strips' length cancels the pole.
    for (let low = from, high; low < to; low = high) {
      high = Math.min(to, 2 * low || to);
      across.weights.forEach((weight, i) => {
        const r = low + across.points[2 * i] * (high - low);
        const t = (r - offset - radii[tip]) / rise;
        along.weights.forEach((own, j) => {
          point[middle] = t * along.points[2 * j];
          point[other] = t * along.points[2 * j + 1] * share;
          point[tip] = 1 - point[middle] - point[other];
          whole.add(point, (2 * t * weight * own * (high - low)) / span / r);
        });
      });
    }
  }
  return {
    error: (1 + whole.departureFrom(sampled)) * (1 + ON_PANELS) - 1,
    weight: Math.max(sampled.total, whole.total * (1 + ON_PANELS)),
  };
}

/** The weighted sums of the products of the Bernstein polynomials of a degree. */
class Gram {
  total = 0;
  private readonly basis: ReturnType<typeof bernstein>;
  /** The lower triangle, by rows. */
  private readonly sums: Float64Array;
  private readonly values: Float64Array;
  private readonly powers: Float64Array;

  constructor(degree: number) {
    this.basis = bernstein(2, degree);
    this.sums = new Float64Array(this.basis.size ** 2);
    this.values = new Float64Array(this.basis.size);
    this.powers = new Float64Array(3 * (degree + 1)).fill(1);
  }

  add(point: readonly number[], weight: number): void {
    const { sums, values, powers } = this;
    const { size, indices, multinomials } = this.basis;
    for (let k = 3; k < powers.length; k++) powers[k] = powers[k - 3] * point[k % 3];
    for (let a = 0; a < size; a++) {
      const own = indices[a];
      values[a] =
        multinomials[a] * powers[3 * own[0]] * powers[3 * own[1] + 1] * powers[3 * own[2] + 2];
      for (let b = 0; b <= a; b++) sums[size * a + b] += weight * values[a] * values[b];
    }
    this.total += weight;
  }

  /** No eigenvalue of M = B⁻¹(A − B) exceeds the eighth root of the trace of M⁸. */
  departureFrom({ sums: other }: Gram): number {
    const n = this.basis.size;
    const { solve } = denseCholesky({ rows: n, columns: n, values: other });
    let power = this.basis.indices.map((_, a) =>
      solve(
        this.values.map((_, b) => {
          const at = n * Math.max(a, b) + Math.min(a, b);
          return this.sums[at] - other[at];
        }),
      ),
    );
    for (let squarings = 0; squarings < 3; squarings++) {
      power = power.map((row, _, all) => {
        const square = new Float64Array(n);
        for (let k = 0; k < n; k++) for (let j = 0; j < n; j++) square[j] += row[k] * all[k][j];
        return square;
      });
    }
    return power.reduce((trace, row, a) => trace + row[a], 0) ** (1 / 8);
  }
}
