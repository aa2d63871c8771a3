// scikit-fem saves each named set as cell data: `skfem:s:NAME` is 1 in a region, and bit i of
// `skfem:b:NAME` marks side i of the cell as part of a boundary.
import { listAt } from '../../lists.ts';
import { table } from '../../shapes.ts';
import { quoted } from '../text.ts';
import type { Draft } from './draft.ts';

/** The corners of each side, by the cell's dimension and its number of corners. */
const SIDES = new Map([
  ['2 3', table('01 12 02')],
  ['2 4', table('01 12 23 03')],
  ['3 4', table('012 013 023 123')],
]);

export const isSkfemSet = (dataName: string): boolean => /^skfem:[sb]:./.test(dataName);

/** `valueOf` takes the file's number for a cell. */
export function addSkfemSet(
  draft: Draft,
  dataName: string,
  valueOf: (label: number) => number | undefined,
): void {
  const name = dataName.slice('skfem:s:'.length);
  const dim = draft.dimension();
  const [faces, cells] = draft.elements.slice(dim - 1);
  for (const [cell, label] of cells.labels().entries()) {
    const bits = valueOf(label);
    if (!bits) continue;
    if (dataName.startsWith('skfem:s')) {
      cells.tag(cell, name);
      continue;
    }
    const corners = listAt(cells.corners(), cell);
    const sides = SIDES.get(`${dim} ${corners.length}`);
    if (!sides) {
      faces.groups.delete(name);
      draft.notes.push(`scikit-fem's boundary ${quoted(name)} is not read on cells of this shape.`);
      return;
    }
    for (const side of sides.filter((_, i) => (bits >> i) & 1)) {
      const ring = side.map((place) => corners[place]);
      faces.tag(faces.addRing(ring, 0, ring.length, label), name);
    }
  }
}
