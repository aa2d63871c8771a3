import type { DenseMatrix } from 'csparse-ts';
import { entryOf, fromRows, matrixOf, rowProducts } from './dense.ts';
import { ruleOn } from './parts.ts';
import { type Point, pointsOf, weighted } from './polynomials.ts';
import { remembered } from './remembered.ts';

/** Vector fields on the reference simplex. */
export interface VectorBasis {
  readonly size: number;
  /** One component: a row for each field, and a column for each point. */
  at(points: readonly Point[], axis: number): DenseMatrix;
  /**
   * A line for each field, as the kernels take it: each component in turn at the points of the rule
   * of this degree, times the roots of their weights, and padded with zeros. The rule may be that of a `part`.
   */
  table(rule: number, part?: number): DenseMatrix;
  /** For each pair of axes b ≤ a, a row with the matrix of the means of u_a v_b + u_b v_a, or u_a v_a. */
  products(): DenseMatrix;
}

/** Kernels take four numbers at a time. */
export const padded = (count: number): number => 4 * Math.ceil(count / 4);

/** The components of some fields side by side, each padded with zeros. */
export function linesOf(components: readonly DenseMatrix[]): DenseMatrix {
  const { rows, columns } = components[0];
  const run = padded(columns);
  return matrixOf(rows, components.length * run, (i, j) =>
    j % run < columns ? entryOf(components[Math.floor(j / run)], i, j % run) : 0,
  );
}

export function vectorBasis(
  { dim, degree, size }: { dim: number; degree: number; size: number },
  at: VectorBasis['at'],
): VectorBasis {
  const components = remembered((ruleDegree: number, part?: number): DenseMatrix[] => {
    const rule = ruleOn(dim, ruleDegree, part);
    return Array.from({ length: dim }, (_, axis) => weighted(at(pointsOf(rule), axis), rule, 0.5));
  });
  return {
    size,
    at,
    table: remembered((rule: number, part?: number) => linesOf(components(rule, part))),
    products: remembered(() =>
      fromRows(
        components(2 * degree).flatMap((u, a, all) =>
          all.slice(0, a + 1).map((v, b) => {
            const means = rowProducts(u, v);
            const both = (i: number, j: number): number =>
              entryOf(means, i, j) + (a === b ? 0 : entryOf(means, j, i));
            return matrixOf(size, size, both).values;
          }),
        ),
      ),
    ),
  };
}
