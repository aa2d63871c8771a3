import {
  dataOf,
  drivesNoFlow,
  elementsOf,
  equilibrate,
  faceIntegrals,
  fluxPolynomials,
  interpolateGradient,
  parentFlowsOf,
  projectFlux,
  quadratureErrors,
  totalSource,
} from '@seqls/elements';
import { box, createMesh, rectangle, voronoi } from '@seqls/mesh';
import { bindProblem } from '@seqls/problem';
import { evaluator } from '@seqls/spaces';
import { describe, expect, test } from 'vitest';

const polygons = voronoi({ domain: 'square', cells: 12 });
const scattered = (elements) => ({
  elements,
  coefficients: new Float64Array(elements.fluxBasis.size * elements.mesh.cellCount).map((_, i) =>
    Math.sin(1 + i * i),
  ),
});
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** σ·n at a point off the face's centre, as one of its two simplices sees it. */
function normalAt(polynomials, face, side) {
  const { dim, vertices, faceVertices, faceCentroids, faceCells, faceNormals } = polynomials.mesh;
  const corner = faceVertices.indices[dim * face];
  const point = [0, 1, 2]
    .slice(0, dim)
    .map((c) => 0.6 * faceCentroids[dim * face + c] + 0.4 * vertices[dim * corner + c]);
  const jet = new Float64Array(1 + dim);
  const value = point.reduce((total, _, c) => {
    evaluator(polynomials, c)(faceCells[2 * face + side], point, jet);
    return total + jet[0] * faceNormals[dim * face + c];
  }, 0);
  return { point, value };
}

describe.each([
  ['polygons', polygons],
  ['hexahedra', box({ cells: [2, 1, 1], shape: 'hexahedron' })],
])('any flux on %s, once equilibrated,', (_, mesh) => {
  const boundary = {
    left: { dirichlet: 0 },
    right: { robin: { transfer: 2, ambient: 1 } },
    default: { neumann: 'x^2 - y' },
  };
  const elements = elementsOf(bindProblem(mesh, { source: '1 + x - 2*y', boundary }), 2);
  const flux = () => equilibrate(scattered(elements), dataOf(elements));

  test('has a continuous normal component, and takes the Neumann data', () => {
    const polynomials = fluxPolynomials(flux());
    for (let face = 0; face < elements.mesh.faceCount; face++) {
      const { point, value } = normalAt(polynomials, face, 0);
      if (elements.mesh.faceCells[2 * face + 1] >= 0)
        expect(normalAt(polynomials, face, 1).value).toBeCloseTo(value, 8);
      if (elements.neumannFaces.includes(face))
        expect(value).toBeCloseTo(point[0] ** 2 - point[1], 8);
    }
  });

  test('balances the source on every cell', () => {
    const { dim, cellMeasures, cellCentroids: at, faceCells } = mesh;
    const surplus = cellMeasures.map((size, k) => size * (1 + at[dim * k] - 2 * at[dim * k + 1]));
    parentFlowsOf(flux()).forEach((flow, face) => {
      surplus[faceCells[2 * face]] += flow;
      if (faceCells[2 * face + 1] >= 0) surplus[faceCells[2 * face + 1]] -= flow;
    });
    expect(Math.max(...surplus.map(Math.abs))).toBeLessThan(1e-13);
  });

  test('adopts flows that are already balanced', () => {
    const flows = parentFlowsOf(flux());
    const { coefficients } = scattered(elements);
    const other = { elements, coefficients: coefficients.toReversed() };
    parentFlowsOf(equilibrate(other, dataOf(elements), flows)).forEach((flow, face) =>
      expect(flow).toBeCloseTo(flows[face], 12),
    );
  });
});

