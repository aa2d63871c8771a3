import type { Mistake } from '@seqls/problem';
import { formatProblemFile, parseProblemFile, type ProblemFile } from '@seqls/problem/file';
import { mistakesOf } from '../engine/mistakes.ts';

export type SettingKey = 'mesh' | 'degree' | 'pressure' | 'pressureDegree' | 'method' | 'tolerance';

/** New values for top-level keys. `undefined` takes a key out. */
export type Changes = Pick<ProblemFile, SettingKey>;

/** The problem that a text states, or else its mistakes. */
export function read(text: string): { problem?: ProblemFile; mistakes: readonly Mistake[] } {
  try {
    return { problem: parseProblemFile(text), mistakes: [] };
  } catch (error) {
    return { mistakes: mistakesOf(error, text) };
  }
}

/** A sound text with some settings changed. Its comments stay, unless its layout is unusual. */
export function withSettings(text: string, changes: Changes): string {
  const entries = Object.entries({ ...parseProblemFile(text), ...changes });
  const wanted: ProblemFile = Object.fromEntries(
    entries.filter(([, value]) => value !== undefined),
  );
  const edited = Object.entries(changes).reduce(withLine, text);
  const { problem } = read(edited);
  return problem && canonical(problem) === canonical(wanted) ? edited : formatProblemFile(wanted);
}

const canonical = (problem: ProblemFile): string =>
  JSON.stringify(Object.entries(problem).sort(([a], [b]) => a.localeCompare(b)));

/** Rewrites, removes or adds the line of a key. Top-level keys come before the first table. */
function withLine(text: string, [key, value]: [string, unknown]): string {
  const lines = text.split('\n');
  const firstTable = lines.findIndex((line) => /^\s*\[/.test(line));
  const top = firstTable < 0 ? lines : lines.slice(0, firstTable);
  const assignment = new RegExp(`^\\s*${key}\\s*=\\s*("[^"]*"|'[^']*'|[^\\s#]+)`);
  const at = top.findIndex((line) => assignment.test(line));
  const written = `${key} = ${literal(value)}`;
  if (value === undefined) return lines.filter((_, i) => i !== at).join('\n');
  if (at >= 0) lines[at] = lines[at].replace(assignment, () => written);
  else lines.splice(top.findLastIndex((line) => /^\s*[^\s#]/.test(line)) + 1, 0, written);
  return lines.join('\n');
}

/** A number or a string in TOML. Small numbers read as 1e-3. */
export function literal(value: unknown): string {
  return typeof value === 'number' && value < 0.1 ? value.toExponential() : JSON.stringify(value);
}
