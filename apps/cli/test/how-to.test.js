import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from './command.js';

const FOLDER = new URL('../../docs/how-to/', import.meta.url);
const files = Object.fromEntries(
  readdirSync(FOLDER).map((name) => [name, readFileSync(new URL(name, FOLDER))]),
);

test.each([
  ['pipe', ({ outflow }) => outflow.right, 47.137],
  ['well', ({ level }) => level.well, 27.801],
  ['contact', ({ regions }) => regions.chip.minimum - regions.slab.maximum, 1],
  ['cell', ({ outflow }) => outflow.right, 1.39146],
  ['fin', ({ outflow }) => -outflow.left, 216.51],
  ['point', ({ probes }) => probes[0].pressure, 2.2064],
  ['rock', ({ outflow }) => outflow.outlet, 0.0036004],
])('%s has the value of its first line', (name, figureOf, value) => {
  expect(String(files[`${name}.toml`]).split('\n')[0]).toContain(`${value}`);
  expect(figureOf(folderWith(files).json(`solve ${name}.toml`)) / value).toBeCloseTo(1, 3.7);
});

test("the triaxial cable's matrix is printed with intervals that hold the closed form", () => {
  const folder = folderWith(files);
  const { stdout } = folder.ok('matrix triax.toml --out c.json');
  expect(stdout).toMatch(/^core +9\.06\d* ± \S+ +/m);
  const { boundaries, bounds } = JSON.parse(folder.read('c.json'));
  const [low, high] = bounds[boundaries.indexOf('screen')][boundaries.indexOf('shield')];
  expect(low).toBeLessThan((-2 * Math.PI) / Math.log(1.5));
  expect(high).toBeGreaterThan((-2 * Math.PI) / Math.log(1.5));
});
