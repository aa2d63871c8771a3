import { InputError } from '../../errors.ts';

/** Out-of-plane scatter, relative to the mesh's width, that single precision can explain. */
const FLATNESS = 1e-6;

const AXES = ['x', 'y', 'z'];

/**
 * Two coordinates for each point of a surface that lies in a coordinate plane, and a note unless
 * that plane is z = 0. Only the points in `used` need lie in it. Overwrites `points`.
 * `axes` are those of the file that become x, y and z.
 */
export function flatten(points: Float64Array, used: Int32Array, notes: string[]) {
  const { low, high } = bounds(points, used);
  const extents = high.map((value, axis) => value - low[axis]);
  const [normal, narrow] = [2, 1, 0].sort((a, b) => extents[a] - extents[b]);
  const rounding = 8 * Number.EPSILON * Math.max(...low.map(Math.abs), ...high.map(Math.abs));
  const tolerance = FLATNESS * extents[narrow] + rounding;
  if (extents[normal] > tolerance) refuseSurface(points, used, Math.max(...extents));

  const [u, v] = [0, 1, 2].filter((axis) => axis !== normal);
  const level = Math.abs(low[normal]) > tolerance ? Number(low[normal].toPrecision(7)) : 0;
  if (normal !== 2 || level !== 0) {
    const axes = normal === 2 ? '' : `: the file's ${AXES[u]} and ${AXES[v]} are x and y here`;
    notes.push(`The mesh lies in the plane ${AXES[normal]} = ${level} and is read as 2D${axes}.`);
  }
  for (let from = 0, to = 0; from < points.length; from += 3, to += 2) {
    points[to] = points[from + u];
    points[to + 1] = points[from + v];
  }
  return { vertices: points.subarray(0, (2 * points.length) / 3), axes: [u, v, normal] };
}

function bounds(points: Float64Array, used: Int32Array) {
  const isUsed = new Uint8Array(points.length / 3);
  for (let i = 0; i < used.length; i++) isUsed[used[i]] = 1;
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  for (let vertex = 0; vertex < isUsed.length; vertex++) {
    if (isUsed[vertex] === 0) continue;
    for (let axis = 0; axis < 3; axis++) {
      const value = points[3 * vertex + axis];
      if (!Number.isFinite(value)) throw new InputError(`a vertex has the coordinate ${value}.`);
      if (value < low[axis]) low[axis] = value;
      if (value > high[axis]) high[axis] = value;
    }
  }
  return { low, high };
}

function refuseSurface(points: Float64Array, used: Int32Array, size: number): never {
  throw new InputError(
    thickness(points, used) > 10 * FLATNESS * size
      ? 'the mesh is a curved surface in 3D, with no volume cells. Only flat 2D meshes and ' +
          'solid 3D meshes can be solved. If it bounds a solid, mesh the volume ' +
          '(in Gmsh: use -3, and put the volume in a Physical Volume).'
      : 'the mesh is a flat surface that is tilted in 3D. ' +
          'Rotate it into a coordinate plane, such as z = 0.',
  );
}

/** The longest offset from the first point once the two longest directions are projected out. */
function thickness(points: Float64Array, used: Int32Array): number {
  const offsets = points.map((value, i) => value - points[3 * used[0] + (i % 3)]);
  const length = (v: number) => Math.hypot(offsets[3 * v], offsets[3 * v + 1], offsets[3 * v + 2]);
  const farthest = () => used.reduce((best, v) => (length(v) > length(best) ? v : best));
  for (let pass = 0; pass < 2; pass++) {
    const far = farthest();
    const [x, y, z] = offsets.slice(3 * far, 3 * far + 3).map((value) => value / length(far));
    for (let at = 0; at < offsets.length; at += 3) {
      const along = x * offsets[at] + y * offsets[at + 1] + z * offsets[at + 2];
      offsets[at] -= along * x;
      offsets[at + 1] -= along * y;
      offsets[at + 2] -= along * z;
    }
  }
  return length(farthest());
}
