import type { Point } from '../drawing/shapes.ts';
import type { Raster } from '../field/raster.ts';
import { clamp } from '../scales/numbers.ts';

/** In CSS pixels, for about 200 arrows over the part of the picture that may hold them. */
export function spacingFor({ triangles, surface, box }: Raster): number {
  const STRIDE = 61;
  let covered = 0;
  for (let pixel = 0; pixel < triangles.length; pixel += STRIDE) {
    if (triangles[pixel] >= 0 && triangles[pixel] < surface.insideCount) covered += STRIDE;
  }
  return clamp(Math.sqrt((covered / triangles.length) * box.width * box.height * 0.005), 25, 60);
}

/** A staggered grid that moves with the body when the picture is panned. */
export function gridOver({ box, camera }: Raster, spacing: number): Point[] {
  const [x0, y0] = camera.origin;
  const rise = 0.866 * spacing;
  const grid: Point[] = [];
  for (let j = Math.ceil((box.y - y0) / rise); y0 + j * rise < box.y + box.height; j++) {
    const start = x0 + (j & 1 ? spacing / 2 : 0);
    const first = start + Math.ceil((box.x - start) / spacing) * spacing;
    for (let x = first; x < box.x + box.width; x += spacing) grid.push([x, y0 + j * rise]);
  }
  return grid;
}
