import {
  box,
  checkMesh,
  components,
  createMesh,
  mergeVertices,
  rectangle,
  refine,
} from '@seqls/mesh';
import { expect, test } from 'vitest';
import { at, descriptionOf, listAt, PLACEMENTS, range, seededRandom } from './fixtures.js';

/** Each cell with vertices of its own, which differ from their neighbours' by rounding. */
function shattered(mesh, move) {
  const random = seededRandom(1);
  const { indices, offsets } = mesh.cellVertices;
  return {
    dim: mesh.dim,
    vertices: [...indices].flatMap((v) =>
      move(at(mesh.vertices, mesh.dim, v).map((x) => x + 1e-9 * random())),
    ),
    cells: { offsets, indices: Int32Array.from(indices.keys()) },
    cellData: [{ name: 'size', components: 1, values: mesh.cellMeasures }],
  };
}

test.each(PLACEMENTS)('cells that share no vertex are joined: %s', (_, move) => {
  for (const mesh of [
    rectangle({ cells: [3, 3] }),
    box({ cells: [2, 1, 1], shape: 'hexahedron' }),
  ]) {
    const merged = createMesh({ ...shattered(mesh, move), merge: true });
    expect([merged.vertexCount, merged.faceCount]).toEqual([mesh.vertexCount, mesh.faceCount]);
    expect(merged.cellData[0].values).toEqual(mesh.cellMeasures);
  }
});

/** Two grids side by side, the first with a group on its right side. */
function bodies(make, left, right) {
  const [a, b] = [
    descriptionOf(make({ cells: left })),
    descriptionOf(make({ cells: right }), (x) => x.with(0, x[0] + 1)),
  ];
  const shift = a.vertices.length / a.dim;
  return createMesh({
    dim: a.dim,
    vertices: [...a.vertices, ...b.vertices],
    cells: [...a.cells, ...b.cells.map((cell) => cell.map((v) => v + shift))],
    boundaries: a.boundaries.filter(({ name }) => name === 'right'),
  });
}

test('bodies meshed apart are joined, in 2D even where their nodes differ', () => {
  const apart = bodies(rectangle, [2, 2], [2, 3]);
  const merged = mergeVertices(apart);
  checkMesh(merged);
  expect([components(apart).count, components(merged).count]).toEqual([2, 1]);
  expect(merged.interiorGroups).toMatchObject([{ name: 'right', members: { length: 4 } }]);
  expect(merged.notes).toEqual(['Merged 2 duplicated vertices.', 'Joined 3 hanging nodes.']);
  expect(() => mergeVertices(bodies(box, [1, 2, 2], [1, 3, 3]))).toThrow(/do not match/);
});

test('a slit with other nodes on each side stays open if both sides are in groups', () => {
  const grid = rectangle({ cells: [2, 4], shape: 'quadrilateral' });
  const find = (y) =>
    range(grid.vertexCount).find((v) => at(grid.vertices, 2, v).join() === `0.5,${y}`);
  const [low, middle, high, other] = [find(0.25), find(0.5), find(0.75), grid.vertexCount];
  const slit = (middles, merge) =>
    createMesh({
      dim: 2,
      vertices: [...grid.vertices, 0.5, 0.45],
      cells: range(grid.cellCount).map((cell) =>
        listAt(grid.cellVertices, cell).map((v) =>
          v === middle && grid.cellCentroids[2 * cell] > 0.5 ? other : v,
        ),
      ),
      boundaries: [
        {
          name: 'slit',
          faces: middles.flatMap((v) => [
            [low, v],
            [v, high],
          ]),
        },
      ],
      merge,
    });
  const open = slit([middle, other]);
  checkMesh(refine(open));
  expect([open.boundaries[0].members.length, open.notes.join()]).toEqual([
    4,
    expect.stringMatching(/slit/),
  ]);
  for (const closed of [slit([middle]), slit([middle, other], true)]) {
    expect(closed.boundaryFaces).toHaveLength(grid.boundaryFaces.length);
  }
});
