import { box, rectangle } from '@seqls/mesh';
import { bindProblem } from '@seqls/problem';
import { describe, expect, test } from 'vitest';
import { centroids, corners, difference, faceCentres, refusal, sample } from './sampling.js';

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

describe('an axisymmetric body', () => {
  const axisymmetric = true;
  const ring = (r) => 2 * Math.PI * r;

  test('is the plane problem with every coefficient times 2πr', () => {
    const equation = bindProblem(square, {
      axisymmetric,
      conductivity: [
        ['2 + y', 1],
        [1, 3],
      ],
      reaction: 5,
      exact: 'x^2',
      boundary: {
        right: { neumann: 'exact' },
        top: { robin: { transfer: 7, ambient: 'exact' } },
        default: { dirichlet: 'exact' },
      },
    });
    const { neumann, robin, dirichlet } = equation;
    const places = centroids(square);
    expectField(equation.density, places, ring);
    expectField(equation.conductivity, places, (r, z) => [2 + z, 1, 1, 3].map((k) => k * ring(r)));
    expectField(equation.conductivityDivergence, places, (_, z) => [ring(2 + z), ring(1)]);
    expectField(equation.reaction, places, (r) => 5 * ring(r));
    expectField(equation.source, places, (r, z) => (5 * r * r - 4 * (2 + z)) * ring(r));
    expectField(
      neumann.flux,
      faceCentres(square, neumann.faces),
      (r, z) => 2 * r * (2 + z) * ring(r),
    );
    expectField(robin.transfer, faceCentres(square, robin.faces), (r) => 7 * ring(r));
    expectField(robin.ambient, faceCentres(square, robin.faces), (r) => r * r + (2 * r) / 7);
    // The axis has gone from `default` to the faces without flux.
    expect([dirichlet.faces.length, neumann.faces.length]).toEqual([4, 8]);
  });

  test('spreads a power over its volume, and needs no condition on the axis', () => {
    const boundary = { right: { dirichlet: 0 }, top: { neumann: 0 }, bottom: { neumann: 0 } };
    const { source } = bindProblem(square, {
      axisymmetric,
      boundary,
      region: { default: { power: 3 } },
    });
    expectField(source, centroids(square), (r) => (3 / Math.PI) * ring(r));
  });

  test('refuses what has no meaning', () => {
    const boundary = { left: { dirichlet: 1 }, default: { dirichlet: 0 } };
    expect(refused({ axisymmetric, boundary })).toMatch(/boundary.left: lies on the axis/);
    expect(refused({ axisymmetric }, cube)).toMatch(/needs a 2D mesh/);
    const across = rectangle({ cells: [2, 2], min: [-1, 0] });
    expect(refused({ axisymmetric }, across)).toMatch(/radius, but it is negative at .*\(-1, 0\)/);
  });
});

test.each([square, cube])('a conductivity may vanish on the boundary, and only there', (mesh) => {
  const at = (conductivity) =>
    sample(bindProblem(mesh, { conductivity }).conductivity, corners(mesh));
  expect(at('x')).toEqual(corners(mesh).map(({ point }) => [point[0]]));
  expect(() => at('(x - 0.5)^2')).toThrow(/must be positive/);
  expect(() => at('x - 0.001')).toThrow(/must be positive/);
  expect(bindProblem(mesh, { conductivity: 'x' }).warnings).toEqual([
    expect.stringMatching(/is 0 on the boundary "default"/),
  ]);
});
