import { box, rectangle, triangulate } from '@seqls/mesh';
import { InputError, solve } from '@seqls/poisson';
import { discontinuousSpace } from '@seqls/spaces';
import { describe, expect, test } from 'vitest';
import { ELECTRODES, remade } from './meshes.js';

const square = rectangle({ cells: [6, 6] });
const CHECKERBOARD = {
  mesh: square,
  conductivity: '(x - 0.5) * (y - 0.5) > 0 ? 1 : 4',
  boundary: ELECTRODES,
};

describe.each([
  ['the patch flux', { flux: 'patch' }],
  ['the irrotational flux', { flux: 'irrotational' }],
  ['DLS', { method: 'dls' }],
  ['the conservative flux', { flux: 'conservative' }],
  ['a pressure of lower degree', { flux: 'conservative', pressureDegree: 1 }],
  [
    "a user's pressure space",
    { flux: 'conservative', pressure: (mesh) => discontinuousSpace(mesh, 1) },
  ],
])('with %s', (_, method) => {
  test('the bound exceeds the true errors, but not by far', async () => {
    const mesh = triangulate({ domain: 'square', cells: 100 });
    const solution = await solve({ mesh, exact: 'sin(pi*x) * sin(pi*y)', degree: 2, ...method });
    const { errors, bounds, pressureSpace } = solution.report;
    // The true flux has the norm π/√2. The error norm of a discontinuous pressure has its jumps too.
    const ofPressure = pressureSpace === 'lagrange' ? errors.pressureEnergy : 0;
    const error = Math.max(errors.fluxL2, ofPressure) / (Math.PI / Math.SQRT2);
    expect(bounds.relative).toBeGreaterThan(error);
    expect(bounds.relative).toBeLessThan(
      (5 * Math.max(errors.fluxL2, errors.pressureEnergy)) / (Math.PI / Math.SQRT2),
    );
    expect(bounds.relative).toBeGreaterThan((0.5 * errors.pressureEnergy) / (Math.PI / Math.SQRT2));
  });

  test("the checkerboard's flow lies in its interval, and the midpoints balance", async () => {
    const { outflow, bounds, balance } = (await solve({ ...CHECKERBOARD, degree: 2, ...method }))
      .report;
    const [low, high] = bounds.outflow.left;
    expect(low).toBeLessThan(2);
    expect(high).toBeGreaterThan(2);
    expect(high - low).toBeLessThan(0.2);
    expect(outflow.left).toBeCloseTo((low + high) / 2, 12);
    expect(outflow.left + outflow.right).toBeCloseTo(0, 10);
    expect(balance.outflow).toBeCloseTo(balance.source, 10);
  });
});

describe('the report', () => {
  test('has intervals only for the names in `bounds`, and says so of the others', async () => {
    const { bounds } = (await solve({ ...CHECKERBOARD, bounds: ['right'] })).report;
    expect(Object.keys(bounds.outflow)).toEqual(['right']);
    expect(bounds.omitted).toEqual({ left: expect.stringMatching(/not asked/) });
    await expect(solve({ ...CHECKERBOARD, bounds: ['rihgt'] })).rejects.toThrow(/"right"/);
  });

  test('has no bounds without the estimate', async () => {
    const problem = { ...CHECKERBOARD, estimate: false };
    expect((await solve(problem)).report.bounds).toBeUndefined();
    await expect(solve({ ...problem, bounds: ['left'] })).rejects.toThrow(InputError);
  });

  test('has none at a step in the Dirichlet data, and warns of it', async () => {
    const boundary = { top: { dirichlet: 1 }, default: { dirichlet: 0 } };
    const { bounds, warnings } = (await solve({ mesh: square, boundary })).report;
    expect(bounds).toBeUndefined();
    expect(warnings.join()).toMatch(/No error bound/);
  });

  test('warns of a large bound, also with no interval', async () => {
    const problem = { mesh: square, source: 'sin(40*x)', flux: 'conservative', degree: 1 };
    expect((await solve(problem)).report.warnings.join()).toMatch(/energy error may reach/);
  });

  test('warns of an uncertain outflow, and not of a flux that is only singular', async () => {
    const mild = (await solve({ ...CHECKERBOARD, degree: 1 })).report;
    expect(mild.estimate.relative).toBeGreaterThan(0.05);
    expect(mild.warnings).toEqual([]);
    const conductivity = CHECKERBOARD.conductivity.replace(/4$/, '100');
    const { warnings } = (await solve({ ...CHECKERBOARD, conductivity })).report;
    expect(warnings.join()).toMatch(/outflow "left" is uncertain/);
  });
});

