import { Arena } from 'csparse-ts/runtime';

/** Copies of arrays in kernel memory, each made once. */
export class Copies {
  private readonly arena = new Arena();
  private readonly addresses = new Map<object, number>();

  addressOf(array: Float64Array | Int32Array): number {
    let address = this.addresses.get(array);
    if (address === undefined) {
      const copy =
        array instanceof Int32Array ? this.arena.int32(array) : this.arena.float64(array);
      this.addresses.set(array, (address = copy.byteOffset));
    }
    return address;
  }

  dispose(): void {
    this.addresses.clear();
    this.arena.dispose();
  }
}

const lasting = new Copies();
let holders = 0;

/** The copies that all passes share. They are freed when the last holder has let go. */
export function holdCopies(): { copies: Copies; release(): void } {
  holders++;
  return { copies: lasting, release: () => void (--holders === 0 && lasting.dispose()) };
}

/**
 * Keeps meshes and known functions in kernel memory from one pass of the work to the next, which
 * saves copying them for each. Their arrays must not change meanwhile.
 */
export async function withSharedCopies<T>(work: () => Promise<T>): Promise<T> {
  const { release } = holdCopies();
  try {
    return await work();
  } finally {
    release();
  }
}
