import {
  axpy,
  blockPattern,
  dot,
  galerkinProduct,
  multiply,
  multiplyBlocks,
  multiplyVector,
  OutOfMemoryError,
  toSparse,
  transpose,
} from 'csparse-ts';
import { bytesInUse, withArena } from 'csparse-ts/runtime';
import { expect, test } from 'vitest';
import {
  cellLaplacian,
  expectClose,
  expectPermutation,
  forAll,
  fromEntries,
  inner,
  randomBlocks,
  randomFrom,
  range,
  shuffled,
  sparse,
  table,
  vector,
} from './samples.js';

function groupsOf(lists) {
  let total = 0;
  return {
    offsets: Int32Array.from([0, ...lists.map((list) => (total += list.length))]),
    indices: Int32Array.from(lists.flat()),
  };
}

const rowsOf = ({ blockRows, rowStart, columns }) =>
  range(blockRows).map((i) => [...columns.subarray(rowStart[i], rowStart[i + 1])]);

test('the pattern couples just the groups and their pairs', () =>
  forAll(
    (random, nodes, count) => {
      const pick = (bound) => Math.floor(random() * bound);
      const lists = range(count).map(() => range(pick(7)).map(() => pick(nodes)));
      const pairs = range(pick(count)).map(() => [pick(count + 1) - 1, pick(count + 1) - 1]);
      const options = {
        nodes,
        blockSize: 1 + pick(30),
        groups: groupsOf(lists),
        pairs: Int32Array.from(pairs.flat()),
      };
      for (const numbering of [
        { order: shuffled(random, count) },
        { rows: shuffled(random, nodes) },
      ]) {
        const { matrix, rows } = blockPattern({ ...options, ...numbering });
        expectPermutation(rows, nodes);
        if (numbering.rows) expect(rows).toEqual(numbering.rows);
        const expected = range(nodes).map((i) => new Set([i]));
        for (const [g, h] of [...range(count).map((g) => [g, g]), ...pairs]) {
          for (const u of lists[g] ?? [])
            for (const v of lists[h] ?? [])
              expected[Math.max(rows[u], rows[v])].add(Math.min(rows[u], rows[v]));
        }
        expect(rowsOf(matrix)).toEqual(expected.map((set) => [...set].sort((a, b) => a - b)));
        expect(matrix.values.length).toBe(matrix.columns.length * options.blockSize ** 2);
        expect(matrix.values.some((value) => value !== 0)).toBe(false);
        matrix.dispose();
      }
    },
    { most: 150, runs: 40 },
  ));

test.each([1, 2, 3, 4, 7, 40])('products with blocks of order %i', (blockSize) => {
  const random = randomFrom(blockSize);
  const matrix = randomBlocks(random, Math.ceil(150 / blockSize), blockSize);
  const a = toSparse(matrix);
  expect(transpose(a)).toEqual(a);
  const [x, y] = [vector(random, a.rows), vector(random, a.rows)];
  const expected = multiplyVector(a, x);
  multiplyBlocks(matrix, x, y);
  expectClose(y, expected);
  withArena((arena) => {
    const both = arena.float64(x);
    multiplyBlocks(matrix, both, both);
    expectClose(both, expected);
  });
  const dense = fromEntries(
    a.rows,
    150,
    range(150).flatMap((j) => range(a.rows).map((i) => [i, j, random()])),
  );
  for (const p of [sparse(random, a.rows, 40), dense]) {
    const product = galerkinProduct(matrix, p);
    expectClose(table(toSparse(product)), table(multiply(transpose(p), multiply(a, p))));
    product.dispose();
  }
  matrix.dispose();
});

test('a Galerkin product with one coarse unknown that reaches everywhere', () => {
  const matrix = cellLaplacian({ side: 200 });
  const n = matrix.blockRows;
  const p = fromEntries(
    n,
    2001,
    range(n).flatMap((i) => [
      [i, 700, 1 + (i % 7)],
      [i, Math.floor(i / 20) + Number(i >= 14000), 1],
    ]),
  );
  const product = galerkinProduct(matrix, p);
  const x = vector(randomFrom(1), 2001);
  expectClose(
    multiplyVector(toSparse(product), x),
    multiplyVector(transpose(p), multiplyVector(toSparse(matrix), multiplyVector(p, x))),
  );
  product.dispose();
  matrix.dispose();
});

test('a block matrix may be made of ordinary arrays, which are then checked', () => {
  const matrix = {
    blockSize: 1,
    blockRows: 2,
    rowStart: Int32Array.of(0, 1, 3),
    columns: Int32Array.of(0, 0, 1),
    values: Float64Array.of(2, 1, 3),
  };
  const y = new Float64Array(2);
  multiplyBlocks(matrix, Float64Array.of(1, 10), y);
  expect([...y]).toEqual([12, 31]);
  expect(() => multiplyBlocks({ ...matrix, columns: Int32Array.of(0, 1, 0) }, y, y)).toThrow(
    /block row 1/,
  );
  expect(() => multiplyBlocks(matrix, new Float64Array(3), y)).toThrow(/2 entries, not 3/);
  expect(() => multiplyBlocks(matrix, y, [0, 0])).toThrow(/Float64Array/);
});

test.each([0, 1, 7, 70001])('dot and axpy on %i entries', (n) => {
  const random = randomFrom(n);
  const [x, y] = [vector(random, n), vector(random, n)];
  expect(dot(x, y)).toBeCloseTo(inner(x, y), 10);
  const expected = y.map((value, i) => value + 3 * x[i]);
  axpy(3, x, y);
  expectClose(y, expected, 1e-15);
});

test('a bad or oversized pattern is refused, and leaves no memory behind', () => {
  const before = bytesInUse();
  const options = { nodes: 3, blockSize: 1, groups: groupsOf([[0, 1], [2]]) };
  expect(() => blockPattern({ ...options, nodes: 2 })).toThrow(/groups.indices\[2\]/);
  expect(() => blockPattern({ ...options, pairs: Int32Array.of(0, 2) })).toThrow(/pairs/);
  expect(() => blockPattern({ ...options, order: Int32Array.of(1, 1) })).toThrow(/order/);
  expect(() => blockPattern({ ...options, blockSize: 0 })).toThrow(/blockSize/);
  expect(() => blockPattern({ ...options, blockSize: 20000 })).toThrow(OutOfMemoryError);
  expect(bytesInUse()).toBe(before);
});
