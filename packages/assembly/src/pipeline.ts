import { Arena, finish, threadCount } from 'csparse-ts/runtime';
import { Copies, holdCopies } from './copies.ts';
import { Slot } from './slot.ts';

/** Lets this thread prepare batches while other threads run the kernels on earlier ones. */
export class Pipeline {
  readonly arena = new Arena();
  private readonly slots = Array.from({ length: 3 * threadCount() - 2 }, () => new Slot());
  private readonly own = new Copies();
  private readonly shared = holdCopies();
  private turn = 0;

  /** The least recently used slot, once its task has ended. */
  take(): Slot {
    const slot = this.slots[this.turn++ % this.slots.length];
    finish(slot.ticket);
    slot.reset();
    return slot;
  }

  /** The address of a copy of the array in kernel memory. */
  addressOf(array: Float64Array | Int32Array): number {
    return this.own.addressOf(array);
  }

  /** The same for an array of a mesh or of a known function, which other passes will want too. */
  lastingAddressOf(array: Float64Array | Int32Array): number {
    return this.shared.copies.addressOf(array);
  }

  dispose(): void {
    try {
      finish();
    } finally {
      this.slots.forEach((slot) => slot.dispose());
      this.arena.dispose();
      this.own.dispose();
      this.shared.release();
    }
  }
}
