import { clamp } from '../scales/numbers.ts';
import { type Box, cornersOf, lines, overlap, perimeter, type Point, polygon } from './shapes.ts';
import type { Shape } from './shapes.ts';
import { shortened, text, textWidth } from './text.ts';

/** A name to be written on a picture. */
export interface Tag {
  readonly name: string;
  readonly at: Point;
  /** Of its card, by default white. */
  readonly colour?: string;
}

const [HEIGHT, WIDEST] = [16, 130];
const [DARK, LIGHT] = ['#15171c', '#ffffff'];

/** Each name on a card within the frame. One that would cover an earlier one is left out. */
export function tagShapes(tags: readonly Tag[], frame: Box): Shape[] {
  const taken: Box[] = [];
  return tags.flatMap(({ name, at, colour }) => {
    const content = shortened(name, WIDEST);
    const width = textWidth(content) + 8;
    const x = clamp(at[0] - width / 2, frame.x, frame.x + frame.width - width);
    const y = clamp(at[1] - HEIGHT / 2, frame.y, frame.y + frame.height - HEIGHT);
    const card = { x, y, width, height: HEIGHT };
    if (taken.some((other) => overlap(card, other))) return [];
    taken.push(card);
    return [
      polygon(cornersOf(card), colour ?? LIGHT),
      lines(perimeter(cornersOf(card)), { colour: colour ? LIGHT : DARK, width: 0.6 }),
      text(content, [x + width / 2, y + HEIGHT / 2], { colour: colour ? LIGHT : DARK }),
    ];
  });
}
