// What is installed here is the last commit, without any uncommitted changes.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { root } from '../../bootstrap/workspace.js';
import { emptyProject, testCommand } from './project.js';

test('the lock file holds no download address, so it serves with any registry', () => {
  const lock = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8');
  // A package's deprecation notice may link to a page.
  expect(lock.match(/^(?! *deprecated:).*(tarball:|:\/\/).*/gm)).toBeNull();
});

describe('installed from git', () => {
  const project = emptyProject();
  beforeAll(() => project.install(`git+${pathToFileURL(resolve(root))}`));
  testCommand(project);
});
