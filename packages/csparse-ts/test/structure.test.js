import {
  add,
  amd,
  analyze,
  dulmageMendelsohn,
  eliminationTree,
  identity,
  maximumMatching,
  multiply,
  nestedDissection,
  permute,
  stronglyConnectedComponents,
  toTriplets,
  transpose,
} from 'csparse-ts';
import { describe, expect, test } from 'vitest';
import {
  expectPermutation,
  forAll,
  fromEntries,
  gridLaplacian,
  positiveDefinite,
  randomFrom,
  range,
  shuffled,
  sparse,
  table,
} from './samples.js';

/** The rows below the diagonal in each column of L, by eliminating one column after another. */
function fill(symmetric) {
  const below = table(symmetric).map(
    (row, j) => new Set(range(row.length).filter((i) => i > j && row[i] !== 0)),
  );
  for (const rows of below) for (const i of rows) for (const k of rows) if (k > i) below[i].add(k);
  return below;
}

test('the elimination tree and column counts of A + Aᵀ and of AᵀA', () =>
  forAll((random, m, n) => {
    const [square, a] = [sparse(random, n, n), sparse(random, m, n)];
    for (const [tree, pattern] of [
      [eliminationTree(square), add(square, transpose(square))],
      [eliminationTree(a, { pattern: 'ATA' }), multiply(transpose(a), a)],
    ]) {
      const below = fill(pattern);
      expect([...tree.parent]).toEqual(below.map((rows) => (rows.size ? Math.min(...rows) : -1)));
      expect([...tree.counts]).toEqual(below.map((rows) => rows.size + 1));
      expectPermutation(tree.postorder, n);
      expect(
        tree.postorder.every(
          (j, k) => tree.parent[j] < 0 || tree.postorder.indexOf(tree.parent[j]) > k,
        ),
      ).toBe(true);
    }
  }));

describe.each([
  ['amd', amd],
  ['nestedDissection', nestedDissection],
])('%s', (_, order) => {
  const nonzeros = (a) => analyze(a, { ordering: order(a) }).nonzeros;
  const graph = (n, edges) =>
    fromEntries(
      n,
      n,
      edges.map(([i, j]) => [Math.max(i, j), Math.min(i, j), 1]),
    );

  test('gives a permutation of any graph', () =>
    forAll(
      (random, m, n) => {
        expectPermutation(order(positiveDefinite(random, n, 8 * random() ** 3)), n);
        expectPermutation(order(sparse(random, m, n), { pattern: 'ATA' }), n);
      },
      { most: 1500, runs: 25 },
    ));

  test('makes no fill in a star, in cliques or without edges', () => {
    expect(
      nonzeros(
        graph(
          5000,
          range(4999).map((i) => [0, i + 1]),
        ),
      ),
    ).toBe(9999);
    expect(nonzeros(identity(3000))).toBe(3000);
    for (const [count, size] of [
      [20, 30],
      [3, 250],
      [1, 99],
    ]) {
      const cliques = range(count * size).flatMap((i) =>
        range(i % size).map((k) => [i, i - k - 1]),
      );
      expect(nonzeros(graph(count * size, cliques))).toBe((count * size * (size + 1)) / 2);
    }
  });

  test('leaves a shuffled grid under a third of the fill of its band', () => {
    const p = shuffled(randomFrom(1), 10000);
    expect(nonzeros(permute(gridLaplacian(100, 2), p, p))).toBeLessThan(100 ** 3 / 3);
  });
});

test('in 3D, dissection needs far fewer operations, and is chosen', () => {
  const a = gridLaplacian(32, 3);
  const [byDegree, dissected, chosen] = ['amd', 'dissection', 'auto'].map(
    (ordering) => analyze(a, { ordering }).flops,
  );
  expect(dissected).toBeLessThan(0.7 * byDegree);
  expect(chosen).toBe(dissected);
});

/** Whether every vertex of a square table leads to every other. */
function isIrreducible(a) {
  const leads = a.map((row, i) => row.map((value, j) => value !== 0 || i === j));
  for (const k of range(a.length))
    for (const row of leads) if (row[k]) leads[k].forEach((onward, j) => (row[j] ||= onward));
  return leads.flat().every(Boolean);
}

/** The diagonal blocks of a matrix that has to be block upper triangular. */
function diagonalBlocks(a, rowStart, columnStart) {
  const { rowIndices, columnIndices } = toTriplets(a);
  const blockOf = (start, index) => start.findLastIndex((first) => first <= index);
  expect(
    rowIndices.every((i, k) => blockOf(rowStart, i) <= blockOf(columnStart, columnIndices[k])),
  ).toBe(true);
  expect([rowStart[0], columnStart[0], rowStart.at(-1), columnStart.at(-1)]).toEqual([
    0,
    0,
    a.rows,
    a.columns,
  ]);
  return range(rowStart.length - 1).map((k) =>
    table(a)
      .slice(rowStart[k], rowStart[k + 1])
      .map((row) => row.slice(columnStart[k], columnStart[k + 1])),
  );
}

test('strongly connected components', () =>
  forAll((random, n) => {
    const a = sparse(random, n, n);
    const { order, blockStart } = stronglyConnectedComponents(a);
    expect(
      diagonalBlocks(permute(a, order, order), blockStart, blockStart).every(isIrreducible),
    ).toBe(true);
  }));

test('Dulmage-Mendelsohn, whose blocks also prove the matching maximal', () =>
  forAll(
    (random, m, n) => {
      const a = sparse(random, m, random() < 0.5 ? m : n);
      const {
        rowOrder,
        columnOrder,
        rowStart,
        columnStart,
        underdetermined: wide,
        overdetermined: tall,
        structuralRank,
      } = dulmageMendelsohn(a);
      const blocks = diagonalBlocks(permute(a, rowOrder, columnOrder), rowStart, columnStart);
      const squares = blocks.slice(wide.columns > 0 ? 1 : 0, tall.rows > 0 ? -1 : undefined);
      for (const block of squares)
        expect(
          block.every((row, i) => row.length === block.length && row[i] !== 0) &&
            isIrreducible(block),
        ).toBe(true);
      // The rows of the other blocks and the columns of the tall one cover every entry.
      expect(structuralRank).toBe(wide.rows + squares.flat().length + tall.columns);
      const { rowOfColumn, columnOfRow, size } = maximumMatching(a);
      const entries = table(a);
      const matched = range(a.columns).filter(
        (j) => columnOfRow[rowOfColumn[j]] === j && entries[rowOfColumn[j]][j] !== 0,
      );
      expect([size, matched.length]).toEqual([structuralRank, structuralRank]);
    },
    { runs: 200 },
  ));

test('a path of 100,000 vertices needs no deep recursion', () => {
  const n = 100000;
  const cycle = fromEntries(
    n,
    n,
    range(n).flatMap((j) => [
      [j, j, 1],
      [(j + 1) % n, j, 1],
    ]),
  );
  expect([...dulmageMendelsohn(cycle).rowStart]).toEqual([0, n]);
});
