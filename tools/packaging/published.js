// The packages that are published, as their manifests describe them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../bootstrap/workspace.js';

function describe(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entries = Object.entries(manifest.exports ?? {})
    .filter(([, target]) => target.types)
    .map(([path, { types }]) => ({
      specifier: manifest.name + path.slice(1),
      types: join(folder, types),
    }));
  return { ...manifest, folder, entries };
}

/** Each manifest, with its `folder` and the `entries` that a program can import. */
export const published = ['packages', 'apps']
  .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
  .filter((folder) => existsSync(join(folder, 'package.json')))
  .map(describe)
  .filter((manifest) => !manifest.private);
