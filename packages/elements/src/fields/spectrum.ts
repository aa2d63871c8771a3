import type { DenseMatrix } from 'csparse-ts';
import { scalarBasis, simplexRule } from '@seqls/spaces';
import { type Medium, onSome } from '../cells/medium.ts';
import { transform } from '../kernels.ts';
import {
  dot,
  dualRows,
  entryOf,
  matrixOf,
  rowProducts,
  rowsOf,
  times,
} from '../reference/dense.ts';
import { lagrange, latticePoints } from '../reference/lagrange.ts';
import { exponents, orthonormalAt, pointsOf, weighted } from '../reference/polynomials.ts';
import { raviartThomas } from '../reference/raviart-thomas.ts';
import { remembered } from '../reference/remembered.ts';
import type { Flux } from './flux.ts';
import type { Pressure } from './pressure.ts';
import { energiesOf, gapsOf } from './products.ts';

/**
 * Splits a pressure on some simplices into orthogonal parts of the degrees 1, 2 and so on, and gives the
 * energy norm of each in their medium. They fall fast, so little of a varying coefficient escapes quadrature.
 * @internal
 */
export function spectrumOf(pressure: Pressure, cells: Int32Array, medium: Medium): Float64Array[] {
  const { elements, degree } = pressure;
  const { dim } = elements.mesh;
  const differences = onSome(elements.mesh, pressure.differences, cells);
  const { order, at, gradients } = lagrange(dim, degree);
  const rule = simplexRule(dim, 2 * degree);
  const moments = rowProducts(
    at(pointsOf(rule)),
    weighted(orthonormalAt(degree, pointsOf(rule)), rule),
  );
  const nodal = orthonormalAt(degree, latticePoints(dim, degree));
  return Array.from({ length: degree }, (_, k) => {
    const [from, to] = [k > 0 ? scalarBasis(dim, k).size : 1, scalarBasis(dim, k + 1).size];
    const part = matrixOf(nodal.rows, order.length, (j, i) =>
      j >= from && j < to ? entryOf(nodal, j, order[i]) - entryOf(nodal, j, 0) : 0,
    );
    const coefficients = transform(differences, times(moments, part));
    return energiesOf(medium, { basis: gradients, coefficients }).map(Math.sqrt);
  });
}

/**
 * The same for a flux, from the degree 0.
 * @internal
 */
export function fluxSpectrumOf(flux: Flux, cells: Int32Array, medium: Medium): Float64Array[] {
  const { elements } = flux;
  const coefficients = onSome(elements.mesh, flux.coefficients, cells);
  const { gradients: basis } = lagrange(medium.dim, 1);
  const still = { basis, coefficients: new Float64Array(basis.size * cells.length) };
  return fluxParts(medium.dim, elements.degree).map((part) => {
    const own = { elements, coefficients: transform(coefficients, part) };
    return gapsOf(own, still, medium).fluxEnergies.map(Math.sqrt);
  });
}

/** The projections on the polynomial fields of each degree are Raviart-Thomas fields too, and so is what they leave. */
const fluxParts = remembered((dim: number, degree: number): DenseMatrix[] => {
  const basis = raviartThomas(dim, degree);
  const rule = simplexRule(dim, 2 * degree + 2);
  const tests = weighted(orthonormalAt(degree + 1, pointsOf(rule)), rule);
  const components = Array.from({ length: dim }, (_, axis) =>
    rowProducts(basis.at(pointsOf(rule), axis), tests),
  );
  const momentsOf = (from: number, to: number): DenseMatrix =>
    matrixOf(basis.size, dim * tests.rows, (i, j) =>
      j % tests.rows >= from && j % tests.rows < to
        ? entryOf(components[Math.floor(j / tests.rows)], i, j % tests.rows)
        : 0,
    );
  const duals = dualRows(momentsOf(0, tests.rows));
  const sizeOf = (k: number): number => (k < 0 ? 0 : exponents(dim, k).length);
  return Array.from({ length: degree + 2 }, (_, k) =>
    rowProducts(momentsOf(sizeOf(k - 1), sizeOf(k)), duals),
  );
});

/**
 * The greatest magnitude of a pressure at the nodes of each simplex, or that of its mean if it is more.
 * @internal
 */
export function peaksOf({ elements, degree, firstValues, differences }: Pressure): Float64Array {
  const rule = simplexRule(elements.mesh.dim, degree);
  const shares = rowsOf(lagrange(elements.mesh.dim, degree).at(pointsOf(rule))).map((values) =>
    dot(values, rule.weights),
  );
  return firstValues.map((first, cell) => {
    let [most, mean] = [Math.abs(first), first];
    for (let j = 0, i = shares.length * cell; j < shares.length; j++, i++) {
      most = Math.max(most, Math.abs(first + differences[i]));
      mean += shares[j] * differences[i];
    }
    return Math.max(most, Math.abs(mean));
  });
}
