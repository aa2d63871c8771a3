import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { folderWith } from './command.js';

test('info lists the groups', () => {
  const { stdout } = folderWith().ok('mesh info square.msh --refine 1');
  expect(stdout).toMatch(/^cells +128 triangles$/m);
  expect(stdout).toMatch(/^left +1 +8\nright +2 +8\nuntagged +16$/m);
  expect(stdout).toMatch(/^clay +3 +128$/m);
});

test('info leaves blank the number of a group that has none', () => {
  const folder = folderWith({ 'a.obj': 'v 0 0 0\nv 1 0 0\nv 0 1 0\ng clay\nf 1 2 3\n' });
  expect(folder.ok('mesh info a.obj').stdout).toMatch(/^clay +1$/m);
});

test.each([
  ['triangles --domain l-shape --cells 60 --refine 1', { shapes: { triangle: 240 } }, 3],
  ['voronoi --cells 30 --iterations 5', { cells: 30 }, 1],
  ['tetrahedra --cells 96', { shapes: { tetrahedron: 96 } }, 1],
  ['grid --cells 2,3,4 --shape hexahedron --min -1,-1,-1', { shapes: { hexahedron: 24 } }, 8],
  ['grid --domain l-shape --cells 2 --shape quadrilateral', { cells: 12 }, 3],
])('generate %s', (flags, facts, measure) => {
  const folder = folderWith();
  folder.ok(`mesh generate ${flags} -o made.vtu`);
  expect(folder.json('mesh info made.vtu')).toMatchObject({
    ...facts,
    measure: expect.closeTo(measure, 10),
    untaggedFaces: 0,
  });
});

test('a seed fixes the mesh', () => {
  const folder = folderWith();
  const [a, b, c] = [1, 1, 2].map((seed) => {
    folder.ok(`mesh generate voronoi --domain disc --cells 20 --seed ${seed} -o disc.vtk`);
    return folder.read('disc.vtk');
  });
  expect(a).toBe(b);
  expect(a).not.toBe(c);
});

test('convert keeps the names, or warns that it cannot', () => {
  const folder = folderWith();
  const { stderr } = folder.ok('mesh convert square.msh square.vtu square.off');
  expect(stderr).toMatch(/^warning: A .off file .*names are lost.*\n$/);
  expect(folder.json('solve channel.toml --mesh square.vtu').outflow.left).toBeCloseTo(6, 8);
});

test.each([
  ['generate voronio -o a.vtu', /Did you mean "voronoi"/],
  ['generate grid --seed 3 -o a.vtu', /--seed: does not apply/],
  ['generate voronoi --cells 30 -o a.vtu -o a.msh', /cannot hold polygons/],
  ['convert square.msh square.msh', /would replace the mesh/],
])('"mesh %s" is refused', (line, message) => {
  const folder = folderWith();
  expect(folder.refusal(`mesh ${line}`)).toMatch(message);
  expect(folder.list()).toEqual(['channel.toml', 'square.msh']);
});

/** Two squares, each with points of its own, and a number for each. */
const APART = `# vtk DataFile Version 2.0
two squares
ASCII
DATASET POLYDATA
POINTS 8 float
0 0 0 1 0 0 1 1 0 0 1 0  1 0 0 2 0 0 2 1 0 1 1 0
POLYGONS 2 10
4 0 1 2 3 4 4 5 6 7
CELL_DATA 2
SCALARS rock int
LOOKUP_TABLE default
1 2
`;

test('merge and tags work as flags and as keys', () => {
  const folder = folderWith({
    'apart.vtk': APART,
    'series.toml': `mesh = "apart.vtk"\nmerge = true\ntags = "rock"\nrefine = 2\nregion.2.conductivity = 3
      [boundary]
      in = { where = "x == 0", dirichlet = 1 }
      out = { where = "x == 2", dirichlet = 0 }
      default.neumann = 0`,
  });
  expect(folder.ok('mesh info apart.vtk').stdout).toMatch(/^rock +1 +1 +2$[^]*--merge/m);
  folder.ok('mesh convert apart.vtk joined.msh --merge --tags rock');
  expect(folder.json('mesh info joined.msh')).toMatchObject({
    components: 1,
    regions: { 1: 1, 2: 1 },
  });
  expect(folder.json('solve series.toml').outflow.out).toBeCloseTo(0.75, 6);
});

test('merge and tags are refused beside shapes', () => {
  const shapes = 'shapes = [{ rectangle = [[0, 0], [1, 1]] }]\n';
  const folder = folderWith({ 'a.toml': shapes, 'b.toml': `${shapes}tags = "rock"` });
  expect(folder.refusal('solve a.toml --merge')).toMatch(/--merge.*mesh file/);
  expect(folder.refusal('solve b.toml')).toMatch(/tags.*mesh file/);
});

test('the command loads the library for HDF5, which prints nothing', () => {
  // The unit square as one cell, written as Exodus II by meshio.
  const square = gunzipSync(readFileSync(new URL('square.nc4.gz', import.meta.url)));
  const folder = folderWith({ 'a.exo': square, 'cut.exo': square.subarray(0, 1000) });
  expect(folder.json('mesh info a.exo')).toMatchObject({ measure: 1, cells: 1 });
  expect(folder.refusal('mesh info cut.exo')).toMatch(/^.*cut\.exo.*truncated.*\n$/);
});
