import {
  add,
  denseCholesky,
  denseQR,
  filter,
  fromDense,
  identity,
  lu,
  multiply,
  multiplyVector,
  permute,
  qr,
  SingularMatrixError,
  solve,
  toDense,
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
  fullRank,
  gridLaplacian,
  positiveDefinite,
  randomFrom,
  range,
  table,
  times,
  vector,
} from './samples.js';

const diagonal = (values) =>
  fromEntries(
    values.length,
    values.length,
    Array.from(values, (value, i) => [i, i, value]),
  );

/** The matrix with its last column replaced by a combination of the first two. */
function dependent(a) {
  const n = a.columns;
  return multiply(
    a,
    fromEntries(n, n, [...range(n - 1).map((j) => [j, j, 1]), [0, n - 1, 0.3], [1, n - 1, -0.7]]),
  );
}

describe('lu', () => {
  test('L U is the scaled and permuted matrix, and solves both ways', () =>
    forAll(
      (random, n) => {
        const [a, x] = [fullRank(random, n, n), vector(random, n)];
        for (const options of [{}, { ordering: 'natural', pivotThreshold: 1 }]) {
          const f = lu(a, options);
          const scaled = multiply(diagonal(f.rowScales), multiply(a, diagonal(f.columnScales)));
          expectClose(
            table(multiply(f.lower, f.upper)),
            table(permute(scaled, f.rowOrder, f.columnOrder)),
          );
          expect(Math.max(...f.lower.values.map(Math.abs))).toBeLessThanOrEqual(
            1 / (options.pivotThreshold ?? 0.1),
          );
          expectClose(f.solve(multiplyVector(a, x)), x);
          expectClose(f.solveTransposed(multiplyVector(transpose(a), x)), x);
        }
      },
      { most: 60, runs: 60 },
    ));

  test('the units of equations or of unknowns do not matter', () =>
    forAll((random, n) => {
      const [a, x] = [fullRank(random, n, n), vector(random, n)];
      const scales = range(n).map(() => [1e8, 1, 1e-9][Math.floor(3 * random())]);
      const b = multiplyVector(a, x);
      expectClose(
        lu(multiply(diagonal(scales), a)).solve(b.map((value, i) => value * scales[i])),
        x,
      );
      expectClose(
        lu(multiply(a, diagonal(scales)))
          .solve(b)
          .map((value, j) => value * scales[j]),
        x,
        1e-9,
      );
    }));

  test('a dependent column is named', () =>
    forAll((random, size) => {
      const n = size + 2;
      const error = failureOf(() => lu(dependent(fullRank(random, n, n))));
      expect(error).toBeInstanceOf(SingularMatrixError);
      expect([0, 1, n - 1]).toContain(error.pivot);
    }));

  test('a symmetric pattern fills in no more than under Cholesky', () => {
    const a = gridLaplacian(40, 2);
    const convection = filter(a, (_, i, j) => i > j);
    expect(lu(add(a, convection, 1, -0.3)).lower.values.length).toBeLessThan(23000);
  });
});

