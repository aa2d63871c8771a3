import type { Mistake } from '@seqls/problem';
import { parseProblemFile, type ProblemFile } from '@seqls/problem/file';
import { mistakesOf } from '../engine/mistakes.ts';

/** The problem that a text states, or else its mistakes. */
export function read(text: string): { problem?: ProblemFile; mistakes: readonly Mistake[] } {
  try {
    return { problem: parseProblemFile(text), mistakes: [] };
  } catch (error) {
    return { mistakes: mistakesOf(error, text) };
  }
}
