import { denseQR } from 'csparse-ts';
import { across, cross, dot, minus, plus, times, unit, type Vector, ZERO } from '../vectors.ts';

/** The points at which a smooth function is 0. */
export interface Surface {
  /** A point nearby, so that nothing is lost far from the origin. */
  readonly origin: Vector;
  /** The size of the faces that it was fitted to. */
  readonly size: number;
  /** About the signed distance of `origin + offset`. */
  height(offset: Vector): number;
}

const AXES: readonly Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export function gradientOf(surface: Surface, offset: Vector): Vector {
  const step = 1e-4 * surface.size;
  const [x, y, z] = AXES.map(
    (axis) => surface.height(plus(offset, axis, step)) - surface.height(plus(offset, axis, -step)),
  );
  return times(0.5 / step, [x, y, z]);
}

/** The step from a point to where some surfaces meet, by Newton's method along their normals. */
export function stepOnto(surfaces: readonly Surface[], point: Vector): Vector {
  const offsets = surfaces.map(({ origin }) => minus(point, origin));
  const normals = surfaces.map((surface, k) => gradientOf(surface, offsets[k]));
  const ways: Vector[] = [];
  for (const normal of normals) ways.push(unit(ways.reduce(across, normal)));
  let step = ZERO;
  for (let round = 0, moved = Infinity; round < 30 && moved > 1e-13; round++) {
    moved = 0;
    surfaces.forEach((surface, k) => {
      const length = -surface.height(plus(offsets[k], step)) / dot(normals[k], ways[k]);
      step = plus(step, ways[k], length);
      moved += Math.abs(length) / surface.size;
    });
  }
  return step;
}

/** Three orthonormal vectors, of which the last is given. */
export function frameAround(normal: Vector): [Vector, Vector, Vector] {
  const first = unit(across(AXES[Math.abs(normal[0]) < 0.6 ? 0 : 1], normal));
  return [first, cross(normal, first), normal];
}

/** The x that minimises ‖Ax − b‖² + Σ (pⱼxⱼ)², for A given by rows. */
export function leastSquares(
  rows: readonly (readonly number[])[],
  right: readonly number[],
  penalties: readonly number[],
): Float64Array {
  const columns = penalties.length;
  const values = new Float64Array((rows.length + columns) * columns);
  rows.forEach((row, i) => values.set(row, i * columns));
  penalties.forEach((penalty, j) => (values[(rows.length + j) * columns + j] = penalty));
  const matrix = { rows: rows.length + columns, columns, values };
  return denseQR(matrix).solve([...right, ...penalties.map(() => 0)]);
}

/**
 * The principal curvatures of points near the plane z = 0, from a quadratic fit, the larger first.
 * Its direction is at `turn` from the x axis. Points that leave a curvature open give it as 0.
 */
export function principalCurvatures(points: readonly Vector[]) {
  const [level, slopeX, slopeY, xx, xy, yy] = leastSquares(
    points.map(([x, y]) => [1, x, y, (x * x) / 2, Math.SQRT1_2 * x * y, (y * y) / 2]),
    points.map(([, , z]) => z),
    [1e-9, 1e-9, 1e-9, 1e-3, 1e-3, 1e-3],
  );
  const sign = xx + yy < 0 ? -1 : 1;
  const radius = sign * Math.hypot((xx - yy) / 2, Math.SQRT1_2 * xy);
  return {
    level,
    slopes: [slopeX, slopeY],
    curvatures: [(xx + yy) / 2 + radius, (xx + yy) / 2 - radius],
    turn: Math.atan2(sign * Math.SQRT2 * xy, sign * (xx - yy)) / 2,
  };
}

/** Coordinates along three axes, in units of a size. */
export function coordinatesIn(axes: readonly Vector[], size: number): (offset: Vector) => Vector {
  return (offset) => [
    dot(offset, axes[0]) / size,
    dot(offset, axes[1]) / size,
    dot(offset, axes[2]) / size,
  ];
}
