import { bendingOf, curveWalls, mapperOf } from '@seqls/curved';
import { distanceFromPolynomials } from '@seqls/problem';
import { bernstein, bernsteinAt, simplexRule } from '@seqls/spaces';
import { denseQR } from 'csparse-ts';
import { describe, expect, test } from 'vitest';
import { listAt, pointAt, quarterRing, range, shellSector } from './fixtures.js';

const ROUNDING = 1e-11;

/** The map at the points of a high rule on the simplex or face with these vertices. */
function sampled(curved, cell, vertices, face) {
  const { mesh } = curved.submesh;
  const { points, weights } = simplexRule(vertices.length - 1, 14);
  const nodes = range(weights.length).map((q) => pointAt(points, vertices.length, q));
  const coordinates = range(mesh.dim).map((c) =>
    Float64Array.from(nodes, (node) =>
      node.reduce((x, w, a) => x + w * mesh.vertices[mesh.dim * vertices[a] + c], 0),
    ),
  );
  const everywhere = (item) => new Int32Array(nodes.length).fill(item);
  const faces = face === undefined ? undefined : everywhere(face);
  const at = { count: nodes.length, coordinates, cells: everywhere(cell), faces };
  return { nodes, weights, images: mapperOf(curved, mesh)(at) };
}

/** No polynomial is nearer to the values all over than the best one is in the mean. */
function expectEnclosed(series, values, { nodes, weights }) {
  expect(Math.min(...values)).toBeGreaterThan(series.low - ROUNDING);
  expect(Math.max(...values)).toBeLessThan(series.high + ROUNDING);
  const roots = Array.from(weights, Math.sqrt);
  const wanted = roots.map((root, q) => root * values[q]);
  for (const degree of [1, 2, 3, 5]) {
    const basis = bernstein(nodes[0].length - 1, degree);
    const rows = nodes.map((node, q) => bernsteinAt(basis, node).map((own) => roots[q] * own));
    const fit = denseQR({ rows: rows.length, columns: basis.size, values: rows.flat() }).solve(
      wanted,
    );
    const rests = rows.map((row, q) =>
      row.reduce((rest, own, j) => rest - own * fit[j], wanted[q]),
    );
    expect(Math.hypot(...rests)).toBeLessThan(distanceFromPolynomials(series, degree) + ROUNDING);
  }
}

describe.each([
  ['a coarse ring', quarterRing([1, 3], { order: 2 })],
  ['a boundary layer', quarterRing([3, 4], { order: 2, depth: (s) => s ** 4 })],
  ['a shell', shellSector(2, { order: 2 })],
])('on %s the series of the map hold', (_, given) => {
  const curved = curveWalls(given);
  const { mesh } = curved.submesh;
  const { bendOf } = bendingOf(curved);

  test('its volumes', () => {
    for (const cell of curved.simplices.slice(0, 12)) {
      const own = sampled(curved, cell, listAt(mesh.cellVertices, cell));
      expectEnclosed(bendOf(cell).warp().measure, own.images.volumes, own);
    }
  });

  test('its areas and normals', () => {
    const faces = mesh.boundaryFaces.filter((face) => bendOf(mesh.faceCells[2 * face]));
    expect(faces.length).toBeGreaterThan(5);
    for (const face of faces) {
      const cell = mesh.faceCells[2 * face];
      const own = sampled(curved, cell, listAt(mesh.faceVertices, face), face);
      const warp = bendOf(cell).warpAt(pointAt(mesh.faceCentroids, mesh.dim, face));
      expectEnclosed(warp.measure, own.images.areas, own);
      own.images.normals.forEach((values, axis) => expectEnclosed(warp.normal(axis), values, own));
    }
  });
});
