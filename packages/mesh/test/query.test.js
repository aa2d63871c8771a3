import {
  box,
  cellOrder,
  components,
  createMesh,
  describe as facts,
  locator,
  lShape,
} from '@seqls/mesh';
import { rectangle, ridges, tetrahedralize, triangulate, voronoi } from '@seqls/mesh';
import { describe, expect, test } from 'vitest';
import {
  at,
  CUBE,
  extruded,
  hybrid,
  listAt,
  moved,
  OUTLINES,
  PLACEMENTS,
  polygon,
  range,
  rotate,
} from './fixtures.js';

test('cut faces separate components', () => {
  const mesh = rectangle({ cells: [4, 1], shape: 'quadrilateral' });
  const cut = Uint8Array.from(range(mesh.faceCount), (f) => mesh.faceCentroids[2 * f] === 0.25);
  expect(components(mesh).count).toBe(1);
  expect(components(mesh, cut)).toEqual({ count: 2, labels: Int32Array.of(0, 1, 1, 1) });
});

describe('ridges', () => {
  test.each([
    [voronoi({ domain: 'l-shape', cells: 30 })],
    [tetrahedralize({ cells: 60 })],
    [hybrid()],
  ])('are fans of faces that share cells, in mesh %#', (mesh) => {
    const { count, vertices, faces } = ridges(mesh);
    const { dim, vertexCount, faceCount, cellCount } = mesh;
    expect(
      dim === 2 ? count - faceCount + cellCount : vertexCount - count + faceCount - cellCount,
    ).toBe(1);
    const cellsOf = (face) => at(mesh.faceCells, 2, face);
    for (const ridge of range(count)) {
      const fan = listAt(faces, ridge);
      const open = cellsOf(fan[0])[1] < 0;
      fan.forEach((face, k) => {
        expect(listAt(mesh.faceVertices, face)).toEqual(
          expect.arrayContaining(at(vertices, dim - 1, ridge)),
        );
        expect(cellsOf(face)[1] < 0).toBe(open && (k === 0 || k === fan.length - 1));
        if (k > 0 || !open)
          expect(cellsOf(face).some((c) => c >= 0 && cellsOf(fan.at(k - 1)).includes(c))).toBe(
            true,
          );
      });
    }
  });

  test('turn anticlockwise', () => {
    const mesh = lShape({ cells: 1, shape: 'quadrilateral' });
    const corner = range(mesh.vertexCount).find((v) => `${at(mesh.vertices, 2, v)}` === '0,0');
    const fan = listAt(ridges(mesh).faces, ridges(mesh).vertices.indexOf(corner));
    expect(fan.flatMap((f) => at(mesh.faceCentroids, 2, f))).toEqual([
      0.5, 0, 0, 0.5, -0.5, 0, 0, -0.5,
    ]);
  });

  test('are one for each fan at a pinch', () => {
    const flat = createMesh({
      dim: 2,
      vertices: [0, 0, 1, 0, 0, 1, -1, 0, 0, -1],
      cells: [
        [0, 1, 2],
        [0, 3, 4],
      ],
    });
    expect(ridges(flat).count).toBe(6);
    expect(
      ridges(
        createMesh({
          dim: 3,
          vertices: [...CUBE, -1, 0, 0, 0, -1, 0],
          cells: [
            [0, 4, 1, 3],
            [0, 4, 8, 9],
          ],
        }),
      ).count,
    ).toBe(12);
  });
});

