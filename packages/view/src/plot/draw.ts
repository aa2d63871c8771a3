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
import { spacedTicks, type Tick, widestLabel } from '../scales/ticks.ts';
import { SCALES } from './axis.ts';
import { curve, type CurveStyle, stylesOf } from './curves.ts';
import type { Plot } from './plot.ts';
import { slopeTriangles } from './slopes.ts';

const [ROW, SAMPLE] = [20, 38];

export function drawPlot(plot: Plot, options: FormatOptions): Drawing {
  const { title = '', series, slopes = [] } = plot;
  const theme = themeNamed(options.theme);
  const scales = [plot.x, plot.y].map(({ scale = 'log' }) => SCALES[scale]);
  const shows = (point: Point) => point.every((value, k) => scales[k].shows(value));
  const data = series.flatMap(({ points }) => points.filter(shows));
  const [x, y] = scales.map(({ axisOf }, k) => axisOf(data.map((point) => point[k])));
  const yTicks = y.ticks(9);
  const omitted = series
    .flatMap(({ points, markers = true }) => (markers ? points : []))
    .filter((point) => !shows(point)).length;
  // A lone series that the axis names needs no legend.
  const listed = series.length === 1 && series[0].markers === false ? [] : series;
  const { width, height, frame, legend } = layOutPlot(
    { ...plot, series: listed },
    options,
    widestLabel(yTicks),
    omitted > 0,
  );

  const decade = [frame.width / x.span, frame.height / y.span] as const;
  const toX = (value: number) => frame.x + frame.width * x.share(value);
  const toY = (value: number) => frame.y + frame.height * (1 - y.share(value));
  const runs = series.map(({ points, markers = true }) =>
    (markers ? [points.filter(shows)] : unbroken(points, shows)).map((run) =>
      run.map((point): Point => [toX(point[0]), toY(point[1])]),
    ),
  );
  const xTicks = spacedTicks(x.ticks, frame.width);
  const styles = stylesOf(series, theme);

  const [middle, bottom] = [frame.x + frame.width / 2, frame.y + frame.height];
  const heading = (content: string, at: Point, room: number, size = FONT_SIZE.label) =>
    text(shortened(content, room, size), at, { colour: theme.ink, size });
  const shapes = [
    ...grid(
      frame,
      { minor: x.minor, ticks: xTicks, to: toX },
      { minor: y.minor, ticks: yTicks, to: toY },
      theme,
    ),
    ...slopeTriangles(slopes, runs.flat(), frame, decade, theme),
    ...runs.flatMap((own, i) => own.flatMap((points) => curve(points, styles[i], theme))),
    ...listed.flatMap(({ name }, i) => legendEntry(name, styles[i], legend[i], theme)),
    heading(plot.x.label, [middle, bottom + 35], frame.width),
    {
      ...heading(plot.y.label, [16, frame.y + frame.height / 2], frame.height + 30),
      upwards: true,
    },
  ];
  if (title)
    shapes.push(
      heading(title, [width / 2, 21], width - 20, width < 560 ? FONT_SIZE.label : FONT_SIZE.title),
    );
  if (omitted > 0) {
    const note = `not shown: ${omitted} non-positive or missing ${omitted > 1 ? 'points' : 'point'}`;
    shapes.push(text(note, [width / 2, height - 14], { colour: theme.muted }));
  }
  const name = title || `${plot.y.label} against ${plot.x.label}`;
  return { title: name, width, height, background: theme.background, shapes };
}

/** The runs of points that are shown. */
function unbroken(points: readonly Point[], shows: (point: Point) => boolean): Point[][] {
  const runs: Point[][] = [[]];
  for (const point of points) {
    if (shows(point)) runs[runs.length - 1].push(point);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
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
  const entry = series.length > 0 ? Math.min(SAMPLE + longest + 12, width - 24) : 0;
  const beside = entry === 0 || (entry <= 0.33 * width && width >= 560 && series.length <= 16);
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

interface Ruler {
  readonly minor: number[];
  readonly ticks: Tick[];
  readonly to: (value: number) => number;
}

function grid(frame: Box, x: Ruler, y: Ruler, theme: Theme): Shape[] {
  const [left, bottom] = [frame.x, frame.y + frame.height];
  const places = ({ ticks, to }: Ruler) => ticks.map(({ value }) => to(value));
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
    lines(
      [...perimeter(cornersOf(frame)), ...rulings(x.minor.map(x.to), y.minor.map(y.to), 3, 3)],
      {
        colour,
        width: 0.8,
      },
    ),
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
