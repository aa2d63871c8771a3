import {
  elementsOf,
  excessAt,
  fluxPolynomials,
  gapsOf,
  gradientOf,
  interpolateGradient,
  normalFluxAt,
  pressurePolynomials,
  projectFlux,
  remaindersOf,
} from '@seqls/elements';
import { createMesh } from '@seqls/mesh';
import { bindProblem } from '@seqls/problem';
import { evaluator, simplexRule } from '@seqls/spaces';
import { describe, expect, test } from 'vitest';
import { lagrange, latticePoints } from '../src/reference/lagrange.ts';
import { orthonormalAt, pointsOf } from '../src/reference/polynomials.ts';

const CORNERS = {
  2: [
    [0.1, 0.2],
    [0.4, 1.1],
    [1.3, 0],
  ],
  3: [
    [0.1, 0.2, 0],
    [1.2, 0.1, 0.3],
    [0.3, 1, 0.1],
    [0.2, 0.4, 0.9],
  ],
};
const TENSOR = [
  [3, 1, 0.5],
  [1, 2, -0.4],
  [0.5, -0.4, 1],
];
const WAVE = [0.7, -0.4, 0.5];

const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);
const scattered = (length) => Float64Array.from({ length }, (_, i) => Math.sin(1 + i * i));
const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);

function expectClose(found, wanted, tolerance = 1e-10) {
  expect(found).toHaveLength(wanted.length);
  const largest = (values) => Math.max(...values.map(Math.abs));
  expect(largest(wanted.map((x, i) => x - found[i]))).toBeLessThan(tolerance * largest(wanted));
}

