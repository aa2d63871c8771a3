import {
  add,
  filter,
  fromDense,
  fromTriplets,
  identity,
  InvalidInputError,
  multiply,
  multiplyVector,
  norm1,
  permute,
  solveTriangular,
  toDense,
  toTriplets,
  transpose,
} from 'csparse-ts';
import { describe, expect, test } from 'vitest';
import {
  applied,
  expectClose,
  failureOf,
  flipped,
  forAll,
  fromEntries,
  randomEntries,
  range,
  shuffled,
  sparse,
  table,
  times,
  vector,
} from './samples.js';

function expectCanonical({ columns, columnStart, rowIndices, values }) {
  expect([rowIndices.length, values.length]).toEqual([columnStart[columns], columnStart[columns]]);
  const lists = range(columns).map((j) => rowIndices.subarray(columnStart[j], columnStart[j + 1]));
  expect(lists.every((list) => list.every((row, k) => k === 0 || row > list[k - 1]))).toBe(true);
}

function expectMatrix(actual, expected) {
  expectCanonical(actual);
  expectClose(table(actual), expected, 1e-14);
}

test('triplets in any order are summed', () =>
  forAll((random, m, n) => {
    const entries = randomEntries(random, m, n, 10);
    const sums = range(m).map(() => Array(n).fill(0));
    for (const [i, j, value] of entries) sums[i][j] += value;
    const a = fromEntries(m, n, entries);
    expectMatrix(a, sums);
    expect(fromTriplets(toTriplets(a))).toEqual(a);
    expect(fromDense(toDense(a))).toEqual(a);
  }));

test('the algebra agrees with dense arithmetic', () =>
  forAll((random, m, n) => {
    const [a, b, c] = [sparse(random, m, n), sparse(random, m, n), sparse(random, n, 7)];
    const [A, B, C] = [a, b, c].map(table);
    const [x, p, q] = [vector(random, n), shuffled(random, m), shuffled(random, n)];
    expectMatrix(transpose(a), flipped(A));
    expectMatrix(
      add(a, b, 2, -3),
      A.map((row, i) => row.map((value, j) => 2 * value - 3 * B[i][j])),
    );
    expectMatrix(multiply(a, c), times(A, C));
    expectMatrix(multiply(identity(m), a), A);
    expectMatrix(
      permute(a, p, q),
      Array.from(p, (i) => Array.from(q, (j) => A[i][j])),
    );
    expectMatrix(
      filter(a, (value, i, j) => value > 0 && i >= j),
      A.map((row, i) => row.map((value, j) => (value > 0 && i >= j ? value : 0))),
    );
    expectClose(multiplyVector(a, x), applied(A, x));
    expect(norm1(a)).toBeCloseTo(
      Math.max(
        ...flipped(A).map((column) => column.reduce((sum, value) => sum + Math.abs(value), 0)),
      ),
      12,
    );
  }));

test('an argument may have unsorted and repeated rows, and is left as it was', () => {
  const a = {
    rows: 3,
    columns: 1,
    columnStart: Int32Array.of(0, 3),
    rowIndices: Int32Array.of(2, 0, 2),
    values: Float64Array.of(1, 2, 4),
  };
  const before = structuredClone(a);
  expectMatrix(add(a, a), [[4], [0], [10]]);
  expect(a).toEqual(before);
});

test('triangular systems, lower and upper, plain and transposed, with dense and sparse right sides', () =>
  forAll(
    (random, n, k) => {
      const full = add(sparse(random, n, n), identity(n), 1, 5);
      for (const t of [filter(full, (_, i, j) => i >= j), filter(full, (_, i, j) => i <= j)]) {
        for (const transposed of [false, true]) {
          const T = table(transposed ? transpose(t) : t);
          const [b, B] = [vector(random, n), sparse(random, n, k)];
          expectClose(applied(T, solveTriangular(t, b, { transposed })), b);
          const X = solveTriangular(t, B, { transposed });
          expectCanonical(X);
          expectClose(times(T, table(X)), table(B));
        }
      }
    },
    { runs: 40 },
  ));

test('a gap in the diagonal of a triangle is named', () => {
  const t = fromEntries(3, 3, [
    [0, 0, 1],
    [2, 1, 1],
    [2, 2, 1],
  ]);
  expect(failureOf(() => solveTriangular(t, [1, 1, 1]))).toMatchObject({
    name: 'SingularMatrixError',
    pivot: 1,
  });
});

describe('bad input', () => {
  const full = fromDense({ rows: 2, columns: 2, values: [1, 2, 3, 4] });
  test.each([
    [/rowIndices\[0\].*0 to 1, not 2/, () => fromEntries(2, 2, [[2, 0, 1]])],
    [/columnIndices\[0\].*not 0.5/, () => fromEntries(2, 2, [[0, 0.5, 1]])],
    [/values\[0\].*not NaN/, () => fromEntries(2, 2, [[0, 0, NaN]])],
    [/rows must be an integer/, () => fromEntries(-1, 2, [])],
    [
      /columnIndices must have 1 entries/,
      () => fromTriplets({ rows: 1, columns: 1, rowIndices: [0], columnIndices: [], values: [1] }),
    ],
    [/fromTriplets/, () => transpose([[1, 2]])],
    [/columnStart must rise/, () => transpose({ ...full, columnStart: Int32Array.of(0, 5, 4) })],
    [/Cannot add a 2 × 2 and a 3 × 3/, () => add(full, identity(3))],
    [/Cannot multiply/, () => multiply(full, identity(3))],
    [/x must have 2 entries/, () => multiplyVector(full, [1])],
    [/holds 0 twice/, () => permute(full, [0, 0])],
    [/must be triangular/, () => solveTriangular(full, [1, 1])],
  ])('%s', (message, work) => {
    expect(work).toThrow(InvalidInputError);
    expect(work).toThrow(message);
  });
});
