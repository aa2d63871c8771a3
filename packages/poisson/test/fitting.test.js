import { box, rectangle } from '@seqls/mesh';
import { solve } from '@seqls/poisson';
import { describe, expect, test } from 'vitest';
import { seededRandom } from './meshes.js';

// Between two ends that are held at 0, a unit of source at the height y sends 1 − y to the lower.
const BODIES = {
  flat: { mesh: rectangle({ cells: [4, 4] }), weight: () => 1, area: 1 },
  axisymmetric: {
    mesh: rectangle({ cells: [4, 4] }),
    axisymmetric: true,
    weight: (x) => 2 * Math.PI * x,
    area: Math.PI,
  },
  solid: { mesh: box({ cells: [2, 2, 2] }), weight: () => 1, area: 1 },
};

function ends(top) {
  const [low, high] = [
    { where: 'y == 0', dirichlet: 0 },
    { where: 'y == 1', dirichlet: top },
  ];
  return { low, high, default: { neumann: 0 } };
}

async function expectOutflow({ mesh, axisymmetric }, data, truth, share) {
  const { report } = await solve({ mesh, axisymmetric, boundary: ends(0), ...data });
  const [low, high] = report.bounds.outflow.low;
  expect(low).toBeLessThanOrEqual(truth);
  expect(high).toBeGreaterThanOrEqual(truth);
  expect(high - low).toBeLessThan(share * truth);
  return report;
}

describe.each([
  ['flat', 1],
  ['axisymmetric', 3],
  ['solid', 5],
])('data that a %s mesh does not show, with the seed %i', (name, seed) => {
  const body = BODIES[name];
  const random = seededRandom(seed);
  const [a, b, w] = [0.2 + 0.6 * random(), 0.2 + 0.6 * random(), 10 ** (-3 + 1.5 * random())];
  const parameters = { a, b, w };

  test('a small patch', async () => {
    const data = { parameters, source: 'abs(x - a) < w and abs(y - b) < w ? 1 : 0' };
    await expectOutflow(body, data, 4 * w * w * body.weight(a) * (1 - b), 1e-3);
  });

  test('a thin layer of a poor conductor, as a formula and as a region', async () => {
    const truth = body.area / (1 - w + w / 1e-3);
    const inside = 'y > b and y < b + w';
    for (const data of [
      { conductivity: `${inside} ? 1e-3 : 1` },
      { region: { film: { where: inside, conductivity: 1e-3 } } },
    ])
      await expectOutflow(body, { ...data, parameters, boundary: ends(1) }, truth, 1e-4);
  });

  test('a heated strip of a wall', async () => {
    const strip = { where: 'x == 1 and abs(y - b) < w', neumann: 1 };
    await expectOutflow(
      body,
      { parameters, boundary: { ...ends(0), strip } },
      2 * w * body.weight(1) * (1 - b),
      1e-3,
    );
  });

  if (name === 'solid') return;

  test('a spike', async () => {
    const data = { parameters, source: 'exp(-((x - a)^2 + (y - b)^2)/w^2)' };
    await expectOutflow(body, data, Math.PI * w * w * body.weight(a) * (1 - b), 1e-2);
  });

  test('a disc', async () => {
    const data = { parameters, source: 'hypot(x - a, y - b) < w ? 1 : 0' };
    await expectOutflow(body, data, Math.PI * w * w * body.weight(a) * (1 - b), 1e-2);
  });
});

describe('a pole', () => {
  // ∫(1 − y)|y − b|^p over the height.
  const below = (b, p) =>
    ((1 - b) * b ** (p + 1)) / (p + 1) +
    b ** (p + 2) / (p + 2) +
    (1 - b) ** (p + 2) / (p + 1) / (p + 2);

  test.each([
    ['flat', 0, -0.5, 2e-3],
    ['flat', 0.3, -0.75, 0.1],
    ['axisymmetric', 0.6, -0.5, 5e-3],
  ])('of a %s source at y = %d with the power %d', async (name, b, p, share) => {
    const body = BODIES[name];
    const data = { parameters: { b, p }, source: 'abs(y - b)^p' };
    const { bounds } = await expectOutflow(body, data, body.area * below(b, p), share);
    if (name === 'flat') expect(bounds.relative).toBeLessThan(p === -0.5 ? 0.05 : 1);
  });

  test('of an inflow, along the edge of a solid', async () => {
    const wall = { where: 'x == 1', neumann: '1/sqrt(y)' };
    const mesh = box({ cells: [1, 1, 1] });
    await expectOutflow({ mesh }, { boundary: { ...ends(0), wall } }, below(0, -0.5), 1);
  });
});

