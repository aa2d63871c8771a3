import {
  box,
  checkMesh,
  describe as facts,
  lShape,
  rectangle,
  tetrahedralize,
  triangulate,
  voronoi,
} from '@seqls/mesh';
import { describe, expect, test } from 'vitest';
import { at, groupMeasures, listAt, range } from './fixtures.js';

function expectSides(mesh, expected) {
  const measures = groupMeasures(mesh.boundaries, mesh.faceMeasures);
  expect(mesh.boundaries.map(({ name }) => name)).toEqual(Object.keys(expected));
  Object.values(expected).forEach((measure, k) => expect(measures[k]).toBeCloseTo(measure, 10));
  expect(facts(mesh)).toMatchObject({ untaggedFaces: 0, components: 1 });
}

const SQUARE = { left: 1, right: 1, bottom: 1, top: 1 };
const ELL = { left: 2, right: 1, bottom: 1, top: 2, notch_vertical: 1, notch_horizontal: 1 };

test.each([
  [rectangle({ cells: [3, 2] }), 12, SQUARE],
  [
    rectangle({ cells: [3, 7], min: [0.1, -1], max: [0.7, 1], shape: 'quadrilateral' }),
    21,
    { left: 2, right: 2, bottom: 0.6, top: 0.6 },
  ],
  [lShape({ cells: 3 }), 54, ELL],
  [lShape({ cells: 49, shape: 'quadrilateral' }), 7203, ELL],
  [
    box({ cells: [1, 2, 3], max: [1, 2, 3] }),
    36,
    { left: 6, right: 6, front: 3, back: 3, bottom: 2, top: 2 },
  ],
])('grid %# has its cells and sides', (mesh, cells, sides) => {
  checkMesh(mesh);
  expect(mesh.cellCount).toBe(cells);
  expectSides(mesh, sides);
});

describe.each([
  ['triangulate', triangulate, 0.55],
  ['voronoi', voronoi, 0.6],
])('%s', (_, generate, leastQuality) => {
  test.each(['square', 'l-shape', 'disc'])('fills the %s with the cells asked for', (domain) => {
    for (const cells of [4, 5, 9, 17, 40, 246, 251]) {
      const mesh = generate({ domain, cells, seed: cells });
      checkMesh(mesh);
      expect(mesh.cellCount).toBe(cells);
      if (cells > 100) expect(facts(mesh).quality.min).toBeGreaterThan(leastQuality);
      if (domain !== 'disc') expectSides(mesh, domain === 'square' ? SQUARE : ELL);
      else {
        for (const v of [...mesh.boundaries[0].members].flatMap((f) =>
          listAt(mesh.faceVertices, f),
        )) {
          expect(Math.hypot(...at(mesh.vertices, 2, v))).toBeCloseTo(1, 10);
        }
      }
    }
  });

  test('depends on its seed and on nothing else', () => {
    const vertices = (seed) => generate({ domain: 'square', cells: 50, seed }).vertices;
    expect(vertices(1)).toEqual(vertices(1));
    expect(vertices(1)).not.toEqual(vertices(2));
  });
});

test('Voronoi cells are alike in size and have no tiny edges', () => {
  const mesh = voronoi({ domain: 'square', cells: 400 });
  expect(Math.max(...mesh.cellMeasures) / Math.min(...mesh.cellMeasures)).toBeLessThan(2);
  expect(Math.min(...mesh.faceMeasures)).toBeGreaterThan(0.09 / 20);
});

test.each(['square', 'l-shape', 'disc'])('random Voronoi cells on the %s are valid', (domain) => {
  for (const seed of range(6))
    checkMesh(voronoi({ domain, cells: 3 + seed ** 2, seed: 2 + seed, iterations: 0 }));
});

test.each([100, 700, 2001])('%i tetrahedra fill the cube without slivers', (cells) => {
  const mesh = tetrahedralize({ cells });
  checkMesh(mesh);
  expect(Math.abs(mesh.cellCount - cells)).toBeLessThanOrEqual(1);
  expect(facts(mesh).quality.min).toBeGreaterThan(0.35);
  expectSides(mesh, { left: 1, right: 1, front: 1, back: 1, bottom: 1, top: 1 });
});

test.each([
  [() => rectangle({ cells: [0, 1] }), /whole number/],
  [() => rectangle({ cells: 4 }), /list of 2/],
  [() => rectangle({ cells: [1, 1], min: [2, 0] }), /min must be below max/],
  [() => box({ cells: [1, 1, 1], shape: 'triangle' }), /tetrahedron, hexahedron/],
  [() => box({ cells: [1e3, 1e3, 1e3] }), /limit/],
  [() => voronoi({ domain: 'circle', cells: 9 }), /square, l-shape, disc/],
  [() => triangulate({ domain: 'disc', cells: 9, seed: NaN }), /seed/],
])('bad option %# names its cause', (generate, cause) => {
  expect(generate).toThrow(cause);
});
