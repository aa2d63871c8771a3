import { InputError } from '@seqls/mesh';
import { quoted } from '../mistakes.ts';

export interface Token {
  readonly kind: 'number' | 'name' | 'symbol' | 'superscript' | 'end';
  /** In plain spelling. */
  readonly text: string;
  /** Where the token lies in the formula as typed. */
  readonly start: number;
  readonly end: number;
}

/** A fault in a formula's text. The message shows the formula around it and gives its column. */
export class FormulaError extends InputError {
  constructor(formula: string, index: number, cause: string) {
    const from = formula.length > 120 ? Math.max(0, index - 50) : 0;
    super(
      `${quoted((from > 0 ? '...' : '') + formula.slice(from))}, column ${index + 1}: ${cause}`,
    );
  }
}

/** What word processors, papers and other languages write for the same thing. */
const SPELLINGS = new Map(
  Object.entries({
    '-': '− – — ‐ ‑ ‒',
    '*': '× · ⋅ ∙ ∗ •',
    '/': '÷ ∕ ⁄',
    '^': '** ˆ',
    '<=': '≤ ⩽',
    '>=': '≥ ⩾',
    '!=': '≠',
    and: '&& ∧ AND',
    or: '|| ∨ OR',
    not: '! ¬ NOT',
    pi: 'π PI Pi',
    asin: 'arcsin',
    acos: 'arccos',
    atan: 'arctan',
    atan2: 'arctan2',
  }).flatMap(([plain, others]) => others.split(' ').map((other) => [other, plain] as const)),
);

const PATTERNS = [
  // Spaces of every width, and the invisible marks that come along with pasted text.
  [undefined, /[\s\u00ad\u200b-\u200f\u2060]+/y],
  ['number', /(?:\d+\.?\d*|\.\d+)(?:[eE][-+−–]?\d+)?/y],
  ['superscript', /[⁺⁻]?[⁰¹²³⁴-⁹]+/y],
  ['symbol', /\*\*|[<>=!]=|&&|\|\||ˆ/y],
  ['name', /[\p{L}_][\p{L}\p{M}\d_]*/uy],
  ['symbol', /[^]/uy],
] as const;

/** Any text can be cut into tokens: it is the parser that refuses what it does not know. */
export function tokenize(formula: string): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; start < formula.length;) {
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = start;
      if (!pattern.test(formula)) continue;
      const end = pattern.lastIndex;
      if (kind) tokens.push({ ...spelt(kind, formula.slice(start, end)), start, end });
      start = end;
      break;
    }
  }
  return [...tokens, { kind: 'end', text: '', start: formula.length, end: formula.length }];
}

function spelt(kind: Token['kind'], typed: string): Pick<Token, 'kind' | 'text'> {
  // NFKC gives the plain forms of superscript digits, italic letters and full-width signs.
  const plain = typed.normalize('NFKC');
  const text = SPELLINGS.get(typed) ?? SPELLINGS.get(plain) ?? plain.replace(/[−–]/, '-');
  return { kind: text === 'and' || text === 'or' || text === 'not' ? 'symbol' : kind, text };
}
