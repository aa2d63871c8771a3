// A user's project: an empty folder outside the checkout.
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { root } from '../../bootstrap/workspace.js';

// NODE_PATH would lead back to the checkout's packages.
const env = { ...process.env, NODE_PATH: undefined, NODE_ENV: undefined };

export function emptyProject() {
  const folder = mkdtempSync(join(tmpdir(), 'seqls-project-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const path = (...names) => join(folder, ...names);
  const write = (name, text) => writeFileSync(path(name), text);
  write('package.json', '{ "private": true, "type": "module" }');

  /** Gives a command's standard output, and rejects with all of its output if it fails. */
  const run = (command, ...args) =>
    new Promise((resolve, reject) => {
      execFile(command, args, { cwd: folder, env }, (error, stdout) =>
        error ? reject(new Error(error.message + stdout)) : resolve(stdout),
      );
    });

  return {
    path,
    write,
    run,
    read: (...names) => readFileSync(path(...names), 'utf8'),
    copy: (source) => cpSync(join(root, source), folder, { recursive: true }),
    install: (...specs) => run('npm', 'install', '--prefer-offline', '--no-audit', ...specs),
  };
}

/** The tests of a project's installed `seqls`. */
export function testCommand(project) {
  const solve = async (...args) =>
    JSON.parse(
      await project.run(project.path('node_modules/.bin/seqls'), 'solve', '--json', ...args),
    );

  test('seqls solves a Gmsh mesh and writes its files', async () => {
    project.copy('examples/heat');
    const outputs = ['vtu', 'png', 'html'].flatMap((kind) => ['--out', `plate.${kind}`]);
    const { outflow } = await solve('plate.toml', '--threads', '2', ...outputs);
    expect(outflow.chip).toBeLessThan(0);
    expect((outflow.channels + outflow.air) / outflow.chip).toBeCloseTo(-1, 6);
    expect(project.read('plate.vtu')).toContain('Name="pressure"');
    expect(project.read('plate.png').slice(1, 4)).toBe('PNG');
    expect(project.read('plate.html')).toContain('<script');
  });

  test("seqls takes a user's pressure module", async () => {
    project.copy('examples/heat');
    project.copy('tools/packaging/consumer');
    const report = await solve(
      '--mesh',
      'plate.msh',
      '--exact',
      'x*y',
      '--pressure',
      './pressure.js',
    );
    expect(report.pressureSpace).toBe('mine');
    expect(report.errors.pressureL2).toBeLessThan(1e-9);
  });
}