describe.each([
  ...[1, 2, 3, 4, 5, 6].map((degree) => [2, degree]),
  ...[1, 2, 3, 4].map((degree) => [3, degree]),
])('on a simplex in %iD, at degree %i', (dim, degree) => {
  const corners = CORNERS[dim];
  const mesh = createMesh({ dim, vertices: corners.flat(), cells: [[...corners.keys()]] });
  const conductivity = TENSOR.slice(0, dim).map((row) => row.slice(0, dim));
  const elements = elementsOf(bindProblem(mesh, { conductivity }), degree);
  const { size, bubbles, faceMoments, cellMoments } = elements.fluxBasis;
  const [measure] = mesh.cellMeasures;
  const rule = simplexRule(dim, 2 * degree + 2);
  const inside = pointsOf(rule);
  const integral = (values) => measure * dot(values, rule.weights);

  const place = (weights) =>
    corners[0].map((_, c) => corners.reduce((x, corner, a) => x + weights[a] * corner[c], 0));
  const onFace = (k) => pointsOf(elements.faceRule).map((point) => point.toSpliced(k, 0, 0));

  /** For barycentric coordinates, each polynomial's value and gradient. */
  function jetsOf(polynomials) {
    const length = polynomials.basis.polynomials;
    const evaluators = Array.from({ length }, (_, c) => evaluator(polynomials, c));
    return (weights) =>
      evaluators.map((evaluate) => {
        const jet = new Float64Array(1 + dim);
        evaluate(0, place(weights), jet);
        return jet;
      });
  }

  const phase = (point) => 0.3 + dot([...point], WAVE);
  const u = (point) => phase(point) ** (degree + 1);
  const slopeOfU = (point) =>
    WAVE.slice(0, dim).map((k) => (degree + 1) * k * phase(point) ** degree);
  const fluxOfU = (point) => conductivity.map((row) => dot(row, slopeOfU(point)));
  const gradientAt = (_, point, jet) => jet.set(slopeOfU(point), 1);
  const ownFlux = () =>
    projectFlux(elements, interpolateGradient(elements, { mesh, degree, gradientAt }));

  function interpolant() {
    const values = latticePoints(dim, degree + 1).map((point) => u(place(point)));
    const { order } = lagrange(dim, degree + 1);
    const differences = Float64Array.from(order, (node) => values[node] - values[0]);
    return { elements, degree: degree + 1, firstValues: Float64Array.of(values[0]), differences };
  }

  test('the Raviart-Thomas space has a field for each moment', () => {
    expect({ bubbles, faceMoments, cellMoments, size }).toEqual({
      faceMoments: choose(degree + dim - 1, dim - 1),
      cellMoments: choose(degree + dim, dim),
      size: dim * choose(degree + dim, dim) + faceMoments,
      bubbles: size - (dim + 1) * faceMoments - cellMoments + 1,
    });
  });

  test("a field's normal components are the polynomials of its face moments", () => {
    const flux = { elements, coefficients: scattered(size) };
    const jets = jetsOf(fluxPolynomials(flux));
    const normals = [...elements.faces].flatMap((face, k) =>
      onFace(k).map((point) =>
        jets(point).reduce((sum, [x], c) => sum + x * mesh.faceNormals[dim * face + c], 0),
      ),
    );
    expectClose(normalFluxAt(flux, elements.faces), normals);
  });

  test('its divergence is the polynomial of its last coefficients', () => {
    const coefficients = scattered(size);
    const jets = jetsOf(fluxPolynomials({ elements, coefficients }));
    const { values } = orthonormalAt(degree, inside);
    const moments = coefficients.subarray(size - cellMoments);
    expectClose(
      inside.map((point) => jets(point).reduce((sum, jet, c) => sum + jet[1 + c], 0)),
      inside.map(
        (_, q) =>
          moments.reduce((sum, m, j) => sum + m * values[j * inside.length + q], 0) / measure,
      ),
    );
  });

  test('the projection keeps a polynomial flux, and commutes with the divergence', () => {
    const flux = ownFlux();
    const jets = jetsOf(fluxPolynomials(flux));
    expectClose(
      inside.flatMap((point) => jets(point).map(([x]) => x)),
      inside.flatMap((point) => fluxOfU(place(point))),
    );
    const curvature = conductivity.reduce((sum, row, a) => sum + WAVE[a] * dot(row, WAVE), 0);
    const divergences = inside.map(
      (point) => (degree + 1) * degree * curvature * phase(place(point)) ** (degree - 1),
    );
    const { values } = orthonormalAt(degree, inside);
    expectClose(
      flux.coefficients.subarray(size - cellMoments),
      Array.from({ length: cellMoments }, (_, j) =>
        integral(divergences.map((x, q) => x * values[j * inside.length + q])),
      ),
    );
  });

  test('the Lagrange element of one degree more keeps its polynomials, also on the faces', () => {
    const pressure = interpolant();
    const jets = jetsOf(pressurePolynomials(pressure));
    expectClose(
      inside.map((point) => jets(point)[0][0]),
      inside.map((point) => u(place(point))),
    );
    const traces = corners.flatMap((_, k) => onFace(k).map((point) => u(place(point))));
    expectClose(excessAt(pressure, elements.faces, new Float64Array(traces.length)), traces);
  });

  test('energies and remainders are the integrals that they stand for', () => {
    const [{ coefficients }, pressure] = [ownFlux(), interpolant()];
    const thrice = { elements, coefficients: coefficients.map((x) => 3 * x) };
    const gaps = gapsOf(thrice, gradientOf(pressure));
    const points = inside.map(place);
    const energy = integral(points.map((x) => dot(fluxOfU(x), slopeOfU(x))));
    const square = integral(points.map((x) => dot(fluxOfU(x), fluxOfU(x))));
    expectClose(
      [...gaps.fluxEnergies, ...gaps.gapEnergies, ...gaps.fluxSquares, ...gaps.gapSquares],
      [9 * energy, 4 * energy, 9 * square, 4 * square],
    );

    const { values } = orthonormalAt(degree, inside);
    let rest = points.map(u);
    for (let j = 0; j < cellMoments; j++) {
      const chi = values.subarray(j * inside.length);
      const share = integral(rest.map((x, q) => x * chi[q])) / measure;
      rest = rest.map((x, q) => x - share * chi[q]);
    }
    expectClose(remaindersOf(pressure), [Math.sqrt(integral(rest.map((x) => x * x)))], 1e-7);
  });
});
