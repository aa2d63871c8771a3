import { createMesh, box, rectangle } from '@seqls/mesh';
import { describe, expect, test } from 'vitest';
import { cutsWithin } from '../src/topology/cell-graph.ts';
import { inclusionFreedoms } from '../src/topology/inclusions.ts';
import { fluxPatchSpace } from '../src/space.ts';
import { settingOf } from './solved.js';

function without(mesh, inHole) {
  const { dim, vertices, cellVertices, cellCentroids } = mesh;
  const cells = Array.from({ length: mesh.cellCount }, (_, cell) => cell)
    .filter(
      (cell) => !inHole(...cellCentroids.subarray(dim * cell, dim * (cell + 1)).map(Math.floor)),
    )
    .map((cell) => [
      ...cellVertices.indices.subarray(cellVertices.offsets[cell], cellVertices.offsets[cell + 1]),
    ]);
  return createMesh({ dim, vertices, cells });
}

const square = rectangle({ cells: [8, 8] });
const plate = rectangle({ cells: [7, 7], max: [7, 7] });
const block = box({ cells: [5, 5, 5], max: [5, 5, 5] });
const insulated = { boundary: { default: { neumann: 0 } } };
const electrodes = {
  boundary: { left: { dirichlet: 0 }, right: { dirichlet: 1 }, default: { neumann: 0 } },
};
const sieve = without(plate, (x, y) => x % 2 === 1 && y % 2 === 1);
const cavity = without(block, (x, y, z) => x === 2 && y === 2 && z === 2);
const tunnels = without(block, (x, y) => x % 2 === 1 && y === 2);
const crossing = without(block, (x, y, z) => y === 2 && (x === 2 || z === 2));

describe('the cuts number', () => {
  test.each([
    ['a square', square, {}, 0],
    ['an insulated square', square, insulated, 0],
    ['two electrodes', square, electrodes, 1],
    ['nine holes', sieve, {}, 9],
    ['nine insulated holes', sieve, insulated, 9],
    ['a cavity', cavity, {}, 1],
    ['an insulated cavity', cavity, insulated, 0],
    ['two tunnels', tunnels, {}, 0],
    ['two insulated tunnels', tunnels, insulated, 2],
    ['insulated tunnels that cross', crossing, insulated, 3],
    ['a hot lid', square, { boundary: { top: { dirichlet: 1 }, default: { dirichlet: 0 } } }, 1],
  ])('as topology says on %s', async (_, mesh, data, count) => {
    expect(cutsWithin(await settingOf(mesh, data), () => true)).toHaveLength(count);
  });

  async function inclusionsOf(conductivity) {
    const boundary = { left: { dirichlet: 0 }, default: { neumann: 0 } };
    const setting = await settingOf(square, { conductivity, boundary });
    const space = await fluxPatchSpace(setting.equation, { degree: 1 });
    const { cuts, conductors } = inclusionFreedoms(setting, space.freeCells);
    space.dispose();
    return [cuts.length, conductors.length];
  }

  test.each([
    [1e4, [0, 1]],
    [1e-4, [1, 0]],
  ])('around an inclusion of conductivity %d', async (inside, counts) => {
    expect(await inclusionsOf(`max(abs(x - 0.5), abs(y - 0.5)) < 0.25 ? ${inside} : 1`)).toEqual(
      counts,
    );
  });

  test('none where each cell has its own conductivity', async () => {
    const conductivity = (x, y) =>
      Math.exp(5 * Math.sin(99 * Math.floor(8 * x) ** 2 + 37 * Math.floor(8 * y) ** 2));
    expect(await inclusionsOf(conductivity)).toEqual([0, 0]);
  });
});
