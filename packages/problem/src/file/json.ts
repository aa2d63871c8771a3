import { childKey, type Mistake, quoted } from '../mistakes.ts';
import { BACKSLASH, bareValueAdvice, UNCLOSED_QUOTE } from './advice.ts';
import { type Lexeme, lexemesOf, unquoted } from './lexemes.ts';

/** A file's value, if one could be made out, and the mistakes in its syntax. */
export interface Reading {
  readonly value?: unknown;
  /** The text that gave the value, where lines had to be patched. */
  readonly patched?: string;
  readonly mistakes: readonly Mistake[];
}

const DEEPEST = 32;
const LITERAL = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?)$/;

class Unreadable extends Error {}

/**
 * JSON, with comments and trailing commas allowed. `JSON.parse` would keep the last of two equal
 * keys in silence, and does not say on which line it stopped.
 */
export function readJson(text: string): Reading {
  const lexemes = lexemesOf(text, 'json');
  const end: Lexeme = { text: '', line: lexemes.at(-1)?.line ?? 1, column: 1 };
  const mistakes: Mistake[] = [];
  let index = 0;

  const peek = (ahead = 0) => lexemes[index + ahead] ?? end;
  const accept = (mark: string) => peek().text === mark && ++index > 0;
  const report = (key: string, message: string, { line, column } = peek()) =>
    mistakes.push({ key, message, line, column });

  function fail(key: string, message: string): never {
    report(key, message);
    throw new Unreadable();
  }

  function unexpected(key: string, expected: string): never {
    fail(
      key,
      `${peek() === end ? 'the file ends' : `found ${quoted(peek().text)}`} where ${expected} is expected.`,
    );
  }

  function string(key: string, expected: string): string {
    const { text } = peek();
    if (!text.startsWith('"')) unexpected(key, expected);
    const value = unquoted(text) ?? fail(key, /.\\?"$/.test(text) ? BACKSLASH : UNCLOSED_QUOTE);
    index++;
    return value;
  }

  function items(key: string, close: string, read: () => void): void {
    while (!accept(close)) {
      read();
      if (!accept(',') && peek().text !== close) unexpected(key, `"," or "${close}"`);
    }
  }

  function table(parent: string, depth: number): unknown {
    const entries = new Map<string, unknown>();
    items(parent, '}', () => {
      const place = peek();
      const name = string(parent, 'a key in double quotes');
      const key = childKey(parent, name);
      if (entries.has(name)) report(key, 'is given twice. Keep one.', place);
      if (!accept(':')) unexpected(key, '":"');
      if (/^-?\d/.test(peek().text) && peek(1).text === ',' && /^\d/.test(peek(2).text)) {
        fail(key, bareValueAdvice(`${peek().text},${peek(2).text}`) ?? 'has a decimal comma.');
      }
      entries.set(name, value(key, depth + 1));
    });
    return Object.fromEntries(entries);
  }

  function value(key: string, depth: number): unknown {
    if (depth > DEEPEST) fail('', `tables and lists are nested more than ${DEEPEST} deep.`);
    if (accept('{')) return table(key, depth);
    if (accept('[')) {
      const list: unknown[] = [];
      items(key, ']', () => list.push(value(childKey(key, list.length), depth + 1)));
      return list;
    }
    const { text } = peek();
    if (LITERAL.test(text)) return JSON.parse(lexemes[index++].text);
    const advice = /^[^"':,\]}]/.test(text) && bareValueAdvice(text);
    return advice ? fail(key, advice) : string(key, 'a number, or text in double quotes,');
  }

  try {
    const root = value('', 0);
    if (peek() !== end) unexpected('', 'the end of the file');
    return { value: root, mistakes };
  } catch (error) {
    if (error instanceof Unreadable) return { mistakes };
    throw error;
  }
}
