import { describe, expect, test } from 'vitest';
import {
  box,
  checkMesh,
  createMesh,
  rectangle,
  refineMarked,
  simplicialSubmesh,
  voronoi,
} from '@seqls/mesh';

const firstCellRefined = (mesh) => refineMarked(mesh, new Uint8Array(mesh.cellCount).with(0, 1));

/** No point of a U sees all of it. */
const U = [0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3];
const ring = [0, 1, 2, 3, 4, 5, 6, 7];
const extrudedU = () =>
  createMesh({
    dim: 3,
    vertices: [0, 1].flatMap((z) => ring.flatMap((k) => [U[2 * k], U[2 * k + 1], z])),
    cells: [[...ring, ...ring.map((k) => k + 8)]],
    polyhedra: new Map([
      [
        0,
        [
          ring.toReversed(),
          ring.map((k) => k + 8),
          ...ring.map((k) => [k, (k + 1) % 8, ((k + 1) % 8) + 8, k + 8]),
        ],
      ],
    ]),
  });

const meshes = {
  polygons: () => voronoi({ domain: 'l-shape', cells: 40 }),
  'hanging nodes': () => firstCellRefined(rectangle({ cells: [3, 2], shape: 'quadrilateral' })),
  'a non-convex polygon': () => createMesh({ dim: 2, vertices: U, cells: [ring] }),
  'thin hexahedra': () => box({ cells: [2, 2, 2], max: [1, 1, 1e-4], shape: 'hexahedron' }),
  'hanging nodes in 3D': () =>
    firstCellRefined(firstCellRefined(box({ cells: [2, 2, 2], shape: 'hexahedron' }))),
  'a polyhedron that is not star-shaped': extrudedU,
};

describe.each(Object.keys(meshes))('the submesh of %s', (name) => {
  const mesh = meshes[name]();
  const { mesh: pieces, cells, faces } = simplicialSubmesh(mesh);

  test('is a conforming mesh of simplices', () => {
    checkMesh(pieces);
    expect(pieces.simplicial).toBe(true);
    for (const face of pieces.boundaryFaces) expect(mesh.faceCells[2 * faces[face] + 1]).toBe(-1);
  });

  test('tiles each cell, and each face with its orientation', () => {
    const [volumes, areas] = [mesh.cellMeasures.slice(), mesh.faceMeasures.slice()];
    cells.forEach((cell, k) => (volumes[cell] -= pieces.cellMeasures[k]));
    faces.forEach((face, k) => {
      if (face < 0) return;
      areas[face] -= pieces.faceMeasures[k];
      expect(cells[pieces.faceCells[2 * k]]).toBe(mesh.faceCells[2 * face]);
    });
    volumes.forEach((rest, cell) => expect(rest / mesh.cellMeasures[cell]).toBeCloseTo(0, 12));
    areas.forEach((rest, face) => expect(rest / mesh.faceMeasures[face]).toBeCloseTo(0, 12));
  });
});

test('a hexahedron becomes six tetrahedra, and a mesh of simplices stays as it is', () => {
  const [cubes, triangles] = [
    box({ cells: [2, 2, 2], shape: 'hexahedron' }),
    rectangle({ cells: [2, 2] }),
  ];
  expect(simplicialSubmesh(cubes).mesh.cellCount).toBe(48);
  expect(simplicialSubmesh(triangles).mesh).toBe(triangles);
});
