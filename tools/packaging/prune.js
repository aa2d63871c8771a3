// Removes from the current package's dist whatever no longer has a source. Neither the compiler nor
// the build cache deletes anything, so a renamed file would otherwise be published twice.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

for (const path of readdirSync('dist', { recursive: true })) {
  const source = join('src', path.replace(/\.(d\.ts|js)$/, '.ts'));
  if (!existsSync(source)) rmSync(join('dist', path), { recursive: true, force: true });
}
