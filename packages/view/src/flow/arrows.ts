import { lines, perimeter, type Point, polygon, type Shape } from '../drawing/shapes.ts';
import { probe } from '../field/probe.ts';
import type { Raster } from '../field/raster.ts';
import { compassOf, type Flow, type Heading } from './direction.ts';
import { gridOver, spacingFor } from './grid.ts';
import { FLOW_INK } from './strokes.ts';

interface Arrow extends Heading {
  readonly at: Point;
}

/**
 * Arrows on an even grid over the picture, whatever the mesh. Length goes as the square root of
 * the magnitude, up to that of the largest tenth, so that a singularity does not shrink the rest.
 */
export function arrowShapes(raster: Raster, flow: Flow): Shape[] {
  const compass = compassOf(raster, flow);
  const spacing = spacingFor(raster);
  const arrows = gridOver(raster, spacing)
    .flatMap((at): Arrow[] => {
      const heading = probe(raster, at)?.inside && compass(...at);
      return heading ? [{ at, ...heading }] : [];
    })
    .sort((a, b) => a.magnitude - b.magnitude);
  const full = arrows.at(Math.floor(0.9 * arrows.length))?.magnitude ?? 0;
  const outlines = arrows.flatMap((arrow) => {
    const length = 0.66 * spacing * Math.sqrt(Math.min(1, arrow.magnitude / full));
    return length > 4 && fits(raster, arrow, length) ? [outlineOf(arrow, length)] : [];
  });
  return [
    lines(outlines.flatMap(perimeter), { colour: FLOW_INK.rim, width: 1.3, opacity: 0.55 }),
    ...outlines.map((outline) => polygon(outline, FLOW_INK.core)),
  ];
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
