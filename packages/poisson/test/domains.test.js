import { box, lShape, rectangle, tetrahedralize, triangulate, voronoi } from '@seqls/mesh';
import { solve as solveWith } from '@seqls/poisson';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ELECTRODES, ELL_CORNER, remade, ring, slit } from './meshes.js';

/** These are the problems on which the patch flux needs its remedies. */
const solve = (problem) => solveWith({ flux: 'patch', ...problem });
const reportOf = async (problem) => (await solve(problem)).report;
const square = triangulate({ domain: 'square', cells: 600 });
const grid = rectangle({ cells: [16, 16] });

async function orderOf(problem, refine = 0) {
  const [coarse, fine] = [
    await reportOf({ ...problem, refine }),
    await reportOf({ ...problem, refine: refine + 1 }),
  ];
  return Math.log2(coarse.errors.fluxL2 / fine.errors.fluxL2);
}

describe.each(['direct', 'iterative'])('with the %s solver', (solver) => {
  test('random holes and boundary splits keep linear solutions exact, and outflows balanced', async () => {
    const meshes = [
      square,
      voronoi({ domain: 'square', cells: 300 }),
      grid,
      tetrahedralize({ cells: 500 }),
      box({ cells: [5, 5, 5], shape: 'hexahedron' }),
    ];
    const unit = fc.integer({ min: 0, max: 100 }).map((n) => n / 100);
    const domains = fc.record({
      base: fc.constantFrom(...meshes),
      holes: fc.array(fc.tuple(unit, unit, unit, unit), { maxLength: 5 }),
      waves: fc.tuple(unit, unit, unit),
      degree: fc.integer({ min: 1, max: 3 }),
      robin: fc.boolean(),
    });
    const property = fc.asyncProperty(
      domains,
      async ({ base, holes, waves: [a, b, c], degree, robin }) => {
        // In 3D a hole is a cavity or, if it is small, a tunnel.
        const keep = (x, y, z) =>
          holes.every(
            ([p, q, r, size]) =>
              Math.hypot(x - p, y - q, z === undefined || size < 0.5 ? 0 : z - r) >
              0.1 + 0.1 * size,
          );
        const mesh = remade(base, { keep });
        const stripe = (x, y, z) => Math.sin(9 * a * x + 9 * b * y + 4 * z + 6 * c);
        const centres = [...mesh.boundaryFaces].map((face) => [
          ...mesh.faceCentroids.subarray(mesh.dim * face, mesh.dim * (face + 1)),
          0,
        ]);
        const where = (x, y, z) => stripe(x, y, z) > 0.3;
        const fixed = centres.some((centre) => where(...centre)) && {
          fixed: { where, dirichlet: 'exact' },
        };
        const exact = mesh.dim === 2 ? '1 + 2*x - 3*y' : '1 + 2*x - 3*y + z';
        const linear = await reportOf({
          mesh,
          exact,
          degree,
          solver,
          boundary: { ...fixed, default: { neumann: 'exact' } },
        });
        expect(linear.errors.fluxL2).toBeLessThan(1e-7);
        expect(linear.errors.pressureL2).toBeLessThan(1e-7);

        const rest = robin ? { robin: { transfer: 5, ambient: 'x' } } : { dirichlet: 0 };
        const boundary = {
          ...(fixed && { fixed: { where, robin: { transfer: 0.1, ambient: 2 } } }),
          default: rest,
        };
        const loaded = await reportOf({
          // A face that `where` picks would count in its group too.
          mesh: fixed ? { ...mesh, boundaries: [] } : mesh,
          source: 3,
          degree,
          solver,
          boundary,
          pressure: 'none',
        });
        expect(Object.values(loaded.outflow).reduce((total, flow) => total + flow)).toBeCloseTo(
          3 * loaded.mesh.measure,
          9,
        );
        expect(loaded.balance.outflow).toBeCloseTo(3 * loaded.mesh.measure, 9);
      },
    );
    await fc.assert(property, { seed: solver.length, numRuns: 12, endOnFailure: true });
  });

  test('a coaxial cable has the flux of the circles, not of the polygons', async () => {
    const boundary = { inner: { dirichlet: 1 }, outer: { dirichlet: 0 } };
    const solution = await solve({ mesh: ring(0.4, 1, 10, 64), boundary, solver });
    expect(solution.outflow('outer') / ((2 * Math.PI) / Math.log(2.5))).toBeCloseTo(1, 4);
    expect(solution.pressure([0, 0.7])).toBeCloseTo(Math.log(0.7) / Math.log(0.4), 4);
  });

  test('nothing circulates around an insulated hole', async () => {
    const boundary = { inner: { neumann: 0 }, outer: { dirichlet: 'exact' } };
    const { errors } = await reportOf({
      mesh: ring(0.4, 1, 12, 72),
      exact: 'x + 0.16*x/(x^2+y^2)',
      boundary,
      solver,
    });
    expect(errors.fluxL2).toBeLessThan(1e-3);
  });

  test.each([1e-8, 1e8])(
    'layers in series and in parallel are exact at the contrast %d',
    async (kappa) => {
      const problem = { mesh: grid, boundary: ELECTRODES, solver };
      const series = await solve({
        ...problem,
        conductivity: `abs(x - 0.5) < 0.25 ? ${kappa} : 1`,
      });
      expect(series.outflow('left') * (0.5 + 0.5 / kappa)).toBeCloseTo(1, 6);
      expect(series.flux([0.5, 0.3])[0] * (0.5 + 0.5 / kappa)).toBeCloseTo(1, 4);
      expect(series.flux([0.9, 0.3])[0] * (0.5 + 0.5 / kappa)).toBeCloseTo(1, 4);
      const parallel = await solve({ ...problem, conductivity: `y < 0.5 ? ${kappa} : 1` });
      expect(parallel.outflow('left') / (0.5 + 0.5 * kappa)).toBeCloseTo(1, 6);
      expect(parallel.pressure([0.3, 0.2]) + parallel.pressure([0.3, 0.8])).toBeCloseTo(0.6, 5);
    },
  );

  test("square inclusions obey Keller's reciprocity", async () => {
    const flowWith = async (kappa) => {
      const conductivity = `max(abs(x - 0.5), abs(y - 0.5)) < 0.25 ? ${kappa} : 1`;
      return (
        await solve({ mesh: grid, refine: 1, conductivity, boundary: ELECTRODES, solver })
      ).outflow('left');
    };
    // Obnosov's closed form for an array of squares that fill a quarter of the plane.
    for (const kappa of [5, 1e8, 1e-8]) {
      expect((await flowWith(kappa)) / Math.sqrt((1 + 3 * kappa) / (3 + kappa))).toBeCloseTo(1, 2);
    }
  });

  test('a layer one cell thick is exact', async () => {
    const mesh = rectangle({ cells: [16, 16], shape: 'quadrilateral' });
    const conductivity = 'x > 0.5 and x < 0.5625 ? 0.001 : 1';
    const solution = await solve({ mesh, conductivity, boundary: ELECTRODES, solver });
    expect(solution.flux([0.53, 0.5])[0] * (15 / 16 + 1000 / 16)).toBeCloseTo(1, 7);
  });

  test.each([1e-6, 1, 1e3, 1e12])(
    'a Robin wall of transfer %d keeps the accuracy',
    async (transfer) => {
      const u = '(sin(2*x)*exp(y))';
      const boundary = {
        top: { robin: { transfer, ambient: `${u}*(1 + 1/${transfer})` } },
        left: { dirichlet: 'exact' },
        default: { neumann: 'exact' },
      };
      const { errors } = await reportOf({ mesh: square, exact: u, boundary, solver });
      expect(errors.fluxL2).toBeLessThan(5e-5);
      expect(errors.pressureL2).toBeLessThan(1e-5);
    },
  );

  test('with Robin walls alone, the level follows from the balance', async () => {
    const boundary = { right: { robin: { transfer: 1e-3, ambient: 20 } }, default: { neumann: 0 } };
    const solution = await solve({ mesh: square, source: 2, boundary, solver });
    expect(solution.pressure([0, 0.5])).toBeCloseTo(20 + 2000 + 1, 5);
  });
});

