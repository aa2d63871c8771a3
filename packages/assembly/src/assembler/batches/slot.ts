import { Arena } from 'csparse-ts/runtime';
import type { KernelRecord } from '../../kernels.generated.ts';

/** The kernel memory of one batch in flight. Later batches use it again. */
export class Slot {
  /** The task that last used this slot. */
  ticket = 0;
  /** Memory that is freed when the slot is next taken. */
  readonly scratch = new Arena();
  private readonly lasting = new Arena();
  private readonly arrays = new Map<string, Int32Array | Float64Array>();
  private columnsTaken = 0;

  reset(): void {
    this.columnsTaken = 0;
    this.scratch.dispose();
  }

  /** An array that nothing else in this batch uses. It holds stale values. */
  column(length: number): Float64Array {
    return this.float64(`column ${this.columnsTaken++}`, length);
  }

  /** The array of this name, with at least this length. It is zero only when it is new. */
  float64(name: string, length: number): Float64Array {
    return this.named(name, length, () => this.lasting.float64(length));
  }

  int32(name: string, length: number): Int32Array {
    return this.named(name, length, () => this.lasting.int32(length));
  }

  /** Writes a record for a kernel, and returns its address. */
  record<Fields>(name: string, layout: KernelRecord<Fields>, fields: Fields): number {
    return this.records(name, layout, [fields]);
  }

  /** The same for an array of records. */
  records<Fields>(name: string, layout: KernelRecord<Fields>, list: readonly Fields[]): number {
    const words = this.int32(name, layout.length * list.length);
    list.forEach((fields, index) => layout.write(words, fields, index));
    return words.byteOffset;
  }

  dispose(): void {
    this.scratch.dispose();
    this.lasting.dispose();
  }

  private named<T extends Int32Array | Float64Array>(
    name: string,
    length: number,
    make: () => T,
  ): T {
    let array = this.arrays.get(name) as T | undefined;
    if (array && array.length >= length) return array;
    if (array) this.lasting.free(array);
    this.arrays.set(name, (array = make()));
    return array;
  }
}
