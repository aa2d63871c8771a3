import { rectangle } from '@seqls/mesh';
import { solveProblemFile } from '@seqls/poisson/file';
import { pressureSpaces } from '@seqls/pressure';
import { expect, test } from 'vitest';

/** u = top·x on the unit square, whose mesh is in two files. */
const PROBLEM = `mesh = "meshes/square.ele"
degree = 1
exact = "top*x"
conductivity = 3
[parameters]
top = 2
`;

function run(text, options) {
  const files = new Map([
    ['job/a.toml', text],
    ['job/meshes/square.node', '4 2 0 0\n1 0 0\n2 1 0\n3 1 1\n4 0 1\n'],
    ['job/meshes/square.ele', '2 3 0\n1 1 2 3\n2 1 3 4\n'],
    ['job/space.js', ''],
  ]);
  return solveProblemFile('job/a.toml', { read: async (path) => files.get(path), ...options });
}

test('paths lead from the file, and a mesh may wait for its second file', async () => {
  const solution = await run(PROBLEM);
  expect(solution.report.mesh.cells).toBe(2);
  expect(solution.flux([0.3, 0.6])[0]).toBeCloseTo(6, 9);
});

test('arguments of solve override the file', async () => {
  const mesh = rectangle({ cells: [2, 2] });
  const solution = await run(PROBLEM, { mesh, parameters: { top: 5 }, conductivity: undefined });
  expect(solution.report.mesh.cells).toBe(8);
  expect(solution.flux([0.3, 0.6])[0]).toBeCloseTo(15, 9);
});

test('shapes stand in place of a mesh', async () => {
  const drawn = PROBLEM.replace(
    /mesh = .*/,
    'shapes = [{ polygon = [[0, 0], [2, 0], [0, 2]] }]\ncellSize = 1',
  );
  expect((await run(drawn)).pressure([1.2, 0.3])).toBeCloseTo(2.4, 9);
});

test('a module runs only through importModule', async () => {
  const text = `pressure = "space.js"\n${PROBLEM}`;
  await expect(run(text)).rejects.toThrow(/job\/space.js. Give `importModule`/);
  const importModule = async (path) =>
    path === 'job/space.js' && { default: pressureSpaces.discontinuous };
  expect((await run(text, { importModule })).report.pressureSpace).toBe('discontinuous');
});

test.each([
  [PROBLEM.replace('square', 'round'), {}, /^job\/a.toml:1: mesh: Cannot read .*round.ele/],
  [`${PROBLEM}[boundary]\nrim.dirichlet = 1\n`, {}, /^job\/a.toml:8: boundary.rim/m],
  [PROBLEM, { parameters: { tops: 1 } }, /^parameters.tops: .*Did you mean "top"/],
  [PROBLEM, { degree: 0 }, /^degree: /],
  [PROBLEM, { read: undefined }, /a way to read files/],
])('a mistake is named where it was made (%#)', async (text, options, message) => {
  await expect(run(text, options)).rejects.toThrow(message);
});
