import type { DenseMatrix } from 'csparse-ts';
import { simplexRule } from '@seqls/spaces';
import {
  dualRows,
  entryOf,
  fromRows,
  matrixOf,
  nullSpace,
  orthonormalizer,
  rowProducts,
  rowsOf,
  times,
} from './dense.ts';
import { exponents, monomialsAt, orthonormalAt, pointsOf, weighted } from './polynomials.ts';
import { remembered } from './remembered.ts';
import { type VectorBasis, vectorBasis } from './vector-basis.ts';

/**
 * The fields P_k^d + x P_k. On a simplex with the edges J, the field ŝ stands for σ = J ŝ/|K|. The
 * basis has three parts, of which only the last has a divergence:
 *
 * 1. bubbles, with no normal component;
 * 2. one field for each moment ∫σ·n ψ on the faces, except the flow through face 0;
 * 3. one field for each moment ∫∇·σ χ. The first of these lets its flow out through face 0.
 *
 * Here ψ and χ are the polynomials of `orthonormalAt`, and face i lies opposite corner i.
 */
export interface RaviartThomas extends VectorBasis {
  readonly bubbles: number;
  /** The moments on one face, and those of the divergence. */
  readonly faceMoments: number;
  readonly cellMoments: number;
  /** For each component, a row for each field with its coefficients of degree up to k + 1. */
  readonly coefficients: readonly DenseMatrix[];
}

export const raviartThomas = remembered((dim: number, degree: number): RaviartThomas => {
  const span = orthonormalSpan(dim, degree);
  const moments = fromRows([...onFaces(span, degree), ...ofDivergence(span, degree).slice(1)]);
  const faceMoments = exponents(dim - 1, degree).length;
  const bubbles = nullSpace(moments);
  const [outlet, ...duals] = rowsOf(dualRows(moments));
  const traces = duals
    .splice(0, (dim + 1) * faceMoments - 1)
    .map((field, j) => ((j + 1) % faceMoments ? field : field.map((x, i) => x - outlet[i])));
  const basis = fromRows([...bubbles, ...traces, outlet, ...duals]);
  const coefficients = span.map((component) => times(basis, component));
  return {
    ...fieldsOf(coefficients, degree),
    bubbles: bubbles.length,
    faceMoments,
    cellMoments: 1 + duals.length,
    coefficients,
  };
});

function fieldsOf(coefficients: readonly DenseMatrix[], degree: number): VectorBasis {
  return vectorBasis(
    { dim: coefficients.length, degree: degree + 1, size: coefficients[0].rows },
    (points, axis) => times(coefficients[axis], monomialsAt(degree + 1, points)),
  );
}

/** An orthonormal basis of the whole space, by components. */
function orthonormalSpan(dim: number, degree: number): DenseMatrix[] {
  const all = exponents(dim, degree + 1).map((powers) => powers.join());
  const lower = exponents(dim, degree);
  const highest = lower.filter((powers) => powers.reduce((a, b) => a + b) === degree);
  const components = lower[0].map((_, axis) => {
    const monomials = [
      ...lower.flatMap((powers, i) => powers.map((_, a) => (a === axis ? i : -1))),
      ...highest.map((powers) => all.indexOf(powers.with(axis, powers[axis] + 1).join())),
    ];
    return matrixOf(monomials.length, all.length, (i, j) => Number(monomials[i] === j));
  });
  const combinations = orthonormalizer(fieldsOf(components, degree).table(2 * degree + 2));
  return components.map((component) => times(combinations, component));
}

/** A row for each moment on each face. The normal times the face's measure is −d |K| ∇λ. */
function onFaces(span: readonly DenseMatrix[], degree: number): Float64Array[] {
  const dim = span.length;
  const rule = simplexRule(dim - 1, 2 * degree);
  const tests = weighted(orthonormalAt(degree, pointsOf(rule)), rule);
  return Array.from({ length: dim + 1 }, (_, face) => {
    const points = pointsOf(rule).map((point) => point.toSpliced(face, 0, 0));
    const values = span.map((component) => times(component, monomialsAt(degree + 1, points)));
    const normals = matrixOf(span[0].rows, points.length, (i, q) =>
      face === 0 ? dim * total(values, i, q) : -dim * entryOf(values[face - 1], i, q),
    );
    return rowsOf(rowProducts(tests, normals));
  }).flat();
}

/** A row for each moment of the divergence. */
function ofDivergence(span: readonly DenseMatrix[], degree: number): Float64Array[] {
  const rule = simplexRule(span.length, 2 * degree);
  const points = pointsOf(rule);
  const slopes = span.map((component, a) => times(component, monomialsAt(degree + 1, points, a)));
  const divergences = matrixOf(span[0].rows, points.length, (i, q) => total(slopes, i, q));
  return rowsOf(rowProducts(weighted(orthonormalAt(degree, points), rule), divergences));
}

const total = (matrices: readonly DenseMatrix[], i: number, j: number): number =>
  matrices.reduce((sum, matrix) => sum + entryOf(matrix, i, j), 0);
