/** Thrown when the one WebAssembly memory, of at most 4 GiB, cannot hold an array. */
export class OutOfMemoryError extends RangeError {
  override readonly name = 'OutOfMemoryError';
}

const PAGE = 65536;
const MOST_PAGES = 65536;

/** A memory that cannot grow to these 64 MiB is of no use. */
const LEAST_PAGES = 1024;

/** A cache line, so that threads that write to different blocks never share one. */
const ALIGNMENT = 64;

/** The bytes at the start of the memory that belong to the task queue. */
export const RESERVED_BYTES = PAGE;

/**
 * The memory that all kernels share. It is a shared memory even on one thread, which every browser
 * allows, because growing a shared memory leaves the arrays that view it intact.
 */
export class Heap {
  readonly memory = largestMemory();
  /** The bytes of each live block, by address. */
  readonly blocks = new Map<number, number>();
  /** Free stretches below `top`, ascending and never adjacent. */
  private readonly gaps: { start: number; end: number }[] = [];
  private top = RESERVED_BYTES;
  /** Memory above this address has never been handed out, and is still zero. */
  touched = RESERVED_BYTES;
  buffer: ArrayBufferLike = this.memory.buffer;
  /** Each growth gives a new buffer over the same bytes. */
  readonly buffers = new WeakSet([this.buffer]);

  /** The address of `bytes` zeroed bytes, or of stale ones if the caller `fills` them all. */
  allocate(bytes: number, fills = false): number {
    const size = Math.max(1, Math.ceil(bytes / ALIGNMENT)) * ALIGNMENT;
    const start = this.takeGap(size) ?? this.takeTop(size);
    const from = fills ? start + size - ALIGNMENT : start;
    const dirty = Math.min(start + size, this.touched) - from;
    if (dirty > 0) new Float64Array(this.buffer, from, dirty / 8).fill(0);
    this.touched = Math.max(this.touched, start + size);
    this.blocks.set(start, size);
    return start;
  }

  free(address: number): void {
    const size = this.blocks.get(address);
    if (size === undefined) throw new Error('This array is not a live block of the kernel memory.');
    this.blocks.delete(address);
    const gap = { start: address, end: address + size };
    let at = this.gaps.findIndex(({ start }) => start > address);
    if (at < 0) at = this.gaps.length;
    if (this.gaps[at]?.start === gap.end) gap.end = this.gaps.splice(at, 1)[0].end;
    if (this.gaps[at - 1]?.end === gap.start) gap.start = this.gaps.splice(--at, 1)[0].start;
    if (gap.end === this.top) this.top = gap.start;
    else this.gaps.splice(at, 0, gap);
  }

  private takeGap(size: number): number | undefined {
    const at = this.gaps.findIndex(({ start, end }) => end - start >= size);
    if (at < 0) return undefined;
    const gap = this.gaps[at];
    gap.start += size;
    if (gap.start === gap.end) this.gaps.splice(at, 1);
    return gap.start - size;
  }

  private takeTop(size: number): number {
    // One spare line lets a kernel load a whole vector at the end of the last block.
    const missing = this.top + size + ALIGNMENT - this.buffer.byteLength;
    if (missing > 0) {
      const pages = Math.ceil(missing / PAGE);
      // Each growth interrupts every thread and sets off the garbage collector, whereas pages cost
      // nothing until they are used. So grow generously while that is possible.
      const present = this.buffer.byteLength / PAGE;
      const generous = Math.max(
        pages,
        Math.min(pages + LEAST_PAGES + 2 * present, MOST_PAGES - present),
      );
      if (!this.grow(generous) && !this.grow(pages)) {
        const [wanted, used] = [size, this.top].map((n) => Math.ceil(n / 2 ** 20));
        throw new OutOfMemoryError(
          `WebAssembly memory (4 GiB at most, and less under ulimit -v) cannot hold ${wanted} MiB beside the ${used} MiB in use.`,
        );
      }
    }
    this.top += size;
    return this.top - size;
  }

  private grow(pages: number): boolean {
    try {
      this.memory.grow(pages);
    } catch {
      return false;
    }
    this.buffer = this.memory.buffer;
    this.buffers.add(this.buffer);
    return true;
  }
}

/** Phones refuse to reserve 4 GiB of addresses, so ask for less until one is granted. */
function largestMemory(): WebAssembly.Memory {
  for (let maximum = MOST_PAGES; ; maximum /= 2) {
    try {
      return new WebAssembly.Memory({ initial: 16, maximum, shared: true });
    } catch (cause) {
      if (maximum > LEAST_PAGES) continue;
      throw new OutOfMemoryError(
        'WebAssembly could not reserve its memory, which takes 10 GiB of addresses however little ' +
          'is used. Under a limit on virtual memory (ulimit -v), lift the limit or start Node ' +
          'with --disable-wasm-trap-handler.',
        { cause },
      );
    }
  }
}

let current: Heap | undefined;

export function heap(): Heap {
  return (current ??= new Heap());
}

/** Below these bytes, keeping a memory costs less than binding the kernels to a new one. */
const LARGE_HEAP = 2 ** 28;

/** A memory cannot shrink, so a large one that holds nothing is left to the garbage collector. */
export function dropIdleHeap(): void {
  if (current?.blocks.size === 0 && current.touched > LARGE_HEAP) current = undefined;
}
