import { InputError } from '@seqls/mesh';
import { nearestName } from '@seqls/problem';
import type { ProblemFile } from '@seqls/problem/file';

/**
 * Refuses a parameter of `--set` that the file does not define and no formula names. It is
 * misspelt, and the run would go on with the file's value.
 */
export function refuseIdleParameters(keys: ProblemFile, filed?: ProblemFile): void {
  const defined = filed?.parameters ?? {};
  const used = new Set(wordsOf({ ...keys, mesh: undefined, out: undefined }));
  for (const name of Object.keys(keys.parameters ?? {})) {
    if (Object.hasOwn(defined, name) || used.has(name.normalize('NFKC'))) continue;
    const nearest = nearestName(name, Object.keys(defined));
    const advice = nearest ? ` Did you mean "${nearest}"?` : '';
    throw new InputError(`--set ${name}: the problem has no such parameter.${advice}`);
  }
}

function wordsOf(value: unknown): string[] {
  if (typeof value !== 'string') return Object.values(value ?? {}).flatMap(wordsOf);
  const names = value.match(/(?<![\d.])[\p{L}_][\p{L}\p{M}\d_]*/gu) ?? [];
  return names.map((name) => name.normalize('NFKC'));
}
