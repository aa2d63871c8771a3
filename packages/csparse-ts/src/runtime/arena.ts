import { heap } from './heap.ts';

/** An array that kernels can use. Its `byteOffset` is its address. */
export type KernelArray = Float64Array | Float32Array | Int32Array | Uint8Array;

/** Owns arrays in the kernels' memory, and frees them together. New arrays hold zeros. */
export class Arena {
  private readonly owned = new Set<number>();
  private readonly adopted: { dispose(): void }[] = [];

  float64(content: number | ArrayLike<number>): Float64Array {
    return this.array(Float64Array, content);
  }

  /**
   * Doubles with stale values, for a caller that writes them all.
   * @internal
   */
  unset(length: number): Float64Array {
    return this.array(Float64Array, length, true);
  }

  float32(content: number | ArrayLike<number>): Float32Array {
    return this.array(Float32Array, content);
  }

  int32(content: number | ArrayLike<number>): Int32Array {
    return this.array(Int32Array, content);
  }

  uint8(content: number | ArrayLike<number>): Uint8Array {
    return this.array(Uint8Array, content);
  }

  /** Takes over something else that has to be disposed of. */
  adopt<T extends { dispose(): void }>(resource: T): T {
    this.adopted.push(resource);
    return resource;
  }

  /** Frees one array ahead of the others. */
  free(array: KernelArray): void {
    if (this.owned.delete(array.byteOffset)) heap().free(array.byteOffset);
  }

  /** Frees every array. They must not be used afterwards; the arena may. */
  dispose(): void {
    for (const address of this.owned) heap().free(address);
    this.owned.clear();
    for (const resource of this.adopted.splice(0)) resource.dispose();
  }

  private array<T extends KernelArray>(
    Type: { new (buffer: never, at: number, length: number): T; BYTES_PER_ELEMENT: number },
    content: number | ArrayLike<number>,
    isFilled = typeof content !== 'number',
  ): T {
    const length = typeof content === 'number' ? content : content.length;
    if (!Number.isInteger(length) || length < 0)
      throw new RangeError(`An array cannot have ${length} entries.`);
    const address = heap().allocate(length * Type.BYTES_PER_ELEMENT, isFilled);
    this.owned.add(address);
    const array = new Type(heap().buffer as never, address, length);
    if (typeof content !== 'number') array.set(content);
    return array;
  }
}

/** Runs synchronous work with an arena that is disposed of afterwards. */
export function withArena<T>(work: (arena: Arena) => T): T {
  const arena = new Arena();
  try {
    return work(arena);
  } finally {
    arena.dispose();
  }
}

/**
 * Runs `build` with a new arena, which is disposed of only if it fails.
 * @internal
 */
export function owning<T>(build: (arena: Arena) => T): T {
  const arena = new Arena();
  try {
    return build(arena);
  } catch (error) {
    arena.dispose();
    throw error;
  }
}

/** The bytes of kernel memory that live arrays hold. */
export function bytesInUse(): number {
  let bytes = 0;
  for (const size of heap().blocks.values()) bytes += size;
  return bytes;
}
