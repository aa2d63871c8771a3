import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

const packages = fileURLToPath(new URL('../../../packages', import.meta.url));

/** Every module that a package exports: its name in an import, and its source file. */
export const entryPoints = readdirSync(packages)
  .map((name) => join(packages, name))
  .filter((folder) => existsSync(join(folder, 'package.json')))
  .flatMap((folder) => {
    const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return Object.entries(exports)
      .filter(([, target]) => target.types)
      .map(([path, { types }]) => ({
        name: posix.join(name, path),
        source: join(folder, types.replace('dist', 'src').replace('.d.ts', '.ts')),
      }));
  })
  .sort((a, b) => a.name.localeCompare(b.name, 'en'));
