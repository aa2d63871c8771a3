import type { Mesh } from '@seqls/mesh';
import type { Evaluator } from '@seqls/spaces';
import { cellBatches } from '../cells/sampling.ts';
import { counting, edgesOf } from '../cells/simplices.ts';
import type { Elements } from '../elements.ts';
import { latticePoints, vectorLagrange } from '../reference/lagrange.ts';
import type { VectorBasis } from '../reference/vector-basis.ts';

/** An approximation g of ∇u on each simplex, by the coefficients of Jᵀg in a basis. */
export interface Gradient {
  readonly basis: VectorBasis;
  readonly coefficients: Float64Array;
}

/** A field that is polynomial on each cell of the elements' mesh, or of its parent. */
export interface PolynomialGradient {
  readonly mesh: Mesh;
  readonly degree: number;
  /** Writes the field from place 1 on. */
  readonly gradientAt: Evaluator;
}

export function interpolateGradient(elements: Elements, field: PolynomialGradient): Gradient {
  const { dim, cellCount } = elements.mesh;
  const degree = Math.max(1, field.degree);
  const basis = vectorLagrange(dim, degree);
  const nodes = latticePoints(dim, degree);
  const parents = field.mesh === elements.mesh ? undefined : elements.submesh.cells;
  const coefficients = new Float64Array(basis.size * cellCount);
  const [edges, point, jet] = [dim * dim, dim, 1 + dim].map((length) => new Float64Array(length));
  for (const [first, batch] of cellBatches(elements, counting(cellCount), nodes)) {
    const { count, coordinates, cells } = batch;
    for (let p = 0, at = basis.size * first; p < count; p++) {
      if (p % nodes.length === 0) edgesOf(elements, cells[p], edges);
      for (let c = 0; c < dim; c++) point[c] = coordinates[c][p];
      field.gradientAt(parents ? parents[cells[p]] : cells[p], point, jet);
      for (let a = 0; a < dim; a++, at++) {
        for (let c = 0; c < dim; c++) coefficients[at] += edges[dim * a + c] * jet[1 + c];
      }
    }
  }
  return { basis, coefficients };
}
