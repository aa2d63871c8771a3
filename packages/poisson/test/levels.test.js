import { box, moveVertices, voronoi } from '@seqls/mesh';
import { solve } from '@seqls/poisson';
import { expect, test } from 'vitest';
import { layers, ring } from './meshes.js';

const polygons = () => voronoi({ domain: 'square', cells: 100 });
const sheared = () => moveVertices(polygons(), ([x, y]) => [x, y + 0.3 * x]);

/** A quarter of a hollow cone with a tilted mesh, between the planes z = 0 and z = 1. */
const cone = () =>
  moveVertices(box({ cells: [1, 6, 3], shape: 'tetrahedron' }), ([s, t, z]) => {
    const [radius, angle] = [1 + s - 0.4 * z, (Math.PI / 2) * t + 0.2 * z];
    return [radius * Math.cos(angle), radius * Math.sin(angle), z];
  });

const between = (height) => `${height} > 0 and ${height} < 1`;
const fed = (where, neumann) => ({ sink: { where, dirichlet: 0 }, default: { neumann } });

test.each([
  ['a side', () => ({ mesh: polygons(), boundary: fed(between('y'), 'y > 0 ? 0 : 1') }), 1],
  [
    'a side, in a function',
    () => ({ mesh: polygons(), boundary: fed(between('y'), (_, y) => Number(y === 0)) }),
    1,
  ],
  [
    'an oblique side',
    () => ({ mesh: sheared(), boundary: fed(between('y - 0.3*x'), 'y - 0.3*x < 1 ? 0 : 1') }),
    Math.hypot(1, 0.3),
  ],
  [
    'a circle',
    () => ({
      mesh: ring(0.5, 1, 2, 10),
      walls: 'curved',
      boundary: { outer: { dirichlet: 0 }, default: { neumann: 'hypot(x, y) <= 0.5 ? 1 : 0' } },
    }),
    Math.PI,
  ],
  ...[0, 1].map((refine) => [
    `the base of a cone, refined ${refine} times`,
    () => ({ mesh: cone(), walls: 'curved', refine, boundary: fed('z == 1', 'z > 0 ? 0 : 1') }),
    (3 * Math.PI) / 4,
  ]),
])('data that steps at %s takes one branch there', async (_, problem, inflow) => {
  const { report } = await solve({ ...problem(), degree: 1 });
  const [low, high] = report.bounds.outflow.sink ?? report.bounds.outflow.outer;
  expect([low <= inflow, inflow <= high, high - low < 1e-3]).toEqual([true, true, true]);
  expect(report.split).toBeUndefined();
});

const circles = (...radii) =>
  radii.map((radius) => ({ circle: { center: [0, 0], radius }, hole: radius === 1 }));
const holds = ([low, high], truth) => low <= truth && truth <= high;

test.each([
  ['hypot(x, y) > 2 - 1e-6', 1],
  ['hypot(x, y) > 2 - 1e-12', 1],
  ['hypot(x, y) >= 2', 1],
  ['hypot(x, y) > 2', 0],
  ['hypot(x, y) < 2', 0],
  ['hypot(x, y) <= 2 - 1e-8', 0],
])('on the circle of radius 2, %s is %d', async (comparison, truth) => {
  const { report } = await solve({
    shapes: circles(2, 1),
    cellSize: 1,
    degree: 1,
    boundary: fed('hypot(x, y) < 1.5', `${comparison} ? 2 : 1`),
  });
  expect(holds(report.bounds.outflow.sink, 4 * Math.PI * (1 + truth))).toBe(true);
});

test('an allowance still picks a curved wall once the mesh has been cut along another curve', async () => {
  const { report } = await solve({
    shapes: circles(2, 1),
    cellSize: 1,
    degree: 1,
    conductivity: '(x - 1.5)^2 + 9 * y^2 < 1 ? 3 : 1',
    boundary: fed('hypot(x, y) > 2 - 1e-12', 1),
  });
  expect(holds(report.bounds.outflow.sink, 2 * Math.PI)).toBe(true);
  expect(report.boundaries.sink.measure).toBeCloseTo(4 * Math.PI, 6);
});

test('a circle that was saved with seven digits still lies in its level', async () => {
  const mesh = moveVertices(ring(0.5, 1, 2, 14), (point) =>
    point.map((x) => Number(x.toPrecision(7))),
  );
  const { report } = await solve({
    mesh,
    walls: 'curved',
    degree: 1,
    boundary: fed('hypot(x, y) >= 1', 1),
  });
  expect([report.split, report.outflow.sink]).toEqual([undefined, expect.closeTo(Math.PI, 5)]);
});

test('a resistance that steps at its own curved contact takes one branch', async () => {
  const { report } = await solve({
    shapes: circles(2, 1.5, 1).map((shape, k) =>
      k < 2 ? { ...shape, region: `layer ${k}` } : shape,
    ),
    cellSize: 1,
    boundary: {
      joint: { where: 'hypot(x, y) == 1.5', resistance: 'hypot(x, y) > 1.5 ? 5 : 1' },
      sink: { where: 'hypot(x, y) > 1.9', dirichlet: 0 },
      default: { dirichlet: 1 },
    },
  });
  expect(holds(report.bounds.outflow.sink, (2 * Math.PI) / (Math.log(2) + 1 / 1.5))).toBe(true);
});

test('on an unsettled wall, data that steps at the curve leaves estimates', async () => {
  const boundary = { inner: { dirichlet: 0 }, outer: { neumann: 'hypot(x, y) >= 1 ? 1 : 0' } };
  const { report } = await solve({ mesh: ring(0.5, 1, 2, 12), boundary, degree: 1 });
  expect([report.bounds, holds(report.estimate.outflow.inner, 2 * Math.PI)]).toEqual([
    undefined,
    true,
  ]);
  expect(report.warnings).toContainEqual(expect.stringMatching(/other branch.*Set walls/));
});

test.each([0, 1])(
  'thin cells that bend with values of their own leave estimates, refined %d times',
  async (refine) => {
    const { report } = await solve({
      mesh: layers([1, 1.02, 1.04, 1.5, 2], 12),
      walls: 'curved',
      source: Float64Array.from({ length: 96 }, (_, cell) => cell),
      degree: 1,
      refine,
    });
    expect([report.bounds, report.estimate.outflow.untagged.length]).toEqual([undefined, 2]);
    expect(report.warnings).toContainEqual(expect.stringMatching(/values of their own.*regions/));
  },
);

test('a thin layer that only a cell array states bends with its wall', async () => {
  const { report } = await solve({
    mesh: layers([1, 1.02, 1.04, 1.5, 2], 12),
    walls: 'curved',
    source: Float64Array.from({ length: 96 }, (_, cell) => cell < 48),
    boundary: { sink: { where: 'x < 9', dirichlet: 0 } },
    degree: 1,
  });
  expect(holds(report.bounds.outflow.sink, Math.PI * (1.04 ** 2 - 1))).toBe(true);
  expect(Object.keys(report.mesh.boundaries)).toEqual(['sink']);
});
