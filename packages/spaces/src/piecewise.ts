import { monomials } from './basis.ts';
import type { CellBases } from './space.ts';

/** A function that is polynomial on each cell: `basis.size` coefficients for each. */
export interface Piecewise extends CellBases {
  readonly coefficients: Float64Array;
}

/** Writes the value and then the gradient at a point, as the given cell's polynomial has them. */
export type Evaluator = (cell: number, point: ArrayLike<number>, out: Float64Array) => void;

/** An evaluator for one of the function's polynomials. */
export function evaluator(field: Piecewise, polynomial = 0): Evaluator {
  const { basis, frames, coefficients } = field;
  const { dim, cellCentroids } = field.mesh;
  const { recurrence, first } = basis;
  const count = recurrence.length / 2;
  const xi = new Float64Array(dim);
  const slopes = new Float64Array(dim);
  const values = new Float64Array(count);
  const sums = new Float64Array(count);

  return (cell, point, out) => {
    for (let a = 0; a < dim; a++) {
      xi[a] = slopes[a] = 0;
      for (let c = 0; c < dim; c++) {
        xi[a] += frames[(cell * dim + a) * dim + c] * (point[c] - cellCentroids[cell * dim + c]);
      }
    }
    monomials(basis, xi, values);
    // Horner's rule down the recurrence, which is also reverse-mode differentiation.
    const start = cell * basis.size + polynomial * (count - first) - first;
    for (let i = 0; i < count; i++) sums[i] = i < first ? 0 : coefficients[start + i];
    for (let i = count - 1; i > 0; i--) {
      const parent = recurrence[2 * i];
      const axis = recurrence[2 * i + 1];
      sums[parent] += sums[i] * xi[axis];
      slopes[axis] += sums[i] * values[parent];
    }
    out[0] = sums[0];
    for (let c = 0; c < dim; c++) {
      out[1 + c] = 0;
      for (let a = 0; a < dim; a++) out[1 + c] += slopes[a] * frames[(cell * dim + a) * dim + c];
    }
  };
}
