import type { DenseMatrix } from 'csparse-ts';
import { simplexRule } from '@seqls/spaces';
import type { Elements } from '../elements.ts';
import { entryOf, matrixOf, times, transposed } from '../reference/dense.ts';
import { lagrangeAt, latticePoints } from '../reference/lagrange.ts';
import { type Point, pointsOf } from '../reference/polynomials.ts';
import { remembered } from '../reference/remembered.ts';
import type { Data } from './data.ts';
import { insetPoints } from './dirichlet.ts';
import { coefficientsFor } from './traces.ts';

/**
 * Compares the interpolant of the Dirichlet data at some degree with one at a `finer` degree. For
 * each face it gives how steep the first is, and how steep their difference: the root mean square of
 * the change along the edges, on the face or on one of its edges, whichever is most.
 * @internal
 */
export function interpolantSlopes(
  { mesh: { dim } }: Elements,
  data: Data,
  degree: number,
  finer: number,
): { own: Float64Array; rest: Float64Array } {
  const samples = data.dirichletAt(insetPoints(dim, finer));
  const { groups, weights, matrices } = slopeTables(dim, degree, finer);
  const [own, rest] = matrices.map((matrix) => {
    const slopes = coefficientsFor(samples, matrix, () => 0);
    return new Float64Array(samples.length / matrix.columns).map((_, face) => {
      const squares = new Float64Array(dim + 1);
      for (let i = 0; i < matrix.rows; i++)
        squares[groups[i]] += weights[i] * slopes[matrix.rows * face + i] ** 2;
      return Math.sqrt(Math.max(...squares));
    });
  });
  return { own, rest };
}

/**
 * The greatest that those two slopes can be for samples that are at most 1. At each point of the rules,
 * that is the sum of the magnitudes of the slopes of the Lagrange polynomials.
 * @internal
 */
export const interpolantSteepness = remembered((dim: number, degree: number, finer: number) => {
  const { groups, weights, matrices } = slopeTables(dim, degree, finer);
  const [own, rest] = matrices.map((matrix) => {
    const squares = new Float64Array(dim + 1);
    for (let i = 0; i < matrix.rows; i++) {
      let sum = 0;
      for (let j = 0; j < matrix.columns; j++) sum += Math.abs(entryOf(matrix, i, j));
      squares[groups[i]] += weights[i] * sum ** 2;
    }
    return Math.sqrt(Math.max(...squares));
  });
  return { own, rest };
});

/** The matrices take samples at the finer lattice to slopes, at rules on the face and on its edges. */
const slopeTables = remembered((dim: number, degree: number, finer: number) => {
  const [onFace, onEdge] = [dim - 1, 1].map((own) => simplexRule(own, 2 * finer));
  const edges = (dim === 3 ? [0, 1, 2] : []).map((corner) => ({
    points: pointsOf(onEdge).map((point) => point.toSpliced(corner, 0, 0)),
    rule: onEdge,
  }));
  const places = [{ points: pointsOf(onFace), rule: onFace }, ...edges];
  const points: Point[] = places.flatMap((own) => own.points);
  const eachWay = <T>(list: T[]): T[] => (dim === 3 ? [...list, ...list] : list);
  function slopesOf(n: number): DenseMatrix {
    const along = points[0].map((_, corner) => lagrangeAt(n, points, corner));
    return matrixOf((dim - 1) * points.length, along[0].rows, (row, i) => {
      const q = row % points.length;
      return entryOf(along[1 + (row - q) / points.length], i, q) - entryOf(along[0], i, q);
    });
  }
  // The samples are inset alike, so they are those of the lattice of a slightly smaller face.
  const coarse = times(
    slopesOf(degree),
    transposed(lagrangeAt(finer, latticePoints(dim - 1, degree))),
  );
  const fine = slopesOf(finer);
  return {
    groups: eachWay(places.flatMap((own, group) => own.points.map(() => group))),
    weights: eachWay(places.flatMap(({ rule }) => [...rule.weights])),
    matrices: [
      coarse,
      { ...fine, values: fine.values.map((value, i) => value - coarse.values[i]) },
    ],
  };
});
