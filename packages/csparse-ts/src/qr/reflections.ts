import { inOrder } from '../kernels.ts';
import type { Arena } from '../runtime/arena.ts';

/** The Householder reflections I − τ v vᵀ that made a dense block of some rows triangular. */
export interface Reflections {
  /** The rows of the whole matrix that they act on. */
  readonly rows: Int32Array;
  /** The k-th acts on `rows[k]` onwards, and has the entries from `start[k]` up to `start[k + 1]`. */
  readonly start: Int32Array;
  /** Each v, with τ in place of its leading 1. */
  readonly vectors: Float64Array;
}

/**
 * Makes a column-major block in kernel memory upper triangular. Its rows are sorted by where they
 * start: only the first `staircase[k]` reach column k.
 */
export function triangularize(
  arena: Arena,
  block: Float64Array,
  rows: Int32Array,
  staircase: Int32Array,
): Reflections {
  const count = Math.min(rows.length, staircase.length);
  const ends = arena.int32(count);
  const taus = arena.float64(count);
  const start = new Int32Array(count + 1);
  for (let k = 0; k < count; k++) {
    ends[k] = Math.max(staircase[k], k + 1);
    start[k + 1] = start[k] + ends[k] - k;
  }
  inOrder(count, 'householder', rows.length, staircase.length, block, ends, taus);
  const vectors = new Float64Array(start[count]);
  for (let k = 0; k < count; k++) {
    vectors[start[k]] = taus[k];
    for (let i = k + 1; i < ends[k]; i++) vectors[start[k] + i - k] = block[k * rows.length + i];
  }
  return { rows, start, vectors };
}

/** x ← Qᵀ x, or Q x if `backwards`. */
export function reflect(
  { rows, start, vectors }: Reflections,
  x: Float64Array,
  backwards = false,
): void {
  const count = start.length - 1;
  for (let step = 0; step < count; step++) {
    const k = backwards ? count - 1 - step : step;
    const shift = k - start[k];
    let weight = x[rows[k]];
    for (let at = start[k] + 1; at < start[k + 1]; at++)
      weight += vectors[at] * x[rows[at + shift]];
    weight *= vectors[start[k]];
    x[rows[k]] -= weight;
    for (let at = start[k] + 1; at < start[k + 1]; at++)
      x[rows[at + shift]] -= weight * vectors[at];
  }
}

/** The length of a vector, without overflow or underflow in its squares. */
export function normOf(values: Float64Array): number {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return (
    largest && largest * Math.sqrt(values.reduce((sum, value) => sum + (value / largest) ** 2, 0))
  );
}
