import { type Box, cornersOf, lines, perimeter, polygon, type Shape } from '../drawing/shapes.ts';
import { shortened, text, textWidth } from '../drawing/text.ts';
import type { Theme } from '../drawing/theme.ts';
import type { Key } from './key.ts';

const MOST_ENTRIES = 30;
/** The room for an entry's sample, and between columns. */
const [SAMPLE, GAP] = [26, 14];

function captionsOf({ entries }: Key): string[] {
  const captions = entries.map(({ name, data }) => (data ? `${name}: ${data}` : name));
  const more = `and ${captions.length - MOST_ENTRIES + 1} more`;
  return captions.length > MOST_ENTRIES ? [...captions.slice(0, MOST_ENTRIES - 1), more] : captions;
}

/** The width that each entry would like. */
export function legendWidths(key: Key): number[] {
  return captionsOf(key).map((caption) => SAMPLE + textWidth(caption) + GAP);
}

/** A patch of each region's colour and a stroke of each boundary's, with its name and data. */
export function legendShapes(key: Key, boxes: readonly Box[], theme: Theme): Shape[] {
  const captions = captionsOf(key);
  return captions.flatMap((caption, i) => {
    const { x, y: top, width, height } = boxes[i];
    const y = top + height / 2;
    const style = { colour: theme.ink, anchor: 'start' } as const;
    const label = text(shortened(caption, width - SAMPLE), [x + SAMPLE, y], style);
    if (i === captions.length - 1 && captions.length < key.entries.length) return [label];
    const { kind, colour } = key.entries[i];
    if (kind === 'boundary') return [lines([x + 2, y, x + 17, y], { colour, width: 4 }), label];
    const patch = cornersOf({ x, y: y - 6, width: 19, height: 12 });
    const rim = lines(perimeter(patch), { colour: theme.muted, width: 0.75 });
    return [polygon(patch, colour), rim, label];
  });
}
