import { box, rectangle } from '@seqls/mesh';
import { discontinuousSpace, lagrangeSpace } from '@seqls/spaces';
import { expect, test } from 'vitest';
import { misfit, projected, total } from './projection.js';

const triangles = (n) => rectangle({ cells: [4 * n, 4 * n] });
const cubes = (n) => box({ cells: [2 * n, 2 * n, 2 * n], shape: 'hexahedron' });

test.each([
  ['constants on triangles', 0, triangles, discontinuousSpace],
  ['continuous linears', 1, triangles, lagrangeSpace],
  ['quadratics on cubes', 2, cubes, discontinuousSpace],
  ['continuous cubics', 3, triangles, lagrangeSpace],
])('the L2 projection onto %s has the order %i + 1', async (_, degree, meshOf, spaceOn) => {
  const u = 'exp(x) * sin(y)';
  const error = async (n) => total(misfit(await projected(meshOf(n), degree, u, spaceOn), u));
  const order = Math.log2((await error(1)) / (await error(2))) / 2;
  expect(Math.abs(order - (degree + 1))).toBeLessThan(0.1);
});
