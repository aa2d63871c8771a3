import { Arena, finish, threadCount } from 'csparse-ts/runtime';
import { copyInto, releaseCopies, sharedAddress } from './copies.ts';
import { Slot } from './slot.ts';

/** Lets this thread prepare batches while other threads run the kernels on earlier ones. */
export class Pipeline {
  readonly arena = new Arena();
  /** One for this thread, and for each worker one batch running and two waiting. */
  private readonly slots = Array.from({ length: 3 * threadCount() - 2 }, () => new Slot());
  private readonly addresses = new Map<object, number>();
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
    const address = this.addresses.get(array) ?? copyInto(this.arena, array).byteOffset;
    this.addresses.set(array, address);
    return address;
  }

  /** The same for an array of a mesh or of a known function, which other passes will want too. */
  sharedAddressOf(array: Float64Array | Int32Array): number {
    return sharedAddress(array, this);
  }

  dispose(): void {
    try {
      finish();
    } finally {
      this.slots.forEach((slot) => slot.dispose());
      this.arena.dispose();
      releaseCopies(this);
    }
  }
}
