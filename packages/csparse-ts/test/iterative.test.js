import {
  add,
  cholesky,
  conjugateGradients,
  conjugateGradientSteps,
  ConvergenceError,
  filter,
  galerkinProduct,
  identity,
  multigrid,
  multiplyVector,
  solve,
  toSparse,
  transpose,
  twoLevel,
} from 'csparse-ts';
import { bytesInUse } from 'csparse-ts/runtime';
import { describe, expect, test } from 'vitest';
import {
  cellLaplacian,
  expectClose,
  failureOf,
  fromEntries,
  fullRank,
  gridEdges,
  gridLaplacian,
  inner,
  randomBlocks,
  randomFrom,
  range,
  vector,
} from './samples.js';

function applied(preconditioner, r) {
  const z = new Float64Array(r.length).fill(NaN);
  preconditioner.apply(r, z);
  return z;
}

const minus = (x, y) => x.map((value, i) => value - y[i]);
const plus = (x, y) => x.map((value, i) => value + y[i]);

describe('conjugate gradients', () => {
  const a = gridLaplacian(15, 2);
  const exact = vector(randomFrom(1), 225);
  const b = multiplyVector(a, exact);

  test('solve with a matrix or an operator, from any start', () => {
    for (const matrix of [a, (x, y) => multiplyVector(a, x, y)]) {
      const x = vector(randomFrom(2), 225);
      expect(conjugateGradients(matrix, b, x, { tolerance: 1e-13 }).converged).toBe(true);
      expectClose(x, exact, 1e-10);
      expect(conjugateGradients(matrix, b, x).steps).toBe(0);
    }
  });

  test('each step reports the residual of the present x, and breaking off frees the memory', () => {
    const before = bytesInUse();
    const x = new Float64Array(225);
    for (const { step, residual } of conjugateGradientSteps(a, b, x)) {
      const r = minus(b, multiplyVector(a, x));
      expect(residual).toBeCloseTo(Math.sqrt(inner(r, r) / inner(b, b)), 12);
      if (step === 5) break;
    }
    expect(bytesInUse()).toBe(before);
  });

  test('a zero right side gives zero', () => {
    const x = exact.slice();
    expect(conjugateGradients(a, new Float64Array(225), x)).toEqual({
      steps: 0,
      residual: 0,
      converged: true,
    });
    expect(inner(x, x)).toBe(0);
  });

  test.each([
    ['too few steps', a, b, { maxSteps: 3 }],
    ['NaN in b', a, b.with(7, NaN), {}],
    ['an underflow', a, b.map((value) => value * 1e-160), {}],
    ['an indefinite matrix', add(a, identity(225), 1, -3), b, {}],
    ['an inconsistent system', gridLaplacian(15, 2, 0), b.map((value) => value + 1), {}],
    ['a zero preconditioner', a, b, { preconditioner: { apply: (r, z) => z.fill(0) } }],
    [
      'a negative preconditioner',
      a,
      b,
      { preconditioner: { apply: (r, z) => z.set(r.map((value) => -value)) } },
    ],
  ])('%s never counts as convergence', (_, matrix, right, options) => {
    expect(() => conjugateGradients(matrix, right, new Float64Array(225), options)).toThrow(
      ConvergenceError,
    );
  });
});

describe.each([1, 2, 3, 4, 6, 7, 9, 14])('twoLevel on blocks of order %i', (blockSize) => {
  function setUp() {
    const random = randomFrom(blockSize);
    const matrix = randomBlocks(random, 30, blockSize);
    const prolongation = fullRank(random, 30 * blockSize, 10);
    const product = galerkinProduct(matrix, prolongation);
    const coarse = cholesky(product);
    product.dispose();
    return { matrix, prolongation, coarse, r: vector(random, 30 * blockSize) };
  }

  test.each([1, 2])('is %i exact sweeps each way around the correction', (sweeps) => {
    const { matrix, prolongation, coarse, r } = setUp();
    const a = toSparse(matrix);
    const lower = filter(a, (_, i, j) => Math.floor(i / blockSize) >= Math.floor(j / blockSize));
    const correct = (s) =>
      multiplyVector(prolongation, coarse.solve(multiplyVector(transpose(prolongation), s))).map(
        (value) => 0.7 * value,
      );
    const stages = [
      ...Array(sweeps).fill((s) => solve(lower, s)),
      correct,
      ...Array(sweeps).fill((s) => solve(transpose(lower), s)),
    ];
    const expected = stages.reduce(
      (z, stage) => plus(z, stage(minus(r, multiplyVector(a, z)))),
      new Float64Array(r.length),
    );
    const preconditioner = twoLevel(matrix, { coarse, prolongation, scale: 0.7, sweeps });
    expectClose(applied(preconditioner, r), expected, 1e-13);
    for (const held of [preconditioner, coarse, matrix]) held.dispose();
    expect(() => applied(preconditioner, r)).toThrow(/disposed/);
  });

  test('takes the same steps whether or not the product is fused into its sweeps', () => {
    const { matrix, prolongation, coarse, r } = setUp();
    const fused = twoLevel(matrix, { coarse, prolongation });
    const [first, second] = [fused, { apply: (s, z) => fused.apply(s, z) }].map(
      (preconditioner) => {
        const x = r.toReversed();
        const steps = [
          ...conjugateGradientSteps(matrix, r, x, { preconditioner, tolerance: 1e-13 }),
        ];
        expectClose(multiplyVector(toSparse(matrix), x), r);
        return steps.map(({ residual }) => Math.log(residual));
      },
    );
    expectClose(first, second, 1e-6);
    for (const held of [fused, coarse, matrix]) held.dispose();
  });
});

