import { type Heap, heap } from './heap.ts';
import { type Callable, type Kernel, MAY_SLEEP, queue } from './queue.ts';

/** Compiled kernels, bound to the shared memory on first use. */
export interface KernelModule<Kernels> {
  /** The kernels, to be called on this thread. */
  readonly call: Kernels;
  /**
   * Queues a kernel for any thread, and returns a ticket for `finish`. Tasks start in order. The
   * arguments are addresses and 32-bit integers, 16 at most. On one thread it runs at once.
   */
  submit<Name extends keyof Kernels & string>(
    name: Name,
    ...integers: Kernels[Name] extends (...values: infer Values) => unknown ? Values : never
  ): number;
}

interface Bound {
  readonly exports: WebAssembly.Exports;
  readonly callables: ReadonlyMap<string, Callable>;
}

/** Loads base-64 binaries, taking the one with fused multiply-add where the runtime accepts it. */
export function kernelModule<Kernels>(binaries: {
  readonly plain: string;
  readonly fused: string;
}): KernelModule<Kernels> {
  const instances = new WeakMap<Heap, Bound>();
  let binary: Uint8Array<ArrayBuffer> | undefined;
  let module: WebAssembly.Module | undefined;

  function bind(owner: Heap): Bound {
    binary ??= [decode(binaries.fused)].find((b) => WebAssembly.validate(b));
    binary ??= decode(binaries.plain);
    module ??= new WebAssembly.Module(binary);
    const sleep = (at: number, value: number): unknown =>
      MAY_SLEEP && Atomics.wait(new Int32Array(owner.buffer, at >>> 0, 1), 0, value);
    const imports = { env: { memory: owner.memory, threadIndex: 0, sleep } };
    const { exports } = new WebAssembly.Instance(module, imports);
    // The workers' copy lasts as long as the heap, and does not keep it from being dropped.
    const address = owner.allocate(4 + binary.length);
    owner.blocks.delete(address);
    new Int32Array(owner.buffer, address, 1)[0] = binary.length;
    new Uint8Array(owner.buffer, address + 4).set(binary);
    const callables = new Map(
      Object.entries(exports).map(([name, run], index) => [
        name,
        { run: run as Kernel, module: address, index },
      ]),
    );
    instances.set(owner, { exports, callables });
    return { exports, callables };
  }

  const bound = (): Bound => instances.get(heap()) ?? bind(heap());
  return {
    get call() {
      return bound().exports as Kernels;
    },
    submit: (name, ...integers) =>
      queue().submit(bound().callables.get(name) as Callable, integers as number[]),
  };
}

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
