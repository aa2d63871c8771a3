import { withCircles } from '@seqls/curved';
import { createMesh, moveVertices, rectangle, triangulate } from '@seqls/mesh';
import { MESH_FORMATS, readMesh, writeMesh } from '@seqls/mesh/io';
import { conductanceMatrix, meshOf, solve } from '@seqls/poisson';
import { describe, expect, test } from 'vitest';
import { layers, ring } from './meshes.js';

const holds = ([low, high], truth) => low <= truth && truth <= high;
const polar = (r, angle) => [r * Math.cos(angle), r * Math.sin(angle)];

/** All that its body holds flows out. */
const heated = { source: 1, boundary: { wall: { where: 'x < 2', dirichlet: 0 } }, degree: 1 };

const intervalsIn = (node) =>
  typeof node?.[0] === 'number'
    ? [node]
    : Object.values(node)
        .filter((own) => typeof own === 'object')
        .flatMap(intervalsIn);

/** The mesh of a ring with each set of its two walls as circles, and the rest as polygons. */
function readings(mesh, radii) {
  const circles = mesh.boundaries.map(({ members }, k) => ({
    center: [0, 0],
    radius: radii[k],
    faces: members,
  }));
  return [[], [0], [1], [0, 1]].map((some) =>
    withCircles(
      mesh,
      some.map((k) => circles[k]),
    ),
  );
}

