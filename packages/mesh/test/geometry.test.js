import {
  box,
  cellShape,
  checkMesh,
  createMesh,
  lShape,
  rectangle,
  refine,
  simplices,
} from '@seqls/mesh';
import { tetrahedralize, triangulate, voronoi } from '@seqls/mesh';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { at, CUBE, extruded, groupMeasures, hybrid, listAt, moved, OUTLINES } from './fixtures.js';
import { PLACEMENTS, polygon, range, seededRandom, sum, twistedPrism } from './fixtures.js';

const MESHES = {
  triangles: () => triangulate({ domain: 'l-shape', cells: 30 }),
  quadrilaterals: () => lShape({ cells: 2, shape: 'quadrilateral' }),
  polygons: () => voronoi({ domain: 'square', cells: 12 }),
  tetrahedra: () => tetrahedralize({ cells: 30 }),
  hexahedra: () => box({ cells: [2, 1, 2], shape: 'hexahedron' }),
  prisms: () => extruded(rectangle({ cells: [2, 1] }), 2),
  polyhedra: () => extruded(voronoi({ domain: 'square', cells: 6 })),
  hybrid,
  twistedPrism,
  ...Object.fromEntries(Object.entries(OUTLINES).map(([name, xy]) => [name, () => polygon(xy)])),
  'solid dart': () => extruded(polygon(OUTLINES.dart), 2),
  'solid ell': () => extruded(polygon(OUTLINES.ell)),
  'solid horseshoe': () => extruded(polygon(OUTLINES.horseshoe)),
};

describe.each(Object.entries(MESHES))('%s', (_, make) => {
  test.each(PLACEMENTS)(
    '%s: measures and centroids follow the map, and refinement keeps them',
    (_, move, factor) => {
      const original = make();
      const { dim } = original;
      const mesh = moved(original, move);
      checkMesh(mesh);
      const size = Math.max(...mesh.faceDiameters);
      for (const cell of range(mesh.cellCount)) {
        expect(mesh.cellMeasures[cell] / factor(dim) / original.cellMeasures[cell]).toBeCloseTo(
          1,
          7,
        );
        const expected = move(at(original.cellCentroids, dim, cell));
        const error = at(mesh.cellCentroids, dim, cell).map((x, i) => x - expected[i]);
        expect(Math.hypot(...error) / size).toBeLessThan(1e-7);
      }
      const fine = refine(mesh);
      checkMesh(fine);
      const totals = (m) => [
        sum(m.cellMeasures),
        ...groupMeasures([...m.boundaries, { members: m.boundaryFaces }], m.faceMeasures),
        ...groupMeasures(m.regions, m.cellMeasures),
      ];
      totals(fine).forEach((total, k) => expect(total / totals(mesh)[k]).toBeCloseTo(1, 7));
    },
  );
});

const simplexCounts = (mesh) =>
  range(mesh.cellCount).map((c) => listAt(simplices(mesh).cells, c).length / (mesh.dim + 1));

test('standard solids have their known volumes, shapes and fewest simplices', () => {
  const mesh = hybrid();
  [1, 1 / 3, 1 / 2, 1 / 4].forEach((volume, c) =>
    expect(mesh.cellMeasures[c]).toBeCloseTo(volume, 14),
  );
  expect(range(4).map((c) => cellShape(mesh, c))).toEqual([
    'hexahedron',
    'pyramid',
    'prism',
    'tetrahedron',
  ]);
  expect(simplexCounts(mesh)).toEqual([6, 2, 3, 1]);
  at(mesh.cellCentroids, 3, 1).forEach((x, i) => expect(x).toBeCloseTo([0.5, 0.5, 1.25][i], 14));
});

test('a simplicial mesh is its own simplices', () => {
  const mesh = box({ cells: [1, 1, 1] });
  expect(simplices(mesh).cells).toBe(mesh.cellVertices);
  expect(simplices(mesh).points).toBe(mesh.vertices);
});

test('a copy of a mesh is cut the same way', () => {
  const mesh = extruded(polygon(OUTLINES.comb));
  expect(mesh.cellMeasures[0]).toBeCloseTo(11, 12);
  expect(simplices(structuredClone(mesh))).toEqual(simplices(mesh));
});

test('straight vertices cost no simplices', () => {
  expect(simplexCounts(polygon([0, 0, 1, 0, 2, 0, 2, 1, 2, 2, 0, 2]))).toEqual([2]);
  expect(simplexCounts(polygon(OUTLINES.ell))).toEqual([4]);
});

test('a warped boundary face has the volume of its bilinear surface, refined or not', () => {
  const mesh = createMesh({ dim: 3, vertices: CUBE.with(20, 1.4), cells: [range(8)] });
  expect(mesh.cellMeasures[0]).toBeCloseTo(1.1, 14);
  expect(sum(refine(mesh, 2).cellMeasures)).toBeCloseTo(1.1, 13);
});

test('hexahedra with warped faces fill their box', () => {
  const grid = box({ cells: [4, 4, 4], shape: 'hexahedron' });
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      const random = seededRandom(seed);
      const mesh = moved(grid, (x) =>
        x.map((xi) => (xi % 1 === 0 ? xi : xi + 0.12 * (random() - 0.5))),
      );
      checkMesh(mesh);
      expect(sum(mesh.cellMeasures)).toBeCloseTo(1, 12);
      expect(sum(simplexCounts(mesh)) / mesh.cellCount).toBeLessThan(7);
    }),
    { seed: 1, numRuns: 10 },
  );
});

test('layers far thinner than their warp keep their volume', () => {
  const grid = box({ cells: [4, 4, 3], shape: 'hexahedron' });
  const mesh = moved(grid, ([x, y, z]) => [
    x,
    y,
    1e-3 * z + 0.2 * Math.sin(3 * x) * Math.cos(4 * y),
  ]);
  checkMesh(mesh);
  expect(sum(mesh.cellMeasures) / 1e-3).toBeCloseTo(1, 8);
});

test('random non-convex polygons and their prisms have the shoelace measure', () => {
  const radii = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 4, maxLength: 12 });
  fc.assert(
    fc.property(radii, (r) => {
      const step = (2 * Math.PI) / r.length;
      const flat = polygon(
        r.flatMap((ri, k) => [ri * Math.cos(k * step), ri * Math.sin(k * step)]),
      );
      const area = sum(r.map((ri, k) => (ri * r.at(k - 1) * Math.sin(step)) / 2));
      for (const mesh of [flat, refine(flat, 2), extruded(flat), refine(extruded(flat))]) {
        checkMesh(mesh);
        expect(sum(mesh.cellMeasures) / area).toBeCloseTo(1, 11);
      }
    }),
    { seed: 2, numRuns: 15 },
  );
});

test('checkMesh notices damage', () => {
  const mesh = rectangle({ cells: [2, 2] });
  const damaged = (key) => () => checkMesh({ ...mesh, [key]: mesh[key].with(1, 5) });
  expect(damaged('cellMeasures')).toThrow(/wrong measure/);
  expect(damaged('faceNormals')).toThrow(/wrong normal/);
  expect(damaged('faceCells')).toThrow(/faceCells/);
});
