import type { FormatOptions } from '../drawing/format.ts';
import {
  type Box,
  cornersOf,
  type Drawing,
  lines,
  perimeter,
  type Point,
  type Shape,
} from '../drawing/shapes.ts';
import { FONT_SIZE, shortened, text, textWidth } from '../drawing/text.ts';
import { type Theme, themeNamed } from '../drawing/theme.ts';
import {
  type Interval,
  logMultiples,
  logTicks,
  spacedTicks,
  type Tick,
  widestLabel,
} from '../scales/ticks.ts';
import { curve, type CurveStyle, stylesOf } from './curves.ts';
import type { Plot } from './plot.ts';
import { slopeTriangles } from './slopes.ts';

const [ROW, SAMPLE] = [20, 38];

const positive = (value: number) => value > 0 && value < Infinity;

export function drawPlot(plot: Plot, options: FormatOptions): Drawing {
  const { title = '', series, slopes = [] } = plot;
  const theme = themeNamed(options.theme);
  const data = series.map(({ points }) => points.filter((point) => point.every(positive)));
  const [xRange, yRange] = [0, 1].map((k) => rangeOf(data.flat().map((point) => point[k])));
  const yTicks = logTicks(yRange, 9);
  const omitted = series.flatMap(({ points }) => points).length - data.flat().length;
  const { width, height, frame, legend } = layOutPlot(
    plot,
    options,
    widestLabel(yTicks),
    omitted > 0,
  );

  const decade = [frame.width / decades(xRange), frame.height / decades(yRange)] as const;
  const toX = (x: number) => frame.x + decade[0] * Math.log10(x / xRange[0]);
  const toY = (y: number) => frame.y + decade[1] * Math.log10(yRange[1] / y);
  const curves = data.map((points) => points.map(([x, y]): Point => [toX(x), toY(y)]));
  const xTicks = spacedTicks((count) => logTicks(xRange, count), frame.width);
  const styles = stylesOf(series, theme);

  const [middle, bottom] = [frame.x + frame.width / 2, frame.y + frame.height];
  const heading = (content: string, at: Point, room: number, size = FONT_SIZE.label) =>
    text(shortened(content, room, size), at, { colour: theme.ink, size });
  const shapes = [
    ...grid(
      frame,
      { range: xRange, ticks: xTicks, to: toX },
      { range: yRange, ticks: yTicks, to: toY },
      theme,
    ),
    ...slopeTriangles(slopes, curves, frame, decade, theme),
    ...curves.flatMap((points, i) => curve(points, styles[i], theme)),
    ...series.flatMap(({ name }, i) => legendEntry(name, styles[i], legend[i], theme)),
    heading(plot.x.label, [middle, bottom + 35], frame.width),
    {
      ...heading(plot.y.label, [16, frame.y + frame.height / 2], frame.height + 30),
      upwards: true,
    },
  ];
  if (title) shapes.push(heading(title, [width / 2, 21], width - 20, FONT_SIZE.title));
  if (omitted > 0) {
    const note = `not shown: ${omitted} non-positive or missing ${omitted > 1 ? 'points' : 'point'}`;
    shapes.push(text(note, [width / 2, height - 14], { colour: theme.muted }));
  }
  const name = title || `${plot.y.label} against ${plot.x.label}`;
  return { title: name, width, height, background: theme.background, shapes };
}

const decades = ([low, high]: Interval) => Math.log10(high) - Math.log10(low);

/** The values' range with a margin, and at least a factor of two wide. */
function rangeOf(values: number[]): Interval {
  if (values.length === 0) return [1, 10];
  const [low, high] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
  const span = decades([low, high]);
  const margin = 10 ** Math.max(0.06 * span, (0.3 - span) / 2);
  return [low / margin, high * margin];
}

/** The legend stands beside the frame if there is room, and otherwise in columns below it. */
function layOutPlot(
  { title, series }: Plot,
  options: FormatOptions,
  labels: number,
  hasNote: boolean,
) {
  const width = Math.round(options.width ?? 760);
  const longest = Math.max(0, ...series.map(({ name }) => textWidth(name)));
  const entry = Math.min(SAMPLE + longest + 12, width - 24);
  const beside = entry <= 0.33 * width && width >= 560 && series.length <= 16;
  const columns = beside ? 1 : Math.max(1, Math.floor((width - 24) / entry));
  const rows = Math.ceil(series.length / columns);
  const [left, top] = [Math.ceil(labels) + 38, title ? 42 : 16];
  const below = 54 + (beside ? 0 : rows * ROW + 6) + (hasNote ? 18 : 0);
  const height = Math.round(options.height ?? top + Math.max(280, 0.54 * width) + below);
  const frame = {
    x: left,
    y: top,
    width: width - left - 18 - (beside ? entry : 0),
    height: Math.max(60, height - top - below),
  };
  const x = beside ? width - entry - 2 : (width - Math.min(columns, series.length) * entry) / 2;
  const y = beside ? top : top + frame.height + 52;
  const legend = series.map((_, i) => ({
    x: x + Math.floor(i / rows) * entry,
    y: y + (i % rows) * ROW,
    width: entry,
    height: ROW,
  }));
  return { width, height, frame, legend };
}

interface Axis {
  readonly range: Interval;
  readonly ticks: Tick[];
  readonly to: (value: number) => number;
}

function grid(frame: Box, x: Axis, y: Axis, theme: Theme): Shape[] {
  const [left, bottom] = [frame.x, frame.y + frame.height];
  const places = ({ ticks, to }: Axis) => ticks.map(({ value }) => to(value));
  const minor = ({ range, to }: Axis) =>
    logMultiples(range, decades(range) > 9 ? [1] : [1, 2, 3, 4, 5, 6, 7, 8, 9]).map(to);
  const rulings = (xs: number[], ys: number[], up: number, across: number) => [
    ...xs.flatMap((at) => [at, bottom, at, bottom - up]),
    ...ys.flatMap((at) => [left, at, left + across, at]),
  ];
  const colour = theme.muted;
  return [
    lines(rulings(places(x), places(y), frame.height, frame.width), {
      colour: theme.grid,
      width: 1,
    }),
    lines([...perimeter(cornersOf(frame)), ...rulings(minor(x), minor(y), 3, 3)], {
      colour,
      width: 0.8,
    }),
    ...x.ticks.map(({ value, label }) => text(label, [x.to(value), bottom + 14], { colour })),
    ...y.ticks.map(({ value, label }) =>
      text(label, [left - 6, y.to(value)], { colour, anchor: 'end' }),
    ),
  ];
}

function legendEntry(name: string, style: CurveStyle, box: Box, theme: Theme): Shape[] {
  const at = (across: number): Point => [box.x + across, box.y + ROW / 2];
  return [
    ...curve([at(0), at(31)], style, theme, [at(15.5)]),
    text(shortened(name, box.width - SAMPLE), at(SAMPLE), { colour: theme.ink, anchor: 'start' }),
  ];
}