/** A grid whose rows along the last axis lie between the given heights. */
function layered(dim, columns, heights) {
  const rows = heights.length - 1;
  const cells = [...Array(dim - 1).fill(columns), rows];
  const move = (point) => point.with(-1, heights[Math.round(point.at(-1) * rows)]);
  return remade((dim === 2 ? rectangle : box)({ cells }), { move });
}

describe('on a thin layer', () => {
  test.each([
    [1, 1000],
    [2, 1000],
    [3, 1000],
    [2, 0.001],
  ])(
    'at degree %i and a contrast of %d the estimate is 0.5 to 3 times the error',
    async (degree, k) => {
      // Both sides have the same u and the same normal flux at y = 0.
      const rise = `sinh(3*y) / (y > 0 ? ${k} : 1)`;
      const { estimate, errors } = (
        await solve({
          mesh: layered(2, 6, [-0.5, -0.25, 0, 0.001, 0.002]),
          conductivity: `y > 0 ? ${k} : 1`,
          exact: `cos(3*x) * (cosh(3*y) + ${rise})`,
          boundary: { bottom: { dirichlet: 'exact' }, default: { neumann: 'exact' } },
          degree,
        })
      ).report;
      expect(estimate.fluxL2 / errors.fluxL2).toBeGreaterThan(0.5);
      expect(estimate.fluxL2 / errors.fluxL2).toBeLessThan(3);
    },
  );

  test.each([
    [2, 0.02],
    [3, 0.18],
  ])('in %iD a tolerance of %d holds for the gap and for a small leak', async (dim, tolerance) => {
    const up = dim === 2 ? 'y' : 'z';
    const problem = {
      mesh: layered(dim, dim === 2 ? 4 : 2, [0, 0.25, 0.26, 0.5]),
      conductivity: `abs(${up} - 0.255) < 0.005 ? 1e-7 : 1`,
      boundary: {
        inlet: { where: `x < 1e-9 && ${up} > 0.26`, dirichlet: 30 },
        outlet: { where: `x > 0.5 && ${up} > 0.4999`, dirichlet: 29 },
        drain: { where: `x < 0.5 && ${up} < 1e-9`, dirichlet: 10 },
        default: { neumann: 0 },
      },
      degree: 4 - dim,
      bounds: ['drain'],
      maxCells: 3000,
    };
    const { adaptivity, bounds, outflow } = (await solve({ ...problem, tolerance })).report;
    const gaps = adaptivity.steps.map(({ bound }) => bound);
    expect(adaptivity.met).toBe(true);
    expect(gaps[0]).toBeGreaterThan(2 * tolerance);
    expect(gaps).toEqual(gaps.toSorted((a, b) => b - a));
    expect(bounds.relative).toBeLessThan(tolerance);
    // Nearly all of the 19.5 between the mean head and the drain falls across the liner.
    expect(outflow.drain / ((19.4 * 1e-7) / 0.01)).toBeCloseTo(1, 1);
    const [low, high] = bounds.outflow.drain;
    expect((high - low) / 2).toBeLessThan(tolerance * outflow.drain);
  });
});

test('a small outflow alone keeps the refinement going', async () => {
  // The main flow is uniform. A thousandth of a millionth of it leaks round a corner, through clay.
  const problem = {
    mesh: square,
    conductivity: 'y > 0.5 ? 1 : 1e-9',
    boundary: {
      inlet: { where: 'x < 1e-9 && y > 0.5', dirichlet: 2 },
      outlet: { where: 'x > 1 - 1e-9 && y > 0.5', dirichlet: 1 },
      drain: { where: 'x < 0.5 && y < 1e-9', dirichlet: 0 },
      default: { neumann: 0 },
    },
    degree: 2,
    tolerance: 1e-3,
  };
  const { adaptivity, bounds, outflow } = (await solve(problem)).report;
  const [low, high] = bounds.outflow.drain;
  expect(adaptivity.steps[0].bound).toBeLessThan(1e-3);
  expect(adaptivity.steps.length).toBeGreaterThan(1);
  expect(adaptivity.steps.at(-1).cells).toBeLessThan(4 * square.cellCount);
  expect((high - low) / 2).toBeLessThan(1e-3 * outflow.drain);
});

test.each([undefined, 1e-3])(
  'a side that nothing crosses is not in doubt, with the tolerance %s',
  async (tolerance) => {
    const boundary = {
      left: { periodic: { with: 'right', jump: 1 } },
      bottom: { periodic: { with: 'top' } },
    };
    const conductivity = 'x < 0.5 ? 1 : 3';
    const problem = { mesh: square, conductivity, boundary, tolerance, maxCells: 500 };
    const { mesh, outflow, warnings } = (await solve(problem)).report;
    expect(outflow.right).toBeCloseTo(1.5, 10);
    expect(warnings).toEqual([]);
    expect(mesh.cells).toBe(square.cellCount);
  },
);
