import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const inRoot = (path) => fileURLToPath(new URL(path, import.meta.url));
const { paths } = JSON.parse(readFileSync(inRoot('tsconfig.json'), 'utf8')).compilerOptions;

export default {
  // Tests see the packages' sources, as the type checker does.
  resolve: {
    alias: Object.entries(paths).map(([name, [source]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: inRoot(source),
    })),
  },
  test: {
    include: ['{packages,apps,tools}/*/test/**/*.test.{js,ts}', 'examples/test/*.test.js'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    isolate: false,
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
  },
};
