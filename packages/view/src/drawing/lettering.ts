import { fill } from './bitmap.ts';
import { glyphs, unitsPerEm } from './glyphs.generated.ts';
import type { Bitmap, Text } from './shapes.ts';
import { BASELINE } from './text.ts';

const ANCHOR_SHARE = { start: 0, middle: 0.5, end: 1 };
const STEPS_PER_ARC = 4;

/** Draws text from built-in outlines, so that it looks the same on a machine with no fonts. */
export function letter(bitmap: Bitmap, { text, at, anchor, size, colour, upwards }: Text): void {
  const row = [...text].map((character) => glyphs[character] ?? glyphs['\ufffd']);
  const scale = size / unitsPerEm;
  let pen = -ANCHOR_SHARE[anchor] * row.reduce((sum, [advance]) => sum + advance, 0);
  const place = (x: number, y: number) => {
    const [along, down] = [(pen + x) * scale, y * scale + BASELINE * size];
    return upwards ? [at[0] + down, at[1] - along] : [at[0] + along, at[1] + down];
  };
  for (const [advance, ...contours] of row) {
    const outline = contours.map((arcs) => flattened(arcs).flatMap(([x, y]) => place(x, y)));
    fill(bitmap, outline, colour);
    pen += advance;
  }
}

/** Points along quadratic arcs, given as a start and then a control and an end for each arc. */
function flattened(arcs: number[]): number[][] {
  const points = [];
  for (let start = 0; start + 2 < arcs.length; start += 4) {
    for (let step = 0; step <= STEPS_PER_ARC; step++) {
      const t = step / STEPS_PER_ARC;
      const along = (k: number) =>
        (1 - t) ** 2 * arcs[k] + 2 * t * (1 - t) * arcs[k + 2] + t ** 2 * arcs[k + 4];
      points.push([along(start), along(start + 1)]);
    }
  }
  return points;
}