describe('cellOrder', () => {
  const square = (cells) => rectangle({ cells, shape: 'quadrilateral' });

  /** The number of faces between the sixteenths of the order. */
  function border(mesh) {
    const part = new Int32Array(mesh.cellCount).fill(-1);
    cellOrder(mesh).forEach((cell, k) => (part[cell] = Math.floor((16 * k) / mesh.cellCount)));
    expect(part).not.toContain(-1);
    const pairs = range(mesh.faceCount).map((f) => at(mesh.faceCells, 2, f));
    return pairs.filter(([a, b]) => b >= 0 && part[a] !== part[b]).length;
  }

  test.each([
    ['squares', (x) => x],
    ['stretched cells', ([x, y]) => [1000 * x, y]],
    ['obliquely stretched cells', ([x, y]) => rotate([1000 * x, y])],
    ['graded cells', ([x, y]) => [x ** 3, y]],
  ])('cuts %s nearly as well as a 4 × 4 grid does', (_, move) => {
    expect(border(moved(square([64, 64]), move))).toBeLessThan(1.35 * 6 * 64);
  });

  test('cuts a cube nearly as well as a 4 × 2 × 2 grid does', () => {
    expect(
      border(box({ cells: [16, 16, 16], max: [1, 1, 0.01], shape: 'hexahedron' })),
    ).toBeLessThan(1.2 * 5 * 256);
  });

  test('takes short steps', () => {
    const mesh = square([64, 64]);
    const points = Array.from(cellOrder(mesh), (cell) => at(mesh.cellCentroids, 2, cell));
    const path = points
      .slice(1)
      .reduce((length, [x, y], k) => length + Math.hypot(x - points[k][0], y - points[k][1]), 0);
    expect((64 * path) / mesh.cellCount).toBeLessThan(2);
  });
});

describe.each(PLACEMENTS)('locator, %s', (_, move) => {
  test.each([
    [triangulate({ domain: 'l-shape', cells: 60 })],
    [voronoi({ domain: 'disc', cells: 30 })],
    [hybrid()],
  ])('finds centroids, faces and vertices, and nothing outside, in mesh %#', (original) => {
    const mesh = moved(original, move);
    const { dim } = mesh;
    const { locate } = locator(mesh);
    for (const cell of range(mesh.cellCount))
      expect(locate(at(mesh.cellCentroids, dim, cell))).toBe(cell);
    for (const face of range(mesh.faceCount)) {
      expect(listAt(mesh.cellFaces, locate(at(mesh.faceCentroids, dim, face)))).toContain(face);
    }
    for (const v of range(mesh.vertexCount))
      expect(listAt(mesh.cellVertices, locate(at(mesh.vertices, dim, v)))).toContain(v);
    for (const face of original.boundaryFaces) {
      const beyond = at(original.faceCentroids, dim, face).map(
        (x, i) => x + 1e-6 * original.faceNormals[dim * face + i],
      );
      expect(locate(move(beyond))).toBe(-1);
    }
  });

  test('tells the teeth of a comb from its gaps', () => {
    const comb = polygon(OUTLINES.comb);
    for (const mesh of [comb, extruded(comb)]) {
      const { locate } = locator(moved(mesh, move));
      expect(range(5).map((k) => locate(move([k + 0.5, 2, 0.5].slice(0, mesh.dim))))).toEqual([
        0, -1, 0, -1, 0,
      ]);
    }
  });
});

test('a point that is not one is nowhere, or refused', () => {
  const { locate } = locator(rectangle({ cells: [2, 2] }));
  expect([locate([NaN, 0.5]), locate([Infinity, 0.5])]).toEqual([-1, -1]);
  expect(() => locate([0, 0, 0])).toThrow(/2 coordinates/);
});

test('describe gives the facts', () => {
  expect(facts(box({ cells: [2, 1, 1], max: [2, 1, 1], shape: 'hexahedron' }))).toMatchObject({
    dim: 3,
    cells: 2,
    vertices: 12,
    faces: 11,
    boundaryFaces: 10,
    untaggedFaces: 0,
    measure: expect.closeTo(2, 14),
    shapes: { hexahedron: 2 },
    boundaries: { left: 1, top: 2 },
    boundingBox: { min: [0, 0, 0], max: [2, 1, 1] },
    cellDiameter: { max: Math.sqrt(3) },
    quality: { min: expect.closeTo(1, 14) },
  });
});
