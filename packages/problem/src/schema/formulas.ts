import { InputError } from '@seqls/mesh';
import { hasBranches } from '../formula/branches.ts';
import { type Expression, type Input, nodesOf, valueOf } from '../formula/expression.ts';
import { faultsOfParameters, type Parameters } from '../formula/parameters.ts';
import { type Names, parseFormula } from '../formula/parse.ts';
import { numberText, quoted } from '../mistakes.ts';
import { check, list, named, type Rule } from './rules.ts';
import { point } from './settings.ts';

/** Without the mesh any name may be a cell array, so a formula with one is judged on binding. */
const NAMED: Input = { op: 'input', load() {} };
const LATER: Names = { known: [], resolve: () => NAMED };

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
        const expression = parseFormula(String(value), LATER);
        if (nodesOf([expression]).includes(NAMED)) return [];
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
export function bounded(demand: string, allows: (value: number) => boolean): Rule {
  return formulaRule((expression) => {
    const value = valueOf(expression);
    return value === undefined || allows(value)
      ? undefined
      : `must ${demand}, but it is ${numberText(value)}.`;
  });
}

export const formula = formulaRule();

export const formulaOrExact: Rule = {
  ...formula,
  schema: { ...formula.schema, examples: ['exact'] },
  inspect: (value, key) => (meansExact(value) ? [] : check(formula, value, key)),
};

export const MUST_COMPARE = 'must compare coordinates, as in "x < 1e-9".';

export const where: Rule = {
  ...formulaRule((expression) => (hasBranches(expression) ? undefined : MUST_COMPARE)),
  expected: 'a condition such as "x < 1e-9"',
  schema: {
    type: 'string',
    description: 'Picks faces or cells by their centres, as in "x < 1e-9 and y > 0.5".',
  },
  admits: (value) => typeof value === 'string' || typeof value === 'function',
};

/** The same rule, where a function cannot stand for the formula. */
export function written(rule: Rule): Rule {
  return { ...rule, admits: (value) => typeof value !== 'function' && rule.admits(value) };
}

/** A number, or a formula in parameters alone. */
export const quantity = written(formula);

export const positive = bounded('be positive', (value) => value > 0);

/** A point whose coordinates may be formulas in parameters. */
export const position: Rule = {
  ...list(point.expected, quantity, [2, 3]),
  advise: point.advise,
};

const definitions = named('a table such as { length = 2, width = "length/3" }', quantity);

export const parameters: Rule = {
  ...definitions,
  inspect(given: Parameters, key) {
    const mistakes = check(definitions, given, key);
    return mistakes.length > 0 ? mistakes : faultsOfParameters(given);
  },
};
