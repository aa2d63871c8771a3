import {
  box,
  checkMesh,
  createMesh,
  describe as facts,
  halveEdges,
  locator,
  lShape,
  rectangle,
} from '@seqls/mesh';
import { refine, refineMarked, tetrahedralize, triangulate, voronoi } from '@seqls/mesh';
import { describe, expect, test } from 'vitest';
import {
  at,
  descriptionOf,
  extruded,
  groupMeasures,
  hybrid,
  listAt,
  moved,
  OUTLINES,
} from './fixtures.js';
import { PLACEMENTS, polygon, range, seededRandom, sum } from './fixtures.js';

const marks = (mesh, choose) => Uint8Array.from(range(mesh.cellCount), choose);
const parents = (coarse, fine) =>
  range(fine.cellCount).map((c) => locator(coarse).locate(at(fine.cellCentroids, fine.dim, c)));

function toward(mesh, point, rounds, between = (m) => m) {
  for (let round = 0; round < rounds; round++) {
    const target = locator(mesh).locate(point);
    const vertex = listAt(mesh.cellVertices, target).find(
      (v) => `${at(mesh.vertices, mesh.dim, v)}` === `${point}`,
    );
    const touches = (cell) => cell === target || listAt(mesh.cellVertices, cell).includes(vertex);
    mesh = between(refineMarked(mesh, marks(mesh, touches)));
  }
  return mesh;
}

function expectSameDomain(fine, coarse) {
  checkMesh(fine);
  const totals = (mesh) => [
    sum(mesh.cellMeasures),
    ...groupMeasures([...mesh.boundaries, { members: mesh.boundaryFaces }], mesh.faceMeasures),
    ...groupMeasures(mesh.regions, mesh.cellMeasures),
  ];
  const expected = totals(coarse);
  totals(fine).forEach((total, k) => expect(total / expected[k]).toBeCloseTo(1, 7));
}

describe('refine', () => {
  test('keeps standard shapes, groups and notes, and lists children together', () => {
    const fine = refine(hybrid(), 2);
    expectSameDomain(fine, hybrid());
    expect(facts(fine).shapes).toEqual({
      hexahedron: 64,
      prism: 64,
      pyramid: 36,
      tetrahedron: 120,
    });
    expect(fine.boundaries[0]).toMatchObject({ name: 'floor', number: 7 });
    expect(fine.notes).toEqual(['A note.']);
    const order = parents(hybrid(), fine);
    expect(order).toEqual(order.toSorted());
  });

  test('does not let tetrahedra degenerate', () => {
    const mesh = createMesh({
      dim: 3,
      vertices: [0, 0, 0, 1, 0, 0, 0.9, 0.5, 0, 0.2, 0.3, 0.4],
      cells: [range(4)],
    });
    expect(facts(refine(mesh, 4)).quality.min).toBeGreaterThan(
      0.999 * facts(refine(mesh)).quality.min,
    );
  });

  test('refuses a bad or ruinous count', () => {
    expect(() => refine(hybrid(), 0.5)).toThrow(/whole number/);
    expect(() => refine(hybrid(), 20)).toThrow(/limit/);
  });
});

