import type { Box, Point } from '../drawing/shapes.ts';
import { textWidth } from '../drawing/text.ts';
import { clamp } from '../scales/numbers.ts';

export interface LayoutRequest {
  readonly width?: number;
  readonly height?: number;
  readonly dim: 2 | 3;
  /** The body's width and height in the picture, at unit scale. */
  readonly size: Point;
  /** How many times that size to reserve for the body, where there is room. */
  readonly growth: number;
  readonly titleWidth: number;
  /** The width of the colour bar's labels, if there is a bar. */
  readonly barLabels?: number;
  /** The width that each entry of a legend would like. */
  readonly legend: readonly number[];
  readonly notes: readonly string[];
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** CSS pixels to a unit of length, before any zoom. */
  readonly scale: number;
  /** Where the body may be drawn. */
  readonly frame: Box;
  readonly origin: Point;
  readonly bar: Box;
  readonly legend: Box[];
  readonly titleAt: Point;
  /** The notes, set in lines. */
  readonly caption: { text: string; at: Point }[];
}

/** Room for the axes. In 3D they go round the body, and so lie within the frame. */
const MARGINS = {
  2: { left: 66, right: 20, top: 18, bottom: 50 },
  3: { left: 62, right: 48, top: 18, bottom: 46 },
};
const [TITLE, LINE, BAR, BAR_BELOW, PADDING, ENTRY] = [28, 17, 13, 60, 5, 19];

/** Fits the body, with the colour bar beside or below it, whichever leaves the body larger. */
export function layOut(request: LayoutRequest): Layout {
  const { dim, size, growth, titleWidth, barLabels } = request;
  const margin = MARGINS[dim];
  const widest = request.width ?? (request.height ? Math.max(800, request.height) : 800);
  const lines = wrapped(request.notes, widest - 20);
  const above = margin.top + (titleWidth > 0 ? TITLE : 0);
  const legend = inColumns(request.legend, widest - 24);

  const arrange = (beside: boolean) => {
    const right = margin.right + (beside && barLabels !== undefined ? barLabels + 56 : 0);
    const barBelow = (beside || barLabels === undefined ? 0 : BAR_BELOW) + legend.height;
    const below = margin.bottom + barBelow + lines.length * LINE + 8;
    const tallest = request.height ? request.height - above - below : Math.max(400, 0.7 * widest);
    const room = [widest - margin.left - right, tallest].map((length) => Math.max(20, length));
    const scale = Math.min(room[0] / size[0], room[1] / size[1]);
    const [w, h] = room.map((most, k) => clamp(Math.round(growth * scale * size[k]), 20, most));
    return { beside, right, barBelow, below, scale, w: Math.floor(w), h: Math.floor(h) };
  };
  const [tall, wide] = [arrange(true), arrange(false)];
  // A short bar is worth having only where a low picture has no room below.
  const shortestBar = tall.scale > wide.scale ? 120 : 200;
  const suitsBeside = tall.scale * size[1] >= shortestBar && 1.2 * tall.scale >= wide.scale;
  const { beside, right, barBelow, below, scale, w, h } = suitsBeside ? tall : wide;

  const needed = margin.left + w + right;
  const lettered =
    Math.max(300, titleWidth, legend.width, ...lines.map((line) => textWidth(line))) + 24;
  const width = Math.round(request.width ?? Math.min(widest, Math.max(needed, lettered)));
  const height = Math.round(request.height ?? above + h + below);
  const x = margin.left + Math.floor((width - needed) / 2);
  const y = above + Math.max(0, Math.floor((height - above - h - below) / 2));
  const around =
    dim === 3 ? margin : { left: PADDING, right: PADDING, top: PADDING, bottom: PADDING };
  const bottom = y + h + margin.bottom;
  const length = Math.round(beside ? Math.min(h - 20, 380) : Math.min(width - 110, 420));
  return {
    width,
    height,
    scale,
    frame: {
      x: x - around.left,
      y: y - around.top,
      width: w + around.left + around.right,
      height: h + around.top + around.bottom,
    },
    origin: [x + w / 2, y + h / 2],
    bar: beside
      ? { x: x + w + margin.right + 6, y: y + ((h - length) >> 1), width: BAR, height: length }
      : { x: (width - length) >> 1, y: bottom + 22, width: length, height: BAR },
    legend: legend.boxes.map((box) => ({
      ...box,
      x: box.x + (width - legend.width) / 2,
      y: box.y + bottom,
    })),
    titleAt: [width / 2, y - margin.top - 8],
    caption: lines.map((text, i) => ({ text, at: [width / 2, bottom + barBelow + 8 + i * LINE] })),
  };
}

/** Entries in as many columns as fit, filled downwards. */
function inColumns(widths: readonly number[], room: number) {
  for (let rows = Math.ceil(widths.length / 4); ; rows++) {
    const boxes: Box[] = [];
    let x = 0;
    for (let first = 0; first < widths.length; first += rows) {
      const column = widths.slice(first, first + rows);
      const width = Math.min(room, Math.max(...column));
      boxes.push(...column.map((_, row) => ({ x, y: row * ENTRY, width, height: ENTRY })));
      x += width;
    }
    if (x <= room || rows >= widths.length) return { boxes, width: x, height: rows * ENTRY };
  }
}

function wrapped(notes: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const note of notes) {
    const joined = `${lines.at(-1)} · ${note}`;
    if (lines.length > 0 && textWidth(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(note);
  }
  return lines;
}
