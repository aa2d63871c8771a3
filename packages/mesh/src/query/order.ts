import { cached } from '../cached.ts';
import type { Mesh } from '../mesh.ts';
import { scattered, select } from './selection.ts';

/** Ranges of this many cells are not divided further. */
const LEAF = 8;
/** Ranges below this size keep the directions of their parent. */
const SURVEYED = 512;
const SAMPLES = 48;

/**
 * Recursive bisection at the median. The number of faces that a cut crosses falls with the number
 * of layers of cells along its direction, so that is what the direction maximises.
 */
class Bisection {
  readonly order: Int32Array;
  private readonly mesh: Mesh;
  private readonly keys: Float64Array;

  constructor(mesh: Mesh) {
    this.mesh = mesh;
    this.keys = new Float64Array(mesh.cellCount);
    this.order = new Int32Array(mesh.cellCount);
    for (let cell = 0; cell < mesh.cellCount; cell++) this.order[cell] = cell;
  }

  divide(start: number, end: number, inherited?: Float64Array[]): void {
    const { order, keys } = this;
    if (end - start <= LEAF) return;
    const directions = inherited && end - start < SURVEYED ? inherited : this.survey(start, end);
    let best = directions[0];
    let most = -1;
    for (const direction of directions) {
      const layers = this.spread(start, end, direction);
      if (layers > most) {
        best = direction;
        most = layers;
      }
    }
    this.project(start, end, best);
    const middle = (start + end) >> 1;
    select(keys, order, start, end, middle);
    this.divide(start, middle, directions);
    this.divide(middle, end, directions);
  }

  /** Sets the keys, with the sign that puts the half nearer to the preceding cell first. */
  private project(start: number, end: number, direction: Float64Array): void {
    const { order, keys } = this;
    const { dim, cellCentroids: p } = this.mesh;
    const x = direction[0];
    const y = direction[1];
    const z = dim === 3 ? direction[2] : 0;
    const anchor = this.along(order[Math.max(start - 1, 0)], direction);
    let sum = 0;
    for (let k = start; k < end; k++) {
      const at = dim * order[k];
      sum += keys[k] = x * p[at] + y * p[at + 1] + z * p[at + dim - 1] - anchor;
    }
    if (sum < 0) for (let k = start; k < end; k++) keys[k] = -keys[k];
  }

  private along(cell: number, direction: Float64Array): number {
    const { dim, cellCentroids: p } = this.mesh;
    const planar = p[dim * cell] * direction[0] + p[dim * cell + 1] * direction[1];
    return dim === 2 ? planar : planar + p[3 * cell + 2] * direction[2];
  }

  /** The variance of a sample of the range along a direction, up to a factor. */
  private spread(start: number, end: number, direction: Float64Array): number {
    const { order } = this;
    const size = end - start;
    const samples = size < SURVEYED ? Math.min(size, 8 + (size >> 4)) : SAMPLES;
    const origin = this.along(order[start], direction);
    let sum = 0;
    let squares = 0;
    for (let k = 0; k < samples; k++) {
      const at = samples === size ? start + k : scattered(start, end, k);
      const x = this.along(order[at], direction) - origin;
      sum += x;
      squares += x * x;
    }
    return squares - (sum * sum) / samples;
  }

  /**
   * The directions worth cutting across, each scaled so that a step between neighbours is about 1:
   * the axes, and the normal of a large face in case the cells are stretched obliquely.
   */
  private survey(start: number, end: number): Float64Array[] {
    const { dim, cellFaces, faceCells, faceMeasures, faceNormals } = this.mesh;
    const faces: number[] = [];
    for (let k = 0; k < Math.min(SAMPLES, 8 + ((end - start) >> 7)); k++) {
      const cell = this.order[scattered(start, end, k)];
      for (let j = cellFaces.offsets[cell]; j < cellFaces.offsets[cell + 1]; j++) {
        if (faceCells[2 * cellFaces.indices[j] + 1] >= 0) faces.push(cellFaces.indices[j]);
      }
    }
    const largest = faces.reduce(
      (f, g) => (faceMeasures[g] > faceMeasures[f] ? g : f),
      faces[0] ?? 0,
    );
    const candidates = Array.from({ length: dim + 1 }, (_, axis) =>
      new Float64Array(dim).map((_, i) =>
        axis < dim ? +(i === axis) : faceNormals[dim * largest + i],
      ),
    );
    const steps = candidates.map((direction) => {
      let step = 0;
      for (const face of faces) {
        const first = this.along(faceCells[2 * face], direction);
        step += Math.abs(first - this.along(faceCells[2 * face + 1], direction));
      }
      return step;
    });
    // An oblique cut is longer than its layers suggest, so it must earn its place.
    const oblique = steps[dim] < 0.5 * Math.min(...steps.slice(0, dim));
    const floor = 1e-9 * Math.max(...steps) || 1;
    return candidates
      .slice(0, oblique ? dim + 1 : dim)
      .map((direction, k) => direction.map((x) => x / Math.max(steps[k], floor)));
  }
}

const orderOf = cached((mesh: Mesh) => {
  const bisection = new Bisection(mesh);
  bisection.divide(0, mesh.cellCount);
  return bisection.order;
});

/**
 * The cells in recursive-bisection order. A range [start, end) divides at ⌊(start + end) / 2⌋ into
 * two compact halves with a short border, and consecutive cells are close. Computed once for a
 * mesh.
 */
export function cellOrder(mesh: Mesh): Int32Array {
  return orderOf(mesh);
}