describe('qr', () => {
  test('Q is orthonormal, and Q R = A P', () =>
    forAll(
      (random, extra, n) => {
        const a = fullRank(random, n + extra - 1, n);
        const { upper, columnOrder, multiplyQ, multiplyQTransposed } = qr(a);
        expect(filter(upper, (_, i, j) => i > j).values).toHaveLength(0);
        const Q = flipped(table(identity(n)).map((unit) => Array.from(multiplyQ(unit))));
        expectClose(times(flipped(Q), Q), table(identity(n)));
        expectClose(times(Q, table(upper)), table(permute(a, undefined, columnOrder)));
        const b = vector(random, a.rows);
        expectClose(multiplyQTransposed(b), applied(flipped(Q), b));
      },
      { most: 50, runs: 60 },
    ));

  test('a tall system gets its least-squares solution, and a wide one its shortest', () =>
    forAll((random, m, n) => {
      const [a, b] = [fullRank(random, m, n), vector(random, m)];
      const t = transpose(a);
      const normal =
        m >= n
          ? solve(multiply(t, a), multiplyVector(t, b))
          : multiplyVector(t, solve(multiply(a, t), b));
      expectClose(qr(a).solve(b), normal);
      expectClose(solve(a, b), normal);
    }));

  test('it keeps the digits that the normal equations lose, at any scale', () => {
    for (const scale of [1, 1e200, 1e-200]) {
      const a = fromDense({
        rows: 3,
        columns: 2,
        values: [1, 1, 1e-9, 0, 0, 1e-9].map((value) => value * scale),
      });
      for (const factor of [qr(a), denseQR(toDense(a))])
        expectClose(factor.solve(multiplyVector(a, [1, 2])), [1, 2], 1e-6);
    }
  });

  test('a dependent or empty column is named', () => {
    forAll((random, extra, size) => {
      const a = dependent(fullRank(random, size + extra + 1, size + 2));
      expect([0, 1, size + 1]).toContain(failureOf(() => qr(a)).pivot);
      expect(failureOf(() => denseQR(toDense(a))).pivot).toBe(size + 1);
    });
    expect(failureOf(() => qr(fromEntries(3, 2, [[0, 0, 1]])))).toMatchObject({
      name: 'SingularMatrixError',
      pivot: 1,
    });
  });
});

describe('solve', () => {
  test('definite, indefinite, triangular and general matrices', () =>
    forAll(
      (random, n) => {
        const definite = positiveDefinite(random, n);
        const saddle = fromEntries(
          2 * n,
          2 * n,
          range(2 * n).flatMap((i) => [
            [i, i, 1],
            [i, (i + n) % (2 * n), 3],
          ]),
        );
        for (const a of [
          definite,
          add(definite, definite, 0, -1),
          saddle,
          filter(definite, (_, i, j) => i <= j),
          fullRank(random, n, n),
        ]) {
          const x = vector(random, a.rows);
          expectClose(solve(a, multiplyVector(a, x)), x);
        }
      },
      { runs: 40 },
    ));

  test.each([
    [3, 1],
    [30, 2],
    [70, 2],
    [9, 3],
  ])('a floating grid of side %i in %iD is singular', (side, dim) => {
    const random = randomFrom(side);
    for (const weight of [() => 1, () => 0.1, () => 0.1 + random()]) {
      expect(() => solve(gridLaplacian(side, dim, 0, weight), vector(random, side ** dim))).toThrow(
        SingularMatrixError,
      );
    }
  });

  test('the right side is checked', () => {
    expect(() => solve(identity(2), [1])).toThrow(/b must have 2 entries, not 1/);
    expect(() => solve(identity(2), [1, Infinity])).toThrow(/b\[1\]/);
  });
});

describe('dense', () => {
  test('Cholesky', () =>
    forAll(
      (random, n) => {
        const [a, x] = [positiveDefinite(random, n, n), vector(random, n)];
        const factor = denseCholesky(toDense(a));
        expectClose(times(table(factor.lower), flipped(table(factor.lower))), table(a));
        expectClose(factor.solve(multiplyVector(a, x)), x);
      },
      { runs: 30 },
    ));

  test('QR', () =>
    forAll(
      (random, extra, n) => {
        const a = fullRank(random, n + extra - 1, n);
        const [factor, b] = [denseQR(toDense(a)), vector(random, a.rows)];
        expectClose(
          times(flipped(table(factor.upper)), table(factor.upper)),
          table(multiply(transpose(a), a)),
        );
        expectClose(factor.solve(b), qr(a).solve(b));
      },
      { runs: 30 },
    ));

  test('bad input is refused', () => {
    expect(
      failureOf(() => denseCholesky({ rows: 2, columns: 2, values: [1, 2, 2, 1] })).pivot,
    ).toBe(1);
    expect(() => denseCholesky({ rows: 1, columns: 2, values: [1, 2] })).toThrow(/square/);
    expect(() => denseQR({ rows: 1, columns: 2, values: [1, 2] })).toThrow(/as many rows/);
    expect(() => denseQR({ rows: 2, columns: 2, values: [1, 2] })).toThrow(/4 entries/);
  });
});
