import { positive, quantity, written } from './formulas.ts';
import { boolean, described, list, type Rule, table, type TableOptions, text } from './rules.ts';

const length = written(positive);
const corner = list('a point such as [0, 0]', quantity, [2, 2]);
const name = text('a name', /\S/);

export const cellSize = described(
  'The longest edge of a cell, in the units of the shapes.',
  length,
);

export function shapesRule(stray: TableOptions['stray']): Rule {
  const circle = table(
    'a table such as { center = [0, 0], radius = 1 }',
    { center: corner, radius: length },
    { required: ['center', 'radius'] },
  );
  const shape = table(
    'a table such as { rectangle = [[0, 0], [2, 1]] }',
    {
      rectangle: list('two opposite corners, such as [[0, 0], [2, 1]]', corner, [2, 2]),
      circle,
      polygon: list('a list of three corners or more', corner, [3, Infinity]),
      z: described('Extrudes the shape.', list('a range such as [0, 1]', quantity, [2, 2])),
      region: described('The region that the shape paints.', name),
      hole: described('Whether the shape removes what lies under it.', boolean),
      boundary: described('A name for what remains of the outline.', name),
      cellSize,
    },
    { oneOf: ['rectangle', 'circle', 'polygon'], stray },
  );
  return described(
    'In place of a mesh. Later shapes paint over earlier ones.',
    list('a list of one shape or more, each under [[shapes]]', shape, [1, Infinity]),
  );
}
