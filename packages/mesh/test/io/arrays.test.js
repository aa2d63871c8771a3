// Cell arrays: as data, as tags, and as VTK's marks.
import { createMesh } from '@seqls/mesh';
import { readMesh, writeMesh, writeWarnings } from '@seqls/mesh/io';
import { expect, test } from 'vitest';
import { at, descriptionOf, listAt, range } from '../fixtures.js';
import { bytesOf, facts, MESHES, withGroups } from './meshes.js';
import { GMSH_22, SAMPLES } from './samples.js';

const dataOf = ({ cellData }) =>
  Object.fromEntries(cellData.map(({ name, values }) => [name, [...values]]));

const image = (attributes, geometry = 'DIMENSIONS 4 2 1\nORIGIN 0 0 0\nSPACING 1 1 1') =>
  `# vtk DataFile Version 2.0\ngrid\nASCII\nDATASET STRUCTURED_POINTS\n${geometry}\n${attributes}\n`;
const scalars = (name, type, values) =>
  `SCALARS ${name} ${type}\nLOOKUP_TABLE default\n${values}\n`;

test.each(['msh', 'vtu', 'vtk', 'inp', 'mesh'])(
  '.%s keeps interior faces, and data or warns',
  (format) => {
    const [plain] = MESHES.triangles;
    const inner = range(plain.faceCount).filter((face) => plain.faceCells[2 * face + 1] >= 0);
    const mesh = createMesh({
      ...descriptionOf(withGroups(plain)),
      boundaries: [{ number: 4, faces: inner.map((face) => listAt(plain.faceVertices, face)) }],
      cellData: [{ name: 'a <centre>', components: 2, values: plain.cellCentroids }],
    });
    const read = readMesh(bytesOf(writeMesh(mesh, format)));
    expect(read.interiorGroups).toMatchObject([{ name: '4', members: { length: inner.length } }]);
    if (/^(inp|mesh)$/.test(format))
      expect(writeWarnings(mesh, format).join()).toMatch(/no cell data/);
    else expect(dataOf(read)).toEqual({ 'a <centre>': [...read.cellCentroids] });
  },
);

test('Gmsh gives data by the numbers of elements, and a damaged array is left out', () => {
  const view = (name, rows) =>
    `$ElementData\n1\n"${name}"\n1\n0\n3\n0\n1\n2\n${rows}\n$EndElementData\n`;
  const mesh = readMesh(GMSH_22 + view('k', '4 0.5\n2 -inf') + view('bad', '2 1\n3 x'));
  expect(dataOf(mesh)).toEqual({ k: [-Infinity, NaN, 0.5] });
  expect(mesh.notes.join()).toMatch(/Left out the cell array "bad"/);
});

test('UCD gives cell data after those of the nodes', () => {
  const nodes = `1 1\nt, K\n${range(6)
    .map((n) => `${n + 1} 0\n`)
    .join('')}`;
  const cells = '2 1 2\nk, none\nv, m/s\n2 4 5 6\n1 1 2 3\n3 0 0 0\n';
  const mesh = readMesh(SAMPLES['ucd.inp'].replace('6 3 0 0 0', '6 3 1 3 0') + nodes + cells);
  expect(dataOf(mesh)).toEqual({ k: [1, 4], v: [2, 3, 5, 6] });
});

test('vectors and tensors turn with a mesh in the plane y = 0', () => {
  const arrays =
    'VECTORS v float\n1 2 3\nTENSORS t float\n11 12 13 21 22 23 31 32 33\nTENSORS6 s float\n11 22 33 12 23 13';
  expect(dataOf(readMesh(image(`CELL_DATA 1\n${arrays}`, 'DIMENSIONS 2 1 2')))).toEqual({
    v: [1, 3, 2],
    t: [11, 13, 12, 31, 33, 32, 21, 23, 22],
    s: [11, 33, 22, 13, 23, 12],
  });
});

test('tags picks the array of groups, and a note names one that was passed over', () => {
  const text = image(
    `CELL_DATA 3\n${scalars('material', 'int', '1 1 1')}${scalars('rock', 'float', '4 6 6')}${scalars('k', 'float', '.5 nan 1')}`,
  );
  expect(facts(readMesh(text)).regions).toEqual({ 1: 3 });
  expect(readMesh(text).notes).toEqual([
    expect.stringMatching(/"material"/),
    expect.stringMatching(/in "rock"\. .*--tags/),
  ]);
  expect(facts(readMesh(text, { tags: 'rock' })).regions).toEqual({ 4: 1, 6: 2 });
  expect(() => readMesh(text, { tags: 'k' })).toThrow(/whole number/);
  expect(() => readMesh(text, { tags: 'rocks' })).toThrow(/no cell array "rocks".*"rock"/);
});

test.each([
  `CELL_DATA 3\n${scalars('vtkGhostType', 'unsigned_char', '32 1 0')}`,
  `POINT_DATA 8\n${scalars('vtkGhostType', 'unsigned_char', '2 0 0 1 0 0 0 0')}CELL_DATA 3\n`,
])('hidden cells are left out, with their data: %#', (marks) => {
  const mesh = readMesh(image(marks + scalars('k', 'float', '.1 .2 .3')));
  expect([at(mesh.cellCentroids, 2, 0), dataOf(mesh)]).toEqual([[1.5, 0.5], { k: [0.2, 0.3] }]);
  expect(mesh.notes).toEqual(['Left out 1 hidden cell.']);
});

test('an image needs no ORIGIN, but is not called truncated without DIMENSIONS', () => {
  const data = `CELL_DATA 1\n${scalars('k', 'float', '1')}`;
  expect([...readMesh(image(data, 'DIMENSIONS 2 2 1\nSPACING 2 4 1')).cellCentroids]).toEqual([
    1, 2,
  ]);
  expect(() => readMesh(image(data, 'ORIGIN 0 0 0'))).toThrow(/DIMENSIONS section is missing/);
});