describe('the error falls at the best order', () => {
  const halves = rectangle({ cells: [16, 16], min: [-1, -1] });
  const root = '(x^2+y^2)^(1/4)';
  test.each([
    ['at a re-entrant corner', 2 / 3, { mesh: lShape({ cells: 8 }), exact: ELL_CORNER, source: 0 }],
    ['at a slit', 1 / 2, { mesh: slit(halves), exact: `${root}*cos(atan2(-y, -x)/2)`, source: 0 }],
    [
      'at a junction',
      1 / 2,
      {
        mesh: rectangle({ cells: [24, 12], min: [-1, 0] }),
        exact: `${root}*sin(atan2(abs(y), x)/2)`,
        source: 0,
        boundary: {
          gap: { where: 'y < 1e-9 and x < 0', neumann: 0 },
          default: { dirichlet: 'exact' },
        },
      },
    ],
    [
      'at an obtuse corner',
      4 / 3,
      {
        mesh: remade(grid, { move: ([x, y]) => [x - y, y] }),
        exact: '(x^2+y^2)^(2/3)*sin(4/3*atan2(abs(y), x))',
        source: 0,
      },
    ],
    [
      'with a varying tensor',
      4,
      {
        mesh: grid,
        exact: 'sin(2*x)*exp(y)',
        conductivity: [
          ['2 + x', 0],
          [0, '1 + x*y'],
        ],
      },
    ],
  ])('%s', async (_, order, problem) => {
    expect(await orderOf(problem, 1)).toBeGreaterThan(0.9 * order);
  });
});

