// The bridge to this package's kernels, which take an array wherever they want its address.
import { binaries, type Kernels } from './kernels.generated.ts';
import type { Arena, KernelArray } from './runtime/arena.ts';
import { heap } from './runtime/heap.ts';
import { kernelModule } from './runtime/module.ts';
import { finish } from './runtime/queue.ts';

type Argument = number | boolean | KernelArray;
type Name = keyof Kernels;
type Loosened<List> = { [K in keyof List]: Argument };
type Arguments<N extends Name> = Loosened<Parameters<Kernels[N]>> & Argument[];
/** The arguments of a kernel after its first two, which give the range that it covers. */
export type RangeArguments<N extends Name> =
  Parameters<Kernels[N]> extends [number, number, ...infer Rest]
    ? Loosened<Rest> & Argument[]
    : never;
export type { Name as KernelName };

const module = kernelModule<Record<Name, (...integers: number[]) => number>>(binaries);

const integer = (value: Argument): number =>
  typeof value === 'object' ? value.byteOffset : +value;

/** Runs a kernel on this thread. */
export function run<N extends Name>(name: N, ...values: Arguments<N>): number {
  return module.call[name](...values.map(integer));
}

/** Queues a kernel for any thread. */
export function submit<N extends Name>(name: N, ...values: Arguments<N>): void {
  module.submit<Name>(name, ...values.map(integer));
}

/** Runs a kernel on the ranges [bounds[2k], bounds[2k + 1]) at once, and waits for them. */
export function onRanges<N extends Name>(
  bounds: readonly number[],
  name: N,
  ...values: RangeArguments<N>
): void {
  const integers = values.map(integer);
  if (bounds.length === 2) return void module.call[name](bounds[0], bounds[1], ...integers);
  for (let k = 0; k < bounds.length; k += 2)
    module.submit<Name>(name, bounds[k], bounds[k + 1], ...integers);
  finish();
}

/**
 * Runs a kernel over [0, count) on this thread. Several calls let the engine swap in its optimised
 * code, which it cannot do within a call.
 */
export function inOrder<N extends Name>(
  count: number,
  name: N,
  ...values: RangeArguments<N>
): void {
  const integers = values.map(integer);
  const bounds = ranges(count, 4096);
  for (let k = 0; k < bounds.length; k += 2)
    module.call[name](bounds[k], bounds[k + 1], ...integers);
}

/** Cuts [0, count) into equal ranges of at least `least`, in a way that ignores the threads. */
export function ranges(count: number, least = 16384, most = 32): number[] {
  const pieces = Math.max(1, Math.min(most, Math.floor(count / least)));
  return Array.from({ length: 2 * pieces }, (_, k) =>
    Math.floor((Math.ceil(k / 2) * count) / pieces),
  );
}

/** An array of addresses. */
export function addresses(arena: Arena, arrays: readonly KernelArray[]): Int32Array {
  return arena.int32(arrays.map(integer));
}

function isResident(array: ArrayBufferView): boolean {
  return heap().buffers.has(array.buffer);
}

/** The array itself if it lies in kernel memory, or else a copy there. */
export function residentDoubles(arena: Arena, array: ArrayLike<number>): Float64Array {
  return array instanceof Float64Array && isResident(array) ? array : arena.float64(array);
}

export function residentInts(arena: Arena, array: ArrayLike<number>): Int32Array {
  return array instanceof Int32Array && isResident(array) ? array : arena.int32(array);
}
