import { box, createMesh, rectangle, tetrahedralize, triangulate } from '@seqls/mesh';
import {
  evaluator,
  fittedFrames,
  irrotationalBasis,
  lagrangeSpace,
  lattice,
  nodalSpace,
  scalarBasis,
  simplexRule,
} from '@seqls/spaces';
import { describe, expect, test } from 'vitest';

const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));

function functionOf(space, unknowns) {
  const { mesh, basis, cellNodes } = space;
  const coefficients = new Float64Array(mesh.cellCount * basis.size);
  const matrix = new Float64Array(basis.size ** 2);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    space.cellMatrix(cell, matrix);
    matrix.forEach((entry, k) => {
      const node = cellNodes.indices[cellNodes.offsets[cell] + (k % basis.size)];
      coefficients[cell * basis.size + Math.floor(k / basis.size)] += entry * unknowns[node];
    });
  }
  return evaluator({ ...space, coefficients });
}

describe('quadrature', () => {
  test.each([1, 2, 3])('integrates every monomial up to its degree in %iD', (dim) => {
    for (let degree = 0; degree <= 16; degree++) {
      const { points, weights } = simplexRule(dim, degree);
      expect(Math.min(...points, ...weights)).toBeGreaterThan(0);
      for (const powers of lattice(dim, degree)) {
        const exact = powers.reduce(
          (p, n) => p * factorial(n),
          factorial(dim) / factorial(degree + dim),
        );
        const found = weights.reduce(
          (sum, weight, q) =>
            sum + powers.reduce((p, n, a) => p * points[q * (dim + 1) + a] ** n, weight),
          0,
        );
        expect(found / exact).toBeCloseTo(1, 12);
      }
    }
  });
});

describe('bases', () => {
  test('have the dimensions of their spaces', () => {
    expect([1, 2, 3].map((m) => irrotationalBasis(2, m).size)).toEqual([5, 9, 14]);
    expect([1, 2, 3].map((m) => irrotationalBasis(3, m).size)).toEqual([9, 19, 34]);
    expect(scalarBasis(3, 2, 4).size).toBe(40);
  });

  test('the evaluator differentiates what it evaluates', () => {
    const mesh = box({ cells: [1, 1, 1], max: [3, 1, 0.2] });
    const basis = irrotationalBasis(3, 3);
    const coefficients = new Float64Array(mesh.cellCount * basis.size).map((_, i) => Math.sin(i));
    const evaluate = evaluator({ mesh, basis, frames: fittedFrames(mesh), coefficients });
    const at = (point, out = new Float64Array(4)) => (evaluate(2, point, out), out);
    const point = [1.2, 0.4, 0.1];
    point.forEach((x, c) => {
      const slope = (at(point.with(c, x + 1e-6))[0] - at(point.with(c, x - 1e-6))[0]) / 2e-6;
      expect(at(point)[1 + c]).toBeCloseTo(slope, 6);
    });
  });

  test('a fitted frame makes a stretched cell a unit square', () => {
    const mesh = rectangle({ cells: [1, 1], max: [1e-3, 10], shape: 'quadrilateral' });
    const [a, b, c, d] = fittedFrames(mesh);
    expect(Math.hypot(a, c) * 1e-3).toBeCloseTo(1, 12);
    expect(Math.hypot(b, d) * 10).toBeCloseTo(1, 12);
  });
});

describe('the Lagrange space', () => {
  test('has a node for each lattice point', () => {
    expect(lagrangeSpace(rectangle({ cells: [3, 2] }), 4).nodeCount).toBe(13 * 9);
    expect(lagrangeSpace(box({ cells: [2, 2, 1] }), 3).nodeCount).toBe(7 * 7 * 4);
  });

  test.each([
    [triangulate({ domain: 'disc', cells: 40 }), 6],
    [tetrahedralize({ cells: 100 }), 4],
  ])('is continuous (%#)', (mesh, degree) => {
    const { dim, faceCells, faceCentroids, faceVertices, vertices } = mesh;
    const space = lagrangeSpace(mesh, degree);
    const evaluate = functionOf(
      space,
      new Float64Array(space.nodeCount).map((_, i) => Math.sin(i * i)),
    );
    const [first, second] = [new Float64Array(4), new Float64Array(4)];
    for (let face = 0; face < mesh.faceCount; face++) {
      if (faceCells[2 * face + 1] < 0) continue;
      const corner = dim * faceVertices.indices[faceVertices.offsets[face]];
      const point = [0, 1, 2].map(
        (c) => 0.7 * faceCentroids[dim * face + c] + 0.3 * vertices[corner + c],
      );
      evaluate(faceCells[2 * face], point, first);
      evaluate(faceCells[2 * face + 1], point, second);
      expect(first[0]).toBeCloseTo(second[0], 9);
    }
  });

  test('does not join cells that touch at a corner', () => {
    const vertices = [0, 0, 1, 0, 0, 1, -1, 0, 0, -1];
    const mesh = createMesh({
      dim: 2,
      vertices,
      cells: [
        [0, 1, 2],
        [0, 3, 4],
      ],
    });
    expect(lagrangeSpace(mesh, 1).nodeCount).toBe(6);
  });

  test('has hat functions that sum to 1', () => {
    const { rows, columns, rowIndices, values } = lagrangeSpace(
      box({ cells: [2, 1, 1] }),
      3,
    ).coarsening();
    const sums = new Float64Array(rows);
    values.forEach((entry, k) => (sums[rowIndices[k]] += entry));
    expect(columns).toBe(12);
    sums.forEach((sum) => expect(sum).toBeCloseTo(1, 14));
  });

  test('refuses polygons', () => {
    expect(() => lagrangeSpace(rectangle({ cells: [2, 2], shape: 'quadrilateral' }), 1)).toThrow(
      /triangles/,
    );
  });
});

describe('a nodal space', () => {
  const element = (mesh) => ({
    name: 'corners',
    degree: 1,
    points: mesh.vertices,
    cellNodes: mesh.cellVertices,
  });

  test('interpolates', () => {
    const mesh = triangulate({ domain: 'square', cells: 20 });
    const values = new Float64Array(mesh.vertexCount).map(
      (_, v) => 1 + 2 * mesh.vertices[2 * v] - mesh.vertices[2 * v + 1],
    );
    const out = new Float64Array(3);
    functionOf(nodalSpace(mesh, element(mesh)), values)(7, [0.2, 0.3], out);
    [1.1, 2, -1].forEach((wanted, i) => expect(out[i]).toBeCloseTo(wanted, 12));
  });

  test('names a cell whose nodes do not fit', () => {
    const mesh = rectangle({ cells: [1, 1], shape: 'quadrilateral' });
    expect(() => nodalSpace(mesh, element(mesh)).cellMatrix(0, new Float64Array(12))).toThrow(
      /4 nodes of cell 0/,
    );
  });
});
