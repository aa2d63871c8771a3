import { expect, test } from 'vitest';
import { folderWith } from './command.js';

const DISC = `parameters.a = 1
shapes = [{ circle = { center = [0, 0], radius = "a" }, boundary = "rim" }]
source = 4
`;

test('shapes are solved on their circles, and a line may end on one', () => {
  const folder = folderWith({ 'disc.toml': DISC });
  const { stdout } = folder.ok('solve disc.toml --line 0,0:0.6,0.8:ray.csv --out u.svg');
  expect(stdout).toMatch(/^walls +\d+ curved faces on exact circles, true area 3\.1415/m);
  expect(stdout).toMatch(/^integral +1\.570\d+, mean 0\.5/m);
  expect(Number(folder.read('ray.csv').trim().split('\n').at(-1).split(',')[3])).toBeCloseTo(0, 8);
});

test('the mesh of shapes is written, with refined vertices on the circles', () => {
  const folder = folderWith({ 'disc.toml': DISC });
  folder.ok('mesh convert disc.toml disc.obj --set a=2 --refine 1');
  const radii = [...folder.read('disc.obj').matchAll(/^v (\S+) (\S+)/gm)].map(([, x, y]) =>
    Math.hypot(x, y),
  );
  const { boundaryFaces } = folder.json('mesh info disc.obj');
  expect(radii.filter((r) => Math.abs(r - 2) < 1e-12)).toHaveLength(boundaryFaces);
  expect(folder.refusal('solve disc.toml --mesh disc.obj')).toMatch(/shapes.*in place of a mesh/);
});
