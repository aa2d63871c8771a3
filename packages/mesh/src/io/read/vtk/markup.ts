// XML as far as VTK and XDMF use it. A general parser will not do: appended data are not valid XML, and
// the text of a large array must stay bytes.
import type { Scanner } from '../scanner.ts';

export interface Tag {
  readonly name: string;
  /** By their names in lower case. */
  readonly attributes: Map<string, string>;
  readonly children: Tag[];
  /** Where the element's own text lies in the file. */
  start: number;
  end: number;
}

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/** The tree of elements, as far as the start of `AppendedData`. */
export function parseMarkup(scanner: Scanner): Tag {
  const root: Tag = { name: '', attributes: new Map(), children: [], start: 0, end: 0 };
  const open = [root];
  scanner.setSyntax({ punctuation: '<>=/' });
  do {
    const parent = open[open.length - 1];
    const hasText = scanner.peek() !== '<'.charCodeAt(0);
    const start = scanner.position;
    skipPast(scanner, '<', parent.name ? `</${parent.name}>` : 'its first element');
    if (hasText && parent.end === parent.start)
      [parent.start, parent.end] = [start, scanner.position - 1];

    if (scanner.text(scanner.position, scanner.position + 8) === '![CDATA[') {
      parent.start = scanner.position + 8;
      skipPast(scanner, ']]>', 'the end of CDATA');
      parent.end = scanner.position - 3;
    } else if (scanner.accept('?') || scanner.accept('!')) {
      skipPast(scanner, scanner.accept('-') ? '-->' : '>', 'the end of a comment');
    } else if (scanner.accept('/')) {
      const name = scanner.word();
      if (name !== parent.name || parent === root) scanner.unexpected(name, `</${parent.name}>`);
      skipPast(scanner, '>', `</${name}>`);
      open.pop();
    } else {
      const tag = readTag(scanner);
      parent.children.push(tag);
      const empty = scanner.accept('/');
      skipPast(scanner, '>', `the end of <${tag.name}>`);
      tag.start = tag.end = scanner.position;
      if (tag.name === 'AppendedData') break;
      if (!empty) open.push(tag);
    }
  } while (open.length > 1 || root.children.length === 0);
  return root.children[0];
}

function readTag(scanner: Scanner): Tag {
  const name = scanner.word();
  const attributes = new Map<string, string>();
  while (!scanner.atEnd() && !'/>'.includes(String.fromCharCode(scanner.peek()))) {
    const key = scanner.word();
    scanner.peek();
    const assigned = scanner.accept('=');
    const quote = String.fromCharCode(scanner.peek());
    if (scanner.atEnd()) break;
    if (!assigned || !`"'`.includes(quote)) scanner.unexpected(key, 'an attribute and its value');
    const start = ++scanner.position;
    skipPast(scanner, quote, `the end of <${name}>`);
    attributes.set(key.toLowerCase(), unescaped(scanner.text(start, scanner.position - 1)));
  }
  return { name, attributes, children: [], start: 0, end: 0 };
}

function skipPast(scanner: Scanner, text: string, expected: string): void {
  const at = scanner.find(text);
  scanner.position = at >= 0 ? at + text.length : scanner.truncated(expected);
}

export function unescaped(text: string): string {
  const replace = (entity: string, name: string) => {
    const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : NaN;
    return code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? entity);
  };
  return text.replace(/&(#?\w{1,8});/g, replace).normalize('NFC');
}

export function childrenOf(tag: Tag | undefined, name: string): Tag[] {
  return tag?.children.filter((child) => child.name === name) ?? [];
}
