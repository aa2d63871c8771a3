import { listAt } from '../incidence.ts';
import {
  average,
  barycentric,
  between,
  minus,
  plus,
  type Vector,
  vertexAt,
  ZERO,
} from '../vectors.ts';
import { type Curve, curveFrom, type Geometry, type Patch } from './geometry.ts';

/**
 * The step to a surface from a point near it. The point stands for that of a face whose corners
 * have these weights, which are barycentric or bilinear.
 */
export type Lift = (point: Vector, weights: readonly number[]) => Vector;

/**
 * The patch over a triangle or quadrilateral that has the face's own edges. Inside, it follows a
 * surface, but for a blend of whatever the edges lie off that surface.
 */
export function patchOf(
  edges: Pick<Geometry, 'mesh' | 'curves'>,
  face: number,
  lift?: Lift,
): Patch {
  const ring = listAt(edges.mesh.faceVertices, face);
  const corners = ring.map((v) => vertexAt(edges.mesh, v));
  const next = (k: number) => (k + 1) % ring.length;
  const curves = ring.map((v, k) => curveFrom(edges, v, ring[next(k)]) ?? (() => ZERO));
  const onEdge = (k: number, t: number) =>
    ring.map((_, i) => (i === k ? 1 - t : i === next(k) ? t : 0));
  const misses = lift && corners.map((corner, k) => lift(corner, onEdge(k, 0)));
  const lifted = (offset: Vector, weights: readonly number[]): Vector =>
    lift && misses
      ? minus(lift(plus(average(corners, weights), offset), weights), average(misses, weights))
      : ZERO;
  const gaps = curves.map((curve, k) => (t: number) => lifted(curve(t), onEdge(k, t)));

  return (point) => {
    const weights = weightsOf(corners, point);
    const spanned = transfinite(curves, weights);
    const offset = minus(plus(spanned, lifted(spanned, weights)), transfinite(gaps, weights));
    return plus(offset, minus(average(corners, weights), point));
  };
}

/** Extends curves from the edges of a triangle or quadrilateral. Each is 0 on the other edges. */
function transfinite(curves: readonly Curve[], weights: readonly number[]): Vector {
  const n = weights.length;
  return curves.reduce((sum, curve, k) => {
    const [from, to] = [weights[k], weights[(k + 1) % n]];
    if (n === 4) return plus(sum, curve(to + weights[(k + 2) % n]), from + to);
    const t = (1 + to - from) / 2;
    return t * (1 - t) > 1e-12 ? plus(sum, curve(t), (from * to) / (t * (1 - t))) : sum;
  }, ZERO);
}

/** The weights of the point of a face that is nearest to a given one. */
export function weightsOf(corners: readonly Vector[], point: Vector): number[] {
  if (corners.length < 4) return barycentric(corners, point);
  const [a, b, c, d] = corners.map((corner) => minus(corner, point));
  let [u, v] = [0.5, 0.5];
  for (let step = 0; step < 20; step++) {
    const [low, high] = [between(a, b, u), between(d, c, u)];
    const here = between(low, high, v);
    const alongU = between(minus(b, a), minus(c, d), v);
    const [, du, dv] = barycentric([here, plus(here, alongU), plus(here, minus(high, low))], ZERO);
    if (!(Math.abs(du) + Math.abs(dv) > 1e-14)) break;
    [u, v] = [u + du, v + dv];
  }
  return [(1 - u) * (1 - v), u * (1 - v), u * v, (1 - u) * v];
}
