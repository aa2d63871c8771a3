import { InputError } from '@seqls/mesh';
import { nearestName } from '@seqls/problem';
import type { ProblemFile } from '@seqls/problem/file';
import { wordsOf } from '../words.ts';

/**
 * A file's keys with others in their place, and with its parameters replaced one by one. A new
 * parameter that no formula names is refused: it is misspelt, and the file's value would be used.
 * `label` tells the user where that parameter was given.
 * @internal
 */
export function overridden<Overrides extends Pick<ProblemFile, 'parameters'>>(
  filed: ProblemFile | undefined,
  overrides: Overrides,
  label: (name: string) => string,
): Omit<ProblemFile, keyof Overrides> & Overrides {
  const defined = filed?.parameters ?? {};
  const parameters = overrides.parameters && { ...defined, ...overrides.parameters };
  const keys = { ...filed, ...overrides, ...(parameters && { parameters }) };
  const used = new Set(wordsOf({ ...keys, mesh: undefined, cellData: undefined, out: undefined }));
  for (const name of Object.keys(parameters ?? {})) {
    if (Object.hasOwn(defined, name) || used.has(name.normalize('NFKC'))) continue;
    const nearest = nearestName(name, Object.keys(defined));
    const advice = nearest ? ` Did you mean "${nearest}"?` : '';
    throw new InputError(`${label(name)}: the problem has no such parameter.${advice}`);
  }
  return keys;
}
