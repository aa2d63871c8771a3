import type { Mesh } from '@seqls/mesh';
import { type Block, copy, type Input } from '../formula/expression.ts';
import { ProblemError } from '../mistakes.ts';
import { shown } from '../schema/values.ts';
import { numericalGradient, type PointFunction } from './differences.ts';

/**
 * A one-sided limit looks this fraction of the way to the cell's centroid, which is further than
 * rounding in a mesh file moves a vertex off an interface.
 */
const NUDGE = 1e-4;

function inward(
  mesh: Mesh,
  { at, start }: Block,
  i: number,
  axis: number,
  fraction: number,
): number {
  if (axis >= mesh.dim) return 0;
  const x = at.coordinates[axis][start + i];
  return x + fraction * (mesh.cellCentroids[at.cells[start + i] * mesh.dim + axis] - x);
}

/** t, where no one time is meant. Its value is that of the start. */
export const TIME: Input = { op: 'input', load: ({ count }, out) => out.fill(0, 0, count) };

/** The coordinates of a point just inside the cell. */
export function nudgedCoordinates(mesh: Mesh): Input[] {
  return Array.from({ length: mesh.dim }, (_, axis) => ({
    op: 'input',
    load(block, out) {
      for (let i = 0; i < block.count; i++) out[i] = inward(mesh, block, i, axis, NUDGE);
    },
  }));
}

/** The points' own normals, or else those of their faces. */
export function normalInputs({ dim, faceNormals }: Mesh): Input[] {
  return Array.from({ length: dim }, (_, axis) => ({
    op: 'input',
    normal: axis,
    load({ at: { normals, faces }, start, count }, out) {
      if (normals) return copy(normals[axis], start, count, out);
      if (!faces) throw new TypeError('Boundary data needs the face of each point.');
      for (let i = 0; i < count; i++) out[i] = faceNormals[faces[start + i] * dim + axis];
    },
  }));
}

/** One component of an array that has `components` values for each cell. */
export function cellTable(values: Float64Array, components = 1, component = 0): Input {
  return {
    op: 'input',
    cellwise: true,
    load({ at, start, count }, out) {
      for (let i = 0; i < count; i++) out[i] = values[at.cells[start + i] * components + component];
    },
  };
}

/** A forgotten `return` gives NaN, as it may where a function is not defined. */
export function numeric(
  f: (x: number, y: number, z: number) => unknown,
  key: string,
): PointFunction {
  return (x, y, z) => {
    const value = f(x, y, z);
    if (typeof value === 'number') return value;
    if (typeof value === 'boolean') return Number(value);
    if (value === undefined || value === null) return NaN;
    const mend = Array.isArray(value)
      ? ' A tensor is a matrix with a function for each entry.'
      : '';
    const message = `the function must return a number, not ${shown(value)}.${mend}`;
    throw new ProblemError([{ key, message }]);
  };
}

export function functionInput(f: PointFunction, mesh: Mesh): Input {
  const gradient = numericalGradient(f, mesh, 'cells');
  return {
    op: 'input',
    load({ at, start, count }, out) {
      const [x, y, z] = at.coordinates;
      for (let i = 0; i < count; i++) out[i] = f(x[start + i], y[start + i], z ? z[start + i] : 0);
    },
    derivative: (axis) => gradient[axis],
  };
}

/** A function that may jump at faces. Its limit is extrapolated from two points inside the cell. */
export function oneSidedInput(f: PointFunction, mesh: Mesh): Input {
  const sample = (block: Block, i: number, t: number) =>
    f(inward(mesh, block, i, 0, t), inward(mesh, block, i, 1, t), inward(mesh, block, i, 2, t));
  return {
    ...functionInput(f, mesh),
    load(block, out) {
      for (let i = 0; i < block.count; i++) {
        const near = sample(block, i, NUDGE);
        const change = near - sample(block, i, 2 * NUDGE);
        // A large change is a jump between the two samples.
        out[i] = Math.abs(change) < 0.01 * Math.abs(near) ? near + change : near;
      }
    },
  };
}
