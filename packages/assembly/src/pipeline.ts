import { Arena, finish, threadCount } from 'csparse-ts/runtime';
import { Slot } from './slot.ts';

/** Lets this thread prepare batches while other threads run the kernels on earlier ones. */
export class Pipeline {
  readonly arena = new Arena();
  private readonly slots = Array.from({ length: 3 * threadCount() - 2 }, () => new Slot());
  private readonly copies = new Map<object, number>();
  private turn = 0;

  /** The least recently used slot, once its task has ended. */
  take(): Slot {
    const slot = this.slots[this.turn++ % this.slots.length];
    finish(slot.ticket);
    slot.reset();
    return slot;
  }

  /** The address of a copy of the array in kernel memory, which is made once. */
  addressOf(array: Float64Array | Int32Array): number {
    let address = this.copies.get(array);
    if (address === undefined) {
      const copy =
        array instanceof Int32Array ? this.arena.int32(array) : this.arena.float64(array);
      this.copies.set(array, (address = copy.byteOffset));
    }
    return address;
  }

  dispose(): void {
    try {
      finish();
    } finally {
      this.slots.forEach((slot) => slot.dispose());
      this.arena.dispose();
    }
  }
}
