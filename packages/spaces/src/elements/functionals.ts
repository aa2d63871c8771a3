import { type Mesh, simplices } from '@seqls/mesh';
import { type Entity, listAt } from '../entities.ts';
import { dot } from '../least-squares.ts';
import { simplexRule } from '../quadrature.ts';
import { type DegreeOfFreedom, refusal, type SpanElement } from './element.ts';

/** A term of a linear functional, which is Σ weight × the value at the point. */
export interface Sample {
  readonly point: readonly number[];
  readonly weight: number;
}

type Points = readonly (readonly number[])[];

/** A degree of freedom on one entity. It is the same whichever cell asks. */
export function samplesOf(
  mesh: Mesh,
  element: SpanElement,
  { on, at, moment }: DegreeOfFreedom,
  entity: Entity,
): Sample[] {
  const corners = pointsAt(mesh.dim, mesh.vertices, entity.vertices);
  if (at) {
    const weights = at === 'centre' ? corners.map(() => 1) : at;
    if (weights.length === corners.length) return [{ point: mix(corners, weights), weight: 1 }];
    throw refusal(
      element,
      `\`at\` has ${weights.length} weights, but the ${on} has ${corners.length} vertices`,
    );
  }
  const samples = meanOver(mesh, entity, (moment ? 2 : 1) * element.degree);
  if (!moment) return samples;
  const coordinates = barycentricOn(corners, entity.dim);
  return samples.map(({ point, weight }) => {
    const factor = moment(coordinates(point));
    if (!Number.isFinite(factor)) throw refusal(element, '`moment` must return a finite number');
    return { point, weight: weight * factor };
  });
}

function meanOver(mesh: Mesh, { dim, vertices, index = 0 }: Entity, degree: number): Sample[] {
  let pieces = [pointsAt(mesh.dim, mesh.vertices, vertices)];
  if (vertices.length > dim + 1) {
    const { points, cells, faces } = simplices(mesh);
    const all = pointsAt(mesh.dim, points, listAt(dim === mesh.dim ? cells : faces, index));
    pieces = all.flatMap((_, k) => (k % (dim + 1) ? [] : [all.slice(k, k + dim + 1)]));
  }
  const measures = pieces.map(([origin, ...others]) =>
    orthogonalize(others.map((corner) => difference(corner, origin))).reduce(
      (volume, edge) => volume * Math.hypot(...edge),
      1,
    ),
  );
  const total = measures.reduce((sum, measure) => sum + measure);
  const { points, weights } = simplexRule(dim, degree);
  return pieces.flatMap((corners, k) =>
    Array.from(weights, (weight, q) => ({
      point: mix(corners, [...points.subarray(q * (dim + 1), (q + 1) * (dim + 1))]),
      weight: (weight * measures[k]) / total,
    })),
  );
}

/**
 * The weights of least norm that sum to 1 and mix the corners into a point. They are linear in the
 * point, and on a simplex they are its barycentric coordinates.
 */
function barycentricOn(corners: Points, dim: number): (point: readonly number[]) => number[] {
  const n = corners.length;
  const centre = mix(
    corners,
    corners.map(() => 1),
  );
  const offsets = corners.map((corner) => difference(corner, centre));
  // Linear functions along the entity, each as its values at the corners and then its gradient.
  const linears = orthogonalize(offsets, dim).map((axis) => [
    ...offsets.map((offset) => dot(offset, axis)),
    ...axis,
  ]);
  const orthogonal = orthogonalize(linears, dim, n);
  return (point) => {
    const offset = difference(point, centre);
    const shares = orthogonal.map((f) => dot(offset, f.slice(n)) / dot(f.slice(0, n), f));
    return corners.map((_, k) => orthogonal.reduce((sum, f, j) => sum + shares[j] * f[k], 1 / n));
  };
}

/** Gram-Schmidt in the first `length` entries, for `count` vectors, taking the longest each time. */
function orthogonalize(vectors: Points, count = vectors.length, length?: number): Points {
  if (count === 0) return [];
  const product = (a: readonly number[], b: readonly number[]) => dot(a.slice(0, length), b);
  const longest = vectors.reduce((a, b) => (product(b, b) > product(a, a) ? b : a));
  const rest = vectors
    .filter((vector) => vector !== longest)
    .map((vector) => {
      const share = product(vector, longest) / product(longest, longest);
      return vector.map((x, c) => x - share * longest[c]);
    });
  return [longest, ...orthogonalize(rest, count - 1, length)];
}

const pointsAt = (dim: number, coordinates: Float64Array, indices: readonly number[]): Points =>
  indices.map((i) => [...coordinates.subarray(dim * i, dim * (i + 1))]);

const difference = (a: readonly number[], b: readonly number[]): number[] =>
  a.map((x, c) => x - b[c]);

function mix(corners: Points, weights: readonly number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight);
  return corners[0].map((origin, c) =>
    corners.reduce((x, corner, k) => x + (weights[k] / total) * (corner[c] - origin), origin),
  );
}
