import { formatProblemFile, parseProblemFile } from '@seqls/problem/file';
import { type AST, getStaticTOMLValue, ParseError, parseTOML } from 'toml-eslint-parser';

/** The keys and indices that lead to a value. */
export type Path = readonly (string | number)[];

export type Node = AST.TOMLTopLevelTable | AST.TOMLTable | AST.TOMLContentNode;

/** A value or a table, and where it is written. */
export interface Place {
  readonly path: Path;
  readonly node: Node;
}

/** A problem's text as TOML, with its values as they are typed: no formula is worked out. */
export interface TomlDocument {
  readonly text: string;
  readonly data: unknown;
  /** In the order of the text, so each comes before those within it. */
  readonly places: readonly Place[];
}

export const startsWith = (path: Path, start: Path) => start.every((key, i) => key === path[i]);

export const placeAt = ({ places }: TomlDocument, path: Path): Place | undefined =>
  places.find((place) => place.path.length === path.length && startsWith(place.path, path));

export function valueAt(data: unknown, path: Path): unknown {
  const child = (parent: unknown, key: Path[number]) =>
    Object.hasOwn(Object(parent), key) ? (parent as Record<string, unknown>)[key] : undefined;
  return path.reduce(child, data);
}

/** What problem files forgive is put right. JSON becomes TOML. Throws if the text is neither. */
export function documentOf(given: string): TomlDocument {
  let text = given;
  for (;;) {
    try {
      const program = parseTOML(text);
      return { text, data: getStaticTOMLValue(program), places: placesIn(program.body[0], []) };
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const lines = text.split('\n');
      const line = lines[error.lineNumber - 1] ?? '';
      const strict = strictly(line);
      if (strict === line) return documentOf(formatProblemFile(parseProblemFile(given)));
      text = lines.with(error.lineNumber - 1, strict).join('\n');
    }
  }
}

/** The line with straight quotes, plain signs and spaces, and quotes round accented keys. */
function strictly(line: string): string {
  const pieces =
    /"(?:[^"\\]|\\.)*"|'[^']*'|#.*|[“”„«»]([^“”„«»]*)[“”«»]|([\p{L}\p{M}\p{N}_-]+)|./gu;
  return line.replace(pieces, (piece, curly?: string, word?: string) => {
    if (curly !== undefined) return `"${curly}"`;
    if (word) return /[^\w-]/.test(word) ? `"${word}"` : word;
    return piece.replace(/^[−–]$/, '-').replace(/^[^\S\t]$/, ' ');
  });
}

function placesIn(node: Node, path: Path): Place[] {
  if (node.type === 'TOMLValue') return [{ path, node }];
  const inner =
    node.type === 'TOMLArray'
      ? node.elements.flatMap((element, i) => placesIn(element, [...path, i]))
      : node.body.flatMap((entry) =>
          entry.type === 'TOMLTable'
            ? placesIn(entry, entry.resolvedKey)
            : placesIn(entry.value, [...path, ...getStaticTOMLValue(entry.key)]),
        );
  return [{ path, node }, ...inner];
}

/** The comment that follows a value on its line, without its #. */
export function commentAfter({ text }: TomlDocument, { node }: Place): string {
  return /^,?[ \t]*#(.*)/.exec(text.slice(node.range[1]))?.[1] ?? '';
}
