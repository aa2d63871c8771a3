import type { Bitmap, Box, Lines } from './shapes.ts';

export type Rgb = readonly [number, number, number];

export function rgbOf(colour: string): Rgb {
  const bits = parseInt(colour.slice(1), 16);
  return [bits >> 16, (bits >> 8) & 255, bits & 255];
}

/** A bitmap of one colour, with `ratio` pixels to a CSS pixel. */
export function createBitmap(box: Box, ratio: number, colour: string): Bitmap {
  const columns = Math.max(1, Math.round(box.width * ratio));
  const rows = Math.max(1, Math.round(box.height * ratio));
  const [pixel] = new Uint32Array(Uint8Array.of(...rgbOf(colour), 255).buffer);
  const data = new Uint8ClampedArray(new Uint32Array(columns * rows).fill(pixel).buffer);
  return { kind: 'bitmap', box, columns, rows, data };
}

/** Draws one bitmap on another, by nearest pixels. */
export function paste(target: Bitmap, source: Bitmap): void {
  const area = maskAround(target, [source.box.x, source.box.y], 0);
  const scale = target.columns / target.box.width;
  const columns = Math.min(Math.round(source.box.width * scale), target.columns - area.left);
  const rows = Math.min(Math.round(source.box.height * scale), target.rows - area.top);
  const [from, to] = [source, target].map(({ data }) => new Uint32Array(data.buffer));
  const step = source.columns / (source.box.width * scale);
  for (let row = 0; row < rows; row++) {
    const sourceRow = Math.min(source.rows - 1, Math.floor((row + 0.5) * step)) * source.columns;
    const start = (area.top + row) * target.columns + area.left;
    for (let column = 0; column < columns; column++) {
      const sourceColumn = Math.min(source.columns - 1, Math.floor((column + 0.5) * step));
      to[start + column] = from[sourceRow + sourceColumn];
    }
  }
}

/** Antialiased lines with round ends. Where segments overlap they do not darken each other. */
export function stroke(bitmap: Bitmap, { segments, width, colour, opacity = 1 }: Lines): void {
  const thickness = (width * bitmap.columns) / bitmap.box.width;
  const reach = Math.max(thickness, 1) / 2 + 0.5;
  const mask = maskAround(bitmap, segments, reach);
  for (let s = 0; s < segments.length; s += 4) coverSegment(mask, segments, s, reach);
  blend(bitmap, mask, colour, opacity * Math.min(thickness, 1));
}

/** Fills closed contours, each a list of x, y, by the non-zero winding rule. */
export function fill(bitmap: Bitmap, contours: (readonly number[])[], colour: string): void {
  const mask = maskAround(bitmap, contours.flat(), 1);
  const SAMPLES = 5;
  for (let sample = 0; sample < mask.rows * SAMPLES; sample++) {
    const start = Math.floor(sample / SAMPLES) * mask.columns;
    const crossings = crossingsOf(contours, ((sample + 0.5) / SAMPLES - mask.dy) / mask.sy);
    let winding = 0;
    for (let k = 0; k + 1 < crossings.length; k++) {
      winding += crossings[k].turn;
      if (winding === 0) continue;
      const from = Math.max(0, crossings[k].x * mask.sx + mask.dx);
      const to = Math.min(mask.columns, crossings[k + 1].x * mask.sx + mask.dx);
      for (let column = Math.floor(from); column < to; column++) {
        const share = Math.min(to, column + 1) - Math.max(from, column);
        mask.coverage[start + column] += (255 * share) / SAMPLES;
      }
    }
  }
  blend(bitmap, mask, colour, 1);
}

/** Coverage of a part of a bitmap, in which the point (x, y) lies at (sx·x + dx, sy·y + dy). */
interface Mask {
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
  readonly sx: number;
  readonly sy: number;
  readonly dx: number;
  readonly dy: number;
  readonly coverage: Uint8ClampedArray;
}

