import { simplexRule } from '@seqls/spaces';
import { batchesOf, sampleCells } from '../cells/sampling.ts';
import { counting } from '../cells/simplices.ts';
import type { Elements } from '../elements.ts';
import { transform } from '../kernels.ts';
import { transposed } from '../reference/dense.ts';
import { orthonormalAt, pointsOf, weighted } from '../reference/polynomials.ts';

/** The source f as its projection Πf on the polynomials of the flux's degree, and what that misses. */
export interface Source {
  /** ∫fχ on each simplex, for its orthonormal polynomials χ. The first is ∫f. */
  readonly moments: Float64Array;
  /** ‖f − Πf‖ on each simplex. It is absent if f is constant on each. */
  readonly remainders?: Float64Array;
}

/** The rule integrates the square of the remainder's leading term, and in 2D that of the next. */
export const sourceRule = ({ mesh, degree }: Elements): number =>
  Math.max(8, 2 * degree + (mesh.dim === 2 ? 4 : 2));

/** So many batches of points go to the kernels at once, which gives every thread a share. */
const BATCHES = 16;

export function sourceOf(elements: Elements): Source {
  const { mesh, degree, equation, fluxBasis } = elements;
  const { dim, cellCount, cellMeasures } = mesh;
  const { source } = equation;
  const n = fluxBasis.cellMoments;
  const cells = counting(cellCount);
  const moments = new Float64Array(n * cellCount);
  if (source.constant || source.cellwise) {
    const values = sampleCells(elements, source, cells, pointsOf(simplexRule(dim, 1)));
    values.forEach((value, cell) => (moments[n * cell] = value * cellMeasures[cell]));
    return { moments };
  }

  const rule = simplexRule(dim, sourceRule(elements));
  const { weights } = rule;
  const points = pointsOf(rule);
  const polynomials = orthonormalAt(degree, points);
  const tests = transposed(weighted(polynomials, rule));
  const remainders = new Float64Array(cellCount);
  for (const [first, batch] of batchesOf(cells, points.length / BATCHES)) {
    const values = sampleCells(elements, source, batch, points);
    const means = transform(values, tests);
    const projected = transform(means, polynomials);
    for (let k = 0, p = 0; k < batch.length; k++) {
      const measure = cellMeasures[first + k];
      let square = 0;
      for (let q = 0; q < weights.length; q++, p++)
        square += weights[q] * (values[p] - projected[p]) ** 2;
      remainders[first + k] = Math.sqrt(measure * square);
      for (let j = 0; j < n; j++) moments[n * (first + k) + j] = measure * means[n * k + j];
    }
  }
  return { moments, remainders };
}
