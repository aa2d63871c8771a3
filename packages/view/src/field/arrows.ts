import type { NamedValues } from '@seqls/mesh';
import { lines, perimeter, type Point, polygon, type Shape } from '../drawing/shapes.ts';
import { clamp } from '../scales/numbers.ts';
import type { Plane } from './plane.ts';
import { probe } from './probe.ts';
import type { Raster } from './raster.ts';
import { dot } from './vectors.ts';

interface Arrow {
  readonly at: Point;
  /** A unit vector in the picture. */
  readonly direction: Point;
  readonly magnitude: number;
}

export interface ArrowOptions {
  readonly vectors: NamedValues;
  /** A large value of the field, beside which a tiny one counts as zero. */
  readonly typical: number;
  /** In 3D, arrows show the part of the vector that lies in this plane. */
  readonly plane?: Plane;
}

/**
 * Arrows on an even grid over the picture, whatever the mesh. Length goes as the square root of
 * the magnitude, up to that of the largest tenth, so that a singularity does not shrink the rest.
 */
export function arrowShapes(raster: Raster, options: ArrowOptions): Shape[] {
  const spacing = spacingFor(raster);
  const arrows = gridOver(raster, spacing)
    .flatMap((at) => arrowAt(raster, at, options) ?? [])
    .filter(({ magnitude }) => magnitude > 1e-6 * options.typical)
    .sort((a, b) => a.magnitude - b.magnitude);
  const full = arrows.at(Math.floor(0.9 * arrows.length))?.magnitude ?? 0;
  const outlines = arrows.flatMap((arrow) => {
    const length = 0.66 * spacing * Math.sqrt(Math.min(1, arrow.magnitude / full));
    return length > 4 && fits(raster, arrow, length) ? [outlineOf(arrow, length)] : [];
  });
  return [
    lines(outlines.flatMap(perimeter), { colour: '#10131a', width: 1.3, opacity: 0.55 }),
    ...outlines.map((outline) => polygon(outline, '#ffffff')),
  ];
}

/** In CSS pixels, for about 200 arrows over the part of the picture that may hold them. */
function spacingFor({ triangles, surface, box }: Raster): number {
  const STRIDE = 61;
  let covered = 0;
  for (let pixel = 0; pixel < triangles.length; pixel += STRIDE) {
    if (triangles[pixel] >= 0 && triangles[pixel] < surface.insideCount) covered += STRIDE;
  }
  return clamp(Math.sqrt((covered / triangles.length) * box.width * box.height * 0.005), 25, 60);
}

/** A staggered grid that moves with the body when the picture is panned. */
function gridOver({ box, camera }: Raster, spacing: number): Point[] {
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

function arrowAt(raster: Raster, at: Point, { vectors, plane }: ArrowOptions): Arrow | undefined {
  const hit = probe(raster, at);
  if (!hit?.inside) return undefined;
  const [x, y, z = 0] = hit.valueOf(vectors.values, vectors.components);
  const normal = plane?.normal ?? [0, 0, 1];
  const vector = [x, y, z].map((component, k) => component - dot(normal, [x, y, z]) * normal[k]);
  const [right, down] = [0, 3].map((row) => dot(vector, raster.camera.matrix, row));
  const length = Math.hypot(right, down);
  if (!(length > 0 && length < Infinity)) return undefined;
  return { at, direction: [right / length, down / length], magnitude: Math.hypot(...vector) };
}

function fits(raster: Raster, { at, direction }: Arrow, length: number): boolean {
  return [-length / 2, length / 2].every(
    (reach) => probe(raster, [at[0] + reach * direction[0], at[1] + reach * direction[1]])?.inside,
  );
}

function outlineOf({ at, direction: [dx, dy] }: Arrow, length: number): number[] {
  const head = Math.min(6.5, 0.5 * length);
  const [tip, neck, shaft, barb] = [length / 2, length / 2 - 0.85 * head, 0.55, 0.42 * head];
  const half = [
    [-tip, shaft],
    [neck, shaft],
    [tip - head, barb],
  ];
  const whole = [...half, [tip, 0], ...half.map(([u, v]) => [u, -v]).reverse()];
  return whole.flatMap(([u, v]) => [at[0] + u * dx - v * dy, at[1] + u * dy + v * dx]);
}
