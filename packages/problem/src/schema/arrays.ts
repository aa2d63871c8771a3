import { either, integer, named, type Rule, table } from './rules.ts';

export const typedArray: Rule = {
  expected: 'a typed array with a value for each cell',
  schema: {},
  admits: (value) =>
    ArrayBuffer.isView(value) && 'length' in value && typeof Reflect.get(value, 0) !== 'bigint',
};

const values: Rule = {
  ...typedArray,
  expected: 'an array with a number for each cell',
  admits: (value) =>
    typedArray.admits(value) ||
    (Array.isArray(value) && value.every((item) => typeof item === 'number')),
};

/** The `cellData` of `solve()`. A problem file has the path of a table in its place. */
export const cellArrays = named(
  'a table of arrays by name, such as `readCellTable` makes of a CSV file',
  either(
    values,
    table(
      '{ components, values }',
      { components: integer(1), values },
      { required: ['components', 'values'] },
    ),
  ),
);
