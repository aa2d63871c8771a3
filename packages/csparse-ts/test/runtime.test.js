import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import {
  cholesky,
  conjugateGradients,
  dot,
  galerkinProduct,
  multigrid,
  twoLevel,
  multiplyBlocks,
  OutOfMemoryError,
  solve,
  withThreads,
} from 'csparse-ts';
import {
  Arena,
  bytesInUse,
  finish,
  kernelModule,
  threadCount,
  withArena,
} from 'csparse-ts/runtime';
import { describe, expect, test } from 'vitest';
import { binaries } from '../src/kernels.generated.ts';
import { heap } from '../src/runtime/heap.ts';
import {
  cellLaplacian,
  forAll,
  fromEntries,
  fullRank,
  shuffled,
  gridLaplacian,
  randomBlocks,
  randomFrom,
  range,
  vector,
} from './samples.js';

/** Builds, factorises and iterates on matrices that are large enough to be shared among threads. */
function everything() {
  const matrices = [
    cellLaplacian({ side: 22, dim: 3, blockSize: 1 }),
    cellLaplacian({ side: 150, blockSize: 2 }),
    randomBlocks(randomFrom(1), 800, 10),
  ];
  return matrices.flatMap((matrix) => {
    const b = vector(randomFrom(2), matrix.blockRows * matrix.blockSize);
    const [x, y] = [b.slice(), b.slice()];
    const [factor, preconditioner] = [
      cholesky(matrix, { ordering: 'dissection' }),
      multigrid(matrix),
    ];
    conjugateGradients(matrix, b, x, { preconditioner, tolerance: 1e-4 });
    multiplyBlocks(matrix, b, y);
    const results = [
      x,
      y,
      factor.solve(x),
      ...factor.solveMany([b, y]),
      Float64Array.of(dot(x, y)),
    ];
    for (const held of [factor, preconditioner, matrix]) held.dispose();
    return results.map((result) => Buffer.from(result.buffer));
  });
}

const sameBits = (first, second) => first.every((bytes, k) => bytes.equals(second[k]));

/** Conjugate gradients over multigrid on the product with a prolongation in a shuffled numbering. */
function twoLevels() {
  const matrix = cellLaplacian({ side: 240 });
  const labels = shuffled(randomFrom(1), 28800);
  const prolongation = fromEntries(
    57600,
    28800,
    range(57600).map((i) => [i, labels[i >> 1], 1]),
  );
  const product = galerkinProduct(matrix, prolongation);
  const coarse = multigrid(product);
  const preconditioner = twoLevel(matrix, { coarse, prolongation });
  const x = new Float64Array(57600);
  expect(
    conjugateGradients(matrix, vector(randomFrom(2), 57600), x, { preconditioner }).steps,
  ).toBeLessThan(40);
  for (const held of [preconditioner, coarse, product, matrix]) held.dispose();
  return [Buffer.from(x.buffer)];
}

describe('memory', () => {
  test('arrays start as zeros, never overlap, and survive growth', () =>
    forAll(
      (random) => {
        const arena = new Arena();
        const live = [];
        for (const label of range(100)) {
          const array = arena.int32(Math.floor(3000 * random() ** 4));
          expect(array.some((value) => value !== 0)).toBe(false);
          live.push({ array: array.fill(label), label });
          if (random() < 0.45)
            arena.free(live.splice(Math.floor(random() * live.length), 1)[0].array);
        }
        expect(live.every(({ array, label }) => array.every((value) => value === label))).toBe(
          true,
        );
        arena.dispose();
      },
      { runs: 20 },
    ));

  test('10,000 solves, some of which fail, do not grow it', () => {
    const random = randomFrom(1);
    const matrices = [gridLaplacian(5, 2), fullRank(random, 25, 25), fullRank(random, 25, 9)];
    const singular = gridLaplacian(5, 2, 0);
    const b = vector(random, 25);
    const run = (count) => {
      for (let k = 0; k < count; k++) {
        solve(matrices[k % 3], b);
        if (k % 100 === 0) expect(() => solve(singular, b)).toThrow(/singular/);
      }
      return [bytesInUse(), heap().touched];
    };
    expect(run(3)).toEqual(run(10000));
  });

  test('too large an array is a typed error', () => {
    expect(() => withArena((arena) => arena.float64(2 ** 29))).toThrow(OutOfMemoryError);
    expect(() => withArena((arena) => arena.float64(NaN))).toThrow(RangeError);
  });
});

describe('threads', () => {
  test('results are the same to the bit on any number, and at addresses beyond 2 GiB', async () => {
    const alone = everything();
    expect(sameBits(await withThreads(2, everything), alone)).toBe(true);
    const high = await withThreads(5, () =>
      withArena((arena) => {
        arena.float64(2 ** 28);
        expect(arena.float64(2 ** 22).byteOffset).toBeGreaterThan(2 ** 31);
        return everything();
      }),
    );
    expect(sameBits(high, alone)).toBe(true);
  });

  test('so are those of two levels over a product', async () => {
    const before = bytesInUse();
    expect(sameBits(await withThreads(3, twoLevels), twoLevels())).toBe(true);
    expect(bytesInUse()).toBe(before);
  });

  test('the same pivot fails on any number', async () => {
    const a = gridLaplacian(90, 2, -0.05);
    const failure = (threads) =>
      withThreads(threads, () => cholesky(a)).catch((error) => error.message);
    expect(await failure(3)).toBe(await failure(1));
    expect(threadCount()).toBe(1);
  });

  test('more tasks than the queue holds all run, and a trap is reported', () =>
    withThreads(3, () =>
      withArena((arena) => {
        const kernels = kernelModule(binaries);
        const [x, y] = [arena.float64(range(2000)), arena.float64(2000)];
        for (const i of range(2000)) kernels.submit('copy', i, i + 1, x.byteOffset, y.byteOffset);
        finish();
        expect(y).toEqual(x);
        kernels.submit('clear', 0, 100, -8);
        expect(finish).toThrow(/kernel failed/);
      }),
    ));

  test('a bad count is refused', () =>
    expect(withThreads(0, () => 0)).rejects.toThrow(/positive integer/));

  const built = new URL('../dist/index.js', import.meta.url);
  const flags = process.version.startsWith('v20.') ? ['--experimental-wasm-relaxed-simd'] : [];
  test.skipIf(!existsSync(built))(
    'no worker keeps a process alive, even while work is pending',
    () => {
      const script = `
      import { dot, withThreads } from '${built}';
      const x = new Float64Array(1e6).fill(2);
      console.log(await withThreads(3, () => dot(x, x)));
      withThreads(3, () => new Promise(() => dot(x, x)));`;
      const output = execFileSync(
        process.execPath,
        [...flags, '--input-type=module', '-e', script],
        { encoding: 'utf8', timeout: 60000 },
      );
      expect(Number(output.match(/\d{7}/))).toBe(4e6);
    },
  );
});
