import type { Point, Text } from './shapes.ts';

export const FONT_FAMILY = "system-ui, 'DejaVu Sans', Helvetica, Arial, sans-serif";
export const FONT_SIZE = { title: 16, label: 13, small: 11.5 };

/** How far the baseline lies below a text's anchor, in ems. */
export const BASELINE = 0.36;

export function text(
  content: string,
  at: Point,
  style: Pick<Text, 'colour'> & Partial<Pick<Text, 'anchor' | 'size' | 'upwards'>>,
): Text {
  const defaults = { kind: 'text', anchor: 'middle', size: FONT_SIZE.small } as const;
  return { ...defaults, text: printable(content), at, ...style };
}

/** One line of characters that XML allows. */
export function printable(content: string): string {
  return content
    .replace(/[\t\n\r]+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .normalize('NFC');
}

/** Text that is safe in the content and the quoted attributes of XML and HTML. */
export function escaped(content: string): string {
  const entities: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
  return printable(content).replace(/[&<>"]/g, (character) => `&${entities[character]};`);
}

/** A generous estimate, because the font is the reader's. */
export function textWidth(content: string, size = FONT_SIZE.small): number {
  let ems = 0;
  for (const character of content) ems += emsOf(character);
  return ems * size;
}

function emsOf(character: string): number {
  if (/[ .,:;'|!()ijlftr]/.test(character)) return 0.35;
  if (/[⁻⁰¹²³⁴-⁹]/.test(character)) return 0.45;
  if (/[mwMW%@\u2e80-\u{10ffff}]/u.test(character)) return 1;
  return /[\p{Lu}\p{Sm}&]/u.test(character) ? 0.76 : 0.63;
}

/** The text, cut short with an ellipsis if it is wider than `width`. */
export function shortened(content: string, width: number, size = FONT_SIZE.small): string {
  if (textWidth(content, size) <= width) return content;
  let kept = '';
  let room = width / size - 1;
  for (const character of content) {
    room -= emsOf(character);
    if (room < 0) break;
    kept += character;
  }
  return `${kept}…`;
}
