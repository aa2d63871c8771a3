import { type ColourScale, ticksOf } from '../scales/colours.ts';
import type { Wires } from './edges.ts';
import type { Surface } from './surface.ts';

/**
 * Round levels, ascending. None lies near an end of the range, where it would trace the ripples
 * along a boundary that is held at that value.
 */
export function contourLevels(scale: ColourScale, count: number): number[] {
  const [low, high] = scale.range;
  const margin = 0.015 * (high - low);
  const levels = count > 0 ? ticksOf(scale, count).map(({ value }) => value) : [];
  return levels.filter((level) => level > low + margin && level < high - margin);
}

/** The lines on which the linear interpolant of `values` takes each of the ascending levels. */
export function contoursOf(surface: Surface, values: Float64Array, levels: number[]): Wires[] {
  const { dim, points, triangles } = surface;
  const contours = levels.map(() => ({ dim, points: [] as number[] }));
  // A plateau at a level stays below it, rounding and all.
  const lift = 1e-5 * (levels[1] - levels[0]) || 0;
  const lifted = Float64Array.from(levels, (level) => level + lift);
  for (let t = 0; t < triangles.length; t += 3) {
    const low = Math.min(values[triangles[t]], values[triangles[t + 1]], values[triangles[t + 2]]);
    const high = Math.max(values[triangles[t]], values[triangles[t + 1]], values[triangles[t + 2]]);
    if (!Number.isFinite(high - low)) continue;
    for (let l = 0; l < lifted.length && lifted[l] < high; l++) {
      const level = lifted[l];
      if (level < low) continue;
      for (let side = 0; side < 3; side++) {
        const a = triangles[t + side];
        const b = triangles[t + ((side + 1) % 3)];
        if (values[a] > level === values[b] > level) continue;
        const share = (level - values[a]) / (values[b] - values[a]);
        for (let k = 0; k < dim; k++) {
          const start = points[a * dim + k];
          contours[l].points.push(start + share * (points[b * dim + k] - start));
        }
      }
    }
  }
  return contours;
}
