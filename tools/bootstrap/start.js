// `npm start`: builds the command if its sources have changed, and runs it. With no arguments it
// solves the bundled example.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, pnpm, root, run } from './workspace.js';

const CLI = '@seqls/cli';
const SOURCES = ['apps/cli', 'packages', 'tools/kernels'];
const SETTINGS = ['pnpm-lock.yaml', 'tsconfig.json', 'tsconfig.base.json'];
const NOT_SOURCE = /^(node_modules|dist|test|\..*|.*\.generated\.ts|.*\.md)$/;

const bin = join(root, 'apps/cli/bin/seqls.js');
const stamp = join(root, 'apps/cli/node_modules/.built-from');
const caller = process.env.INIT_CWD ?? process.cwd();

/** The name, size and time of each source at a path. */
function listing(path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return [`${path} ${stats?.size} ${stats?.mtimeMs}`];
  return readdirSync(join(root, path))
    .filter((name) => !NOT_SOURCE.test(name))
    .flatMap((name) => listing(join(path, name)));
}

function buildIfStale() {
  const sources = [...SOURCES, ...SETTINGS].flatMap(listing).join('\n');
  const fingerprint = createHash('sha1').update(sources).digest('hex');
  const isBuilt = existsSync(join(root, 'apps/cli/dist/main.js')) && existsSync(stamp);
  if (isBuilt && readFileSync(stamp, 'utf8') === fingerprint) return;

  console.error('Installing and building seqls. Later runs skip this until a source changes.');
  const only = ['--filter=seqls', `--filter=${CLI}...`];
  run([...pnpm, 'install', '--frozen-lockfile', '--config.confirmModulesPurge=false', ...only], {
    quiet: true,
  });
  build(CLI);
  writeFileSync(stamp, fingerprint);
}

/** The arguments that solve the example. The summary ends with the last output, the picture. */
function example() {
  const path = (name) => relative(caller, join(root, name));
  mkdirSync(join(root, 'out'), { recursive: true });
  const outputs = ['vtu', 'html', 'png'].flatMap((kind) => ['--out', path(`out/plate.${kind}`)]);
  const args = ['solve', path('examples/heat/plate.toml'), '--arrows', 'velocity', ...outputs];
  console.log(`seqls ${args.join(' ')}\n`);
  return args;
}

buildIfStale();
const given = process.argv.slice(2);
// The command runs in this process, so its signals and its exit code need no passing on.
process.chdir(caller);
process.argv = [process.execPath, bin, ...(given.length > 0 ? given : example())];
await import(pathToFileURL(bin).href);
