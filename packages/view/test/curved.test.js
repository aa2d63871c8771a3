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
