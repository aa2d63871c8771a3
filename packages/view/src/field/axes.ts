import { type Box, lines, overlap, type Point, type Shape } from '../drawing/shapes.ts';
import { FONT_SIZE, text, textWidth } from '../drawing/text.ts';
import type { Theme } from '../drawing/theme.ts';
import type { AxisLabels } from '../labels.ts';
import { type Interval, linearTicks, spacedTicks, widestLabel } from '../scales/ticks.ts';
import { AXES, type Body, cornersOfBody } from './body.ts';
import { type Camera, projected } from './camera.ts';

const TICK = 4;

const ticksAlong = (range: Interval, length: number) =>
  spacedTicks((count) => linearTicks(range, count), length);

/** Axes along the left and the bottom of a 2D frame. */
export function flatAxes(
  camera: Camera,
  frame: Box,
  { names: [xName, yName], factor }: AxisLabels,
  { ink, muted }: Theme,
): Shape[] {
  const { centre, matrix, origin } = camera;
  const [left, right, top, bottom] = [
    frame.x,
    frame.x + frame.width,
    frame.y,
    frame.y + frame.height,
  ];
  const valueAt = (k: number, pixel: number) =>
    factor * (centre[k] + (pixel - origin[k]) / matrix[4 * k]);
  const pixelOf = (k: number, value: number) =>
    origin[k] + (value / factor - centre[k]) * matrix[4 * k];
  const marks = [left, top, left, bottom, left, bottom, right, bottom];
  const labels = [];

  for (const { value, label } of ticksAlong([valueAt(0, left), valueAt(0, right)], frame.width)) {
    const x = pixelOf(0, value);
    marks.push(x, bottom, x, bottom + TICK);
    const inward = Math.min(x, right + 14 - textWidth(label) / 2);
    labels.push(text(label, [inward, bottom + 14], { colour: muted }));
  }

  // Long labels, such as northings, run along the axis as they do on a map.
  const yRange: Interval = [valueAt(1, bottom), valueAt(1, top)];
  const level = linearTicks(yRange, Math.min(7, Math.max(2, frame.height / 60)));
  const upwards = widestLabel(level) > (frame.height < 130 ? 52 : 36);
  for (const { value, label } of upwards ? ticksAlong(yRange, frame.height) : level) {
    const y = pixelOf(1, value);
    marks.push(left - TICK, y, left, y);
    const anchor = upwards ? 'middle' : 'end';
    const half = upwards ? textWidth(label) / 2 : 0;
    const inward = Math.max(top - 8 + half, Math.min(y, bottom + 4 - half));
    labels.push(
      text(label, [left - (upwards ? 14 : 7), inward], { colour: muted, anchor, upwards }),
    );
  }

  const name = { colour: ink, size: FONT_SIZE.label };
  const nameAt = left - (upwards ? 34 : widestLabel(level) + 17);
  return [
    lines(marks, { colour: muted, width: 1 }),
    ...labels,
    text(xName, [(left + right) / 2, bottom + 31], name),
    nameAt > left - 56 && textWidth(yName, name.size) < frame.height + 20
      ? text(yName, [nameAt, (top + bottom) / 2], { ...name, upwards: yName.length > 1 })
      : text(yName, [left, top - 8], name),
  ];
}

/** Axes along three edges of the bounding box that lie on its outline, where nothing hides them. */
export function solidAxes(body: Body, camera: Camera, frame: Box, theme: Theme): Shape[] {
  const corners = cornersOfBody(body).map((corner) => projected(camera, corner));
  const inFrame = ([x, y]: readonly number[]) =>
    x >= frame.x && x <= frame.x + frame.width && y >= frame.y && y <= frame.y + frame.height;
  const taken: Box[] = [];
  const label = (content: string, from: Point, [dx, dy]: Point, colour: string, size: number) => {
    const [width, height] = [textWidth(content, size), size];
    const reach = (Math.abs(dx) * width + Math.abs(dy) * height) / 2;
    const at: Point = [from[0] + reach * dx, from[1] + reach * dy];
    const box = { x: at[0] - width / 2, y: at[1] - height / 2, width, height };
    const fits = inFrame([box.x, box.y]) && inFrame([box.x + width, box.y + height]);
    if (!fits || taken.some((other) => overlap(box, other))) return [];
    taken.push(box);
    return [text(content, at, { colour, size })];
  };

  return AXES.flatMap((name, axis) => {
    const { start, end, outward, length } = outerEdge(corners, axis, camera.origin);
    if (length < 14 || !inFrame(start) || !inFrame(end)) return [];
    const place = (share: number, away: number): Point => [
      start[0] + share * (end[0] - start[0]) + away * outward[0],
      start[1] + share * (end[1] - start[1]) + away * outward[1],
    ];
    const [low, high] = body.bounds[axis];
    const ticks = linearTicks([low, high], Math.min(4, Math.max(1.5, length / 70)));
    const marks = [...place(0, 6), ...place(1, 6)];
    const labels = ticks.flatMap(({ value, label: content }) => {
      const share = (value - low) / (high - low);
      marks.push(...place(share, 6), ...place(share, 6 + TICK));
      return label(content, place(share, 13), outward, theme.muted, FONT_SIZE.small);
    });
    const past = 18 + Math.abs(outward[0]) * widestLabel(ticks) + Math.abs(outward[1]) * 11;
    // Where there is no room beyond the numbers, the name goes between two of them.
    for (const from of [place(0.5, past), ...[0.5, 0.4, 0.6, 0.25].map((t) => place(t, 15))]) {
      const placed = label(name, from, outward, theme.ink, FONT_SIZE.label);
      labels.push(...placed);
      if (placed.length > 0) break;
    }
    return [lines(marks, { colour: theme.muted, width: 1 }), ...labels];
  });
}

/** Of the four edges along an axis, the lowest, or the leftmost if they stand upright. */
function outerEdge(corners: number[][], axis: number, origin: Point) {
  const [dx, dy] = [0, 1].map((k) => corners[1 << axis][k] - corners[0][k]);
  const length = Math.hypot(dx, dy);
  const sign = Math.abs(dx) < 1e-3 * length ? Math.sign(dy) : Math.sign(dx);
  const outward: Point = [(-sign * dy) / length, (sign * dx) / length];
  const reach = (corner: number) =>
    (corners[corner][0] - origin[0]) * outward[0] + (corners[corner][1] - origin[1]) * outward[1];
  const [first] = [...corners.keys()]
    .filter((corner) => !((corner >> axis) & 1))
    .sort((a, b) => reach(b) - reach(a));
  return { start: corners[first], end: corners[first | (1 << axis)], outward, length };
}