describe('where a mesh cannot tell a polygon from a circle', () => {
  const fixed = { inner: { dirichlet: 1 }, outer: { dirichlet: 0 } };

  test.each([
    ['fixed values', 12, 0.4, { boundary: fixed }],
    ['a narrow gap', 10, 0.9, { boundary: fixed }],
    ['octagons', 8, 0.4, { boundary: fixed }],
    ['a source', 16, 0.4, { source: '1 + x', boundary: { ...fixed, inner: { dirichlet: 0 } } }],
    [
      'a source that rises beyond the wall',
      12,
      0.5,
      {
        source: (x, y) => Math.exp(40 - 80 * Math.hypot(x, y)),
        boundary: { inner: { dirichlet: 0 }, outer: { neumann: 0 } },
      },
    ],
    [
      'data that ends at the wall',
      12,
      0.5,
      {
        boundary: {
          inner: { dirichlet: (x) => Math.sqrt(0.2501 - x * x) },
          outer: { dirichlet: 0 },
        },
      },
    ],
    ['a reaction', 12, 0.4, { reaction: 50, boundary: { ...fixed, outer: { neumann: 'y^2' } } }],
    [
      'varying data',
      12,
      0.4,
      {
        boundary: {
          inner: { dirichlet: 'x^2' },
          outer: { robin: { transfer: '2 + x', ambient: 'y^2' } },
        },
      },
    ],
  ])('with %s the intervals hold every reading, and little more', async (_, sides, inner, data) => {
    const problem = { ...data, mesh: ring(inner, 1, 2, sides), degree: 2 };
    const { report } = await solve(problem);
    expect(report.walls.unsettled).toBe(2 * sides);
    expect(report.warnings).toContainEqual(expect.stringMatching(/intervals cover both.*walls =/));
    const truths = [];
    for (const mesh of readings(problem.mesh, [inner, 1]))
      truths.push((await solve({ ...problem, mesh, degree: 3 })).report.outflow.inner);
    const [low, high] = report.bounds.outflow.inner;
    // Across a gap that is hardly wider than their rise, the two walls bend the same cells.
    const covered = inner < 0.9 ? truths : [truths[0], truths[3]];
    expect(covered.filter((truth) => !holds([low, high], truth))).toEqual([]);
    expect(high - low).toBeLessThan(15 * (Math.max(...truths) - Math.min(...truths)));
  });

  const named = (...bounds) => ({ bounds });
  const cooled = { inner: { power: 3 }, outer: { robin: { transfer: 2, ambient: 'y' } } };
  const hemisphere = ([s, t]) => polar(1 + s, (Math.PI / 2) * t);

  test.each([
    [
      'a power and a film',
      { boundary: cooled, ...named('mean', 'boundaries.outer.mean', 'energy') },
    ],
    [
      'an integral of values far from 0',
      { boundary: { inner: { dirichlet: 101 }, outer: { dirichlet: 100 } }, ...named('integral') },
    ],
    [
      'probes in and beside bent cells',
      {
        source: 1,
        boundary: { ...fixed, outer: { neumann: 0 } },
        probes: [polar(0.6, 1), polar(0.95, 2), polar(Math.cos(Math.PI / 16) - 1e-3, Math.PI / 4)],
      },
    ],
    [
      'probes on the circles and on the facets',
      {
        source: 1,
        boundary: cooled,
        // The first lies within the polygons' body, and the last within the circles'.
        probes: [polar(0.4, 0.2), polar(0.4, 0), polar(Math.cos(Math.PI / 16), Math.PI / 4)],
      },
    ],
    [
      'a heater that ends within a face',
      {
        boundary: {
          hot: { where: 'x > 0.8', neumann: 1 },
          inner: { dirichlet: 0 },
          default: { neumann: 0 },
        },
      },
    ],
    ['a curved step in κ', { conductivity: 'hypot(x - 0.5, y) < 0.4 ? 3 : 1', boundary: fixed }],
    [
      'a refined mesh',
      { refine: 1, conductivity: '2 + x*y', reaction: 9, boundary: fixed, ...named('mean') },
    ],
    [
      'a body of revolution',
      {
        mesh: moveVertices(rectangle({ cells: [2, 5] }), (point) =>
          hemisphere(point).map((x) => x * (x > 1e-9)),
        ),
        axisymmetric: true,
        source: 1,
        boundary: { left: { dirichlet: 1 }, right: cooled.outer, default: { neumann: 0 } },
        ...named('mean'),
      },
    ],
  ])('with %s each interval holds the values of both readings', async (_, data) => {
    const problem = { mesh: ring(0.4, 1, 3, 16), degree: 2, ...data };
    const { report } = await solve(problem);
    const [own, polygon] = [report, (await solve({ ...problem, walls: 'straight' })).report].map(
      ({ bounds }) => intervalsIn(bounds),
    );
    expect([report.walls.unsettled > 0, own.length]).toEqual([true, polygon.length]);
    // The curve's value is the midpoint.
    expect(
      own.filter((interval, k) => !holds(interval, (polygon[k][0] + polygon[k][1]) / 2)),
    ).toEqual([]);
  });

  test.each([
    ['a step of the data grazes them', { hot: { where: 'x > 0.99', neumann: 1 } }],
    ['.*dirichlet may step', { inner: { dirichlet: 'hypot(x, y) < 0.395 ? 1 : 0' } }],
  ])('the ranges are estimates if in the other reading %s', async (cause, entries) => {
    const boundary = { inner: { dirichlet: 0 }, ...entries, default: { neumann: 0 } };
    const problem = { mesh: ring(0.4, 1, 3, 16), degree: 1, source: 1, boundary };
    const { report } = await solve(problem);
    expect([report.bounds, report.estimate.outflow.inner.length]).toEqual([undefined, 2]);
    expect(report.warnings).toContainEqual(
      expect.stringMatching(`other reading ${cause}.*Set walls`),
    );
    expect((await solve({ ...problem, walls: 'curved' })).report.bounds).toBeDefined();
  });

  test('a mean has an interval where the other reading bends every cell strongly', async () => {
    const { report } = await solve({
      mesh: layers([0.4, 0.55, 0.7, 0.85, 1], 8, 1.5),
      axisymmetric: true,
      boundary: { wall: { where: 'x < 3', dirichlet: 'y' } },
      degree: 1,
      bounds: ['mean'],
    });
    expect([report.walls.unsettled, holds(report.bounds.mean, 0)]).toEqual([16, true]);
  });

  test('in 3D the interval holds a prism and a cylinder, and little more', async () => {
    const rim = Array.from({ length: 8 }, (_, k) => polar(1, (Math.PI * k) / 4));
    const vertices = [0, 1].flatMap((z) => [...rim, [0, 0]].flatMap((point) => [...point, z]));
    const cells = rim.map((_, k) =>
      [0, 9].flatMap((level) => [8, k, (k + 1) % 8].map((v) => v + level)),
    );
    const { report } = await solve({ ...heated, mesh: createMesh({ dim: 3, vertices, cells }) });
    const [low, high] = report.bounds.outflow.wall;
    expect([report.walls.unsettled > 0, low < 2 * Math.SQRT2, Math.PI < high]).toEqual([
      true,
      true,
      true,
    ]);
    expect(high - low).toBeLessThan(4 * (Math.PI - 2 * Math.SQRT2));
  });

  test("the bound holds the distance to the polygons' flux", async () => {
    const problem = { mesh: ring(0.4, 1, 2, 12), boundary: fixed, degree: 2 };
    const [open, polygon] = [
      await solve(problem),
      await solve({ ...problem, walls: 'straight', refine: 1 }),
    ];
    const sums = [0, 0];
    for (let k = 0; k < 1200; k++) {
      const [r, angle] = [0.4 + (0.56 * (k + 0.5)) / 1200, 2.39996 * k];
      const point = [r * Math.cos(angle), r * Math.sin(angle)];
      const [own, other] = [open, polygon].map((solution) => solution.flux(point));
      sums[0] += r * Math.hypot(own[0] - other[0], own[1] - other[1]) ** 2;
      sums[1] += r * Math.hypot(...own) ** 2;
    }
    const ratio = open.report.bounds.relative / Math.sqrt(sums[0] / sums[1]);
    expect([ratio > 1, ratio < 6]).toEqual([true, true]);
  });

  test('a tolerance is met by the cells, and a matrix warns as a solve does', async () => {
    const problem = { mesh: ring(0.4, 1, 2, 12), boundary: fixed, degree: 2, tolerance: 1e-2 };
    const { report } = await solve(problem);
    const { met, warnings, bounds } = await conductanceMatrix(problem);
    expect([report.adaptivity.met, met]).toEqual([true, true]);
    expect(warnings).toEqual([expect.stringMatching(/does not say whether 24 faces/)]);
    const polygons = await solve({ ...problem, walls: 'straight' });
    expect(holds(bounds[0][0], polygons.report.outflow.outer)).toBe(true);
  });
});

