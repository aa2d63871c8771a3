/** Work that could not be finished, though the input was sound. */
export class Failure extends Error {
  override readonly name = 'Failure';
}

/** Errors go by their names, since a user's module may bring its own copy of their classes. */
const EXIT_CODES = new Map([
  ['InputError', 2],
  ['ProblemError', 2],
  ['SolveError', 1],
  ['Failure', 1],
]);

/** The exit code of an error that was thrown on purpose. */
export function exitCodeOf(error: unknown): number | undefined {
  if (!(error instanceof Error)) return undefined;
  let code = EXIT_CODES.get(error.name);
  for (let kind = error; kind && !code; kind = Object.getPrototypeOf(kind)) {
    code = EXIT_CODES.get(kind.constructor.name);
  }
  return code;
}

/** What to tell the user of an error. Only SEQLS_DEBUG shows a stack. */
export function explain(error: unknown): { message: string; exitCode: number } {
  const exitCode = exitCodeOf(error);
  if (process.env.SEQLS_DEBUG && error instanceof Error) {
    return { message: String(error.stack), exitCode: exitCode ?? 1 };
  }
  if (exitCode) return { message: (error as Error).message, exitCode };
  const message = /allocation failed|Invalid (typed )?array length/.test(String(error))
    ? 'The memory ran out. Use fewer cells, a lower degree or fewer subdivisions.'
    : `Unexpected ${String(error)} (SEQLS_DEBUG=1 shows where)`;
  return { message, exitCode: 1 };
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than is allowed',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'its links form a loop',
};

/** An error of the file system in plain words. Any other error is thrown on. */
export function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  if (typeof code !== 'string') throw error;
  return CAUSES[code] ?? message;
}
