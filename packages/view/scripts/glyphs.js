// Extracts the outlines with which a PNG is lettered, so that no font is needed at run time.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import opentype from 'opentype.js';

const { resolve } = createRequire(import.meta.url);
const file = readFileSync(resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'));
const font = opentype.parse(Uint8Array.from(file).buffer);
const licence = readFileSync(resolve('dejavu-fonts-ttf/LICENSE'), 'utf8');

const UNITS_PER_EM = 256;
const blocks = [
  [0x0020, 0x024f], // Latin
  [0x0370, 0x04ff], // Greek and Cyrillic
  [0x1e00, 0x1eff], // Latin with stacked accents
  [0x2010, 0x20bf], // punctuation, superscripts, subscripts and currencies
  [0x2100, 0x2269], // letter-like signs, arrows and operators
  [0xfffd, 0xfffd], // the replacement character
];

/** A contour as quadratic arcs: the start, then a control point and an end point for each arc. */
function contoursOf(glyph) {
  const contours = [];
  for (const { type, x, y, x1 = x, y1 = y } of glyph.getPath(0, 0, UNITS_PER_EM).commands) {
    if (type === 'M') contours.push([x, y]);
    else if (type !== 'Z') contours.at(-1).push(x1, y1, x, y);
  }
  return contours.map((contour) => contour.map(Math.round));
}

const glyphs = {};
for (const [first, last] of blocks) {
  for (let code = first; code <= last; code++) {
    const character = String.fromCodePoint(code);
    const glyph = font.charToGlyph(character);
    if (glyph.index === 0) continue;
    const advance = Math.round((glyph.advanceWidth * UNITS_PER_EM) / font.unitsPerEm);
    glyphs[character] = [advance, ...contoursOf(glyph)];
  }
}

writeFileSync(
  new URL('../src/drawing/glyphs.generated.ts', import.meta.url),
  `/*! Outlines from DejaVu Sans.\n\n${licence}*/
export const unitsPerEm = ${UNITS_PER_EM};
export const glyphs: Record<string, [advance: number, ...contours: number[][]]> =
  JSON.parse(${JSON.stringify(JSON.stringify(glyphs))});
`,
);
