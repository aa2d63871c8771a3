import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  add,
  cholesky,
  dulmageMendelsohn,
  lu,
  multiply,
  permute,
  qr,
  readMatrixMarket,
  stronglyConnectedComponents,
  toDense,
  transpose,
  writeMatrixMarket,
} from 'csparse-ts';
import { expect, onTestFinished, test } from 'vitest';
import {
  expectClose,
  fromEntries,
  fullRank,
  positiveDefinite,
  randomEntries,
  randomFrom,
  vector,
} from './samples.js';

const python = ['python3', '/usr/bin/python3'].find(
  (command) => spawnSync(command, ['-c', 'import scipy']).status === 0,
);

test.skipIf(!python)('SciPy reads our files and gets our results', () => {
  const random = randomFrom(1);
  const inputs = {
    definite: positiveDefinite(random, 200, 3),
    general: fullRank(random, 200, 200),
    tall: fullRank(random, 300, 200),
    ragged: fromEntries(400, 400, randomEntries(random, 400, 400, 2)),
    b: vector(random, 300),
  };
  const folder = mkdtempSync(join(tmpdir(), 'csparse-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, matrix] of Object.entries(inputs))
    writeFileSync(join(folder, `${name}.mtx`), [...writeMatrixMarket(matrix)].join(''));
  execFileSync(python, [fileURLToPath(new URL('scipy_results.py', import.meta.url)), folder]);
  const theirs = (name) =>
    toDense(readMatrixMarket(readFileSync(join(folder, `${name}.out.mtx`), 'utf8'))).values;

  const { definite, general, tall, ragged, b } = inputs;
  const short = b.slice(0, 200);
  const factor = cholesky(definite, { ordering: 'natural' });
  const { lower, order } = factor.factor();
  const places = order.map((_, i) => order.indexOf(i));
  expectClose(toDense(permute(lower, places, places)).values, theirs('cholesky'));
  expectClose(factor.solve(short), theirs('definite'));
  factor.dispose();
  expectClose(lu(general).solve(short), theirs('general'));
  expectClose(qr(tall).solve(b), theirs('tall'));
  expectClose(qr(transpose(tall)).solve(short), theirs('wide'));
  expectClose(
    toDense(multiply(tall, add(general, transpose(definite), 2, -1))).values,
    theirs('algebra'),
  );
  expect([
    dulmageMendelsohn(ragged).structuralRank,
    stronglyConnectedComponents(ragged).blockStart.length - 1,
  ]).toEqual([...theirs('structure')]);
});
