import { InputError } from '@seqls/mesh';
import { ProblemError } from '@seqls/problem';
import { locateMistakes, parseProblemFile } from '@seqls/problem/file';
import type { Problem } from '../problem/problem.ts';
import type { Solution } from '../solution/solution.ts';
import { solve } from '../solve.ts';
import { loadProblem } from './load.ts';
import { overridden } from './parameters.ts';
import { beside, withPaths } from './paths.ts';
import { type ReadFile, sourcesOf } from './sources.ts';

/** Any argument of `solve` overrides the file's key, and `parameters` do so one by one. */
export interface SolveFileOptions extends Partial<Problem> {
  /** Reads the problem file and those that it names, such as `readFile` of `node:fs/promises`. */
  readonly read: ReadFile;
  /** Imports a module that `pressure` names. Without it, a problem file runs no code. */
  readonly importModule?: (path: string) => Promise<unknown>;
}

/**
 * Solves a problem file as `seqls solve` does, but writes nothing. Paths in the file lead from its
 * folder. A mistake in it is a `ProblemError` that names the line.
 */
export async function solveProblemFile(path: string, options: SolveFileOptions): Promise<Solution> {
  if (typeof path !== 'string' || typeof options?.read !== 'function') {
    throw new InputError('Give a path as a string, and a way to read files: { read: readFile }.');
  }
  const { read, importModule, ...rest } = options;
  const given = Object.entries(rest).filter(([, value]) => value !== undefined);
  const overrides: Partial<Problem> = Object.fromEntries(given);
  const sources = sourcesOf(read, importModule);
  const bytes = await sources.read(path, 'the problem file');
  const file = parseProblemFile(bytes, { name: path, parameters: overrides.parameters });
  const filed = withPaths(file, (other) => beside(path, other));
  const keys = overridden(filed, overrides, (name) => `parameters.${name}`);
  try {
    return await solve(await loadProblem(keys, sources, overrides));
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const isFiled = error.mistakes.some(({ key }) => !(key.split(/[.[]/)[0] in overrides));
    throw isFiled ? locateMistakes(error, bytes, { name: path }) : error;
  }
}
