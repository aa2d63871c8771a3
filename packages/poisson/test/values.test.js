import { box, moveVertices, rectangle } from '@seqls/mesh';
import { figureAt, solve } from '@seqls/poisson';
import { describe, expect, test } from 'vitest';
import { seededRandom } from './meshes.js';

function expectHolds(report, path, truth, width) {
  const { value, range: [low, high] = [], proven } = figureAt(report, path);
  expect({ path, proven, holds: low <= truth && truth <= high }).toEqual({
    path,
    proven: true,
    holds: true,
  });
  expect(low <= value && value <= high).toBe(true);
  expect(high - low).toBeLessThan(width);
}

/** By Simpson's rule. */
function meanOf(f, from = 0, to = 1, n = 2000) {
  let total = 0;
  for (let i = 0; i <= n; i++)
    total += (i % n ? 2 + 2 * (i % 2) : 1) * f(from + ((to - from) * i) / n);
  return total / (3 * n);
}

const EXACT = { neumann: 'exact' };
const film = (transfer) => ({ robin: { transfer, ambient: 'exact' } });
const probePaths = (probes) => probes.map((_, i) => `probes.${i}`);

describe.each([1, 2, 3])('every interval holds, with the seed %i', (seed) => {
  const degree = 1 + (seed % 3);

  test('across an interface, on walls and at corners', async () => {
    const random = seededRandom(seed);
    const [k, a, contrast] = [1 + 2 * random(), 2 * random() - 1, 10 ** (4 * random() - 2)];
    const kappa = (x) => (x < 0.5 ? 1 : contrast);
    const u = (x, y) =>
      Math.cos(k * y) * (Math.cosh(k * (x - 0.5)) + (a * Math.sinh(k * (x - 0.5))) / kappa(x));
    const probes = [
      [random(), random()],
      [0.5, random()],
      [0.499, random()],
      [random(), 1],
      [1, random()],
      [0, random()],
      [0.5, 1],
      [1, 1],
    ];
    const { report } = await solve({
      mesh: rectangle({ cells: [4, 3], shape: seed % 2 ? 'triangle' : 'quadrilateral' }),
      degree,
      parameters: { k, a, contrast },
      region: { far: { where: 'x > 0.5', conductivity: 'contrast' } },
      exact: 'cos(k*y) * (cosh(k*(x - 0.5)) + a*sinh(k*(x - 0.5))/(x < 0.5 ? 1 : contrast))',
      boundary: { left: { dirichlet: 'exact' }, right: film(10 * random()), default: EXACT },
      probes,
      bounds: [
        ...probePaths(probes),
        'regions.far.mean',
        'boundaries.right.mean',
        'maximum',
        'boundaries.top.minimum',
      ],
    });
    const width = 0.2 * (report.maximum - report.minimum);
    probes.forEach((point, i) => expectHolds(report, `probes.${i}`, u(...point), width));
    expectHolds(
      report,
      'regions.far.mean',
      meanOf((x) => u(x, 0), 0.5) * meanOf((y) => Math.cos(k * y)),
      width,
    );
    expectHolds(
      report,
      'boundaries.right.mean',
      meanOf((y) => u(1, y)),
      width,
    );
    expectHolds(report, 'maximum', u(...report.maximumAt), width);
    expectHolds(report, 'boundaries.top.minimum', u(...report.boundaries.top.minimumAt), width);
  });

  test.each([
    [
      'with a tensor and a reaction',
      {
        conductivity: [
          [2, 0.7],
          [0.7, 1],
        ],
        reaction: 3,
      },
    ],
    ['with a varying conductivity', { conductivity: '1 + x + y^2' }],
    [
      'in a body of revolution',
      { axisymmetric: true, source: '(4*k - 4*k^2*x^2 + m^2) * exp(-k*x^2) * sin(m*y + 1)' },
    ],
  ])('%s', async (_, data) => {
    const random = seededRandom(seed);
    const [k, m] = [1 + 2 * random(), 3 * random()];
    const u = (x, y) => Math.exp(-k * x * x) * Math.sin(m * y + 1);
    const probes = [
      [random(), random()],
      [0, random()],
      [1, random()],
      [random(), 1],
      [0, 1],
    ];
    const { report } = await solve({
      ...data,
      mesh: rectangle({ cells: [4, 4] }),
      degree,
      parameters: { k, m },
      exact: 'exp(-k*x^2) * sin(m*y + 1)',
      boundary: { bottom: { dirichlet: 'exact' }, top: film(2), default: EXACT },
      probes,
      bounds: [...probePaths(probes), 'mean'],
    });
    probes.forEach((point, i) => expectHolds(report, `probes.${i}`, u(...point), degree ** -2));
    const weight = (x) => (data.axisymmetric ? 2 * x : 1);
    expectHolds(
      report,
      'mean',
      meanOf((x) => (weight(x) * u(x, 0)) / u(0, 0)) * meanOf((y) => u(0, y)),
      0.01,
    );
  });
});

