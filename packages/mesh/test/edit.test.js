import {
  ancestry,
  box,
  checkMesh,
  components,
  createMesh,
  cutMesh,
  moveVertices,
  rectangle,
  refine,
  refineMarked,
} from '@seqls/mesh';
import { describe, expect, test } from 'vitest';
import { at, descriptionOf, extruded, groupMeasures, listAt, range, sum } from './fixtures.js';

const facesWhere = (mesh, holds) =>
  range(mesh.faceCount).filter((face) => holds(at(mesh.faceCentroids, mesh.dim, face)));

/** With the faces on x = ½ and on x = 0 in one group, and each cell's number as its data. */
function labelled(mesh) {
  const faces = facesWhere(mesh, ([x]) => Math.abs(x - 0.5) < 1e-9 || x === 0);
  const values = Float64Array.from(range(mesh.cellCount).flatMap((cell) => [cell, -cell]));
  return createMesh({
    ...descriptionOf(mesh),
    boundaries: [{ name: 'walls', faces: faces.map((face) => listAt(mesh.faceVertices, face)) }],
    cellData: [{ name: 'number', components: 2, values }],
  });
}

const MESHES = Object.entries({
  triangles: rectangle({ cells: [4, 4] }),
  quadrilaterals: rectangle({ cells: [4, 4], shape: 'quadrilateral' }),
  tetrahedra: box({ cells: [2, 2, 2] }),
  prisms: extruded(rectangle({ cells: [2, 2] })),
}).map(([name, mesh]) => [name, labelled(mesh)]);

const markThirds = (mesh) =>
  refineMarked(
    mesh,
    new Uint8Array(mesh.cellCount).map((_, c) => c % 3 === 0),
  );

describe.each(MESHES)('%s', (_, mesh) => {
  test.each([
    ['refine', (coarse) => refine(coarse)],
    ['refineMarked', markThirds],
  ])('%s keeps interior groups, cell data and ancestors', (_, step) => {
    const middle = step(mesh);
    const fine = step(middle);
    checkMesh(fine);
    for (const groups of [fine.boundaries, fine.interiorGroups]) {
      expect(groupMeasures(groups, fine.faceMeasures)).toEqual([expect.closeTo(1, 12)]);
    }
    const { parent, parentCells, origin, originCells } = ancestry(fine);
    expect([parent === middle, origin === mesh]).toEqual([true, true]);
    for (const [coarse, cells] of [
      [parent, parentCells],
      [origin, originCells],
    ]) {
      const rest = coarse.cellMeasures.slice();
      cells.forEach((cell, child) => (rest[cell] -= fine.cellMeasures[child]));
      expect(Math.max(...rest.map(Math.abs))).toBeLessThan(1e-14);
    }
    expect([...fine.cellData[0].values]).toEqual([...originCells].flatMap((cell) => [cell, -cell]));
    expect([ancestry(mesh), ancestry(middle).parent]).toEqual([undefined, undefined]);
  });

  test('moving commutes with refining', () => {
    const double = (some) => moveVertices(some, (point) => point.map((x) => 2 * x));
    const once = markThirds(mesh);
    const [first, second] = [markThirds(double(once)), double(markThirds(once))];
    expect(first).toEqual(second);
    expect(ancestry(first).origin).toBe(mesh);
    expect(sum(first.cellMeasures)).toBeCloseTo(2 ** mesh.dim, 12);
    expect(() => moveVertices(mesh, (point) => point.with(0, -point[0]))).toThrow(/Cells? 0/);
  });

  test('a cut right through gives two bodies, with opposite faces in pairs', () => {
    const { members } = mesh.interiorGroups[0];
    const { mesh: open, pairs, faces, vertices } = cutMesh(mesh, members);
    checkMesh(open);
    expect(components(open).count).toBe(2);
    expect(open.cellCentroids).toEqual(mesh.cellCentroids);
    expect(groupMeasures(open.boundaries, open.faceMeasures)[0]).toBeCloseTo(3, 12);
    expect(open.cellVertices.indices.map((v) => vertices[v])).toEqual(mesh.cellVertices.indices);
    pairs.forEach((face, k) => {
      expect(faces[face]).toBe(members[k >> 1]);
      expect(at(open.faceCells, 2, face)).toEqual([mesh.faceCells[2 * faces[face] + (k & 1)], -1]);
    });
  });
});

test('a cut keeps its tips shared, even if it is a single face', () => {
  const mesh = rectangle({ cells: [4, 4] });
  for (const [top, copies] of [
    [0.5, 0],
    [0.75, 1],
    [1, 3],
  ]) {
    const faces = facesWhere(mesh, ([x, y]) => x === 0.5 && y > 0.25 && y < top);
    const { mesh: open } = cutMesh(mesh, faces);
    expect(open.vertexCount - mesh.vertexCount).toBe(copies);
    expect(open.boundaryFaces.length - mesh.boundaryFaces.length).toBe(2 * faces.length);
  }
  expect(() => cutMesh(mesh, [mesh.boundaryFaces[0]])).toThrow(/on the boundary/);
});

test('cell data follow cells that are listed twice, and must fit the cells', () => {
  const description = (...values) => ({
    dim: 2,
    vertices: [0, 0, 1, 0, 1, 1, 0, 1],
    cells: [
      [0, 1, 2],
      [0, 1, 2],
      [0, 2, 3],
    ],
    cellData: [{ name: 'k', components: 1, values: Float64Array.from(values) }],
  });
  expect([...createMesh(description(NaN, 5, 7)).cellData[0].values]).toEqual([5, 7]);
  expect(() => createMesh(description(5, 7))).toThrow(/"k" has 2 values/);
});
