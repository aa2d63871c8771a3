import {
  across,
  assemble,
  averagedOn,
  bySite,
  curl,
  faceForm,
  given,
  gradient,
  integral,
  jump,
  measure,
  minus,
  normal,
  plus,
  rimGradient,
  squared,
  squaredMean,
  sum,
  tangential,
  termsOn,
  times,
  value,
} from '@seqls/assembly';
import { box, rectangle } from '@seqls/mesh';
import { discontinuousSpace } from '@seqls/spaces';
import { describe, expect, test } from 'vitest';
import { constant, formula, projected, total } from './projection.js';

const square = rectangle({ cells: [2, 2] });
const cube = box({ cells: [1, 1, 1] });
const { onCells, onInteriorFaces, onBoundary } = termsOn(square);

describe('on the unit cube', () => {
  const terms = termsOn(cube);
  const onSurface = (rule, residual) => total(terms.onBoundary(cube.boundaryFaces, rule, residual));

  test('second derivatives have their places', async () => {
    const u = value(await projected(cube, 2, 'x^2 + 2*y^2 + 3*z^2 + 5*x*y + 7*x*z + 11*y*z'));
    const hessian = constant(2, 5, 7, 5, 4, 11, 7, 11, 6);
    const misfit = squared(minus(gradient(gradient(u)), hessian));
    expect(await total(terms.onCells(0, misfit))).toBeCloseTo(0, 12);
    expect(await total(terms.onCells(0, squared(curl(gradient(u)))))).toBeCloseTo(0, 12);
  });

  test('the flow through the surface is the integral of the divergence', async () => {
    const u = value(await projected(cube, 2, 'x^2 + 2*y^2 + 3*z^2'));
    expect(await onSurface(1, integral(normal(gradient(u))))).toBeCloseTo(12, 9);
  });

  test('the normal and the tangents are orthonormal on every face', async () => {
    const v = constant(1, 2, 3);
    const [n, t, whole] = await measure(
      terms.onInteriorFaces(0, squared(normal(v)), squared(tangential(v)), squared(v)),
    );
    whole.forEach((length, face) => expect(n[face] + t[face]).toBeCloseTo(length, 12));
    expect(await onSurface(0, squared(tangential(v)))).toBeCloseTo(4 * 14, 12);
  });

  test("the rim gives a face's tangential gradient", async () => {
    const along = squaredMean(rimGradient(formula(cube, 'x + 2*y + 3*z')));
    expect(await onSurface('vertices', along)).toBeCloseTo(4 * 14, 5);
  });
});

test('a matrix multiplies a vector by rows', async () => {
  const product = times(constant(1, 2, 3, 4), constant(5, 6));
  expect(await total(onCells(0, squared(minus(product, constant(17, 39)))))).toBe(0);
});

test("a jump is the first cell's value less the second's", async () => {
  const steps = await projected(square, 0, 'x + 3*y');
  const level = (cell) => square.cellCentroids[2 * cell] + 3 * square.cellCentroids[2 * cell + 1];
  const term = onInteriorFaces(0, integral(jump(value(steps))));
  const [jumps] = await measure(term);
  expect(term.sites).toHaveLength(8);
  for (const face of term.sites) {
    const [first, second] = square.faceCells.subarray(2 * face);
    expect(jumps[face] / square.faceMeasures[face]).toBeCloseTo(level(first) - level(second), 12);
  }
});

test('a weight multiplies each kind of residual once', async () => {
  const [x, three] = [formula(square, 'x'), () => 3];
  const whole = rectangle({ cells: [1, 1], max: [2, 1], shape: 'quadrilateral' });
  const values = await measure(
    termsOn(whole).onCells(2, squared(x, three), squaredMean(x, three), integral(x, three)),
  );
  [8, 6, 6].forEach((wanted, k) => expect(sum(values[k])).toBeCloseTo(wanted, 12));
});

test('data by site is read by face on faces', async () => {
  const [values] = await measure(onInteriorFaces(0, integral(bySite((face) => face))));
  for (const face of onInteriorFaces(0).sites) {
    expect(values[face]).toBeCloseTo(face * square.faceMeasures[face], 12);
  }
});

test('only the chosen sites are averaged', async () => {
  const mesh = rectangle({ cells: [2, 1], max: [2, 1], shape: 'quadrilateral' });
  const term = termsOn(mesh).onCells(2, squared(formula(mesh, 'x')));
  const [plain, averaged] = await Promise.all(averagedOn(new Set([1]), term).map(total));
  expect(plain).toBeCloseTo(1 / 3, 12);
  expect(averaged).toBeCloseTo(1.5 ** 2, 12);
});

describe('a form that means nothing is refused:', () => {
  const space = discontinuousSpace(square, 1);
  const [u, g] = [value(space), gradient(value(space))];
  const inCells = (expression) => assemble(space, [onCells(2, squared(expression))]);
  const onFaces = (expression) => assemble(space, [onInteriorFaces(2, squared(expression))]);

  test.each([
    ['an integral to minimise', () => assemble(space, [onCells(2, integral(u))]), /not minimised/],
    ['a scalar plus a vector', () => inCells(plus(u, g)), /1 and 2 components/],
    ['a vector minus a scalar', () => inCells(minus(g, u)), /2 and 1 components/],
    ['a vector times a vector', () => inCells(times(constant(1, 2), g)), /multiply/],
    ['too large a matrix', () => inCells(times(constant(1, 2, 3, 4, 5), g)), /multiply/],
    ['a product of unknowns', () => inCells(times(u, u)), /must be data/],
    ['the curl of a scalar', () => inCells(curl(u)), /curl needs a vector/],
    ['the normal part of a scalar', () => onFaces(normal(u)), /normal needs a vector/],
    ['the tangential part of a scalar', () => onFaces(tangential(u)), /tangential needs/],
    ['a normal in a cell', () => inCells(normal(g)), /term on faces/],
    ['a rim in a cell', () => inCells(rimGradient(u)), /term on faces/],
    ['two sides of a cell', () => inCells(across(u)), /interior face/],
    ['an absent polynomial', async () => value(space, [1]), /no polynomial 1/],
    ['an absent component', async () => given({ components: 2 }, 1, 2), /has 2 components/],
    ['the integral of a vector', () => measure(onCells(0, integral(constant(1, 2)))), /a scalar/],
    [
      'a square as a face form',
      () => faceForm(space, [onBoundary(square.boundaryFaces, 1, squared(u))]),
      /one integral/,
    ],
    [
      'a function on another mesh',
      async () => inCells(value(await projected(cube, 0, '1'))),
      /another mesh/,
    ],
  ])('%s', (_, attempt, message) => expect(attempt()).rejects.toThrow(message));
});
