import { createMesh } from '@seqls/mesh';
import { expect, test } from 'vitest';
import { HOME } from '../src/field/camera.ts';
import { stageOf } from '../src/field/stage.ts';

const fieldsOf = (dim, points, simplices) => ({
  dim,
  points: Float64Array.from(points.flat()),
  simplices: Int32Array.from(simplices.flat()),
  cells: new Int32Array(simplices.length),
  pointData: [],
  cellData: [],
});

test('every step of a curved face has the boundary of the face', () => {
  const mesh = {
    dim: 2,
    vertices: Float64Array.of(0, 0, 1, 0, 0, 1, 0.87, 0.5, 0.5, 0.87),
    faceVertices: {
      offsets: Int32Array.of(0, 2, 4, 6, 8, 10),
      indices: Int32Array.of(0, 1, 1, 3, 2, 0, 3, 4, 4, 2),
    },
    faceCells: Int32Array.of(0, -1, 0, -1, 0, -1, 0, -1, 0, -1),
    regions: [],
  };
  const boundaries = [
    { name: 'sides', members: Int32Array.of(0, 2) },
    { name: 'arc', members: Int32Array.of(1) },
  ];
  const fields = fieldsOf(
    2,
    [
      [0, 0],
      [1, 0],
      [0, 1],
    ],
    [[0, 1, 2]],
  );
  const stage = stageOf({ mesh, fields, setup: { regions: [], boundaries } });
  expect([...stage.arrange({ field: 'setup' }, HOME).key.ofFace]).toEqual([0, 1, 0, 1, 1]);
});

test('a wall that sags into its cell leaves no hole in the surface', () => {
  const corners = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const mesh = createMesh({ dim: 3, vertices: corners.flat(), cells: [[0, 1, 2, 3]] });
  const fields = fieldsOf(
    3,
    [...corners, [0.3, 0.3, 0.08]],
    [
      [0, 1, 4, 3],
      [1, 2, 4, 3],
      [2, 0, 4, 3],
    ],
  );
  const { surface } = stageOf({ mesh, fields }).arrange({ cut: false }, HOME);
  const floor = mesh.boundaryFaces.find((face) => mesh.faceCentroids[3 * face + 2] === 0);
  expect(surface.faces.filter((face) => face === floor)).toHaveLength(3);
});
