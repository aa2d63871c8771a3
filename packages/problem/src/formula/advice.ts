import { counted, listed, quoted } from '../mistakes.ts';
import { suggestion } from '../names.ts';
import type { Token } from './tokens.ts';
import { type Builtin, FUNCTIONS, VALUES } from './vocabulary.ts';

const MENDS = new Map(
  [
    ['=', 'A formula is only a right-hand side; to compare, write ==.'],
    ['[]{}', 'Group with round brackets.'],
    ['|', 'Write abs(a) for an absolute value, and "or" between conditions.'],
    ['&', 'Write "and" between conditions.'],
    ['"\'“”„‘’«»', 'Leave out the quotation marks.'],
    ['\\$', 'Write plain text, such as sin(pi*x)/2, in place of TeX.'],
    ['√', 'Write sqrt(a).'],
    ['°', 'Give numbers without units, and angles in radians.'],
    [';', 'A formula is one expression, with commas between arguments.'],
  ].flatMap(([symbols, mend]) => [...symbols].map((symbol) => [symbol, mend] as const)),
);

const POLAR = new Map([
  ['r', 'hypot(x, y)'],
  ['theta', 'atan2(y, x)'],
  ['θ', 'atan2(y, x)'],
]);

export function unknownName(
  name: string,
  isCalled: boolean,
  given: readonly string[] = [],
): string {
  const unknown = `unknown ${isCalled ? 'function' : 'name'} ${quoted(name)}.`;
  if (name === 'exact')
    return `${unknown} It stands alone, as a dirichlet, neumann or ambient value.`;
  if (given.includes(name)) return `${unknown} For a product, write ${name}*(...).`;
  if (POLAR.has(name)) return `${unknown} Write it out, as in ${POLAR.get(name)}.`;
  if (/^(?:pi|[xyz]){2,4}$/.test(name.replaceAll('π', 'pi'))) {
    return `${unknown} For a product, write ${name.replace(/(pi|.)(?!i|$)/g, '$1*')}.`;
  }
  if (['Math', 'math', 'np', 'numpy'].includes(name)) return `${unknown} Leave out "${name}.".`;
  const known = isCalled
    ? ` The functions are ${listed([...FUNCTIONS.keys()])}.`
    : given.length > 0
      ? ` Besides x, y, z, pi and e, the parameters and cell arrays are ${listed(given)}.`
      : ' A formula is mathematics in x, y, z, pi and e: no parameter or cell array is given.';
  const candidates = name.length === 1 ? VALUES.keys() : [...FUNCTIONS.keys(), ...VALUES.keys()];
  return unknown + (suggestion(name, [...given, ...candidates]) || known);
}

/** Why `tokens[index]` cannot follow a complete value. */
export function afterValue(tokens: readonly Token[], index: number, expected: string): string {
  const [before, token] = [tokens[index - 1], tokens[index]];
  const comma = decimalComma(tokens, index);
  if (comma) return comma;
  if (token.kind === 'number' && before.kind === 'number') {
    return `two numbers in a row. Put an operator between them, or write one number without separators.`;
  }
  if (token.kind === 'name' && !VALUES.has(token.text) && !FUNCTIONS.has(token.text)) {
    const mend = 'Give numbers without units, and write products with *.';
    return `${quoted(token.text)} cannot follow ${quoted(before.text)}. ${mend}`;
  }
  if (token.kind === 'name' || token.kind === 'number' || token.text === '(') {
    return `an operator is missing. For a product, write ${before.text}*${token.text}`;
  }
  if (token.text === ')' && expected === 'an operator') return 'this ")" closes nothing.';
  return misplaced(token, expected);
}

export function misplaced(token: Token, expected: string): string {
  if (token.kind === 'end') return `the formula ends where ${expected} is expected.`;
  const mend = MENDS.get(token.text);
  return `found ${quoted(token.text)} where ${expected} is expected.${mend ? ` ${mend}` : ''}`;
}

export function wrongArity(name: string, { arity: [least, most] }: Builtin, given: number): string {
  const wanted = `${most > least ? 'at least ' : ''}${counted(least, 'argument')}`;
  return `${name} takes ${wanted}, not ${given}.`;
}

/** The advice for a comma with a digit directly on either side, if `tokens[index]` is one. */
export function decimalComma(tokens: readonly Token[], index: number): string | undefined {
  if (tokens[index].text !== ',') return undefined;
  const [before, comma, after] = tokens.slice(index - 1, index + 2);
  if (before.kind !== 'number' || after.kind !== 'number') return undefined;
  if (before.end !== comma.start || comma.end !== after.start) return undefined;
  const typed = `${before.text},${after.text}`;
  if (typed.includes('.'))
    return `${typed} has a thousands separator or a decimal comma. Use only a decimal point.`;
  const thousands = /^\d{3}$/.test(after.text) && Number(before.text) > 0;
  const whole = thousands ? `, or ${before.text}${after.text} if it separates thousands` : '';
  return `${typed} looks like a decimal comma. Write ${before.text}.${after.text}${whole}.`;
}
