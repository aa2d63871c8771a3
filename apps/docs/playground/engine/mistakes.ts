import { type Mistake, ProblemError } from '@seqls/problem';
import { locateMistakes } from '@seqls/problem/file';

/** Any failure as plain data, with the lines of the text that are at fault where they are known. */
export function mistakesOf(error: unknown, text: string): readonly Mistake[] {
  if (!(error instanceof ProblemError)) {
    return [{ key: '', message: error instanceof Error ? error.message : String(error) }];
  }
  try {
    return locateMistakes(error, text).mistakes;
  } catch {
    // The text is no problem file at all, which the error already says.
    return error.mistakes;
  }
}