describe('refineMarked', () => {
  const MESHES = {
    triangles: () => triangulate({ domain: 'l-shape', cells: 30 }),
    quadrilaterals: () => lShape({ cells: 2, shape: 'quadrilateral' }),
    polygons: () => voronoi({ domain: 'l-shape', cells: 20 }),
    comb: () => polygon(OUTLINES.comb),
    tetrahedra: () => box({ cells: [1, 1, 2] }),
    hexahedra: () => box({ cells: [2, 2, 1], shape: 'hexahedron' }),
    polyhedra: () => extruded(voronoi({ domain: 'square', cells: 5 })),
    hybrid,
  };

  describe.each(Object.entries(MESHES))('%s', (_, make) => {
    test.each(PLACEMENTS)('%s: random marks keep the mesh conforming', (_, move) => {
      const random = seededRandom(3);
      const coarse = moved(make(), move);
      let mesh = coarse;
      for (let round = 0; round < 3; round++) {
        mesh = refineMarked(
          mesh,
          marks(mesh, (cell) => cell === 0 || random() * mesh.cellCount < 2),
        );
      }
      expectSameDomain(mesh, coarse);
      if (coarse.simplicial) expect(mesh.simplicial).toBe(true);
    });
  });

  test.each([
    ['triangles', MESHES.triangles, [0, 0], 40, 40],
    ['quadrilaterals', MESHES.quadrilaterals, [0, 0], 40, 15],
    ['polygons', MESHES.polygons, [0, 0], 40, 20],
    ['tetrahedra', () => tetrahedralize({ cells: 24 }), [0, 0, 0], 40, 300],
    ['hexahedra', MESHES.hexahedra, [0, 0, 0], 40, 10],
    ['tetrahedra at an edge', () => tetrahedralize({ cells: 24 }), [0.3, 0, 0], 40, 300],
  ])('%s stay sound and local toward a point', (_, make, point, rounds, cellsPerRound) => {
    const coarse = make();
    const mesh = toward(coarse, point, rounds);
    expectSameDomain(mesh, coarse);
    const { quality, cellDiameter, cells } = facts(mesh);
    expect(quality.min).toBeGreaterThan(0.45 * facts(coarse).quality.min);
    expect(cellDiameter.min).toBeLessThan(4 * 2 ** -rounds);
    expect(cells).toBeLessThan(coarse.cellCount + cellsPerRound * rounds);
  });

  test('a marked triangle halves, and children stay together', () => {
    const coarse = MESHES.triangles();
    const fine = refineMarked(
      coarse,
      marks(coarse, (cell) => cell === 7),
    );
    const order = parents(coarse, fine);
    expect(order).toEqual(order.toSorted((a, b) => a - b));
    const longest = (mesh, cell) =>
      Math.max(...listAt(mesh.cellFaces, cell).map((f) => mesh.faceMeasures[f]));
    const ratios = order.flatMap((parent, cell) =>
      parent === 7 ? [longest(fine, cell) / longest(coarse, 7)] : [],
    );
    expect(ratios).toEqual(range(4).map(() => expect.closeTo(0.5, 12)));
  });

  test('squares stay squares with 2:1 balance, even through a description', () => {
    const coarse = rectangle({ cells: [2, 2], shape: 'quadrilateral' });
    const direct = toward(coarse, [0.49, 0.3], 8);
    const reread = toward(coarse, [0.49, 0.3], 8, (mesh) => createMesh(descriptionOf(mesh)));
    expect(reread.cellMeasures).toEqual(direct.cellMeasures);
    expect(facts(reread).quality.min).toBeCloseTo(1, 12);
    for (const face of range(direct.faceCount)) {
      const [a, b] = at(direct.faceCells, 2, face).map((cell) => direct.cellMeasures[cell]);
      if (b) expect(Math.max(a / b, b / a)).toBeLessThanOrEqual(4);
    }
  });

  test('warped hexahedra keep their volume, and a mesh can be refined twice over', () => {
    const coarse = moved(box({ cells: [2, 2, 2], shape: 'hexahedron' }), ([x, y, z]) => [
      x + 0.3 * y * z,
      y,
      z + 0.2 * x * y,
    ]);
    const once = toward(coarse, [0.5, 0.4, 0.1], 2);
    const [first, second] = [0.1, 0.9].map((z) => toward(once, [0.6, 0.4, z], 2));
    for (const mesh of [first, second]) {
      checkMesh(mesh);
      expect(sum(mesh.cellMeasures)).toBeCloseTo(sum(coarse.cellMeasures), 12);
    }
    expect(toward(once, [0.6, 0.4, 0.1], 2).vertices).toEqual(first.vertices);
  });

  test.each(['triangle', 'quadrilateral'])(
    'a slit of %ss stays open when one side is refined',
    (shape) => {
      const whole = descriptionOf(rectangle({ cells: [2, 2], shape, min: [-1, -1] }));
      const cells = whole.cells.map((cell, c) =>
        cell.map((v) => (v === 5 && 2 * c < whole.cells.length ? 9 : v)),
      );
      const slit = createMesh({ dim: 2, vertices: [...whole.vertices, 1, 0], cells });
      const mesh = toward(slit, [0.4, 1e-6], 6);
      expectSameDomain(mesh, slit);
      expectSameDomain(createMesh(descriptionOf(mesh)), slit);
    },
  );

  test('checks its marks', () => {
    const mesh = hybrid();
    expect(refineMarked(mesh, new Uint8Array(4))).toBe(mesh);
    expect(() => refineMarked(mesh, new Uint8Array(3))).toThrow(/3 marks for 4 cells/);
  });
});

test.each([
  ['triangles', () => triangulate({ domain: 'square', cells: 30 })],
  ['tetrahedra', () => box({ cells: [2, 2, 2], shape: 'tetrahedron' })],
])('any edges of %s can be halved, and the mesh still conforms', (_, make) => {
  const [mesh, random] = [make(), seededRandom(5)];
  const edges = range(mesh.cellCount)
    .map((cell) => listAt(mesh.cellVertices, cell))
    .flatMap((corners) => corners.flatMap((a, i) => corners.slice(0, i).map((b) => [a, b])))
    .filter(() => random() < 0.2);
  const fine = halveEdges(mesh, edges);
  const distinct = new Set(edges.map((edge) => edge.toSorted().join()));
  const outlineOf = (own) => sum(Array.from(own.boundaryFaces, (face) => own.faceMeasures[face]));
  expect([fine.simplicial, fine.vertexCount]).toEqual([true, mesh.vertexCount + distinct.size]);
  expect(sum(fine.cellMeasures)).toBeCloseTo(1, 12);
  expect(outlineOf(fine)).toBeCloseTo(outlineOf(mesh), 12);
  expect(fine.boundaries.map(({ name }) => name)).toEqual(mesh.boundaries.map(({ name }) => name));
});
