import type { DenseMatrix } from 'csparse-ts';
import { type Arena, finish, kernelModule, withArena } from 'csparse-ts/runtime';
import { binaries, type Kernels } from './kernels.generated.ts';
import { padded } from './reference/vector-basis.ts';

export const kernels = kernelModule<Kernels>(binaries);

/** Work is cut into so many tasks at most, which evens out the threads' shares. */
const MOST_TASKS = 32;
/** A task of fewer items is not worth handing to a thread. */
const FEWEST_ITEMS = 128;

/** Runs a kernel on ranges of items, each with its own scratch of so many numbers. */
export function onRanges(
  count: number,
  scratch: number,
  submit: (first: number, end: number, scratch: number) => unknown,
): void {
  const run = Math.max(FEWEST_ITEMS, Math.ceil(count / MOST_TASKS));
  withArena((arena) => {
    try {
      for (let first = 0; first < count; first += run) {
        submit(first, Math.min(count, first + run), arena.float64(scratch).byteOffset);
      }
    } finally {
      finish();
    }
  });
}

/** A copy in kernel memory, whose rows are padded with zeros. */
export function paddedRows(arena: Arena, { rows, columns, values }: DenseMatrix): Float64Array {
  const width = padded(columns);
  const copy = arena.float64(rows * width);
  for (let i = 0; i < rows; i++)
    copy.set(values.subarray(i * columns, (i + 1) * columns), i * width);
  return copy;
}

/** xᵀM for each of the vectors x, which lie one after another. */
export function transform(vectors: Float64Array, matrix: DenseMatrix): Float64Array {
  const { rows, columns } = matrix;
  const count = vectors.length / rows;
  return withArena((arena) => {
    const [m, x, y] = [
      paddedRows(arena, matrix),
      arena.float64(vectors),
      arena.float64(count * columns),
    ];
    const shape = [rows, columns, 8 * padded(columns)] as const;
    onRanges(count, padded(columns), (...task) =>
      kernels.submit('transform', ...task, m.byteOffset, ...shape, x.byteOffset, y.byteOffset),
    );
    return y.slice();
  });
}
