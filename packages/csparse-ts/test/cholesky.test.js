import {
  add,
  analyze,
  cholesky,
  filter,
  fromDense,
  identity,
  multiply,
  multiplyVector,
  permute,
  toSparse,
  transpose,
} from 'csparse-ts';
import { expect, test } from 'vitest';
import {
  expectClose,
  failureOf,
  forAll,
  fromEntries,
  gridLaplacian,
  positiveDefinite,
  randomBlocks,
  randomFrom,
  range,
  shuffled,
  table,
  vector,
} from './samples.js';

const diagonal = (values) =>
  fromEntries(
    values.length,
    values.length,
    values.map((value, i) => [i, i, value]),
  );

function expectFactorOf(factor, a) {
  const { lower, order } = factor.factor();
  expectClose(table(multiply(lower, transpose(lower))), table(permute(a, order, order)), 1e-13);
}

test('L Lᵀ = P A Pᵀ in every ordering, with the announced fill', () =>
  forAll(
    (random, n) => {
      const a = positiveDefinite(random, n);
      for (const ordering of ['auto', 'amd', 'dissection', 'natural', shuffled(random, n)]) {
        const analysis = analyze(a, { ordering });
        const factor = cholesky(a, { analysis });
        expectFactorOf(factor, a);
        const { columnStart } = factor.factor().lower;
        expect(analysis.nonzeros).toBe(columnStart[n]);
        expect(analysis.flops).toBe(
          range(n).reduce((sum, j) => sum + (columnStart[j + 1] - columnStart[j]) ** 2, 0),
        );
        factor.dispose();
      }
    },
    { most: 60, runs: 50 },
  ));

test.each([1, 2, 3, 5, 33, 150])('blocks of order %i', (blockSize) => {
  const random = randomFrom(blockSize);
  const matrix = randomBlocks(random, Math.ceil(900 / blockSize), blockSize);
  const x = vector(random, matrix.blockRows * blockSize);
  const b = multiplyVector(toSparse(matrix), x);
  const factor = cholesky(matrix);
  expectClose(factor.solve(b, b), x);
  factor.dispose();
  matrix.dispose();
});

test('supernodes wider than a panel, from either triangle, for several right sides', () => {
  const random = randomFrom(1);
  const a = positiveDefinite(random, 701, 6);
  const solutions = range(3).map(() => vector(random, 701));
  for (const stored of [a, filter(a, (_, i, j) => i >= j), filter(a, (_, i, j) => i <= j)]) {
    const factor = cholesky(stored);
    factor
      .solveMany(solutions.map((x) => multiplyVector(a, x)))
      .forEach((x, k) => expectClose(x, solutions[k]));
    factor.dispose();
  }
});

test('a factor takes new values, even after a failure, but no new pattern', () => {
  const a = gridLaplacian(9, 2);
  const factor = cholesky(a);
  expect(() => factor.refactor(add(a, identity(81), 1, -1))).toThrow(/singular or indefinite/);
  expect(() => factor.solve(new Float64Array(81))).toThrow(/last factorisation failed/);
  for (const next of [add(a, identity(81), 3, 1), identity(81)]) {
    factor.refactor(next);
    expectFactorOf(factor, next);
  }
  expect(() => factor.refactor(multiply(a, a))).toThrow(/pattern that was analysed/);
  expect(() => cholesky(identity(3), { analysis: analyze(a) })).toThrow(
    /pattern that was analysed/,
  );
  factor.dispose();
  expect(() => factor.solve(new Float64Array(81))).toThrow(/disposed/);
});

test('scaling the unknowns by 1e8 or 1e-9 changes nothing', () =>
  forAll((random, n) => {
    const scales = range(n).map(() => [1e8, 1, 1e-9][Math.floor(3 * random())]);
    const [a, x] = [positiveDefinite(random, n), vector(random, n)];
    const factor = cholesky(multiply(diagonal(scales), multiply(a, diagonal(scales))));
    const y = factor.solve(multiplyVector(a, x).map((value, i) => value * scales[i]));
    expectClose(
      y.map((value, i) => value * scales[i]),
      x,
    );
    factor.dispose();
  }));

