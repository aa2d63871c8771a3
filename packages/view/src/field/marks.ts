import { lines, type Shape } from '../drawing/shapes.ts';
import { tagShapes } from '../drawing/tags.ts';
import { pixelAt } from './probe.ts';
import type { Line } from '../scene.ts';
import { projected } from './camera.ts';
import type { Raster } from './raster.ts';
import { visibleParts } from './visible.ts';

/** The lines along which values are plotted, each named at its start. */
export function markShapes(marks: readonly Line[], raster: Raster): Shape[] {
  const { camera, box, surface } = raster;
  const points = marks.flatMap(({ from, to }) => [...from, ...to]);
  const segments = visibleParts(raster, { dim: surface.dim, points });
  const tags = marks.flatMap(({ name, from }) => {
    const [x, y] = projected(camera, from);
    return name && pixelAt(raster, x, y) >= 0 ? [{ name, at: [x, y - 11] as const }] : [];
  });
  if (segments.length === 0) return [];
  return [
    lines(segments, { colour: '#ffffff', width: 3.2 }),
    lines(segments, { colour: '#d6301d', width: 1.6 }),
    ...tagShapes(tags, box),
  ];
}
