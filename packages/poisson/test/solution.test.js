import { solve as solveSparse } from 'csparse-ts';
import { bytesInUse } from 'csparse-ts/runtime';
import { box, createMesh, lShape, rectangle, voronoi } from '@seqls/mesh';
import { InputError, patchesOf, solve, SolveError } from '@seqls/poisson';
import { describe, expect, test } from 'vitest';
import { ELECTRODES } from './meshes.js';

const mesh = rectangle({ cells: [10, 10] });
const bowl = { mesh, conductivity: 2, exact: '(x - 0.33)^2 + (y - 0.61)^2' };

describe('a solution', () => {
  test('is evaluated inside and on the boundary, but not outside', async () => {
    const solution = await solve({ ...bowl, probes: [[1, 1]] });
    expect(solution.pressure([0, 0])).toBeCloseTo(0.33 ** 2 + 0.61 ** 2, 9);
    expect(solution.report.probes[0].flux[1]).toBeCloseTo(4 * 0.39, 9);
    expect(solution.line([0, 0.61], [1, 0.61], 5).map(({ flux }) => flux[0].toFixed(2))).toEqual([
      '-1.32',
      '-0.32',
      '0.68',
      '1.68',
      '2.68',
    ]);
    expect(() => solution.pressure([1.001, 0.5])).toThrow(/outside/);
    expect(() => solution.flux([0.5])).toThrow(/2 finite coordinates/);
  });

  test('knows its integral, extremes and outflows', async () => {
    const { report, outflow } = await solve(bowl);
    expect(report.integral).toBeCloseTo(2 / 12 + 0.17 ** 2 + 0.11 ** 2, 9);
    expect(report.minimum).toBeCloseTo(0, 9);
    expect(report.maximum).toBeCloseTo(0.67 ** 2 + 0.61 ** 2, 9);
    expect(outflow('left')).toBeCloseTo(-4 * 0.33, 9);
    expect(report.balance.outflow).toBeCloseTo(-8, 11);
    expect(() => outflow('lefft')).toThrow(/Did you mean "left"/);
    expect(() => outflow(undefined)).toThrow(/no boundary/);
  });

  test.each([voronoi({ domain: 'l-shape', cells: 60 }), box({ cells: [3, 3, 3] })])(
    'is sampled on a subdivision that tiles the mesh (%#)',
    async (cells) => {
      const { report, sample } = await solve({ mesh: cells, exact: 'x*y', degree: 2 });
      const { dim, points, simplices, pointData, cellData } = sample({ subdivisions: 3 });
      const point = (i) => [...points.subarray(dim * i, dim * (i + 1)), 0];
      let total = 0;
      for (let k = 0; k < simplices.length; k += dim + 1) {
        const [origin, ...others] = [...simplices.subarray(k, k + dim + 1)].map(point);
        const [a, b, c = [0, 0, 1]] = others.map((other) => other.map((x, i) => x - origin[i]));
        const size = [0, 1, 2].reduce(
          (sum, i) =>
            sum + c[i] * (a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]),
          0,
        );
        expect(size).toBeGreaterThan(0);
        total += size / (dim === 2 ? 2 : 6);
      }
      expect(total).toBeCloseTo(report.mesh.measure, 10);
      expect(pointData.map(({ name }) => name)).toEqual(['pressure', 'flux', 'velocity']);
      expect(pointData[0].values[17]).toBeCloseTo(point(17)[0] * point(17)[1], 8);
      expect(pointData[2].values[17 * dim]).toBeCloseTo(-point(17)[1], 8);
      expect(Math.hypot(...cellData[0].values) / report.estimate.fluxL2).toBeCloseTo(1, 10);
    },
  );

  test('takes any name for a boundary', async () => {
    const boundaries = [{ name: '__proto__', number: 7, faces: [[0, 1]] }];
    const odd = createMesh({
      dim: 2,
      vertices: [0, 0, 1, 0, 0, 1],
      cells: [[0, 1, 2]],
      boundaries,
    });
    const { outflow, report } = await solve({ mesh: odd, exact: 'y', degree: 1 });
    expect(Object.keys(report.outflow)).toEqual(['__proto__', 'untagged']);
    expect(outflow(7)).toBeCloseTo(1, 12);
  });
});