test('a diagonal block that is not positive definite is named', () => {
  const matrix = randomBlocks(randomFrom(1), 10, 3);
  matrix.values[(matrix.rowStart[5] - 1) * 9 + 4] = -1;
  expect(failureOf(() => twoLevel(matrix, { coarse: { apply() {} } }))).toMatchObject({
    name: 'NotPositiveDefiniteError',
    pivot: 13,
  });
  matrix.dispose();
});

describe('multigrid', () => {
  function stepsFor(matrix, n) {
    const preconditioner = multigrid(matrix, { directSize: 100 });
    const { steps } = conjugateGradients(matrix, vector(randomFrom(1), n), new Float64Array(n), {
      preconditioner,
    });
    preconditioner.dispose();
    return steps;
  }

  test.each([
    ['a Laplacian', [48, 192], {}],
    ['partly pinned vectors', [48, 144], { blockSize: 2 }],
    ['partly pinned vectors in 3D', [12, 30], { blockSize: 3, dim: 3 }],
    [
      'a smooth contrast of 1e8',
      [48, 144],
      { weight: ([x, y]) => 1e8 ** (y * Math.sin(5 * x) ** 2) },
    ],
    [
      'floating inclusions of 1e8',
      [48, 144],
      { weight: (at) => (at.every((x) => Math.floor(8 * x) % 3 === 1) ? 1e8 : 1) },
    ],
    ['cells stretched 100 to 1', [48, 144], { weight: (_, d) => (d ? 100 : 0.01) }],
  ])('keeps its steps flat for %s', (_, sides, options) => {
    const [coarse, fine] = sides.map((side) => {
      const matrix = cellLaplacian({ side, ...options });
      const steps = stepsFor(matrix, matrix.blockRows * matrix.blockSize);
      matrix.dispose();
      return steps;
    });
    expect(fine).toBeLessThanOrEqual(Math.min(20, coarse + 3));
  });

  test('is symmetric and positive', () => {
    const matrix = cellLaplacian({ side: 70, blockSize: 2 });
    const preconditioner = multigrid(matrix, { directSize: 20, sweeps: 2 });
    const [u, v] = [1, 2].map((seed) => vector(randomFrom(seed), 9800));
    expect(inner(u, applied(preconditioner, v)) / inner(v, applied(preconditioner, u))).toBeCloseTo(
      1,
      10,
    );
    expect(inner(u, applied(preconditioner, u))).toBeGreaterThan(0);
    preconditioner.dispose();
    matrix.dispose();
  });

  test('copes with nothing to coarsen, with many small islands, and with positive couplings', () => {
    expect(stepsFor(identity(5000), 5000)).toBe(1);
    const islands = range(3000).flatMap((i) => [
      [i, i, 1.001],
      [i, i ^ 1, -1],
    ]);
    expect(stepsFor(fromEntries(3000, 3000, islands), 3000)).toBeLessThan(5);
    const positive = fromEntries(
      1600,
      1600,
      gridEdges(40, 2).map(([i, j]) => [i, j, 1]),
    );
    expect(stepsFor(add(positive, identity(1600), 1, 4), 1600)).toBe(1);
  });

  test('names a row of the part that makes a matrix indefinite', () => {
    const shifts = range(3600).map((i) => [i, i, i < 3000 ? 1 : -0.2]);
    const a = add(gridLaplacian(60, 2), fromEntries(3600, 3600, shifts));
    expect(failureOf(() => multigrid(a)).pivot).toBeGreaterThan(2700);
  });

  test('refuses a singular matrix, and leaves no memory behind', () => {
    const before = bytesInUse();
    expect(() => stepsFor(gridLaplacian(60, 2, 0), 3600)).toThrow(/singular|broke down|stopped/);
    expect(bytesInUse()).toBe(before);
  });
});

test('the estimate of the error is above it, by less than √cond', () => {
  const matrix = gridLaplacian(20, 2, 1e-3);
  const b = vector(randomFrom(1), 400);
  const [x, exact] = [new Float64Array(400), solve(matrix, b)];
  const ratios = [];
  for (const { residual, error } of conjugateGradientSteps(matrix, b, x)) {
    const e = x.map((entry, i) => entry - exact[i]);
    if (residual < 1e-3) ratios.push(error / Math.sqrt(inner(e, multiplyVector(matrix, e))));
  }
  expect(Math.min(...ratios)).toBeGreaterThan(1);
  expect(Math.max(...ratios)).toBeLessThan(Math.sqrt(8 / 1e-3));
});

test('the estimate of the error is the Gauss-Radau bound', () => {
  // After one step on diag(1, 3) x = (1, 1): r = (1, −1)/2, β = 1/4 and the Ritz value is 2.
  const matrix = fromEntries(2, 2, [
    [0, 0, 1],
    [1, 1, 3],
  ]);
  const [{ error }] = conjugateGradientSteps(matrix, Float64Array.of(1, 1), new Float64Array(2));
  expect(error ** 2).toBeCloseTo((0.8 * 0.5) / (0.9 * 2), 12);
});
