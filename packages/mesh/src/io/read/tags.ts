// Groups from the whole numbers of a cell array.
import { InputError } from '../../errors.ts';
import { quoted, quotedList } from '../text.ts';
import type { Draft, Elements } from './draft.ts';

const areTags = (values: Float64Array) =>
  values.every((value) => value === (value | 0) || Number.isNaN(value));

/** The cells, and the elements that may mark their faces. */
const layersOf = (draft: Draft) =>
  draft.elements.slice(draft.dimension() - 1, draft.dimension() + 1);

/** Replaces the groups of these elements by those of their array, if it holds tags. */
export function takeTags(draft: Draft, elements: Elements, name: string): boolean {
  const array = elements.arrays.get(name);
  const values = array?.components === 1 ? array.view(elements.count) : undefined;
  if (!values || !areTags(values)) return false;
  elements.clearGroups();
  values.forEach((tag, element) => Number.isNaN(tag) || elements.tag(element, tag + 0));
  draft.tagArrays.add(name);
  return true;
}

/** Takes the groups from the array that the user names, wherever it has values. */
export function chooseTags(draft: Draft, name: string): void {
  if (draft.tagArrays.has(name)) return;
  const layers = layersOf(draft);
  const having = layers.filter(({ arrays }) => arrays.has(name));
  if (having.length === 0) {
    const names = new Set([
      ...draft.tagArrays,
      ...layers.flatMap(({ arrays }) => [...arrays.keys()]),
    ]);
    const known = names.size > 0 ? `It has ${quotedList(names)}.` : 'It has none.';
    throw new InputError(`there is no cell array ${quoted(name)} to take tags from. ${known}`);
  }
  for (const old of draft.tagArrays) {
    const kept = layers.some((layer) => !having.includes(layer) && layer.arrays.has(old));
    if (!kept) draft.tagArrays.delete(old);
  }
  if (having.every((elements) => takeTags(draft, elements, name))) return;
  throw new InputError(
    `the cell array ${quoted(name)} cannot give tags, which are one whole number for each cell.`,
  );
}

/** Says which arrays gave the groups, and which others might have been meant. */
export function noteTags(draft: Draft): string[] {
  const { tagArrays } = draft;
  const used = [...tagArrays].filter((name) => name !== 'group');
  const unused = layersOf(draft).flatMap(({ arrays, groups, count }, isCells) => {
    if (groups.size > 0 && used.length === 0) return [];
    return [...arrays].flatMap(([name, array]) => {
      const values = array.view(count);
      if (tagArrays.has(name) || array.components > 1 || !areTags(values)) return [];
      // Neither a constant nor a numbering of the cells divides them into groups.
      const { size } = new Set(values);
      return size > 1 && (size < count || !isCells) ? [name] : [];
    });
  });
  return [
    ...(used.length > 0 ? [`Groups are taken from the cell data ${quotedList(used)}.`] : []),
    ...(unused.length > 0
      ? [
          `No groups are taken from the whole numbers in ${quotedList(new Set(unused))}. Choose an array with --tags.`,
        ]
      : []),
  ];
}
