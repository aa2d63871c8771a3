import type { Vector } from '../vectors.ts';
import { leastSquares, principalCurvatures } from './surface.ts';

/**
 * A line or a circle turned about an axis: a cylinder, cone, sphere or torus. It is described at
 * its point on the z axis, so that the parameters stay finite however flat it is there.
 */
export interface Revolution {
  readonly kind: 'cone' | 'sphere' | 'torus';
  /**
   * That point's z; two tilts of the normal; and then, for a sphere, its curvature. Otherwise: the
   * turn of the parallel about the normal; the parallel's curvature; the angle between the meridian
   * and the axis; and for a torus the meridian's curvature.
   */
  readonly parameters: readonly number[];
}

/** For a point: its angle about the axis, its place along the meridian, and its signed distance. */
export function chartOf({ kind, parameters }: Revolution): (point: Vector) => Vector {
  const [level, pitch, roll, turn, parallel = 0, slant = 0, meridian = 0] = parameters;
  const [first, second, third, fourth] = [pitch, roll, turn, slant].map((angle) => ({
    cos: Math.cos(angle),
    sin: Math.sin(angle),
  }));
  return ([x, y, z]) => {
    const u = first.cos * x + first.sin * (z - level);
    const lifted = first.cos * (z - level) - first.sin * x;
    const v = second.cos * y + second.sin * lifted;
    const w = second.cos * lifted - second.sin * y;
    if (kind === 'sphere') return [u, v, offCircle(parameters[3], u * u + v * v, w)];
    const round = third.cos * u + third.sin * v;
    const ahead = third.cos * v - third.sin * u;
    const axial = fourth.cos * ahead + fourth.sin * w;
    const inward = fourth.cos * w - fourth.sin * ahead;
    const depth = offCircle(parallel, round * round, inward);
    const along = fourth.cos * axial - fourth.sin * depth;
    const height = fourth.cos * depth + fourth.sin * axial;
    const angle = Math.atan2(parallel * round, 1 - parallel * inward);
    return [angle, along, offCircle(meridian, along * along, height)];
  };
}

/** The signed distance of (s, z) from the circle of curvature k that touches z = 0 at the origin. */
function offCircle(k: number, sSquared: number, z: number): number {
  const power = 2 * z - k * (sSquared + z * z);
  return power / (1 + Math.sqrt(Math.max(0, 1 - k * power)));
}

/** First guesses for points near the plane z = 0, the simplest first. */
export function guesses(points: readonly Vector[]): Revolution[] {
  const { level, slopes, curvatures, turn } = principalCurvatures(points);
  const [major, minor] = curvatures;
  const place = [level, ...slopes];
  return [
    { kind: 'cone', parameters: [...place, turn, major, 0] },
    { kind: 'sphere', parameters: [...place, (major + minor) / 2] },
    { kind: 'torus', parameters: [...place, turn + Math.PI / 2, minor, 0, major] },
    { kind: 'torus', parameters: [...place, turn, major, 0, minor] },
  ];
}

/** Gauss-Newton steps, for as long as they gain. Gives the largest distance of a point too. */
export function fitted(
  guess: Revolution,
  points: readonly Vector[],
): Revolution & { miss: number } {
  const { kind } = guess;
  const distances = (parameters: readonly number[]) => {
    const chart = chartOf({ kind, parameters });
    return points.map((point) => chart(point)[2]);
  };
  const size = (values: readonly number[]) => Math.sqrt(values.reduce((sum, r) => sum + r * r, 0));
  let { parameters } = guess;
  let misses = distances(parameters);
  for (let step = 0, slow = 0; step < 30 && slow < 3 && size(misses) > 1e-15; step++) {
    const before = parameters;
    const slopes = before.map((value, j) =>
      distances(before.with(j, value + 1e-7)).map((miss, i) => (miss - misses[i]) / 1e-7),
    );
    const rows = points.map((_, i) => slopes.map((slope) => slope[i]));
    const change = leastSquares(
      rows,
      misses,
      before.map(() => 1e-7 + 0.1 * size(misses)),
    );
    const last = size(misses);
    for (let share = 1; share > 0.1 && parameters === before; share /= 2) {
      const trial = before.map((value, j) => value - share * change[j]);
      const found = distances(trial);
      if (size(found) < last) [parameters, misses] = [trial, found];
    }
    if (parameters === before) break;
    if (size(misses) > 0.9 * last) slow++;
  }
  return { kind, parameters, miss: misses.reduce((most, r) => Math.max(most, Math.abs(r)), 0) };
}
