import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { box } from '@seqls/mesh';
import { singleHostEnvironment } from '@seqls/petsc';
import { solve } from '@seqls/poisson';
import { solveDistributed } from '@seqls/poisson/distributed';
import { PROBLEMS } from './problems.js';

const RANKS = 3;
const hasMpi = !spawnSync('mpiexec', ['--version']).error;

/** The leaves of a report, by their paths. Of equal extremes any may be found, so their places are left out.
 * So are the ranges of probes, which ranks only estimate. */
const leavesOf = (value, path = '') =>
  value && typeof value === 'object'
    ? Object.entries(value).flatMap(([key, entry]) => leavesOf(entry, `${path}.${key}`))
    : [[path, value]].filter(
        () =>
          value !== undefined &&
          !/^\.(seconds|solvers|engine)|At\.\d$|^\.(bounds|estimate)\.probes/.test(path),
      );

/** The data of these problems is near 1, and one process stops its solvers far above this floor. */
function expectNear(found, wanted, share, label) {
  expect(Math.abs(found - wanted), label).toBeLessThanOrEqual(share * Math.abs(wanted) + 1e-8);
}

describe.skipIf(!hasMpi && !process.env.CI)(`${RANKS} ranks`, () => {
  let found;
  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), 'seqls-'));
    const [script, out] = [
      fileURLToPath(new URL('rank.js', import.meta.url)),
      join(folder, 'found.json'),
    ];
    await promisify(execFile)('mpiexec', ['-n', `${RANKS}`, process.execPath, script, out], {
      env: singleHostEnvironment(),
    });
    found = JSON.parse(readFileSync(out, 'utf8'));
    rmSync(folder, { recursive: true });
  }, 900_000);

  test.each(Object.keys(PROBLEMS))('agree with one process on %s', async (name) => {
    const { report, cells, corners, pressures, estimates, messages } = found[name];
    expect(messages).toBeUndefined();
    expect(report.engine).toMatchObject({
      name: 'petsc',
      ranks: RANKS,
      peakMemory: { length: RANKS },
    });
    const alone = await solve({ ...PROBLEMS[name](), solver: 'direct' });

    const shared = new Map(leavesOf(report));
    const probes = alone.report.probes.map((own) => ({
      ...own,
      pressure: alone.pressure(own.point),
    }));
    const wanted = leavesOf({ ...alone.report, probes });
    expect([...shared.keys()]).toEqual(wanted.map(([path]) => path));
    // A least-squares flux is balanced only as well as its error needs, and so not to the same digits.
    const share = report.fluxSpace === 'conservative' ? 1e-6 : 0.02;
    for (const [path, value] of wanted) {
      if (typeof value !== 'number' || /^\.(mesh|unknowns)(?!.measure)/.test(path))
        expect(shared.get(path), path).toBe(value);
      // What enclosures add to it depends on how the cells are grouped, and on the tree that carries imbalances.
      else if (path === '.bounds.relative')
        expect(Math.abs(shared.get(path) - value)).toBeLessThan(0.02 * value + 1e-7);
      else expectNear(shared.get(path), value, share, path);
    }

    const { dim, points, simplices, pointData, cellData, ...rest } = alone.sample({
      subdivisions: 1,
    });
    const farthest = (values, at) =>
      values.reduce((most, value, k) => Math.max(most, Math.abs(value - at(k))), 0);
    expect(cells).toEqual([...rest.cells]);
    expect(farthest(corners, (k) => points[dim * simplices[k]])).toBeLessThan(1e-12);
    expect(farthest(pressures, (k) => pointData[0].values[simplices[k]])).toBeLessThan(1e-6);
    expect(farthest(estimates, (k) => cellData[0].values[k])).toBeLessThan(
      share * report.estimate.fluxL2 + 1e-8,
    );
  });

  test('give only estimates on walls that were eased', () => {
    const { bounds, estimate, warnings } = found.eased.report;
    const [low, high] = estimate.outflow.untagged;
    expect([bounds, low < Math.PI, Math.PI < high]).toEqual([undefined, true, true]);
    expect(warnings).toContainEqual(expect.stringMatching(/estimates and no bounds.*folding/));
  });

  test("an iteration stops well below the discretisation's error", () => {
    const [sooner, fully] = [found.sooner.report, found.fully.report];
    expect(sooner.solvers.flux.steps).toBeLessThan(0.8 * fully.solvers.flux.steps);
    for (const norm of ['fluxL2', 'pressureL2'])
      expect(sooner.errors[norm] / fully.errors[norm]).toBeCloseTo(1, 2);
  });

  test('if one fails at any stage, all end with its error', () => {
    expect(found.stages.length).toBeGreaterThan(12);
    for (const { stage, messages } of found.stages)
      expect(messages, stage).toEqual(Array(RANKS).fill(expect.stringMatching(`at ${stage}$`)));
  });

  test.each([
    ['different data', /different problems: "source" differs/],
    ['different meshes', /different problems: "mesh" differs/],
    ['different keys', /different problems: some have keys/],
    ['functions of one text and different values', /different problems: "source" differs/],
    ['adaptivity', /^tolerance: .*only in one process/],
    ['the patch flux at mixed conditions', /^flux: where the conditions are mixed/],
    ['too few cells', /2 cells, fewer than the 3 ranks/],
    ['data that one rank alone finds bad', /^conductivity: /],
  ])('all refuse %s alike, and go on', (name, message) => {
    const { error, messages } = found[name];
    expect(error).toMatch(/InputError|ProblemError/);
    expect(messages).toEqual(Array(RANKS).fill(messages[0]));
    expect(messages[0]).toMatch(message);
  });
});

test('ranks on one host share its memory', async () => {
  const refusal = (ranksOnHost) => {
    const engine = { size: 4096, ranksOnHost, reduce() {}, together: (work) => work() };
    return solveDistributed(
      { mesh: box({ cells: [2, 2, 2] }), refine: 11, degree: 1 },
      engine,
    ).catch(({ message }) => message);
  };
  const fitting = (message) => Number(/only about (\S+) fit/.exec(message)[1]);
  const [apart, together] = [await refusal(1), await refusal(4096)];
  expect(fitting(apart)).toBeGreaterThan(1e8);
  expect(fitting(together)).toBeLessThan(totalmem() / 5000);
  expect(together).toMatch(/4096 on a host.*more hosts/);
});

test("Open MPI's guard against root is lifted only for root, on one host", () => {
  const isLifted = (uid) => {
    vi.spyOn(process, 'getuid').mockReturnValue(uid);
    return 'OMPI_ALLOW_RUN_AS_ROOT' in singleHostEnvironment();
  };
  onTestFinished(() => void (vi.restoreAllMocks(), vi.unstubAllEnvs()));
  for (const name of ['OMPI_ALLOW_RUN_AS_ROOT', 'SLURM_JOB_ID']) vi.stubEnv(name, undefined);
  expect([isLifted(0), isLifted(1000)]).toEqual([true, false]);
  vi.stubEnv('SLURM_JOB_ID', '1');
  expect(isLifted(0)).toBe(false);
});
