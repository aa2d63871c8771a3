// The root's npm scripts. Each installs what it needs first, and passes its arguments on.
import { resolve } from 'node:path';
import { build, install, pack, pnpm, root, run } from './workspace.js';

const [name, ...args] = process.argv.slice(2);

const inSite = (script, ...rest) => run([...pnpm, '--filter=@seqls/docs', 'run', script, ...rest]);

const tasks = {
  build,
  test() {
    build();
    run(['vitest', 'run', ...args]);
  },
  lint() {
    run(['eslint', '.', ...args]);
    run(['prettier', '--check', '--log-level=warn', '.']);
  },
  format: () => run(['prettier', '--write', '--log-level=warn', '.']),
  typecheck() {
    build();
    run(['tsc', '-p', '.']);
  },
  layers() {
    build();
    run(['node', 'tools/lint/check-imports.js']);
  },
  api() {
    build();
    run(['node', 'tools/packaging/api.js', ...args]);
  },
  tarballs() {
    const folder = args[0] ? resolve(process.env.INIT_CWD ?? '', args[0]) : resolve(root, 'out');
    build();
    pack(folder);
    console.log(`Packed. In your project, run: npm install ${resolve(folder, '*.tgz')}`);
  },
  'test:packages'() {
    build();
    run(['vitest', 'run', '--root=tools/packaging', ...args]);
  },
  /** Whole numbers among the arguments are versions of Node. The rest are for vitest. */
  'test:node'() {
    const versions = args.filter((arg) => /^\d+$/.test(arg));
    const rest = args.filter((arg) => !versions.includes(arg));
    build();
    for (const version of versions.length > 0 ? versions : ['22', '24']) {
      // npx puts that Node first on PATH, for vitest and for the commands that tests start.
      const under = ['npx', '--yes', '--prefer-offline', `--package=node@${version}`, '--'];
      run([...under, 'node', '--version']);
      run([...under, 'node', 'tools/lint/node_modules/vitest/vitest.mjs', 'run', ...rest]);
    }
  },
  docs() {
    build('@seqls/docs');
    inSite('site');
    inSite('preview');
  },
  'test:site'() {
    build();
    inSite('check', ...args);
  },
  changeset: () => run(['changeset', ...args]),
};

install();
tasks[name]();
