import { Draft } from './draft.ts';
import { TextNumbers } from './numbers.ts';
import { TaggedLists } from './records.ts';
import type { Scanner } from './scanner.ts';
import { LINE, TETRAHEDRON, TRIANGLE } from './shapes.ts';

/** FreeFEM's `.msh`: three counts, then vertices, cells and boundary faces, each with a label. */
export function readFreeFem(scanner: Scanner): Draft {
  scanner.setSyntax({ comment: '#' });
  const [vertices, cells, faces] = [scanner.integer(), scanner.integer(), scanner.integer()];
  const draft = new Draft();
  const lists = new TaggedLists(scanner, new TextNumbers(scanner), draft);
  // Only the lengths of the lines tell the dimension.
  lists.readVertices(vertices, scanner.countColumns() === 4 ? 3 : 2);
  const solid = scanner.countColumns() === 5;
  lists.readElements(cells, solid ? TETRAHEDRON : TRIANGLE, vertices);
  lists.readElements(faces, solid ? TRIANGLE : LINE, vertices);
  scanner.refuseNumber('the file holds more than its first line announces.');
  return draft;
}
