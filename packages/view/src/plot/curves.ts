import { lines, perimeter, type Point, polygon, type Shape } from '../drawing/shapes.ts';
import type { Theme } from '../drawing/theme.ts';
import type { Series } from './plot.ts';

export interface CurveStyle {
  readonly colour: string;
  readonly marker: number;
  readonly dashed: boolean;
  readonly markers: boolean;
}

/** Regular polygons: a disc, a square, a triangle, a diamond and a triangle on its tip. */
const MARKERS = [
  { sides: 16, radius: 3.3, turn: 0 },
  { sides: 4, radius: 4.2, turn: 1 / 8 },
  { sides: 3, radius: 4.6, turn: -1 / 4 },
  { sides: 4, radius: 4.3, turn: 0 },
  { sides: 3, radius: 4.6, turn: 1 / 4 },
];
const [DASH, PERIOD] = [4, 9];

/** A colour for each group and a marker for each member. Without groups both change, for print. */
export function stylesOf(series: readonly Series[], { palette }: Theme): CurveStyle[] {
  const keys = series.map(({ group }, i) =>
    group === undefined ? `series ${i}` : `group ${group}`,
  );
  const groups = [...new Set(keys)];
  return series.map(({ group, dashed = false, markers = true }, i) => {
    const index = groups.indexOf(keys[i]);
    const earlier = keys.slice(0, i).filter((key) => key === keys[i]).length;
    const marker = group === undefined ? index : earlier + 2 * Math.floor(index / palette.length);
    return {
      colour: palette[index % palette.length],
      marker: marker % MARKERS.length,
      dashed,
      markers,
    };
  });
}

/** A line through the points. A dashed one has hollow markers. */
export function curve(points: Point[], style: CurveStyle, theme: Theme, marked = points): Shape[] {
  const { colour, dashed } = style;
  const segments = points
    .slice(1)
    .flatMap((end, i) => (dashed ? dashes(points[i], end) : [...points[i], ...end]));
  const { sides, radius, turn } = MARKERS[style.marker];
  const markers = (style.markers ? marked : []).map(([x, y]) =>
    Array.from({ length: sides }, (_, k) => 2 * Math.PI * (turn + k / sides)).flatMap((angle) => [
      x + radius * Math.cos(angle),
      y + radius * Math.sin(angle),
    ]),
  );
  return [
    lines(segments, { colour, width: 1.7 }),
    ...markers.map((corners) => polygon(corners, dashed ? theme.background : colour)),
    lines(markers.flatMap(perimeter), { colour, width: 1.3 }),
  ];
}

function dashes([x0, y0]: Point, [x1, y1]: Point): number[] {
  const length = Math.hypot(x1 - x0, y1 - y0);
  const at = (distance: number) => {
    const share = Math.min(1, distance / length);
    return [x0 + share * (x1 - x0), y0 + share * (y1 - y0)];
  };
  const segments = [];
  for (let start = 0; start < length; start += PERIOD)
    segments.push(...at(start), ...at(start + DASH));
  return segments;
}
