import { pressurePolynomials } from '@seqls/elements';
import { bernstein, bernsteinPoints, evaluator, interpolator } from '@seqls/spaces';
import type { Gap } from '../gap.ts';
import { once } from '../once.ts';

/** For a simplex, a bound on |∇v| in the straight mesh: the greatest of its Bernstein coefficients. */
export const steepnessOf = once(({ pressure }: Gap): ((cell: number) => number) => {
  const { dim, vertices, cellVertices } = pressure.elements.mesh;
  const degree = Math.max(1, pressure.degree - 1);
  const nodes = bernsteinPoints(bernstein(dim, degree));
  const valueAt = evaluator(pressurePolynomials(pressure));
  const [place, jet] = [dim, 1 + dim].map((length) => new Float64Array(length));
  const columns = Array.from({ length: dim }, () => new Float64Array(nodes.length));
  return (cell) => {
    nodes.forEach((node, q) => {
      place.fill(0);
      for (let i = 0; i <= dim; i++) {
        const v = cellVertices.indices[(dim + 1) * cell + i];
        for (let c = 0; c < dim; c++) place[c] += node[i] * vertices[dim * v + c];
      }
      valueAt(cell, place, jet);
      for (let c = 0; c < dim; c++) columns[c][q] = jet[1 + c];
    });
    const [x, y, z] = columns.map((values) => interpolator(dim, degree).solve(values));
    return Math.sqrt(
      x.reduce((most, _, a) => Math.max(most, x[a] ** 2 + y[a] ** 2 + (z?.[a] ?? 0) ** 2), 0),
    );
  };
});