describe('solve', () => {
  test.each([
    [{ sorce: 1 }, /sorce.*source/],
    [{ mesh: 'plate.msh' }, /mesh: must be a mesh/],
    [{ probes: [[2, 2]] }, /probes\[0\].*outside/],
    [{ refine: 12 }, /fit in memory/],
    [{ mesh: box({ cells: [2, 2, 2] }), degree: 5 }, /at most 4/],
    [
      { mesh: rectangle({ cells: [4, 4], shape: 'quadrilateral' }), pressure: 'lagrange' },
      /triangles/,
    ],
    [{ tolerance: 0.1, estimate: false }, /needs the estimate/],
    [{ source: 'sqrt(x - 0.5)' }, /source/],
    [{ pressure: () => ({}) }, /malformed/],
    [{ signal: new AbortController() }, /signal: must be an AbortSignal/],
    [{ onProgress: true }, /onProgress: must be a function/],
  ])('refuses bad input (%#), and leaves no memory behind', async (keys, message) => {
    const before = bytesInUse();
    const error = await solve({ mesh, ...keys }).catch((caught) => caught);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
    expect(bytesInUse()).toBe(before);
  });

  test('takes an outside linear solver, and notices a wrong one', async () => {
    const solver = { prepare: async (matrix) => ({ solve: async (b) => solveSparse(matrix, b) }) };
    const solution = await solve({ mesh, boundary: ELECTRODES, solver });
    expect(solution.report.solvers.flux.kind).toBe('external');
    expect(solution.pressure([0.3, 0.5])).toBeCloseTo(0.3, 9);
    for (const answer of [(b) => b, (b) => b.fill(0), (b) => b.fill(NaN)]) {
      await expect(
        solve({ ...bowl, solver: { prepare: () => ({ solve: answer }) } }),
      ).rejects.toThrow(SolveError);
    }
  });

  test('gives the same numbers on any number of threads, also when solves overlap', async () => {
    const problem = { mesh: lShape({ cells: 45 }), source: 'exp(x)', degree: 2, onProgress() {} };
    const numbers = async (threads) => ({
      ...(await solve({ ...problem, threads })).report,
      seconds: 0,
    });
    const alone = await numbers(1);
    expect(await Promise.all([numbers(1), numbers(3)])).toEqual([alone, alone]);
  });

  test.each(['fit', 'flux assembly', 'flux solve', 'estimate', 'pressure solve'])(
    'stops on a signal at the stage "%s"',
    async (last) => {
      const [before, controller, stages] = [bytesInUse(), new AbortController(), []];
      const onProgress = ({ stage }) => stages.push(stage) && stage === last && controller.abort();
      const solving = solve({
        mesh,
        boundary: ELECTRODES,
        flux: 'patch',
        solver: 'iterative',
        onProgress,
        signal: controller.signal,
      });
      await expect(solving).rejects.toThrow(/abort/i);
      expect(stages.at(-1)).toBe(last);
      expect(bytesInUse()).toBe(before);
    },
  );
});

test("a basis function is 1 at its own cell's centroid, and lives on the cells whose patches hold it", async () => {
  const patches = await patchesOf({ mesh, degree: 2 });
  const { cells, points, pointData } = patches.basisFunction(90);
  for (const cell of new Set(cells)) expect(patches.patch(cell)).toContain(90);
  const [x, y] = mesh.cellCentroids.subarray(180);
  const at = points.findIndex(
    (value, i) => i % 2 === 0 && Math.hypot(value - x, points[i + 1] - y) < 1e-12,
  );
  expect(pointData[0].values[at]).toBeCloseTo(1, 12);
  patches.dispose();
});
