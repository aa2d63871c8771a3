/** The array, or a copy with room for `length` entries. Doubling keeps growth linear. */
export function withRoom<T extends Int32Array | Float64Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const Kind = array.constructor as new (length: number) => T;
  const larger = new Kind(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}

/** Integers whose number is not known beforehand. */
export class IntList {
  data = new Int32Array(8);
  length = 0;

  push(value: number): void {
    if (this.length === this.data.length) this.reserve(1);
    this.data[this.length++] = value;
  }

  reserve(more: number): void {
    this.data = withRoom(this.data, this.length + more);
  }

  view(): Int32Array {
    return this.data.subarray(0, this.length);
  }
}
