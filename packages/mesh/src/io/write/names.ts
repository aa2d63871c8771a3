// What the names of groups become in each format. Names that differ stay different.
import type { Group } from '../../mesh.ts';
import { printable } from '../text.ts';

/** The name in a file for each group of one kind. */
export type Naming = (groups: readonly Group[]) => string[];

/** For a format that puts a name in double quotes on one line. */
export const quotable = (name: string): string =>
  printable(name).replaceAll('"', "'").trim() || '_';

export const gmshNames = naming(quotable);

export const vtkNames = naming(printable);

/** Abaqus ignores case. */
export const abaqusNames = naming(quotable, (name) => name.toUpperCase());

/** Blanks part names, and some names stand for the lack of one. */
export const objNames = naming((name) =>
  name.replace(/[\s\p{Cc}#\\]/gu, '_').replace(/^(|default|None|\(null\))$/, '$1_'),
);

function naming(spell: (name: string) => string, key = (name: string) => name): Naming {
  return (groups) => {
    const taken = new Set<string>();
    return groups.map((group) => {
      let name = spell(group.name);
      while (taken.has(key(name))) name += '_';
      taken.add(key(name));
      return name;
    });
  };
}