test('equilibration leaves the true flux as it is', () => {
  const problem = {
    exact: 'x^3 - x*y^2',
    conductivity: 3,
    boundary: { default: { neumann: 'exact' } },
  };
  const elements = elementsOf(bindProblem(polygons, problem), 2);
  const gradientAt = (_, [x, y], jet) => jet.set([3 * x * x - y * y, -2 * x * y], 1);
  const slope = interpolateGradient(elements, { mesh: polygons, degree: 2, gradientAt });
  const flux = projectFlux(elements, slope);
  const { coefficients } = equilibrate(flux, dataOf(elements));
  const changes = coefficients.map((x, i) => Math.abs(x - flux.coefficients[i]));
  expect(Math.max(...changes)).toBeLessThan(1e-12);
});

test('what a good conductor does not balance goes round a poor one', () => {
  const elements = elementsOf(
    bindProblem(rectangle({ cells: [4, 4] }), {
      conductivity: 'x < 0.5 && y < 0.75 ? 1e-12 : 1',
      source: 'x > 0.5 ? 1 : 0',
      boundary: { left: { dirichlet: 0 }, default: { neumann: 0 } },
    }),
    1,
  );
  const nothing = { elements, coefficients: scattered(elements).coefficients.fill(0) };
  const flows = parentFlowsOf(equilibrate(nothing, dataOf(elements)));
  const { faceCentroids } = elements.mesh;
  const through = (isChosen) =>
    sum(
      [...elements.equation.dirichlet.faces]
        .filter((face) => isChosen(faceCentroids[2 * face + 1]))
        .map((face) => -flows[face]),
    );
  expect(through((y) => y < 0.75)).toBe(0);
  expect(through((y) => y > 0.75)).toBeCloseTo(0.5, 13);
});

describe('the data', () => {
  const triangle = createMesh({ dim: 2, vertices: [0, 0, 1, 0, 0, 1], cells: [[0, 1, 2]] });
  const of = (mesh, problem) => {
    const elements = elementsOf(bindProblem(mesh, problem), 1);
    return { elements, data: dataOf(elements) };
  };

  test("has the source's integral, and the norm of what its projection misses", () => {
    // On this triangle 10x² − 8x + 1 is orthogonal to the linear functions, and has the norm 1/√6.
    const found = of(triangle, { source: '3 + 10*x^2 - 8*x + 1' });
    expect(totalSource(found)).toBeCloseTo(1.5, 13);
    expect(found.data.remainders[0]).toBeCloseTo(6 ** -0.5, 13);
  });

  test('of a piece with only Neumann faces balances, in spite of the error of quadrature', () => {
    const found = of(triangle, { exact: 'exp(4*x)', boundary: { default: { neumann: 'exact' } } });
    const { elements, data } = found;
    const inflows = faceIntegrals(elements, elements.neumannFaces, (i) => data.neumann[i]);
    expect(totalSource(found) + sum(inflows)).toBeCloseTo(0, 11);
  });

  test('tells the error of its quadrature', () => {
    const found = of(triangle, { source: 'exp(6*x)' });
    const error = Math.abs(totalSource(found) - (Math.exp(6) - 7) / 36);
    const [bound] = quadratureErrors(found.elements, found.data);
    expect(bound).toBeGreaterThan(error);
    expect(bound).toBeLessThan(0.01 * totalSource(found));
  });

  test.each([
    [true, { dirichlet: 5 }, { robin: { transfer: 1, ambient: 5 } }],
    [false, { dirichlet: 5 }, { robin: { transfer: 1, ambient: 4 } }],
    [false, { dirichlet: 5 }, { neumann: 1 }],
  ])('drives no flow: %s', (still, left, right) => {
    const { elements, data } = of(polygons, { boundary: { left, right, default: { neumann: 0 } } });
    expect(drivesNoFlow(elements, data)).toBe(still);
  });
});

test('a diameter is the longest edge in the metric of the resistivity', () => {
  const mesh = createMesh({ dim: 2, vertices: [0, 0, 2, 0, 0, 3], cells: [[0, 1, 2]] });
  const conductivity = [
    [4, 0],
    [0, 0.25],
  ];
  const { diameters } = elementsOf(bindProblem(mesh, { conductivity }), 1);
  expect(diameters[0]).toBeCloseTo(Math.sqrt(4 / 4 + 9 / 0.25), 13);
});
