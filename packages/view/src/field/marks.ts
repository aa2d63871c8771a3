import { lines, type Shape } from '../drawing/shapes.ts';
import { tagShapes } from '../drawing/tags.ts';
import type { Line } from '../scene.ts';
import type { Raster } from './raster.ts';
import { visibleParts } from './visible.ts';

/** The lines along which values are plotted, each named where it first comes into sight. */
export function markShapes(marks: readonly Line[], raster: Raster): Shape[] {
  const { dim } = raster.surface;
  const seen = marks.map(({ from, to }) => visibleParts(raster, { dim, points: [...from, ...to] }));
  const tags = marks.flatMap(({ name }, i) =>
    name && seen[i].length > 0 ? [{ name, at: [seen[i][0], seen[i][1] - 11] as const }] : [],
  );
  const segments = seen.flat();
  if (segments.length === 0) return [];
  return [
    lines(segments, { colour: '#ffffff', width: 3.2 }),
    lines(segments, { colour: '#d6301d', width: 1.6 }),
    ...tagShapes(tags, raster.box),
  ];
}
