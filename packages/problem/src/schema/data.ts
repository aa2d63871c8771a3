import { InputError } from '@seqls/mesh';
import { hasBranches } from '../formula/branches.ts';
import { type Expression, valueOf } from '../formula/expression.ts';
import { parseFormula } from '../formula/parse.ts';
import { childKey, type Mistake, numberText, quoted } from '../mistakes.ts';
import {
  check,
  described,
  either,
  entriesOf,
  isTable,
  list,
  named,
  type Rule,
  type Table,
  table,
} from './rules.ts';
import { settingRules } from './settings.ts';

export function meansExact(value: unknown): boolean {
  return typeof value === 'string' && value.trim() === 'exact';
}

/** `judge` returns what is wrong with a formula that parses. */
function formulaRule(judge?: (expression: Expression) => string | undefined): Rule {
  return {
    expected: 'a number or a formula',
    schema: { type: ['number', 'string'] },
    admits: (value) =>
      Number.isFinite(value) || typeof value === 'string' || typeof value === 'function',
    inspect(value: unknown, key) {
      if (typeof value === 'function') return [];
      try {
        const expression = parseFormula(String(value));
        const constant = valueOf(expression) ?? 0;
        const message = Number.isFinite(constant)
          ? judge?.(expression)
          : `${quoted(String(value))} is not finite: it is ${constant}.`;
        return message ? [{ key, message }] : [];
      } catch (error) {
        if (error instanceof InputError) return [{ key, message: error.message }];
        throw error;
      }
    },
  };
}

/** A formula whose value, if it is constant, can be judged without a mesh. */
function bounded(demand: string, allows: (value: number) => boolean): Rule {
  return formulaRule((expression) => {
    const value = valueOf(expression);
    return value === undefined || allows(value)
      ? undefined
      : `must ${demand}, but it is ${numberText(value)}.`;
  });
}

const formula = formulaRule();

const formulaOrExact: Rule = {
  ...formula,
  schema: { ...formula.schema, examples: ['exact'] },
  inspect: (value, key) => (meansExact(value) ? [] : check(formula, value, key)),
};

const where: Rule = {
  ...formulaRule((expression) =>
    hasBranches(expression) ? undefined : 'must compare coordinates, as in "x < 1e-9".',
  ),
  expected: 'a condition such as "x < 1e-9"',
  schema: {
    type: 'string',
    description: 'Picks faces or cells by their centres, as in "x < 1e-9 and y > 0.5".',
  },
  admits: (value) => typeof value === 'string' || typeof value === 'function',
};

const matrix = list(
  'a symmetric matrix such as [[2, 0], [0, 1]]',
  list('a row of 2 or 3 entries, as in [[2, 0], [0, 1]]', formula, [2, 3]),
  [2, 3],
);

const conductivity = described(
  'κ: a positive number or formula, or a symmetric positive definite matrix of them.',
  either(
    bounded('be positive', (value) => value > 0),
    matrix,
  ),
);

const source = described(
  'f in −∇·(κ∇u) = f. By default it is derived from `exact`, or else 0.',
  formula,
);

const robin = table(
  'a table such as { transfer = 10, ambient = 20 }',
  {
    transfer: described(
      'The transfer coefficient.',
      bounded('not be negative', (value) => value >= 0),
    ),
    ambient: described('The value outside, by default 0, or "exact".', formulaOrExact),
  },
  { required: ['transfer'] },
);

/** In TOML, every key after a table's header belongs to that table. */
function belowHeader(name: string): string | undefined {
  const isTopLevel =
    Object.hasOwn(dataRules, name) ||
    Object.hasOwn(settingRules, name) ||
    ['mesh', 'out'].includes(name);
  return isTopLevel
    ? ` ${name} belongs at the top level: in TOML, above the first [table].`
    : undefined;
}

function entries(expected: string, entry: Rule): Rule {
  const rule = named(expected, entry);
  return {
    ...rule,
    inspect: (given: Table, parent) =>
      entriesOf(given).flatMap(([name, value]) => {
        const key = childKey(parent, name);
        if (name === 'default' && isTable(value) && value.where !== undefined) {
          return [
            {
              key,
              message:
                'takes what no other entry covers, so it cannot have `where`. Rename the entry.',
            },
          ];
        }
        const advice = (!isTable(value) && belowHeader(name)) || '';
        return check({ ...entry, advise: () => advice }, value, key);
      }),
  };
}

const condition = table(
  'a condition such as { dirichlet = 0 }',
  {
    where,
    dirichlet: described('The value of u, or "exact".', formulaOrExact),
    neumann: described(
      'κ∇u·n with n pointing out, so that inflow is positive, or "exact".',
      formulaOrExact,
    ),
    robin: described('−κ∇u·n = transfer·(u − ambient).', robin),
  },
  { oneOf: ['dirichlet', 'neumann', 'robin'], stray: belowHeader },
);

const material = table(
  'a table such as { conductivity = 2 }',
  { where, conductivity, source },
  { stray: belowHeader },
);

/** The keys of `ProblemData`. */
export const dataRules: Readonly<Record<string, Rule>> = {
  conductivity,
  source,
  exact: described('The exact solution, which turns on the error norms.', formula),
  region: described(
    'Materials, by the name or number of a region.',
    entries('a table of regions by name', material),
  ),
  boundary: described(
    'Conditions, by the name or number of a boundary, "untagged" or "default".',
    entries('a table of conditions by name', condition),
  ),
};

/** Conditions that ask for an exact solution which the problem does not give. */
export function missingExact({ exact, boundary }: Table): Mistake[] {
  const search = (value: unknown, key: string, depth: number): Mistake[] => {
    if (meansExact(value))
      return [
        { key, message: 'is "exact", but the problem has no `exact`. Add it, or give a value.' },
      ];
    if (!isTable(value) || depth === 0) return [];
    return entriesOf(value).flatMap(([name, inner]) =>
      search(inner, childKey(key, name), depth - 1),
    );
  };
  return exact === undefined ? search(boundary, 'boundary', 3) : [];
}
