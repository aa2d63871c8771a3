import { InputError } from '@seqls/mesh';

/** One thing that is wrong with a problem. */
export interface Mistake {
  /** As TOML writes it, such as `boundary."hot wall".dirichlet` or `probes[0]`; may be empty. */
  readonly key: string;
  /** The cause and the mend, without the key. */
  readonly message: string;
  /** The place in the problem file, counted from 1. */
  readonly line?: number;
  readonly column?: number;
}

const MOST_LISTED = 50;

/** Everything that is wrong with a problem: the message has one line for each mistake. */
export class ProblemError extends InputError {
  override readonly name: string = 'ProblemError';
  readonly mistakes: readonly Mistake[];

  constructor(mistakes: readonly Mistake[], file?: string) {
    const lines = mistakes.slice(0, MOST_LISTED).map(({ key, message, line }) => {
      const place = file && line ? `${file}:${line}` : line ? `line ${line}` : file;
      return [place, key, message].filter(Boolean).join(': ');
    });
    if (mistakes.length > MOST_LISTED) lines.push(`and ${mistakes.length - MOST_LISTED} more`);
    super(lines.join('\n'));
    this.mistakes = mistakes;
  }
}

export function refuseAny(mistakes: readonly Mistake[], file?: string): void {
  if (mistakes.length > 0) throw new ProblemError(mistakes, file);
}

/** The key of a table's entry or of a list's item. */
export function childKey(parent: string, child: string | number): string {
  if (typeof child === 'number') return `${parent}[${child}]`;
  const name = /^[\w-]+$/.test(child) ? child : JSON.stringify(child);
  return parent ? `${parent}.${name}` : name;
}

/** A user's text in quotes, on one line, and cut short if it is long. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 120 ? `${text.slice(0, 117)}...` : text);
}

/** A number without its rounding noise. */
export function numberText(value: number): string {
  return String(Number(value.toPrecision(10)));
}

export function pointText(point: ArrayLike<number>): string {
  return `(${Array.from(point, numberText).join(', ')})`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** `a, b and c`, cut short if the list is long. */
export function listed(items: readonly string[], last = 'and'): string {
  if (items.length > 40)
    return `${items.slice(0, 30).join(', ')} ${last} ${items.length - 30} more`;
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;
}