test('the mean along the axis of a body of revolution is only estimated', async () => {
  const { report } = await solve({
    mesh: rectangle({ cells: [2, 2] }),
    axisymmetric: true,
    source: 4,
    boundary: { right: { dirichlet: 0 }, default: { neumann: 0 } },
    bounds: ['boundaries.left.mean'],
  });
  expect(figureAt(report, 'boundaries.left.mean')).toMatchObject({
    value: expect.closeTo(1, 9),
    proven: false,
  });
});

test.each([
  ['a circle', { circle: { center: [1, 0], radius: 1 } }],
  [
    'an arc',
    {
      polygon: [
        [0, 0, { arc: -90 }],
        [1, 1],
        [1, 0],
      ],
    },
  ],
])('%s that is tangent to the axis leaves estimates, and says why', async (_, shape) => {
  const { report } = await solve({ shapes: [shape], cellSize: 1, axisymmetric: true, source: 1 });
  expect(report.bounds).toBeUndefined();
  expect(report.estimate.relative).toBeLessThan(0.1);
  expect(report.warnings).toContainEqual(expect.stringMatching(/a curved wall grazes the axis/));
});

test('intervals hold in 3D: inside, on a wall, on an edge and at a corner', async () => {
  const u = (x, y, z) => Math.sin(2 * x + y) * Math.exp(z);
  const probes = [
    [0.41, 0.57, 0.62],
    [0.3, 0.6, 1],
    [1, 0.45, 1],
    [1, 1, 1],
  ];
  const { report } = await solve({
    mesh: box({ cells: [3, 3, 3] }),
    exact: 'sin(2*x + y) * exp(z)',
    boundary: { left: { dirichlet: 'exact' }, top: film(2), default: EXACT },
    probes,
    bounds: probePaths(probes),
  });
  probes.forEach((point, i) => expectHolds(report, `probes.${i}`, u(...point), 0.4));
});

test('an interval holds where three films meet, among needles and plates', async () => {
  const u = (x, y, z) => Math.sin(2 * x + y) * Math.exp(z);
  const mesh = box({ cells: [3, 3, 3] });
  const probes = [[0, 0, 0]];
  const { report } = await solve({
    mesh: moveVertices(
      mesh,
      mesh.vertices.map((x, i) => (i % 3 === 1 ? x : x ** 3)),
    ),
    exact: 'sin(2*x + y) * exp(z)',
    boundary: { right: { dirichlet: 'exact' }, default: film(1) },
    probes,
    bounds: probePaths(probes),
  });
  expectHolds(report, 'probes.0', u(...probes[0]), 0.1);
});

test('the hot spot in a thin layer of an extruded drawing is proven unasked', async () => {
  const { report } = await solve({
    shapes: [
      {
        rectangle: [
          [0, 0],
          [1, 1],
        ],
        z: [0, 0.5],
        region: 'base',
      },
      {
        rectangle: [
          [0, 0],
          [1, 1],
        ],
        z: [0.5, 0.52],
        region: 'foil',
      },
    ],
    degree: 1,
    region: { foil: { conductivity: 10, source: 100 } },
    boundary: { bottom: { dirichlet: 0 }, default: { neumann: 0 } },
  });
  expectHolds(report, 'maximum', 2 * 0.5 + (100 * 0.02 ** 2) / 20, 2e-3);
  expect(report.refinement.steps).toHaveLength(2);
});