test.each([2, 3])(
  'in %dD an interval holds the measure that a map of low degree misses',
  async (dim) => {
    const circle = { circle: { center: [0, 0], radius: 1 }, ...(dim === 3 && { z: [0, 1] }) };
    const { report } = await solve({ ...heated, shapes: [circle], cellSize: 2 });
    const [low, high] = report.bounds.outflow.wall;
    expect([report.walls.measure !== Math.PI, low < Math.PI, Math.PI < high]).toEqual([
      true,
      true,
      true,
    ]);
    expect(high - low).toBeLessThan(300 * Math.abs(report.walls.measure - Math.PI));
  },
);

test('on and beside a coarse wall, the interval of a probe holds its closed form', async () => {
  const probes = [0.4, 0.4 + 1e-8, 0.41, 0.6].map((r, k) => polar(r, 0.3 + k));
  const { report } = await solve({
    shapes: [1, 0.4].map((radius) => ({ circle: { center: [0, 0], radius }, hole: radius < 1 })),
    boundary: {
      core: { where: 'hypot(x, y) < 0.5', power: 2 * Math.PI },
      default: { dirichlet: 0 },
    },
    cellSize: 1,
    probes,
  });
  probes.forEach((point, k) => {
    const [low, high] = report.bounds.probes[k];
    expect([holds([low, high], -Math.log(Math.hypot(...point))), high - low < 1e-4]).toEqual([
      true,
      true,
    ]);
  });
});

test('a tensor that turns in curved cells has a proof', async () => {
  const [across, along] = [1, 40];
  const entry = (a, b, same) => `${same * along} + ${across - along} * ${a} * ${b} / (x^2 + y^2)`;
  const { report } = await solve({
    mesh: ring(0.4, 1, 2, 12),
    walls: 'curved',
    split: false,
    conductivity: [
      [entry('x', 'x', 1), entry('x', 'y', 0)],
      [entry('x', 'y', 0), entry('y', 'y', 1)],
    ],
    boundary: { inner: { dirichlet: 1 }, outer: { dirichlet: 0 } },
  });
  expect(holds(report.bounds.outflow.outer, (2 * Math.PI) / Math.log(2.5))).toBe(true);
});

test('an interval holds the inflow through a disc, whose rim the map only approximates', async () => {
  const shapes = [{ circle: { center: [0, 0], radius: 1 }, z: [0, 0.5] }];
  const boundary = {
    lid: { where: 'z == 0.5', neumann: 1 },
    base: { where: 'z == 0', dirichlet: 0 },
    default: { neumann: 0 },
  };
  const { report } = await solve({ shapes, boundary, cellSize: 1, degree: 1 });
  const [low, high] = report.bounds.outflow.base;
  expect([low < Math.PI, Math.PI < high, high - low < 1e-3]).toEqual([true, true, true]);
});

test.each(MESH_FORMATS)('a drawing keeps its corners and its circles in .%s', async (format) => {
  const polygon = Array.from({ length: 12 }, (_, k) =>
    [Math.cos, Math.sin].map((f) => f((Math.PI * k) / 6)),
  );
  const shapes = [{ polygon }, { circle: { center: [0, 0], radius: 0.3 }, hole: true }];
  const written = Buffer.concat([...writeMesh(await meshOf({ shapes, cellSize: 1 }), format)]);
  const { report } = await solve({
    mesh: readMesh(written),
    degree: 1,
    estimate: false,
    source: 1,
  });
  expect(report.walls.unsettled).toBe(0);
  expect(report.walls.measure).toBeCloseTo(3 - 0.09 * Math.PI, 8);
});

test.each([
  ['rectangles', () => rectangle({ cells: [4, 4] })],
  ['triangles', () => triangulate({ domain: 'square', cells: 40 })],
])('on the axis, the flux that is bounded and measured is the one given: %s', async (_, make) => {
  const solution = await solve({ mesh: make(), axisymmetric: true, exact: 'x^4' });
  let square = 0;
  for (let k = 0; k < 2000; k++) {
    const [r, z] = [(k + 0.5) / 2000, (0.618034 * k) % 1];
    const [radial, axial] = solution.flux([r, z]);
    square += (2 * Math.PI * r * ((radial - 4 * r ** 3) ** 2 + axial ** 2)) / 2000;
  }
  const { bounds, errors } = solution.report;
  expect(Math.sqrt(square / (4 * Math.PI))).toBeLessThan(bounds.relative);
  expect(errors.fluxL2 / Math.sqrt(square)).toBeCloseTo(1, 0.7);
});
