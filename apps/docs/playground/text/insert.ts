import type { AST } from 'toml-eslint-parser';
import { type Path, type Place, startsWith, type TomlDocument } from './document.ts';
import { assignments, keyText, literal } from './literal.ts';
import { lineEnd, lineStart, spliced } from './splice.ts';

/** The text with a value at a path that had none, written in the manner of its neighbours. */
export function inserted(document: TomlDocument, path: Path, value: unknown): string {
  const { text, places } = document;
  const holders = places.filter((place) => startsWith(path, place.path));
  const { node, path: start } = holders.reduce((a, b) => (b.path.length > a.path.length ? b : a));
  const rest = path.slice(start.length);
  if (node.type === 'TOMLArray') return withElement(text, node, literal(value));

  const parent = path.slice(0, -1);
  const lastSibling = places.findLast((place) => startsWith(place.path, parent));
  if (typeof path.at(-1) === 'number') {
    if (!lastSibling) return inserted(document, parent, [value]);
    const section = [`[[${keyText(parent)}]]`, ...assignments(Object(value))].join('\n');
    return spliced(text, [lineEnd(text, endOf(places, parent))], `\n\n${section}`);
  }

  if (node.type === 'TOMLInlineTable') {
    const last = node.body.at(-1);
    const pair = `${keyText(rest)} = ${literal(value)}`;
    return last
      ? spliced(text, [last.range[1]], `, ${pair}`)
      : spliced(text, node.range, `{ ${pair} }`);
  }
  const pairs =
    node.type === 'TOMLValue' ? [] : node.body.filter(({ type }) => type !== 'TOMLTable');
  const isDotted = ({ path: [first], node }: Place) =>
    first === path[0] && pairs.some((pair) => pair === node.parent);
  if (start.length === 0 && rest.length > 1 && !places.some(isDotted)) {
    return `${text.trimEnd()}\n\n[${keyText(rest.slice(0, 1))}]\n${lineOf(rest.slice(1), value)}\n`;
  }
  const end = pairs.at(-1)?.range[1] ?? (node.type === 'TOMLTable' ? node.range[1] : undefined);
  const line = lineOf(rest, value);
  return end === undefined ? `${line}\n${text}` : spliced(text, [lineEnd(text, end)], `\n${line}`);
}

/** Where the last thing under a path ends. */
function endOf(places: readonly Place[], path: Path): number {
  const under = places.filter((place) => startsWith(place.path, path));
  return Math.max(...under.map(({ node }) => node.range[1]));
}

/** A list of tables gets a line for each. */
function lineOf(key: Path, value: unknown): string {
  const isTall = Array.isArray(value) && value.some((item) => item?.constructor === Object);
  const tall = () => `[\n${(value as unknown[]).map((item) => `  ${literal(item)},\n`).join('')}]`;
  return `${keyText(key)} = ${isTall ? tall() : literal(value)}`;
}

function withElement(text: string, { range, elements }: AST.TOMLArray, element: string): string {
  const [close, last] = [range[1] - 1, elements.at(-1)?.range];
  const closingLine = lineStart(text, close);
  if (text.slice(closingLine, close).trim()) {
    return last ? spliced(text, [last[1]], `, ${element}`) : spliced(text, [close], element);
  }
  const indent = last ? /^[ \t]*/.exec(text.slice(lineStart(text, last[0])))?.[0] : '  ';
  const longer = spliced(text, [closingLine], `${indent}${element},\n`);
  const needsComma = last && !/^(\s|#.*\n)*,/.test(text.slice(last[1], close));
  return needsComma ? spliced(longer, [last[1]], ',') : longer;
}
