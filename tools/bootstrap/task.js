// The root's npm scripts. Each installs what it needs first, and passes its arguments on.
import { build, install, pnpm, run } from './workspace.js';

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
    run(['depcruise', '--config', 'tools/lint/layers.js', 'packages', 'apps']);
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
