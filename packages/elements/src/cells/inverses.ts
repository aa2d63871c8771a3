import { bernstein, bernsteinAt, simplexRule } from '@seqls/spaces';
import { transform } from '../kernels.ts';
import { fromRows, transposed } from '../reference/dense.ts';
import { orthonormalAt, pointsOf, weighted } from '../reference/polynomials.ts';
import { remembered } from '../reference/remembered.ts';

const tablesOf = remembered((dim: number, degree: number, target: number) => {
  const rule = simplexRule(dim, 2 * (degree + target));
  const points = pointsOf(rule);
  const values = orthonormalAt(target, points);
  return {
    weights: rule.weights,
    atPoints: transposed(
      fromRows(points.map((point) => bernsteinAt(bernstein(dim, degree), point))),
    ),
    tests: transposed(weighted(values, rule)),
    values,
  };
});

/** So many matrices are sampled at a time. */
const RUN = 64;

/**
 * How well polynomials V of the degree `target` invert each of some matrices F = I + E on a simplex: the root mean
 * square of I − FV, which is a polynomial and so is integrated exactly. Each entry of each E in turn has its Bernstein
 * coefficients of some degree.
 * @internal
 */
export function inversionErrors(
  dim: number,
  { degree, target }: Record<'degree' | 'target', number>,
  strains: readonly Float64Array[],
): number[] {
  const { weights, atPoints, tests, values } = tablesOf(dim, degree, target);
  const count = weights.length;
  const errors: number[] = [];
  for (let first = 0; first < strains.length; first += RUN) {
    const some = strains.slice(first, first + RUN);
    const nets = new Float64Array(some.length * some[0].length);
    some.forEach((own, k) => nets.set(own, k * own.length));
    const matrices = transform(nets, atPoints);
    const inverses = new Float64Array(matrices.length);
    for (let k = 0; k < some.length; k++)
      for (let q = 0; q < count; q++)
        invert(dim, matrices, inverses, dim * dim * count * k + q, count);
    const fitted = transform(transform(inverses, tests), values);
    for (let k = 0, at = 0; k < some.length; k++, at += dim * dim * count) {
      let square = 0;
      for (let r = 0; r < dim; r++) {
        for (let c = 0; c < dim; c++) {
          for (let q = 0; q < count; q++) {
            let rest = r === c ? 1 : 0;
            for (let m = 0; m < dim; m++)
              rest -=
                matrices[at + (dim * r + m) * count + q] * fitted[at + (dim * m + c) * count + q];
            square += weights[q] * rest * rest;
          }
        }
      }
      errors.push(Math.sqrt(square));
    }
  }
  return errors;
}

/** Adds I to the matrix whose entries lie a `step` apart, and writes its inverse by Cramer's rule. */
function invert(
  dim: number,
  f: Float64Array,
  inverse: Float64Array,
  at: number,
  step: number,
): void {
  for (let r = 0; r < dim; r++) f[at + (dim + 1) * r * step] += 1;
  for (let r = 0; r < dim; r++) {
    for (let c = 0; c < dim; c++) {
      const [row, column] = [dim * ((c + 1) % dim) * step, ((r + 1) % dim) * step];
      const [below, right] = [dim * ((c + 2) % dim) * step, ((r + 2) % dim) * step];
      inverse[at + (dim * r + c) * step] =
        dim === 2
          ? (r === c ? 1 : -1) * f[at + row + column]
          : f[at + row + column] * f[at + below + right] -
            f[at + row + right] * f[at + below + column];
    }
  }
  let determinant = 0;
  for (let c = 0; c < dim; c++) determinant += f[at + c * step] * inverse[at + dim * c * step];
  for (let k = 0; k < dim * dim; k++) inverse[at + k * step] /= determinant;
}
