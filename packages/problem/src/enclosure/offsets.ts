// A face that lies in a level as far as enclosures can tell may still be meant to lie beside it, as with
// `x < 1e-14` or `hypot(x, y) > 2 - 1e-9`. Its corners tell, which are on the wall itself even where that is curved.
import { resolutionOf, type Simplex } from './sites.ts';
import { heightOf } from './standing.ts';
import type { Factor } from './switches.ts';

/** The last digits of a coordinate, as a share of the greatest: on a straight face, and through a map. */
const [STRAIGHT, BENT] = [4 * Number.EPSILON, 64 * Number.EPSILON];

/**
 * The factor's value on a face that lies in a level, or that level if the difference is rounding. A strict
 * comparison allows only for the last digits.
 */
export function heightBeside(
  factor: Factor,
  simplex: Simplex,
  { level, isStrict }: { level: number; isStrict: boolean },
): number {
  const { hull, bend, sites } = simplex;
  if (!isStrict && !bend) return level;
  const { size, rounding, digits } = resolutionOf(sites.mesh);
  const [values, ...slopes] = heightOf(factor.height).at(hull.points, hull.site);
  const offset = values.reduce((sum, own) => sum + own - level, 0) / values.length;
  const [corner] = hull.points;
  const last = (bend ? BENT : STRAIGHT) * Math.max(size, ...corner.map(Math.abs));
  const slope = Math.hypot(...slopes.map(([own]) => own));
  const allowed = isStrict
    ? 0
    : rounding + (sites.bending?.precision ?? 0) + 4 * (bend?.eased ?? 0);
  // A coordinate that is exactly 0 has lost no digits.
  const noise = corner.reduce((sum, _, c) => {
    const reach = Math.max(...hull.points.map((point) => Math.abs(point[c])));
    return sum + Math.abs(slopes[c][0]) * Math.min(reach, last);
  }, slope * allowed);
  if (!(Math.abs(offset) > noise)) return level;
  const isRounded =
    bend && Math.abs(offset) <= slope * digits && isStraddled(factor, simplex, slope * digits);
  return isRounded ? level : level + offset;
}

const straddled = new WeakMap<Float64Array, WeakMap<Factor, boolean>>();

/** Vertices of a curve that were saved with seven digits lie on both sides of it. */
function isStraddled(factor: Factor, { sites: { mesh }, hull }: Simplex, reach: number): boolean {
  const { dim, vertices, boundaryFaces, faceVertices } = mesh;
  const known = straddled.get(vertices) ?? new WeakMap<Factor, boolean>();
  straddled.set(vertices, known);
  if (!known.has(factor)) {
    const corners = new Set(
      [...boundaryFaces].flatMap((face) => [
        ...faceVertices.indices.subarray(dim * face, dim * (face + 1)),
      ]),
    );
    const points = Array.from(corners, (v) => [...vertices.subarray(dim * v, dim * (v + 1))]);
    const offsets = heightOf(factor.height)
      .at(points, hull.site)[0]
      .map((own) => own - (factor.periodic ? Math.round(own) : 0))
      .filter((own) => Math.abs(own) <= reach);
    known.set(factor, offsets.some((own) => own <= 0) && offsets.some((own) => own >= 0));
  }
  return known.get(factor) as boolean;
}
