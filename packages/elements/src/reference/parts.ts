import { lattice, latticeSimplices, type Rule, simplexRule } from '@seqls/spaces';
import type { Point } from './polynomials.ts';
import { remembered } from './remembered.ts';

/** The parts into which an edge is cut, in 2D and in 3D. */
const CUTS = [4, 2];

/**
 * Equal simplices that tile the reference one, each by its corners.
 * @internal
 */
export const simplexParts = remembered((dim: number): Point[][] => {
  const n = CUTS[dim - 2];
  const nodes = lattice(dim, n).map((node) => node.map((k) => k / n));
  const corners = latticeSimplices(dim, n).map((node) => nodes[node]);
  return Array.from({ length: n ** dim }, (_, k) =>
    corners.slice((dim + 1) * k, (dim + 1) * (k + 1)),
  );
});

/** A rule for one of those parts, whose weights sum to its share. With no part, it is that of the whole. */
export const ruleOn = remembered((dim: number, degree: number, part?: number): Rule => {
  const rule = simplexRule(dim, degree);
  if (part === undefined) return rule;
  const all = simplexParts(dim);
  const points = rule.points.map((_, i) => {
    const a = i % (dim + 1);
    return all[part].reduce((sum, corner, k) => sum + rule.points[i - a + k] * corner[a], 0);
  });
  return { points, weights: rule.weights.map((weight) => weight / all.length) };
});
