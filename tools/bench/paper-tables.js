// Writes the fragments and plots that the manual's page on the paper includes. Build the CLI first.
// Usage: node tools/bench/paper-tables.js [--all] [FLAGS FOR EVERY COMMAND]
// With --all the examples run at every level.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const folder = join(root, 'apps/docs/paper-tables');
const all = process.argv.includes('--all');
const common = process.argv.slice(2).filter((flag) => flag !== '--all');

/** Runs a command, and stores its tables under it. VitePress would make a page of a `.md` file. */
function fragment(name, args, { outputs = [], footer = '' } = {}) {
  const command = ['seqls', ...args, ...common];
  console.log(command.join(' '));
  const tables = join(folder, `${name}.md`);
  const bin = join(root, 'apps/cli/bin/seqls.js');
  execFileSync(process.execPath, [bin, ...command.slice(1), '--out', tables, ...outputs], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const text = `\`\`\`sh\n${command.join(' ')}\n\`\`\`\n\n${readFileSync(tables, 'utf8')}${footer}`;
  writeFileSync(join(folder, `${name}.markdown`), text);
  rmSync(tables);
}

mkdirSync(folder, { recursive: true });
for (const example of ['1', '2', '3', '4', '5']) {
  const args = ['paper', example, ...(all ? ['--all'] : [])];
  fragment(`example-${example}`, args);
  if (example === '4') fragment('example-4-paper', [...args, '--scheme', 'paper']);
}

const machine = `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`;
for (const dim of ['2', '3']) {
  const plot = (axis) => ['--against', axis, '--out', join(folder, `${axis}-${dim}d.svg`)];
  fragment(`compare-${dim}d`, ['compare', '--dim', dim], {
    outputs: ['unknowns', 'seconds'].flatMap(plot),
    footer: `\nTimed on ${machine}.\n`,
  });
}
