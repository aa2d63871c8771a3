// Runs the built command as a user would, each test in a folder of its own.
import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';

export const BIN = fileURLToPath(new URL('../bin/seqls.js', import.meta.url));

/** The unit square as 2n² triangles in Gmsh 2.2, with its sides x = 0 and x = 1 named. */
export function square(n = 4, [left, right] = ['left', 'right']) {
  const range = (length) => Array.from({ length }, (_, i) => i);
  const node = (i, j) => 1 + i + (n + 1) * j;
  const nodes = range(n + 1).flatMap((j) => range(n + 1).map((i) => `${i / n} ${j / n} 0`));
  const elements = range(n).flatMap((j) => [
    `1 2 1 1 ${node(0, j)} ${node(0, j + 1)}`,
    `1 2 2 2 ${node(n, j)} ${node(n, j + 1)}`,
    ...range(n).flatMap((i) => [
      `2 2 3 3 ${node(i, j)} ${node(i + 1, j)} ${node(i + 1, j + 1)}`,
      `2 2 3 3 ${node(i, j)} ${node(i + 1, j + 1)} ${node(i, j + 1)}`,
    ]),
  ]);
  const section = (name, lines) => `$${name}\n${lines.length}\n${lines.join('\n')}\n$End${name}\n`;
  const numbered = (lines) => lines.map((line, i) => `${i + 1} ${line}`);
  return [
    '$MeshFormat\n2.2 0 8\n$EndMeshFormat\n',
    section('PhysicalNames', [`1 1 "${left}"`, `1 2 "${right}"`, '2 3 "clay"']),
    section('Nodes', numbered(nodes)),
    section('Elements', numbered(elements)),
  ].join('');
}

/** u = 1 + 2x, so the flux is (6, 0). */
export const CHANNEL = `mesh = "square.msh"
conductivity = 3

[boundary]
left.dirichlet = 1
right.dirichlet = 3
default.neumann = 0
`;

/** A folder with `square.msh`, `channel.toml` and any other files. Arguments part at spaces. */
export function folderWith(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'seqls-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const path = (name) => join(cwd, name);
  const all = { 'square.msh': square(), 'channel.toml': CHANNEL, ...files };
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  }
  const options = { cwd, encoding: 'utf8', timeout: 100_000 };
  const argv = (line) => [BIN, ...line.split(' ').filter(Boolean)];
  const run = (line) => spawnSync(process.execPath, argv(line), options);
  const ending = (code, line) => {
    const result = run(line);
    expect(result.status, result.stderr).toBe(code);
    expect(result.stderr).not.toMatch(/\bat .*:\d+:\d+|SEQLS_DEBUG/);
    return result;
  };
  return {
    path,
    ending,
    ok: (line) => ending(0, line),
    json: (line) => JSON.parse(ending(0, `${line} --json`).stdout),
    /** The message for bad input, after which nothing is on standard output. */
    refusal(line) {
      const { stdout, stderr } = ending(2, line);
      expect(stdout).toBe('');
      return stderr;
    },
    start: (line) => spawn(process.execPath, argv(line), { cwd }),
    /** Runs a line of the shell, in which `seqls` is the command. */
    shell: (line) =>
      spawnSync('sh', ['-c', `seqls() { "$NODE" "$BIN" "$@"; }; ${line}`], {
        ...options,
        env: { ...process.env, NODE: process.execPath, BIN, TERM: 'xterm' },
      }),
    read: (name) => readFileSync(path(name), 'utf8'),
    list: () => readdirSync(cwd).sort(),
  };
}

/** The rows of a CSV file of plain values, by the names in its header. */
export function records(text) {
  const [header, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((row) => Object.fromEntries(header.map((name, k) => [name, Number(row[k])])));
}

export const succeeds = (command, ...args) => spawnSync(command, args).status === 0;
