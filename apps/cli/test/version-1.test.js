// The folder version-1 holds files as version 1 of the formats reads and writes them. Never regenerate them.
import { readdirSync, readFileSync } from 'node:fs';
import { readMesh } from '@seqls/mesh/io';
import { expect, test } from 'vitest';
import { folderWith, records } from './command.js';

const FOLDER = new URL('version-1/', import.meta.url);
const stored = Object.fromEntries(
  readdirSync(FOLDER).map((name) => [name, readFileSync(new URL(name, FOLDER))]),
);
const SIDES = ['bottom', 'left', 'right', 'top'];

test.each([
  ['grid.msh', 16, 2, SIDES],
  ['grid.vtu', 16, 2, SIDES],
  ['grid.vtk', 16, 2, SIDES],
  ['grid.inp', 16, 2, SIDES],
  ['grid.obj', 16, 2, SIDES],
  ['grid.mesh', 16, 2, ['1', '2', '3', '4']],
  ['grid.off', 16, 2, []],
  ['polygons.vtu', 12, 1, SIDES],
  ['bricks.msh', 2, 1, [...SIDES, 'back', 'front'].sort()],
  ['result.msh', 16, 2, []],
  ['result.vtu', 16, 2, []],
])('%s opens with its cells and names', (name, cells, measure, boundaries) => {
  const mesh = readMesh(stored[name]);
  expect(mesh.cellCount).toBe(cells);
  expect(mesh.cellMeasures.reduce((a, b) => a + b)).toBeCloseTo(measure, 12);
  expect(mesh.boundaries.map((group) => group.name).sort()).toEqual(boundaries);
});

const keysOf = (value, path = '') =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, entry]) => keysOf(entry, `${path}.${key}`))
    : [path];

test('a TOML problem gives its stored report and line', () => {
  const folder = folderWith({ 'wall.toml': stored['wall.toml'], 'grid.msh': stored['grid.msh'] });
  folder.ok('solve wall.toml');
  const [before, now] = [stored['result.json'], folder.read('result.json')].map(JSON.parse);
  // The stages depend on the flux space.
  const promised = keysOf({ ...before, seconds: { total: 0 } });
  expect(keysOf(now)).toEqual(expect.arrayContaining(promised));
  for (const key of ['mesh', 'method', 'scheme', 'degree', 'pressureSpace'])
    expect(now[key]).toEqual(before[key]);
  for (const key of ['integral', 'minimum', 'maximum'])
    expect(now[key]).toBeCloseTo(before[key], 8);
  for (const side of SIDES) expect(now.outflow[side]).toBeCloseTo(before.outflow[side], 8);
  const line = records(folder.read('line.csv'));
  records(String(stored['line.csv'])).forEach((row, k) => {
    expect(Object.keys(line[k])).toEqual(Object.keys(row));
    for (const key in row) expect(line[k][key]).toBeCloseTo(row[key], 8);
  });
});

test('a JSON problem with comments is solved', () => {
  const { adaptivity, probes } = folderWith(stored).json('solve polygons.json');
  expect(adaptivity.met).toBe(true);
  expect(probes[0].pressure).toBeCloseTo(0.1875 + Math.E, 8);
});
