import { createMesh, moveVertices, refine } from '@seqls/mesh';
import { readMesh, readMeshAsync } from '@seqls/mesh/io';
import { expect, test } from 'vitest';
import { CUBE, listAt, range } from '../fixtures.js';
import { displacement } from './meshes.js';
import { integers, netcdf, reals } from './stores.js';

/** Each node is the mean of the cube's corners in its word. The last is then moved by 0.01. */
function nodesOf(words) {
  const points = words
    .split(' ')
    .map((word) =>
      range(3).map(
        (axis) => [...word].reduce((sum, k) => sum + CUBE[3 * k + axis], 0) / word.length,
      ),
    );
  points.at(-1)[0] += 0.01;
  return points;
}
const numbered = (points, gap = ' ') =>
  points.map((point, i) => [i + 1, ...point].join(gap)).join('\n');
const from = (first, points, gap = ' ') => points.map((_, i) => first + i).join(gap);

const FILES = {
  gmsh: (type, points) =>
    `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n${points.length}\n${numbered(points)}\n$EndNodes\n` +
    `$Elements\n1\n1 ${type} 0 ${from(1, points)}\n$EndElements\n`,
  vtk: (type, points) =>
    `# vtk DataFile Version 2.0\n\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS ${points.length} double\n` +
    `${points.flat().join(' ')}\nCELLS 1 ${points.length + 1}\n${points.length} ${from(0, points)}\nCELL_TYPES 1\n${type}\n`,
  abaqus: (type, points) =>
    `*NODE\n${numbered(points, ',')}\n*ELEMENT, TYPE=${type}\n1,${from(1, points, ',')}\n`,
  medit: (type, points) =>
    `MeshVersionFormatted 2\nDimension 3\nVertices ${points.length}\n${points.map((point) => `${point.join(' ')} 0`).join('\n')}\n` +
    `${type} 1\n${from(1, points)} 0\nEnd\n`,
  xdmf: (type, points) =>
    `<Xdmf><Domain><Grid><Topology Type="${type}"><DataItem Dimensions="${points.length}">${from(0, points)}</DataItem></Topology>` +
    `<Geometry><DataItem Dimensions="${points.length} 3">${points.flat().join(' ')}</DataItem></Geometry></Grid></Domain></Xdmf>`,
  exodus: (type, points) =>
    netcdf({
      coord: reals(
        range(3).flatMap((axis) => points.map((point) => point[axis])),
        [3, points.length],
      ),
      eb_prop1: integers([1]),
      connect1: {
        ...integers(
          points.map((_, i) => i + 1),
          [1, points.length],
        ),
        attributes: { elem_type: type },
      },
    }),
};

const HEXAHEDRON = '0 1 2 3 4 5 6 7';

test.each([
  ['gmsh', 21, 3, false, '0 3 1 003 033 331 311 110 100 013'],
  ['gmsh', 20, 3, true, '0 1 3 001 011 113 133 330 300'],
  ['gmsh', 11, 2, false, '0 1 3 4 01 13 03 04 34 14'],
  ['gmsh', 19, 2, true, '0 1 2 3 4 01 03 04 12 14 23 24 34'],
  ['vtk', 23, 2, true, '0 3 2 1 03 32 21 10'],
  ['vtk', 26, 2, true, '0 1 3 4 5 7 01 13 30 45 57 74 04 15 37'],
  ['vtk', 72, 2, false, `${HEXAHEDRON} 01 12 23 30 45 56 67 74 04 15 26 37 07 16 05 36 02 46 06`],
  ['vtk', 72, 2, false, `${HEXAHEDRON} 01 12 23 30 45 56 67 74 04 15 37 26 07 16 05 36 02 46 06`],
  ['abaqus', 'C3D10', 2, false, '0 3 1 4 03 31 10 04 34 14'],
  [
    'abaqus',
    'C3D27',
    2,
    false,
    `${HEXAHEDRON} 01 12 23 30 45 56 67 74 04 15 26 37 06 02 46 05 16 36 07`,
  ],
  ['medit', 'QuadrilateralsQ2', 2, false, '0 1 2 3 01 12 23 30 02'],
  ['xdmf', 'Triangle_6', 2, false, '0 1 3 01 13 30'],
  ['exodus', 'WEDGE15', 2, true, '0 1 3 4 5 7 01 13 30 04 15 37 45 57 74'],
  [
    'exodus',
    'HEX27',
    2,
    false,
    `${HEXAHEDRON} 01 12 23 30 04 15 26 37 45 56 67 74 06 02 46 07 16 05 36`,
  ],
])(
  '%s type %s has each node where its weights say',
  async (format, type, order, serendipity, words) => {
    const points = nodesOf(words);
    const mesh = await readMeshAsync(FILES[format](type, points));
    expect(displacement(mesh)).toBeCloseTo(0.01, 12);
    expect(mesh.higherOrder.layouts).toMatchObject([{ order, serendipity }]);
    expect(listAt(mesh.higherOrder.cellNodes, 0)).toHaveLength(points.length);
  },
);

test('straight cells and refined ones have no nodes, and a map moves them', () => {
  const points = nodesOf('0 1 3 01 13 30');
  const mesh = readMesh(FILES.gmsh(9, points));
  expect(displacement(moveVertices(mesh, ([x, y]) => [3 * x, y]))).toBeCloseTo(0.03, 12);
  expect(refine(mesh).higherOrder).toBeUndefined();
  expect(readMesh(FILES.gmsh(9, points.with(5, [0, 0.5, 0]))).higherOrder).toBeUndefined();
});

test('the weights of a collapsed quadrilateral refer to its three vertices', () => {
  const text = FILES.abaqus('CPS8', nodesOf('0 1 3 3 01 13 3 30')).replace(
    '1,1,2,3,4',
    '1,1,2,3,3',
  );
  const mesh = readMesh(text);
  expect([mesh.simplicial, displacement(mesh)]).toEqual([true, expect.closeTo(0.01, 12)]);
});

test('nodes that do not fit their layout are refused', () => {
  const { vertices, higherOrder } = readMesh(FILES.gmsh(9, nodesOf('0 1 3 01 13 30')));
  const layouts = [{ ...higherOrder.layouts[0], weights: new Float64Array(3) }];
  const description = {
    dim: 2,
    vertices,
    cells: [[0, 1, 2]],
    higherOrder: { ...higherOrder, layouts },
  };
  expect(() => createMesh(description)).toThrow(/do not fit their layout/);
});
