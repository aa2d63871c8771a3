import { type Heap, heap, RESERVED_BYTES } from './heap.ts';
import * as Q from './worker.ts';

export type Kernel = (...integers: number[]) => unknown;

/** A kernel as both this thread and a worker can find it. */
export interface Callable {
  readonly run: Kernel;
  readonly module: number;
  readonly index: number;
}

/** Tasks in shared memory. The submitting thread runs them too, whenever it has to wait. */
export class Queue {
  readonly words: Int32Array;
  threads = 1;
  private readonly heap: Heap;
  private readonly runs: Kernel[] = [];
  private submitted = 0;
  /** Every task before this one is known to have ended. */
  private ended = 0;

  constructor(owner: Heap) {
    this.heap = owner;
    this.words = new Int32Array(owner.buffer, 0, RESERVED_BYTES / 4);
  }

  submit({ run, module, index }: Callable, values: readonly number[]): number {
    const { words } = this;
    if (values.length > Q.MAX_ARGUMENTS) throw new RangeError('A task has too many arguments.');
    if (this.threads === 1) {
      this.finish(this.submitted);
      run(...values);
      return this.submitted;
    }
    this.finish(this.submitted - Q.RING_LENGTH + 1);
    const at = recordOf(this.submitted);
    this.runs[at] = run;
    words[at] = Q.PENDING;
    words[at + 1] = module;
    words[at + 2] = index;
    words.set(values, at + 3);
    words[Q.PAGES] = this.heap.buffer.byteLength / 65536;
    Atomics.store(words, Q.SUBMITTED, ++this.submitted);
    this.signal();
    return this.submitted;
  }

  finish(ticket = this.submitted): void {
    let failed = false;
    // After a failure every task is seen out, so that none writes to memory that is then freed.
    for (; this.ended < (failed ? this.submitted : ticket); this.ended++) {
      if (this.stateAtEnd(recordOf(this.ended)) === Q.FAILED) failed = true;
    }
    if (failed) throw new Error('A WebAssembly kernel failed.');
  }

  signal(): void {
    Atomics.add(this.words, Q.SIGNAL, 1);
    Atomics.notify(this.words, Q.SIGNAL);
  }

  private stateAtEnd(at: number): number {
    for (let idle = 0; Atomics.load(this.words, at) === Q.PENDING;) {
      if (this.runOne()) idle = 0;
      else if (++idle > Q.SPINS && MAY_SLEEP) Atomics.wait(this.words, at, Q.PENDING);
    }
    return this.words[at];
  }

  private runOne(): boolean {
    const { words } = this;
    const task = Atomics.load(words, Q.CLAIMED);
    if (task === (this.submitted | 0)) return false;
    if (Atomics.compareExchange(words, Q.CLAIMED, task, task + 1) !== task) return true;
    const at = recordOf(task);
    try {
      this.runs[at](...words.subarray(at + 3, at + 3 + Q.MAX_ARGUMENTS));
      words[at] = Q.DONE;
    } catch {
      words[at] = Q.FAILED;
    }
    return true;
  }
}

/** A page's own thread may not block. */
export const MAY_SLEEP = typeof document === 'undefined';

const recordOf = (task: number): number => Q.RING + Q.RECORD * (task & (Q.RING_LENGTH - 1));

const queues = new WeakMap<Heap, Queue>();

export function queue(): Queue {
  let found = queues.get(heap());
  if (!found) queues.set(heap(), (found = new Queue(heap())));
  return found;
}

/** Waits for the task with this ticket and all before it; without a ticket, for every task. */
export function finish(ticket?: number): void {
  queue().finish(ticket);
}
