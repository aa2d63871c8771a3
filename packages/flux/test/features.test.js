import { examine } from '@seqls/flux';
import { box, createMesh, lShape, rectangle, refine, triangulate } from '@seqls/mesh';
import { bindProblem } from '@seqls/problem';
import { describe, expect, test } from 'vitest';
import { contrastFreedoms, domainCuts } from '../src/freedoms.ts';

const settingOf = (mesh, data = {}) => examine(bindProblem(mesh, data), { degree: 1 });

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
    const { equation, singularities: features } = await settingOf(mesh, data);
    expect(domainCuts(equation, features)).toHaveLength(count);
  });

  test.each([
    [1e4, { cuts: 0, leaks: 1 }],
    [1e-4, { cuts: 1, leaks: 0 }],
  ])('around an inclusion of conductivity %d', async (inside, counts) => {
    const conductivity = `max(abs(x - 0.5), abs(y - 0.5)) < 0.25 ? ${inside} : 1`;
    const { equation, scales, features } = await settingOf(square, {
      conductivity,
      boundary: { left: { dirichlet: 0 }, default: { neumann: 0 } },
    });
    const { cuts, leaks } = contrastFreedoms(equation, scales, features);
    expect({ cuts: cuts.length, leaks: leaks.length }).toEqual(counts);
  });
});

describe('singular corners', () => {
  const rest = { default: { dirichlet: 0 } };
  test.each([
    ['none on a square', square, { exact: 'sin(2*pi*x)*sin(4*pi*y)' }, []],
    ['none between electrodes', square, electrodes, []],
    ['none on a faceted circle', triangulate({ domain: 'disc', cells: 300 }), { source: 1 }, []],
    ['the notch', lShape({ cells: 4 }), {}, [[0, 0]]],
    [
      'a junction',
      square,
      { boundary: { gap: { where: 'y < 1e-9 and x < 0.5', neumann: 0 }, ...rest } },
      [[0.5, 0]],
    ],
    [
      'an inflow beside a fixed value',
      square,
      { boundary: { top: { neumann: 'x' }, ...rest } },
      [[1, 1]],
    ],
    [
      'a kink in the data',
      square,
      { boundary: { default: { dirichlet: 'abs(x - 0.5)*y' } } },
      [[0.5, 1]],
    ],
    [
      'a material corner',
      square,
      { conductivity: 'x < 0.5 and y < 0.5 ? 9 : 1' },
      [
        [0, 0.5],
        [0.5, 0],
        [0.5, 0.5],
      ],
    ],
  ])('%s', async (_, mesh, data, places) => {
    const { corners } = (await settingOf(mesh, data)).features;
    expect(
      corners
        .filter(({ singular }) => singular)
        .map(({ from }) => [...from])
        .sort(),
    ).toEqual(places.sort());
  });

  test('a refined faceted circle is a polygon', async () => {
    const disc = triangulate({ domain: 'disc', cells: 100 });
    const [coarse, fine] = [await settingOf(disc), await settingOf(refine(disc))];
    expect(coarse.links.chords.size).toBe(disc.boundaryFaces.length);
    expect(fine.links.chords.size).toBe(0);
    expect(fine.features.corners).toHaveLength(disc.boundaryFaces.length);
  });

  test.each([
    [100, 1],
    [10, 0],
  ])('a checkerboard of contrast %d gives %i warning', async (kappa, count) => {
    const { warnings } = await settingOf(square, {
      conductivity: `(x - 0.5)*(y - 0.5) > 0 ? ${kappa} : 1`,
    });
    expect(warnings).toEqual(Array(count).fill(expect.stringMatching(/touch.*at \(0.5, 0.5\)/)));
  });

  test.each(['y > 0.3 ? 1 : 0', 'y > 0.5 ? 1 : 0'])(
    'the jump of %s is found',
    async (dirichlet) => {
      const { warnings } = await settingOf(square, { boundary: { default: { dirichlet } } });
      expect(warnings).toEqual([expect.stringMatching(/jumps.*unbounded/)]);
    },
  );
});
