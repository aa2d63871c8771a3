import { parse, TomlError } from 'smol-toml';
import type { Mistake } from '../mistakes.ts';
import { BACKSLASH, bareValueAdvice, UNCLOSED_QUOTE } from './advice.ts';
import type { Reading } from './json.ts';
import { type Lexeme, lexemesOf, withAccentsQuoted } from './lexemes.ts';

const MOST_RETRIES = 20;
const ASSIGNMENT = /^([^=#[]+)=(.*)$/;

/** After a faulty `key = value`, the file is read again with 0 for the value, to find the next. */
export function readToml(text: string): Reading {
  const lines = text.split('\n');
  const mistakes: Mistake[] = [];
  while (mistakes.length < MOST_RETRIES) {
    const patched = lines.join('\n');
    try {
      return { value: parse(withAccentsQuoted(patched), { maxDepth: 32 }), patched, mistakes };
    } catch (error) {
      if (!(error instanceof TomlError)) throw error;
      const { line, column } = error;
      const typed = lines[line - 1] ?? '';
      if (mistakes.some((mistake) => mistake.line === line)) break;
      const cause = error.message.split('\n')[0].replace('Invalid TOML document: ', '');
      const open = openBracket(lines.slice(0, line - 1).join('\n'));
      if (open && (ASSIGNMENT.test(typed) || line === lines.length)) {
        const message = `this "${open.text}" is not closed before line ${line}.`;
        return {
          mistakes: [...mistakes, { key: '', message, line: open.line, column: open.column }],
        };
      }
      mistakes.push({ key: '', message: explain(typed, cause, column), line, column });
      const key = ASSIGNMENT.exec(typed)?.[1];
      if (!key || open || openBracket(typed) || /"""|'''/.test(typed)) break;
      lines[line - 1] = isRepeat(cause) ? '' : `${key}= 0`;
    }
  }
  return { mistakes };
}

function isRepeat(cause: string): boolean {
  return cause.includes('redefine');
}

/** The outermost list that is still open at the end of the text. */
function openBracket(text: string): Lexeme | undefined {
  const open: Lexeme[] = [];
  for (const lexeme of lexemesOf(text, 'toml')) {
    if (lexeme.text === '[') open.push(lexeme);
    if (lexeme.text === ']') open.pop();
  }
  return open[0];
}

function explain(line: string, cause: string, column: number): string {
  const lexemes = lexemesOf(line, 'toml');
  const last = lexemes.at(-1);
  const code = last ? line.slice(0, last.column + last.text.length - 1).trim() : '';
  const [, key, value] = ASSIGNMENT.exec(code) ?? [];
  if (isRepeat(cause)) return `${(key ?? code).trim().slice(0, 200)} is given twice. Keep one.`;
  if (/^(?:\/\/|;|%)/.test(code)) return 'a comment starts with #.';
  if (cause.includes('escape')) return BACKSLASH;
  if (key === undefined && /^[\w."-]+\s*:/.test(code))
    return 'write key = value, with "=" in place of ":".';

  const name = key ?? /^\[{1,2}([^[\]]*)\]{1,2}$/.exec(code)?.[1];
  const unquoted = name
    ?.split('.')
    .map((part) => part.trim())
    .find((part) => /[^\p{L}\p{M}\p{N}_-]/u.test(part));
  if (unquoted && !/["']/.test(name ?? ''))
    return `a name with spaces or signs needs quotes: "${unquoted.slice(0, 200)}".`;

  const advice = value === undefined ? undefined : bareValueAdvice(value.trim());
  if (advice) return advice;
  if (last && /^["']/.test(last.text) && !/^(["']).*\1$/.test(last.text)) return UNCLOSED_QUOTE;
  return innerAdvice(code.slice(0, 2000)) ?? `not valid TOML at column ${column}: ${cause}.`;
}

/** Advice on the first doubtful value inside an inline table or a list. */
function innerAdvice(code: string): string | undefined {
  const bare = code.replace(/"(?:[^"\\]|\\.)*"|'[^']*'/g, '""');
  const comma = /=\s*([-+]?\d+,\d+)/.exec(bare)?.[1];
  if (comma) return bareValueAdvice(comma);
  const values = Array.from(bare.matchAll(/[=[,]([^=[\]{},"]+)(?=[,\]}])/g), (match) =>
    match[1].trim(),
  );
  const doubtful = code.startsWith('[')
    ? undefined
    : values.find(
        (value) =>
          value && !/^(?:[-+]?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false)$/.test(value),
      );
  return doubtful && bareValueAdvice(doubtful);
}