/** An empty mask over the pixels within `margin` of the points' bounding box. */
function maskAround(bitmap: Bitmap, points: readonly number[], margin: number): Mask {
  const { box } = bitmap;
  const span = (axis: number, origin: number, scale: number, count: number) => {
    let [low, high] = [Infinity, -Infinity];
    for (let i = axis; i < points.length; i += 2) {
      low = Math.min(low, points[i]);
      high = Math.max(high, points[i]);
    }
    const first = Math.min(count, Math.max(0, Math.floor((low - origin) * scale - margin)));
    const end = Math.min(count, Math.ceil((high - origin) * scale + margin));
    return [first, Math.max(0, end - first)];
  };
  const [sx, sy] = [bitmap.columns / box.width, bitmap.rows / box.height];
  const [left, columns] = span(0, box.x, sx, bitmap.columns);
  const [top, rows] = span(1, box.y, sy, bitmap.rows);
  const [dx, dy] = [-box.x * sx - left, -box.y * sy - top];
  const coverage = new Uint8ClampedArray(columns * rows);
  return { left, top, columns, rows, sx, sy, dx, dy, coverage };
}

/** A pixel's coverage is `reach` less the distance from its centre to the segment. */
function coverSegment(mask: Mask, segments: readonly number[], s: number, reach: number): void {
  const { coverage, columns, rows, sx, sy } = mask;
  const x = segments[s] * sx + mask.dx - 0.5;
  const y = segments[s + 1] * sy + mask.dy - 0.5;
  const dx = (segments[s + 2] - segments[s]) * sx;
  const dy = (segments[s + 3] - segments[s + 1]) * sy;
  const inverse = 1 / (dx * dx + dy * dy || 1);
  const left = Math.max(0, Math.min(x, x + dx) - reach);
  const right = Math.min(columns - 1, Math.max(x, x + dx) + reach);
  const slope = dy === 0 ? 0 : dx / dy;
  const halfRun = dy === 0 ? Infinity : reach * Math.sqrt(1 + slope * slope);
  const bottom = Math.min(rows - 1, Math.max(y, y + dy) + reach);
  for (let row = Math.max(0, Math.ceil(Math.min(y, y + dy) - reach)); row <= bottom; row++) {
    const v = row - y;
    const last = Math.min(right, x + v * slope + halfRun);
    const first = Math.ceil(Math.max(left, x + v * slope - halfRun));
    for (let column = first; column <= last; column++) {
      const u = column - x;
      const t = Math.max(0, Math.min(1, (u * dx + v * dy) * inverse));
      const across = u - t * dx;
      const down = v - t * dy;
      const value = 255 * (reach - Math.sqrt(across * across + down * down));
      if (value > coverage[row * columns + column]) coverage[row * columns + column] = value;
    }
  }
}

/** Where the contours cross the height y, from left to right. */
function crossingsOf(contours: (readonly number[])[], y: number): { x: number; turn: number }[] {
  const crossings = [];
  for (const c of contours) {
    for (let i = 0, j = c.length - 2; i < c.length; j = i, i += 2) {
      if (c[i + 1] <= y === c[j + 1] <= y) continue;
      const x = c[j] + ((y - c[j + 1]) / (c[i + 1] - c[j + 1])) * (c[i] - c[j]);
      crossings.push({ x, turn: Math.sign(c[i + 1] - c[j + 1]) });
    }
  }
  return crossings.sort((a, b) => a.x - b.x);
}

function blend({ data, columns }: Bitmap, mask: Mask, colour: string, opacity: number): void {
  const [red, green, blue] = rgbOf(colour);
  const { coverage, left, top } = mask;
  for (let row = 0, m = 0; row < mask.rows; row++) {
    for (let column = 0; column < mask.columns; column++, m++) {
      if (coverage[m] === 0) continue;
      const alpha = (opacity * coverage[m]) / 255;
      const at = 4 * ((top + row) * columns + left + column);
      data[at] += alpha * (red - data[at]);
      data[at + 1] += alpha * (green - data[at + 1]);
      data[at + 2] += alpha * (blue - data[at + 2]);
    }
  }
}
