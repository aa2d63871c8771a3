import { checkLength, checkOutput } from './checks.ts';
import { onRanges, ranges, residentDoubles, run, submit } from './kernels.ts';
import { withArena } from './runtime/arena.ts';
import { finish } from './runtime/queue.ts';

/** x·y, summed in an order that depends on the length alone. */
export function dot(x: Float64Array, y: Float64Array): number {
  checkLength('y', y, x.length);
  return withArena((arena) => {
    const [left, right] = [x, y].map((vector) => residentDoubles(arena, vector));
    const bounds = ranges(x.length);
    const sums = arena.float64(bounds.length / 2);
    const start = sums.length > 1 ? submit : run;
    for (let k = 0; k < sums.length; k++)
      start('dot', bounds[2 * k], bounds[2 * k + 1], left, right, sums.subarray(k));
    if (sums.length > 1) finish();
    return sums.reduce((total, sum) => total + sum);
  });
}

/** y ← a x + y. */
export function axpy(a: number, x: Float64Array, y: Float64Array): void {
  withVectors(x.length, x, y, (input, output) => combine(a, input, 1, output));
}

/** y ← a x + b y, in kernel memory. */
export function combine(a: number, x: Float64Array, b: number, y: Float64Array): void {
  withArena((arena) => onRanges(ranges(x.length), 'combine', arena.float64([a, b]), x, y));
}

/** x ← 0, in kernel memory. */
export function clear(x: Float64Array): void {
  onRanges(ranges(x.length), 'clear', x);
}

/** y ← x, in kernel memory. */
export function copy(x: Float64Array, y: Float64Array): void {
  onRanges(ranges(x.length), 'copy', x, y);
}

/** Checks two vectors and hands them to `work` in kernel memory. What it writes reaches `output`. */
export function withVectors(
  length: number,
  input: Float64Array,
  output: Float64Array,
  work: (input: Float64Array, output: Float64Array) => void,
): void {
  checkLength('The vector', input, length);
  checkOutput('The result', output, length);
  withArena((arena) => {
    const result = residentDoubles(arena, output);
    work(input === output ? arena.float64(input) : residentDoubles(arena, input), result);
    if (result !== output) output.set(result);
  });
}
