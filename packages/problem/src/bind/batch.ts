import type { Field, Points } from '../equation.ts';

const CAPACITY = 1024;

export function columns(count: number, length: number): Float64Array[] {
  return Array.from({ length: count }, () => new Float64Array(length));
}

/** Room for some points and for a field's values at them. */
export class Batch implements Points {
  count = 0;
  readonly coordinates: readonly Float64Array[];
  readonly cells = new Int32Array(CAPACITY);
  readonly values: readonly Float64Array[];
  private readonly field: Field;

  constructor(field: Field, dim: number) {
    this.field = field;
    this.coordinates = columns(dim, CAPACITY);
    this.values = columns(field.components, CAPACITY);
  }

  /** Adds the point a fraction t of the way from point i of `from` to point j of `to`. */
  add(cell: number, from: Float64Array, i: number, to = from, j = i, t = 0): void {
    const dim = this.coordinates.length;
    for (let axis = 0; axis < dim; axis++) {
      const start = from[i * dim + axis];
      this.coordinates[axis][this.count] = start + t * (to[j * dim + axis] - start);
    }
    this.cells[this.count++] = cell;
  }

  /**
   * For each of `count` items, `place` adds `width` points and `read` gets the index of the first
   * one's values.
   */
  sweep(
    count: number,
    width: number,
    place: (item: number) => void,
    read: (item: number, index: number) => void,
  ): void {
    const stride = Math.floor(CAPACITY / width);
    for (let start = 0; start < count; start += stride) {
      const end = Math.min(count, start + stride);
      this.count = 0;
      for (let item = start; item < end; item++) place(item);
      this.field.evaluate(this, this.values);
      for (let item = start; item < end; item++) read(item, (item - start) * width);
    }
  }
}
