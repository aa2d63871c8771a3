import { refuseAny } from './mistakes.ts';
import { argumentRules, missingExact, rivalGeometries } from './schema/data.ts';
import { anything, check, either, isTable, type Rule, table } from './schema/rules.ts';
import { settingRules } from './schema/settings.ts';

const pressureFunction: Rule = {
  expected: 'a function that makes a space',
  schema: {},
  admits: (value) => typeof value === 'function',
};

const solverObject: Rule = {
  expected: 'an object with a `prepare` method',
  schema: {},
  admits: (value) => typeof (value as { prepare?: unknown } | null)?.prepare === 'function',
};

/**
 * Checks the keys, types, ranges and formulas of `ProblemData` and `Settings` in one object, and
 * throws a `ProblemError` with every mistake. `extraKeys` are allowed too, with any value.
 */
export function checkProblem(argument: unknown, extraKeys: readonly string[] = []): void {
  const problem = table('an object such as { mesh, source: 1 }', {
    ...argumentRules,
    ...settingRules,
    pressure: either(settingRules.pressure, pressureFunction),
    solver: either(settingRules.solver, solverObject),
    ...Object.fromEntries(extraKeys.map((key) => [key, anything])),
  });
  refuseAny([
    ...check(problem, argument, ''),
    ...(isTable(argument) ? [...missingExact(argument), ...rivalGeometries(argument)] : []),
  ]);
}
