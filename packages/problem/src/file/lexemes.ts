export type Syntax = 'toml' | 'json';

/** A string with its quotes, a bare word or number, a mark of punctuation, or a line's end. */
export interface Lexeme {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

const BASIC = String.raw`"(?:[^"\\\n]|\\.)*"`;
const STRINGS = {
  toml: String.raw`"""(?:[^\\]|\\[^])*?"{3,5}|'''[^]*?'{3,5}|${BASIC}|'[^'\n]*'`,
  json: BASIC,
};
const COMMENTS = { toml: '#.*', json: String.raw`//.*|/\*[^]*?(?:\*/|$)` };
const WORDS = { toml: String.raw`[^\s"'#=,.[\]{}]+`, json: String.raw`[^\s":,/[\]{}]+` };
/** The rest of a line after a quote that nothing closes. Taking it whole keeps a scan linear. */
const UNCLOSED = `["'].*`;

/**
 * Undoes what word processors do outside strings: curly quotes, typographic minus signs and wide
 * or invisible spaces. Every character keeps its line and column.
 */
export function straightened(text: string, syntax: Syntax): string {
  const curly = `(["“”„«»][^"“”„«»\\n]*["“”»«])|(['‘’‚][^'‘’‚\\n]*['‘’])`;
  const pattern = new RegExp(
    `${STRINGS[syntax]}|${COMMENTS[syntax]}|${curly}|([−–—‐‑‒])|([^\\S\\n\\t ]|[\\u200b-\\u200f\\u2060\\x1a])|${UNCLOSED}`,
    'g',
  );
  return text.replace(
    pattern,
    (match, double?: string, single?: string, minus?: string, space?: string) => {
      if (double) return `"${match.slice(1, -1)}"`;
      if (single) return `'${match.slice(1, -1)}'`;
      return minus ? '-' : space ? ' ' : match;
    },
  );
}

/** TOML wants quotes around a key such as côté, but there is only one way to read it without. */
export function withAccentsQuoted(toml: string): string {
  const pattern = new RegExp(
    `${STRINGS.toml}|${COMMENTS.toml}|${UNCLOSED}|([\\p{L}\\p{M}\\p{N}_-]+)`,
    'gu',
  );
  return toml.replace(pattern, (match, word?: string) =>
    word && /[^\w-]/.test(word) ? `"${word}"` : match,
  );
}

/** The lexemes of any text, valid or not, without its comments. */
export function lexemesOf(text: string, syntax: Syntax): Lexeme[] {
  const pattern = new RegExp(
    `(${COMMENTS[syntax]})|${STRINGS[syntax]}|${UNCLOSED}|${WORDS[syntax]}|[\\S\\n]`,
    'g',
  );
  const lexemes: Lexeme[] = [];
  let line = 1;
  let lineStart = 0;
  for (const { 0: match, 1: comment, index } of text.matchAll(pattern)) {
    const isDropped = comment || (match === '\n' && syntax === 'json');
    if (!isDropped) lexemes.push({ text: match, line, column: index - lineStart + 1 });
    for (let at = match.indexOf('\n'); at >= 0; at = match.indexOf('\n', at + 1)) {
      line++;
      lineStart = index + at + 1;
    }
  }
  return lexemes;
}

/** The text of a quoted string, or undefined if it is not a valid one in JSON. */
export function unquoted(text: string): string | undefined {
  try {
    return text.startsWith('"') ? (JSON.parse(text.replaceAll('\t', '\\t')) as string) : undefined;
  } catch {
    return undefined;
  }
}