// Along fibres that are wound round (−1, 0) u does not change, so it is log r for any ratio.
test.each([
  [10, true, 1e-6],
  [300, true, 1e-2],
  [300, false, 1],
])(
  'a tensor of the ratio %i that turns is proven, with split = %s',
  async (ratio, split, share) => {
    const entry = (unit, product) => `${unit} + ${ratio - 1}*${product}/((x + 1)^2 + y^2)`;
    const conductivity = [
      [entry(1, 'y^2'), entry(0, '(-y*(x + 1))')],
      [entry(0, '(-y*(x + 1))'), entry(1, '(x + 1)^2')],
    ];
    const boundary = {
      low: { where: 'x == 0', dirichlet: 'log(1 + y^2)/2' },
      far: { where: 'x == 1', neumann: '2/(4 + y^2)' },
      top: { where: 'y == 1', neumann: '1/((x + 1)^2 + 1)' },
      default: { neumann: 0 },
    };
    const data = { conductivity, boundary, split };
    const { bounds } = await expectOutflow(BODIES.flat, data, Math.PI / 4, share);
    expect(bounds.sampled).toBeUndefined();
  },
);

test('a ripple in a given value counts with its slope, however low it is', async () => {
  const [height, waves] = [1e-6, 1e13];
  const low = { where: 'y == 0', dirichlet: `${height}*sin(${waves}*x)` };
  const { report } = await solve({
    mesh: BODIES.flat.mesh,
    split: false,
    boundary: { ...ends(1), low },
  });
  // The ripple's own energy is height² × waves/2, and that of the flux about 1.
  expect(report.bounds.relative).toBeGreaterThan(height * Math.sqrt(waves / 2));
});

test('a mesh that is kept has an interval that holds what its samples miss', async () => {
  const data = { split: false, source: 'exp(-((x - 0.37)^2 + (y - 0.6)^2)/1e-6)' };
  const { split, mesh } = await expectOutflow(BODIES.flat, data, 0.4e-6 * Math.PI, Infinity);
  expect([split, mesh.cells]).toEqual([undefined, 32]);
});

// The enclosures of whole cells alone give intervals over ten times as wide as the value.
test.each([
  ['flat', BODIES.flat.mesh, 0.08, 0.01],
  ['solid', box({ cells: [4, 4, 4] }), 0.15, 1],
])(
  'a %s mesh that is kept has an interval of use for a peak of about one cell',
  async (_, mesh, w, share) => {
    const [a, b] = [0.47, 0.53];
    const data = {
      split: false,
      parameters: { a, b, w },
      source: 'exp(-((x - a)^2 + (y - b)^2)/w^2)',
    };
    await expectOutflow({ mesh }, data, Math.PI * w * w * (1 - b), share);
  },
);

test('a study with a tolerance does not go by its samples', async () => {
  const exact = 'y*(1 - y) + 1e-4*exp(-((x - 0.37)^2 + (y - 0.6)^2)/1e-6)';
  const { report } = await solve({ mesh: BODIES.flat.mesh, exact, tolerance: 1e-6, maxCells: 40 });
  expect(report.bounds.sampled).toBeUndefined();
  // The spike alone has the energy norm 1e-4 √π, and the whole about 1/√3.
  expect(report.bounds.relative).toBeGreaterThan(3e-4);
  expect(report.adaptivity.met).toBe(false);
});

test.each([
  [{ source: 'exp(y) * (3 + x^2)' }, 200],
  [{ conductivity: '2 + y*sin(4*x)' }, 1000],
])('what the map makes of %o in a narrow gap is not cut like a layer', async (data, most) => {
  const { report } = await solve({
    shapes: [
      { circle: { center: [0, 0], radius: 1 } },
      { circle: { center: [0.5, 0], radius: 0.499 }, hole: true },
    ],
    cellSize: 0.7,
    ...data,
    degree: 1,
    estimate: false,
    maxCells: 5000,
  });
  expect(report.mesh.cells).toBeLessThan(most);
});

test('cells that the layers of κ leave strongly bent are refined', async () => {
  const { report } = await solve({
    shapes: [{ circle: { center: [0, 0], radius: 1 } }],
    cellSize: 0.7,
    conductivity: 'exp(5*x)',
    source: 1,
    bounds: ['minimum'],
  });
  expect(report.bounds.relative).toBeLessThan(0.01);
});

test('a mesh that follows its data is left as it is', async () => {
  const { split } = await expectOutflow(BODIES.flat, { source: 'y < 0.5 ? 1 : 0' }, 0.375, 1e-9);
  expect(split).toBeUndefined();
});

test('the bounds say which data they know only by samples', async () => {
  const { bounds } = await expectOutflow(BODIES.flat, { source: () => 1 }, 0.5, 1e-9);
  expect(bounds.sampled).toEqual(['source']);
});