test('the failing pivot is named in the numbering of the matrix', () =>
  forAll((random, n) => {
    const pivot = Math.floor(n * random());
    const a = add(positiveDefinite(random, n), fromEntries(n, n, [[pivot, pivot, -100]]));
    expect(failureOf(() => cholesky(a))).toMatchObject({ name: 'NotPositiveDefiniteError', pivot });
  }));

test.each([
  [2, 1],
  [500, 1],
  [10, 2],
  [37, 2],
  [100, 2],
  [7, 3],
  [16, 3],
])('a floating grid of side %i in %iD is found singular', (side, dim) => {
  const random = randomFrom(side);
  for (const weight of [() => 1, () => 0.1, () => 0.7, () => 0.1 + random()]) {
    expect(() => cholesky(gridLaplacian(side, dim, 0, weight))).toThrow(/singular/);
  }
});

test('a floating grid with a contrast of 1e8 is found singular', () => {
  const a = gridLaplacian(40, 2, 0, (i) => (i < 400 ? 0.7e8 : 0.7));
  expect(() => cholesky(a)).toThrow(/singular/);
});

test('an inclusion that conducts 1e8 times better is not taken for singular', () => {
  const inside = (i) => [i % 120, Math.floor(i / 120)].every((c) => c > 10 && c < 110);
  const floating = gridLaplacian(120, 2, 0, (i, j) => (inside(i) && inside(j) ? 1e8 : 1));
  const factor = cholesky(
    add(
      floating,
      fromEntries(
        14400,
        14400,
        range(120).map((i) => [i, i, 1]),
      ),
    ),
  );
  expectClose(factor.solve(range(14400).map((i) => Number(i < 120))), Array(14400).fill(1), 1e-3);
  factor.dispose();
});

test('an update and then a downdate', () =>
  forAll(
    (random, n) => {
      const w = vector(random, n).map((value) => (random() < 0.2 ? value : 0));
      const column = fromDense({ rows: n, columns: 1, values: w });
      const change = multiply(column, transpose(column));
      const a = add(positiveDefinite(random, n, 1), change, 1, 0);
      const factor = cholesky(a);
      factor.update(w);
      expectFactorOf(factor, add(a, change));
      factor.downdate(w);
      expectFactorOf(factor, a);
      factor.dispose();
    },
    { most: 70, runs: 60 },
  ));

test('a refused update or downdate leaves the factor as it was', () => {
  const a = gridLaplacian(12, 2);
  const factor = cholesky(a);
  expect(() => factor.downdate(range(144).map((i) => (i === 70 ? 1.9 : 0)))).toThrow(/indefinite/);
  expect(() => factor.update(Array(144).fill(1))).toThrow(/explicit zeros/);
  expectFactorOf(factor, a);
  factor.dispose();
});

test('an empty matrix has an empty solution', () => {
  const factor = cholesky(identity(0));
  expect(factor.solve([])).toHaveLength(0);
  factor.dispose();
});

test('bad input is refused', () => {
  const square = (...values) => fromDense({ rows: 3, columns: 3, values });
  expect(() => cholesky(square(4, 1, 0, 2, 4, 0, 0, 0, 4))).toThrow(/symmetric/);
  expect(() => cholesky(square(4, 1, 0, 1, 4, 0, 1, 0, 4))).toThrow(/symmetric/);
  expect(() => cholesky(square(4, 1, 1, 1, 4, 0, 0, 0, 4))).toThrow(/symmetric/);
  expect(() => cholesky(fromEntries(2, 3, []))).toThrow(/square/);
  expect(() => cholesky(identity(2), { ordering: 'best' })).toThrow(/'amd'/);
  expect(() => cholesky(identity(2), { pivotTolerance: -1 })).toThrow(/pivotTolerance/);
  const blocks = randomBlocks(randomFrom(1), 20, 2);
  blocks.values[blocks.values.length - 5] = NaN;
  expect(() => cholesky(blocks)).toThrow(/pivot/);
  blocks.dispose();
  expect(() => cholesky(blocks)).toThrow(/disposed/);
});
