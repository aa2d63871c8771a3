import { box, rectangle } from '@seqls/mesh';
import { bindProblem } from '@seqls/problem';
import { describe, expect, test } from 'vitest';
import { centroids, difference, refusal, sample } from './sampling.js';

const square = rectangle({ cells: [4, 4] });
const cube = box({ cells: [2, 2, 2] });
const refused = (data, mesh = square) => refusal(() => bindProblem(mesh, data)).message;

/** Expects a field to be a function of the coordinates at some places. */
function expectField(field, places, of) {
  const expected = places.map(({ point }) => [of(...point)].flat());
  expect(difference(sample(field, places), expected)).toBeLessThan(1e-13);
}

describe('a reaction', () => {
  test.each([square, cube])('is settled by region, and enters the derived source', (mesh) => {
    const region = { fin: { where: 'x > 0.5', reaction: '9 + y' } };
    const { reaction, source } = bindProblem(mesh, { exact: 'exp(3*x)', region });
    const c = (x, y) => (x > 0.5 ? 9 + y : 0);
    expectField(reaction, centroids(mesh), c);
    expectField(source, centroids(mesh), (x, y) => (c(x, y) - 9) * Math.exp(3 * x));
  });

  test('is absent if 0, and refused if negative', () => {
    expect(bindProblem(square, { reaction: 0 }).reaction).toBeUndefined();
    expect(refused({ parameters: { c: -1 }, reaction: 'c' })).toMatch(/must not be negative/);
    const { reaction } = bindProblem(square, { reaction: 'x - 0.5' });
    expect(() => sample(reaction, centroids(square))).toThrow(/reaction: must not be negative/);
  });
});

test('a point source knows its cell, and lies in the mesh', () => {
  const { cell, point } = centroids(cube)[17];
  const points = [{ at: point, power: '2*q' }];
  expect(bindProblem(cube, { parameters: { q: 3 }, points }).points).toEqual([
    { at: point, cell, power: 6 },
  ]);
  expect(refused({ points })).toMatch(/points\[0\].at: .*\n.*power: .*unknown name/);
  expect(refused({ points: [{ at: [2, 0], power: 1 }] })).toMatch(/\(2, 0\) is outside the mesh/);
});
