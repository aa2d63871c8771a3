import { latticeSimplices, type Rule, simplexRule } from '@seqls/spaces';
import { batchesOf, sampleCells } from '../cells/sampling.ts';
import type { Elements } from '../elements.ts';
import { transform } from '../kernels.ts';
import { dot, transposed } from '../reference/dense.ts';
import { latticePoints } from '../reference/lagrange.ts';
import { orthonormalAt, pointsOf, weighted } from '../reference/polynomials.ts';
import { remembered } from '../reference/remembered.ts';

/**
 * The degree of the rule on each part of a simplex.
 * @internal
 */
export const COMPOSITE_DEGREE = 12;

/** The tables are large, so each use of them should serve many samples. */
const BATCHES_AT_ONCE = 128;

function compositeRule(dim: number, n: number): Rule {
  const { points: own, weights: shares } = simplexRule(dim, COMPOSITE_DEGREE);
  const [nodes, corners, each] = [latticePoints(dim, n), latticeSimplices(dim, n), dim + 1];
  const weights = new Float64Array(n ** dim * shares.length);
  const points = new Float64Array(each * weights.length);
  for (let part = 0, p = 0; part < n ** dim; part++) {
    for (let q = 0; q < shares.length; q++, p++) {
      weights[p] = shares[q] / n ** dim;
      for (let k = 0; k < each; k++)
        for (let a = 0; a < each; a++)
          points[each * p + a] += own[each * q + k] * nodes[corners[each * part + k]][a];
    }
  }
  return { points, weights };
}

function tablesFor(rule: Rule, degree: number) {
  const values = orthonormalAt(degree, pointsOf(rule));
  return { rule, values, tests: transposed(weighted(values, rule)) };
}

const compositeTables = remembered((dim: number, n: number, degree: number) =>
  tablesFor(compositeRule(dim, n), degree),
);

/**
 * Samples the source anew on some simplices, with each edge cut into n parts. For each it gives by how
 * much that changes three means: of f, of the square of its projection's error, and of the square of
 * what the projection leaves. The last two come as roots.
 * @internal
 */
export function compositeChanges(
  elements: Elements,
  cells: Int32Array,
  n: number,
): [mean: number, moment: number, norm: number][] {
  const { mesh, degree, equation, sourceRuleDegree } = elements;
  const usual = tablesFor(simplexRule(mesh.dim, sourceRuleDegree), degree);
  const finer = compositeTables(mesh.dim, n, degree);
  const size = usual.values.rows;
  return [...batchesOf(cells, finer.rule.weights.length / BATCHES_AT_ONCE)].flatMap(([, batch]) => {
    let projections: Float64Array | undefined;
    const [before, after] = [usual, finer].map(({ rule, values, tests }) => {
      const samples = sampleCells(elements, equation.source, batch, pointsOf(rule));
      const moments = transform(samples, tests);
      const projected = transform((projections ??= moments), values);
      const squares = new Float64Array(batch.length);
      for (let k = 0, i = 0; k < batch.length; k++)
        for (let q = 0; q < rule.weights.length; q++, i++)
          squares[k] += rule.weights[q] * (samples[i] - projected[i]) ** 2;
      return { moments, norms: squares.map(Math.sqrt) };
    });
    const changes = after.moments.map((moment, i) => moment - before.moments[i]);
    return Array.from(batch, (_, k): [number, number, number] => [
      Math.abs(changes[size * k]),
      Math.hypot(...changes.subarray(size * k, size * (k + 1))),
      Math.max(0, after.norms[k] - before.norms[k]),
    ]);
  });
}

/**
 * The mean of the source on a simplex, as the usual rule gives it.
 * @internal
 */
export function sampledMean(elements: Elements, cell: number): number {
  const { mesh, equation, sourceRuleDegree } = elements;
  const rule = simplexRule(mesh.dim, sourceRuleDegree);
  return dot(
    rule.weights,
    sampleCells(elements, equation.source, Int32Array.of(cell), pointsOf(rule)),
  );
}
