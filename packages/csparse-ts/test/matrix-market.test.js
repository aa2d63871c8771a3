import { readMatrixMarket, toSparse, writeMatrixMarket } from 'csparse-ts';
import { expect, test } from 'vitest';
import {
  forAll,
  gridLaplacian,
  positiveDefinite,
  randomBlocks,
  randomFrom,
  sparse,
  table,
  vector,
} from './samples.js';

const file = (kind, ...lines) => [`%%MatrixMarket matrix ${kind}`, ...lines].join('\r\n');

test('matrices and vectors come back with every digit, however the text is cut', () =>
  forAll(
    (random, m, n) => {
      for (const a of [sparse(random, m, n), positiveDefinite(random, n)]) {
        const text = [...writeMatrixMarket(a)].join('');
        expect(readMatrixMarket(text)).toEqual(a);
        expect(readMatrixMarket(text.match(/[^]{1,7}/g))).toEqual(a);
      }
      const x = vector(random, n);
      expect(readMatrixMarket(writeMatrixMarket(x)).values).toEqual(x);
    },
    { runs: 30 },
  ));

test('large symmetric matrices stream as one triangle', () => {
  const blocks = randomBlocks(randomFrom(1), 500, 3);
  const grid = gridLaplacian(80, 2);
  for (const [matrix, full] of [
    [blocks, toSparse(blocks)],
    [grid, grid],
  ]) {
    const chunks = [...writeMatrixMarket(matrix)];
    expect(chunks.length).toBeGreaterThan(2);
    expect(chunks[0]).toContain(
      `symmetric\n${full.rows} ${full.rows} ${(full.values.length + full.rows) / 2}\n`,
    );
    expect(readMatrixMarket(chunks)).toEqual(full);
  }
  blocks.dispose();
});

test.each([
  [
    file('coordinate pattern symmetric', '% note', '', '2 2 2', '1 1', '2 1'),
    [
      [1, 1],
      [1, 0],
    ],
  ],
  [
    file('Coordinate Integer Skew-Symmetric', '2 2 1', ' 2\t1  3 '),
    [
      [0, -3],
      [3, 0],
    ],
  ],
  [
    file('array real general', '2 2', '1', '2.5D0', '-.5e1', '0'),
    [
      [1, -5],
      [2.5, 0],
    ],
  ],
  [
    file('array real symmetric', '2 2', '1', '2', '3'),
    [
      [1, 2],
      [2, 3],
    ],
  ],
  [
    file('array real skew-symmetric', '2 2', '7'),
    [
      [0, -7],
      [7, 0],
    ],
  ],
])('reads %j', (text, expected) => expect(table(readMatrixMarket(text))).toEqual(expected));

test.each([
  ['', /line 1: expected/],
  [file('coordinate complex general', '1 1 1', '1 1 1 0'), /line 1: expected/],
  [file('coordinate real general', '2 2 2', '1 1 1'), /ends early/],
  [file('coordinate real general', '2 2 1', '1 1 1', '2 2 1'), /line 4: there are more entries/],
  [file('coordinate real general', '2 2 1', '0 1 1'), /line 3: \(0, 1\) is not a place/],
  [file('coordinate real general', '2 2 1', '1 1 0x10'), /line 3: expected 3 finite numbers/],
  [file('coordinate real general', '2 -2 0'), /line 2: sizes/],
  [file('coordinate real symmetric', '2 3 0'), /must be square/],
  [file('coordinate real symmetric', '2 2 2', '2 1 1', '1 2 1'), /line 4: .*one triangle/],
  [Buffer.from('%%MatrixMarket'), /as text/],
])('refuses %j', (text, message) => expect(() => readMatrixMarket(text)).toThrow(message));
