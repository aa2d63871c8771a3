// Installs and builds the workspace on a machine that has only Node and npm.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const windows = process.platform === 'win32';

const env = {
  ...process.env,
  TURBO_TELEMETRY_DISABLED: '1',
  // Under `npm install --global`, pnpm would inherit these and install the workspace globally.
  npm_config_global: 'false',
  npm_config_location: 'project',
  PATH: [join(root, 'tools/lint/node_modules/.bin'), process.env.PATH].join(delimiter),
};

/** Runs a command at the root, and ends this process if it fails. `quiet` prints only a failure. */
export function run([command, ...args], { quiet = false } = {}) {
  const stdio = quiet ? 'pipe' : 'inherit';
  const { status, error, output } = spawnSync(command, args, {
    cwd: root,
    env,
    stdio,
    shell: windows,
    maxBuffer: Infinity,
  });
  if (status === 0) return;
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  else if (quiet) console.error(output.join(''));
  process.exit(status ?? 1);
}

/** The pinned pnpm, which npx fetches once. */
export const pnpm = ['npx', '--yes', '--prefer-offline', packageManager];

/** Installs what one package needs to be built, or everything. */
export function install(name) {
  const filter = name ? ['--filter=seqls', `--filter=${name}...`] : [];
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false'];
  run([...pnpm, 'install', ...flags, ...filter], { quiet: true });
}

/** Builds one package with all that it needs, or every package. */
export function build(name) {
  const filter = name ? [`--filter=${name}...`] : [];
  run([...pnpm, 'turbo', 'run', 'build', '--output-logs=errors-only', ...filter], { quiet: true });
}

/** Writes a tarball of each published package, as it was last built, into a folder. */
export function pack(folder) {
  const filter = ['--filter=./packages/*', '--filter=@seqls/cli'];
  run([...pnpm, ...filter, 'pack', `--pack-destination=${folder}`], { quiet: true });
}