test.each([1, -1])(
  'a tensor of 100 to 1 across the mesh conducts like √det κ (%i)',
  async (turn) => {
    // Swapping the electrodes with the walls is a reflection that leaves κ alone, so duality gives this.
    const conductivity = [
      [50.5, 49.5 * turn],
      [49.5 * turn, 50.5],
    ];
    const mesh = rectangle({ cells: [40, 40] });
    const solution = await solve({ mesh, conductivity, boundary: ELECTRODES, pressure: 'none' });
    expect(Math.abs(solution.outflow('left') / 10 - 1)).toBeLessThan(0.025);
  },
);

test('`where` names a boundary, which then has its outflow', async () => {
  const solution = await solve({
    mesh: { ...rectangle({ cells: [6, 6] }), boundaries: [] },
    boundary: {
      hot: { where: 'x == 0', dirichlet: 2 },
      cold: { where: 'x == 1', dirichlet: 0 },
      default: { neumann: 0 },
    },
  });
  expect(solution.report.mesh.boundaries).toMatchObject({ hot: 6, cold: 6 });
  const outflows = ['hot', 'cold', 'untagged'].map((name) => solution.outflow(name));
  expect(outflows).toEqual([-2, 2, 0].map((flow) => expect.closeTo(flow, 9)));
  expect(Object.keys(solution.report.outflow)).toEqual(['hot', 'cold', 'untagged']);
});

test('an inclusion of eight triangles, on which no fit has full rank, is solved', async () => {
  const conductivity = 'x > 0.2 and x < 0.3 and y > 0.8 and y < 0.9 ? 0.1 : 1';
  const problem = { mesh: rectangle({ cells: [20, 20] }), conductivity, boundary: ELECTRODES };
  const [coarse, fine] = [
    await solve({ ...problem, solver: 'direct' }),
    await solve({ ...problem, refine: 2 }),
  ];
  expect(coarse.outflow('left') / fine.outflow('left')).toBeCloseTo(1, 2);
});

