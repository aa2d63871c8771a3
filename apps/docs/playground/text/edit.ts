// Changes to a problem's text that leave the rest of it, comments and formulas too, as it was.
import { documentOf, type Node, type Path, placeAt, startsWith, valueAt } from './document.ts';
import { inserted } from './insert.ts';
import { literal } from './literal.ts';
import { lineEnd, lineStart, spliced } from './splice.ts';

const isTable = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * The text with a value at a path, or with `undefined` without one. An index one past the end of
 * a list adds to it. Only the parts that differ are written again.
 */
export function withValue(given: string, path: Path, value: unknown): string {
  const document = documentOf(given);
  const { text } = document;
  const old = valueAt(document.data, path);
  if (JSON.stringify(old) === JSON.stringify(value)) return text;
  if (old === undefined) return inserted(document, path, value);
  if (value === undefined) return without(text, path);

  const isAlike = Array.isArray(old)
    ? Array.isArray(value) && old.length === value.length
    : isTable(old) && isTable(value);
  if (isAlike) {
    // What is added comes first, so that a table with dotted keys never ceases to exist.
    const keys = Array.isArray(old) ? [...old.keys()] : Object.keys({ ...Object(value), ...old });
    const differs = (key: Path[number]) => valueAt(old, [key]) !== valueAt(value, [key]);
    return keys
      .filter(differs)
      .reduce<string>((next, key) => withValue(next, [...path, key], valueAt(value, [key])), text);
  }
  const node = placeAt(document, path)?.node;
  if (node && node.type !== 'TOMLTable') return spliced(text, node.range, literal(value));
  return withValue(without(text, path), path, value);
}

/** New values for top-level keys. `undefined` takes a key out. */
export const withKeys = (text: string, changes: object): string =>
  Object.entries(changes).reduce((next, [key, value]) => withValue(next, [key], value), text);

function without(text: string, path: Path): string {
  const nodes = documentOf(text).places.filter((place) => startsWith(place.path, path));
  const all = new Set<unknown>(nodes.map(({ node }) => node));
  const outermost = nodes.filter(({ node }) => !all.has(containerOf(node)));
  return outermost.reduceRight((next, { node }) => spliced(next, extentOf(next, node), ''), text);
}

const entryOf = (node: Node) => (node.parent.type === 'TOMLKeyValue' ? node.parent : node);
const containerOf = (node: Node) => entryOf(node).parent;

/** An entry with its comma, and with its lines if nothing but a comment shares them. */
function extentOf(text: string, node: Node): [number, number] {
  const [from, to] = entryOf(node).range;
  const [before, after] = [text.slice(lineStart(text, from), from), text.slice(to)];
  if (!before.trim() && /^[ \t]*,?[ \t]*(#|\n|$)/.test(after)) {
    return [lineStart(text, from), lineEnd(text, to) + 1];
  }
  const comma = /^\s*,[ \t]*/.exec(after)?.[0];
  if (comma) return [from, to + comma.length];
  return [from - (/,[ \t]*$/.exec(before)?.[0].length ?? 0), to];
}

/** The text with two neighbours in a list exchanged, each with the comment that follows it. */
export function withSwapped(given: string, list: Path, first: number): string {
  const document = documentOf(given);
  const { text } = document;
  const [a, b] = [first, first + 1].map((i) => placeAt(document, [...list, i])?.node.range);
  if (!a || !b) return text;
  const [tailA, tailB] = [a, b].map(([, end]) => /^(,?)([ \t]*#.*)?(?=\n|$)/.exec(text.slice(end)));
  const move = (next: string, to: number[], tail: typeof tailA, from: number[], comment = '') =>
    tailA && tailB && tail
      ? spliced(
          next,
          [to[0], to[1] + tail[0].length],
          text.slice(from[0], from[1]) + tail[1] + comment,
        )
      : spliced(next, to, text.slice(from[0], from[1]));
  return move(move(text, b, tailB, a, tailA?.[2]), a, tailA, b, tailB?.[2]);
}
