import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';

const cwd = fileURLToPath(new URL('..', import.meta.url));
export const SEQLS = '../apps/cli/bin/seqls.js';

/** Runs Node in the folder of the examples. */
export function node(line, status = 0) {
  const options = { cwd, encoding: 'utf8', timeout: 100_000 };
  const result = spawnSync(process.execPath, line.split(' '), options);
  expect(result.status, result.stderr).toBe(status);
  return result;
}
