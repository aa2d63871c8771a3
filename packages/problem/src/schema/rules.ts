import { childKey, listed, type Mistake, quoted } from '../mistakes.ts';
import { suggestion } from '../names.ts';

export type JsonSchema = Readonly<Record<string, unknown>>;

/** What a value must be, said once for both the checker and the JSON Schema. */
export interface Rule {
  /** Completes "must be ...". */
  readonly expected: string;
  readonly schema: JsonSchema;
  /** Whether the value is of the right kind. */
  admits(value: unknown): boolean;
  /** The mistakes inside a value of the right kind. */
  inspect?(value: never, key: string): Mistake[];
  /** What to add to the message about a value of the wrong kind. */
  advise?(value: unknown): string;
}

export type Table = Readonly<Record<string, unknown>>;

export function check(rule: Rule, value: unknown, key: string): Mistake[] {
  if (rule.admits(value)) return rule.inspect?.(value as never, key) ?? [];
  const subject = key ? '' : 'the problem ';
  const advice = rule.advise?.(value) ?? '';
  return [{ key, message: `${subject}must be ${rule.expected}, not ${shown(value)}.${advice}` }];
}

export function isTable(value: unknown): value is Table {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** An entry whose value is undefined counts as absent. */
export function entriesOf<T>(table: Readonly<Record<string, T>>): [string, T][] {
  return Object.entries(table).filter(([, value]) => value !== undefined);
}

export function shown(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `the BigInt ${value}`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (value instanceof Date) return 'a date';
  return isTable(value) ? 'a table' : `a ${Object.prototype.toString.call(value).slice(8, -1)}`;
}

export function described(description: string, rule: Rule): Rule {
  return { ...rule, schema: { description, ...rule.schema } };
}

export const anything: Rule = { expected: 'anything', schema: {}, admits: () => true };

export const boolean: Rule = {
  expected: 'true or false',
  schema: { type: 'boolean' },
  admits: (value) => typeof value === 'boolean',
};

export function number(
  expected: string,
  schema: JsonSchema = {},
  allows?: (value: number) => boolean,
): Rule {
  return {
    expected,
    schema: { type: 'number', ...schema },
    admits: (value) => Number.isFinite(value) && (allows?.(value as number) ?? true),
    advise(value) {
      if (typeof value !== 'string') return '';
      if (/^-?\d+,\d+$/.test(value))
        return ' Write a decimal point for a decimal comma, and no quotes.';
      return value.trim() && Number.isFinite(Number(value)) ? ' Leave out the quotes.' : '';
    },
  };
}

export function integer(minimum: number, maximum?: number): Rule {
  return number(
    `a whole number ${maximum ? `from ${minimum} to ${maximum}` : `of at least ${minimum}`}`,
    { type: 'integer', minimum, ...(maximum && { maximum }) },
    (value) => Number.isInteger(value) && value >= minimum && value <= (maximum ?? Infinity),
  );
}

export function text(expected: string, pattern: RegExp): Rule {
  return {
    expected,
    schema: { type: 'string', pattern: pattern.source },
    admits: (value) => typeof value === 'string' && pattern.test(value),
  };
}

export function choice(...names: string[]): Rule {
  return {
    expected: listed(names.map(quoted), 'or'),
    schema: { enum: names },
    admits: (value) => names.includes(value as string),
    advise: (value) => (typeof value === 'string' ? suggestion(value, names) : ''),
  };
}

export function either(...rules: Rule[]): Rule {
  return {
    expected: rules.map((rule) => rule.expected).join(', or '),
    schema: { anyOf: rules.map((rule) => rule.schema) },
    admits: (value) => rules.some((rule) => rule.admits(value)),
    inspect: (value, key) =>
      check(rules.find((rule) => rule.admits(value)) ?? rules[0], value, key),
    advise: (value) => rules[0].advise?.(value) ?? '',
  };
}

export function list(expected: string, item: Rule, [minItems, maxItems] = [0, Infinity]): Rule {
  return {
    expected,
    schema: {
      type: 'array',
      items: item.schema,
      ...(minItems > 0 && { minItems }),
      ...(maxItems < Infinity && { maxItems }),
    },
    admits: (value) => Array.isArray(value) && value.length >= minItems && value.length <= maxItems,
    inspect: (items: unknown[], key) =>
      Array.from(items).flatMap((value, i) => check(item, value, childKey(key, i))),
  };
}

/** A table whose keys the user chooses. */
export function named(expected: string, entry: Rule): Rule {
  return {
    expected,
    schema: { type: 'object', additionalProperties: entry.schema },
    admits: isTable,
    inspect: (table: Table, key) =>
      entriesOf(table).flatMap(([name, value]) => check(entry, value, childKey(key, name))),
  };
}

export interface TableOptions {
  readonly required?: readonly string[];
  /** Exactly one of these must be given. */
  readonly oneOf?: readonly string[];
  /** Two keys that exclude each other. */
  readonly rivals?: readonly [string, string];
  /** Advice on an unknown key, in place of the nearest name. */
  readonly stray?: (name: string, value: unknown) => string | undefined;
}

/** A table with fixed keys. */
export function table(
  expected: string,
  rules: Readonly<Record<string, Rule>>,
  { required = [], oneOf, rivals, stray }: TableOptions = {},
): Rule {
  const names = Object.keys(rules);
  const unknown = (name: string, value: unknown) =>
    `unknown key.${stray?.(name, value) ?? (suggestion(name, names) || ` The keys here are ${listed(names)}.`)}`;

  function inspect(given: Table, parent: string): Mistake[] {
    const entries = entriesOf(given);
    const mistakes = entries.flatMap(([name, value]) => {
      const key = childKey(parent, name);
      return names.includes(name)
        ? check(rules[name], value, key)
        : [{ key, message: unknown(name, value) }];
    });
    // A misspelt key is one mistake, not also a missing one.
    const allKnown = entries.every(([name]) => names.includes(name));
    const missing = required.filter((name) => given[name] === undefined);
    const chosen = (oneOf ?? rivals)?.filter((name) => given[name] !== undefined) ?? [];
    const refuse = (message: string) => mistakes.push({ key: parent, message });
    if (allKnown && missing.length > 0) refuse(`needs ${listed(missing)}.`);
    if (allKnown && oneOf && chosen.length === 0) refuse(`needs one of ${listed(oneOf)}.`);
    if (chosen.length > 1) refuse(`has ${listed(chosen)}. Keep one of them.`);
    return mistakes;
  }

  const schema = {
    type: 'object',
    properties: Object.fromEntries(names.map((name) => [name, rules[name].schema])),
    additionalProperties: false,
    ...(required.length > 0 && { required }),
    ...(rivals && { not: { required: rivals } }),
    ...(oneOf && { oneOf: oneOf.map((name) => ({ required: [name] })) }),
  };
  return { expected, schema, admits: isTable, inspect };
}