test('on a large mesh a good conductor is balanced as well as a poor one', async () => {
  const conductivity = 'max(abs(x - 0.5), abs(y - 0.5)) < 0.25 ? 1e8 : 1';
  const problem = { mesh: grid, conductivity, boundary: ELECTRODES, pressure: 'none' };
  const { report } = await solve({ ...problem, tolerance: 6e-4, maxCells: 15000 });
  const { met, steps } = report.adaptivity;
  expect(steps.at(-1).cells).toBeGreaterThan(5000);
  expect(met).toBe(true);
});

describe('pure Neumann pieces', () => {
  test('each has mean zero', async () => {
    const mesh = remade(grid, { keep: (x) => Math.abs(x - 0.5) > 0.125 });
    const {
      integral,
      errors,
      mesh: facts,
    } = await reportOf({ mesh, exact: 'x^2 + 5*y', boundary: { default: { neumann: 'exact' } } });
    expect(facts.components).toBe(2);
    expect(integral).toBeCloseTo(0, 10);
    expect(errors.pressureL2).toBeLessThan(1e-9);
  });

  test("a faceted wall's imbalance is removed and reported, and a real one is refused", async () => {
    const problem = {
      mesh: triangulate({ domain: 'disc', cells: 300 }),
      walls: 'straight',
      source: 1,
    };
    const { warnings } = await reportOf({ ...problem, boundary: { wall: { neumann: -0.5 } } });
    expect(warnings).toEqual([expect.stringMatching(/imbalance.*removed/)]);
    await expect(solve({ ...problem, boundary: { wall: { neumann: -0.48 } } })).rejects.toThrow(
      /balance.*3\.1\d+.*3\.0\d+/,
    );
  });
});

test.each([
  ['entries', { top: { dirichlet: 1 }, default: { dirichlet: 0 } }],
  ['one formula', { default: { dirichlet: 'y > 1 - 1e-12 ? 1 : 0' } }],
])('a hot lid, given by %s, leaves a quarter at the centre', async (_, boundary) => {
  const solution = await solve({ mesh: square, refine: 1, boundary });
  expect(solution.pressure([0.5, 0.5])).toBeCloseTo(0.25, 2);
  expect(solution.report.warnings[0]).toMatch(/unbounded/);
});

test('functions give what formulas give', async () => {
  const byText = await reportOf({
    mesh: square,
    conductivity: '1 + x*y',
    exact: 'sin(2*x)*exp(y)',
  });
  const byCode = await reportOf({
    mesh: square,
    conductivity: (x, y) => 1 + x * y,
    exact: (x, y) => Math.sin(2 * x) * Math.exp(y),
  });
  expect(byCode.errors.fluxL2 / byText.errors.fluxL2).toBeCloseTo(1, 2);
});

test('the coupled method takes the same problems', async () => {
  const boundary = { ...ELECTRODES, right: { robin: { transfer: 2, ambient: 1 } } };
  const solution = await solve({
    mesh: grid,
    conductivity: 'x < 0.5 ? 1000 : 1',
    boundary,
    method: 'dls',
    degree: 1,
  });
  expect(solution.outflow('left')).toBeCloseTo(1 / 1.0005, 7);
});

test('the printed scheme refuses where it is singular, and warns where it is wrong', async () => {
  await expect(solve({ mesh: grid, boundary: ELECTRODES, scheme: 'paper' })).rejects.toThrow(
    /singular/,
  );
  const { warnings, errors, estimate } = await reportOf({
    mesh: lShape({ cells: 12 }),
    exact: ELL_CORNER,
    source: 0,
    scheme: 'paper',
  });
  expect(warnings).toEqual([
    expect.stringMatching(/corner at \(0, 0\)/),
    expect.stringMatching(/--tolerance/),
  ]);
  expect(errors.fluxL2).toBeGreaterThan(0.3);
  expect(estimate.fluxL2 / errors.fluxL2).toBeGreaterThan(0.5);
});
