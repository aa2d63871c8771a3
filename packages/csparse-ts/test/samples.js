// Random matrices, and the dense arithmetic that the tests hold them against.
import { blockPattern, fromTriplets, toDense } from 'csparse-ts';
import fc from 'fast-check';
import { expect } from 'vitest';

export const range = (n) => Array.from({ length: n }, (_, i) => i);

/** Numbers from 0 up to 1. */
export function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    return ((mixed ^ (mixed >>> 13)) >>> 0) / 2 ** 32;
  };
}

/** Checks a property for seeded sources of random numbers and two sizes from 1 to `most`. */
export function forAll(property, { most = 30, runs = 100 } = {}) {
  const size = fc.integer({ min: 1, max: most });
  const check = (seed, m, n) => void property(randomFrom(seed), m, n);
  fc.assert(fc.property(fc.nat(), size, size, check), { seed: 1, numRuns: runs });
}

export const vector = (random, n) => Float64Array.from({ length: n }, () => 2 * random() - 1);

export function shuffled(random, n) {
  const keys = vector(random, n);
  return Int32Array.from(range(n).sort((a, b) => keys[a] - keys[b]));
}

/** From [row, column, value] lists. */
export function fromEntries(rows, columns, entries) {
  const [rowIndices, columnIndices, values] = range(3).map((k) => entries.map((entry) => entry[k]));
  return fromTriplets({ rows, columns, rowIndices, columnIndices, values });
}

export function randomEntries(random, rows, columns, perColumn = 4 * random()) {
  const pick = (bound) => Math.floor(random() * bound);
  return range(Math.round(perColumn * columns)).map(() => [
    pick(rows),
    pick(columns),
    2 * random() - 1,
  ]);
}

export const sparse = (random, rows, columns) =>
  fromEntries(rows, columns, randomEntries(random, rows, columns));

/** Of full rank and well conditioned, with the dominant entries off the diagonal. */
export function fullRank(random, rows, columns) {
  const [p, q] = [shuffled(random, rows), shuffled(random, columns)];
  const dominant = range(Math.min(rows, columns)).map((k) => [p[k], q[k], 8]);
  return fromEntries(rows, columns, [
    ...randomEntries(random, rows, columns, (3 * Math.min(rows, columns)) / columns),
    ...dominant,
  ]);
}

export function positiveDefinite(random, n, perColumn) {
  const edges = randomEntries(random, n, n, perColumn).flatMap(([i, j, value]) => [
    [i, j, value],
    [j, i, value],
    [i, i, 1],
    [j, j, 1],
  ]);
  return fromEntries(n, n, [...edges, ...range(n).map((i) => [i, i, 0.5])]);
}

/** The neighbouring cells of a grid, with the direction from one to the other. */
export function gridEdges(side, dim) {
  return range(side ** dim).flatMap((i) =>
    range(dim).flatMap((d) =>
      Math.floor(i / side ** d) % side < side - 1 ? [[i, i + side ** d, d]] : [],
    ),
  );
}

/** A grid's graph Laplacian, plus `shift` on the diagonal. */
export function gridLaplacian(side, dim, shift = 0.01, weight = () => 1) {
  const n = side ** dim;
  const entries = gridEdges(side, dim).flatMap(([i, j]) => {
    const w = weight(i, j);
    return [
      [i, i, w],
      [j, j, w],
      [i, j, -w],
      [j, i, -w],
    ];
  });
  return fromEntries(n, n, [...entries, ...range(n).map((i) => [i, i, shift])]);
}

/** A vector Laplacian on a grid's cells. Each wall pins one component only, unless there is just one. */
export function cellLaplacian({ side, dim = 2, blockSize = 1, weight = () => 1 }) {
  const nodes = side ** dim;
  const edges = gridEdges(side, dim);
  const offsets = Int32Array.from(range(nodes + 1));
  const pairs = Int32Array.from(edges.flatMap(([i, j]) => [i, j]));
  const { matrix, rows } = blockPattern({
    nodes,
    blockSize,
    groups: { offsets, indices: offsets.slice(0, -1) },
    pairs,
  });
  const centre = (i) => range(dim).map((d) => ((Math.floor(i / side ** d) % side) + 0.5) / side);
  const add = (i, j, c, value) => {
    const [row, column] = [Math.max(rows[i], rows[j]), Math.min(rows[i], rows[j])];
    matrix.values[
      matrix.columns.indexOf(column, matrix.rowStart[row]) * blockSize ** 2 + c * (blockSize + 1)
    ] += value;
  };
  for (const [i, j, d] of edges) {
    const w = 2 / (1 / weight(centre(i), d) + 1 / weight(centre(j), d));
    for (let c = 0; c < blockSize; c++) {
      add(i, i, c, w);
      add(j, j, c, w);
      add(i, j, c, -w);
    }
  }
  for (const i of range(nodes)) {
    centre(i).forEach(
      (x, d, at) => Math.min(x, 1 - x) * side < 1 && add(i, i, d % blockSize, weight(at, d)),
    );
  }
  return matrix;
}

/** A random positive definite block matrix, with unsymmetric blocks off the diagonal. */
export function randomBlocks(random, nodes, blockSize) {
  const indices = Int32Array.from(
    range(3 * nodes),
    (k) => Math.floor(k / 3 + 8 * random()) % nodes,
  );
  const groups = { offsets: Int32Array.from(range(nodes + 1), (g) => 3 * g), indices };
  const { matrix } = blockPattern({ nodes, blockSize, groups });
  matrix.values.set(vector(random, matrix.values.length));
  for (const i of range(nodes)) {
    const block = matrix.values.subarray((matrix.rowStart[i + 1] - 1) * blockSize ** 2);
    for (const r of range(blockSize)) {
      for (const c of range(r)) block[c * blockSize + r] = block[r * blockSize + c];
      block[r * blockSize + r] = 16 * blockSize;
    }
  }
  return matrix;
}

/** An array of rows. */
export function table(matrix) {
  const { rows, columns, values } = 'columnStart' in matrix ? toDense(matrix) : matrix;
  return range(rows).map((i) => Array.from(values.subarray(i * columns, (i + 1) * columns)));
}

export const inner = (x, y) => x.reduce((sum, value, k) => sum + value * y[k], 0);
export const flipped = (a) => range(a[0].length).map((j) => a.map((row) => row[j]));
export const applied = (a, x) => a.map((row) => inner(row, x));
export const times = (a, b) => a.map(applied.bind(null, flipped(b)));

/** Requires vectors or tables to agree, relative to the largest expected entry. */
export function expectClose(actual, expected, tolerance = 1e-11) {
  const [x, y] = [actual, expected].map((list) => Array.from(list).flat());
  expect(x.length).toBe(y.length);
  const size = y.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  expect(
    x.reduce((most, value, k) => Math.max(most, Math.abs(value - y[k])), 0),
  ).toBeLessThanOrEqual(tolerance * size);
}

export function expectPermutation(order, n) {
  expect(Array.from(order).sort((a, b) => a - b)).toEqual(range(n));
}

/** The error that `work` throws. */
export function failureOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}
