import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, test } from 'vitest';
import { singleHostEnvironment } from '@seqls/petsc';
import { solve } from '@seqls/poisson';
import { PROBLEMS } from './problems.js';

const RANKS = 3;
const hasMpi = !spawnSync('mpiexec', ['--version']).error;

/** The leaves of a report, by their paths. */
const leavesOf = (value, path = '') =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, entry]) => leavesOf(entry, `${path}.${key}`))
    : [[path, value]].filter(
        () => value !== undefined && !/^\.(seconds|solvers|engine)/.test(path),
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
    const wanted = leavesOf(alone.report);
    expect([...shared.keys()]).toEqual(wanted.map(([path]) => path));
    // A least-squares flux is balanced only as well as its error needs, and so not to the same digits.
    const share = report.fluxSpace === 'conservative' ? 1e-6 : 0.02;
    for (const [path, value] of wanted) {
      if (typeof value === 'string' || /^\.(mesh|unknowns)(?!.measure)/.test(path))
        expect(shared.get(path), path).toBe(value);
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

  test.each([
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