describe('a drawing', () => {
  // u = (1 − r²)/4 + 1/(2α) in a heated disc with a film.
  const disc = {
    shapes: [{ circle: { center: [0, 0], radius: 1 }, boundary: 'rim' }],
    source: 1,
    boundary: { rim: { robin: { transfer: 4, ambient: 0 } } },
  };
  const fin = {
    shapes: [
      {
        polygon: [
          [0, 0],
          [2, 0],
          [2, 1],
          [1, 1],
          [1, 2],
          [0, 2],
        ],
      },
    ],
    degree: 1,
    boundary: { top: { dirichlet: 1 }, right: { dirichlet: 0 }, default: { neumann: 0 } },
    probes: [[1, 1]],
  };

  test('has proven extremes, probes, energy and results on its curved wall', async () => {
    const { report } = await solve({
      ...disc,
      probes: [
        [0.6, 0.8],
        [0.3, 0.1],
      ],
      bounds: ['energy'],
      results: { rise: 'maximum - probes.0' },
    });
    expectHolds(report, 'probes.0', 1 / 8, 5e-4);
    expectHolds(report, 'probes.1', 0.9 / 4 + 1 / 8, 5e-4);
    expectHolds(report, 'maximum', (1 - Math.hypot(...report.maximumAt) ** 2) / 4 + 1 / 8, 5e-4);
    expectHolds(report, 'results.rise', 1 / 4, 1e-3);
    expectHolds(report, 'energy', Math.PI / 16, 1e-3);
  });

  // Reflection in the diagonal takes u to 1 − u.
  test('is refined unasked to 0.1%, also at a re-entrant corner, unless it has a cell size', async () => {
    const { report } = await solve(fin);
    expect(report.refinement.met).toBe(true);
    expectHolds(report, 'probes.0', 0.5, 2e-3);
    expect((await solve({ ...fin, cellSize: 0.5 })).report.refinement).toBeUndefined();
  });

  test('reaches a goal with fewer cells than the whole tolerance takes', async () => {
    const problem = { ...fin, degree: 2, tolerance: 1e-3 };
    const [goal, whole] = [await solve({ ...problem, goals: ['right'] }), await solve(problem)];
    const [low, high] = goal.report.bounds.outflow.right;
    expect(high - low).toBeLessThan(2e-3 * high);
    expect(goal.report.mesh.cells).toBeLessThan(whole.report.mesh.cells);
  });

  test('grades a corner in one step for what a goal needs', async () => {
    const coarse = { ...fin, probes: [], degree: 3, goals: ['right'], tolerance: 1e-5 };
    const { adaptivity } = (await solve(coarse)).report;
    expect(adaptivity.met).toBe(true);
    expect(adaptivity.steps).toHaveLength(2);
  });

  test('refuses a goal that names nothing', async () => {
    await expect(solve({ ...fin, goals: ['regions.coil.mean'] })).rejects.toThrow(
      /no region "coil"/,
    );
  });
});

test('the level of a floating boundary has an interval', async () => {
  const { report } = await solve({
    mesh: rectangle({ cells: [3, 3] }),
    degree: 1,
    conductivity: '1 + x',
    boundary: { left: { floating: 3 }, right: { dirichlet: 0 }, default: { neumann: 0 } },
  });
  expectHolds(report, 'level.left', 3 * Math.LN2, 1e-2);
});

test('beside a point source, a value has no range', async () => {
  const { report } = await solve({
    mesh: rectangle({ cells: [6, 6] }),
    points: [{ at: [0.5, 0.5], power: 1 }],
    boundary: { default: { dirichlet: 0 } },
    probes: [[0.2, 0.3]],
  });
  expect(figureAt(report, 'probes.0').range).toBeUndefined();
});

test('a point where κ has an infinite slope has no proof, and one beside it has', async () => {
  const { report } = await solve({
    mesh: rectangle({ cells: [4, 2] }),
    degree: 1,
    conductivity: '1 + sqrt(x)',
    boundary: { left: { neumann: 1 }, right: { dirichlet: 0 }, default: { neumann: 0 } },
    probes: [
      [0, 0.5],
      [0.5, 0.5],
    ],
  });
  const rise = (x) => 2 * Math.sqrt(x) - 2 * Math.log(1 + Math.sqrt(x));
  expect(figureAt(report, 'probes.0').proven).toBeFalsy();
  expectHolds(report, 'probes.1', rise(1) - rise(0.5), 0.05);
});

test('a hot spot is found between the nodes, although a wall of one value ties with them', async () => {
  const { report, pressure } = await solve({
    mesh: rectangle({ cells: [9, 2], max: [4, 1] }),
    source: 'x*y',
    boundary: { top: { floating: 1 }, bottom: { robin: { transfer: 2 } }, default: { neumann: 0 } },
    degree: 1,
  });
  expect(pressure([3.9, 0.89])).toBeGreaterThan(report.level.top + 0.01);
  expect(report.maximum).toBeGreaterThanOrEqual(pressure([3.9, 0.89]));
});
