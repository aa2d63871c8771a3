/** A binary heap of items by their keys, which may fall. */
export class Heap {
  private readonly keys: Float64Array;
  private readonly items: Int32Array;
  private readonly places: Int32Array;
  size = 0;

  constructor(keys: Float64Array) {
    this.keys = keys;
    this.items = new Int32Array(keys.length);
    this.places = new Int32Array(keys.length).fill(-1);
  }

  /** Enters an item, or moves it after its key has fallen. */
  lower(item: number): void {
    const { keys, items } = this;
    let at = this.places[item] < 0 ? this.size++ : this.places[item];
    for (; at > 0 && keys[items[(at - 1) >> 1]] > keys[item]; at = (at - 1) >> 1) {
      this.put(items[(at - 1) >> 1], at);
    }
    this.put(item, at);
  }

  pop(): number {
    const { keys, items } = this;
    const [least, last] = [items[0], items[--this.size]];
    let at = 0;
    for (let child = 1; child < this.size; child = 2 * at + 1) {
      if (child + 1 < this.size && keys[items[child + 1]] < keys[items[child]]) child++;
      if (keys[items[child]] >= keys[last]) break;
      this.put(items[child], at);
      at = child;
    }
    this.put(last, at);
    return least;
  }

  private put(item: number, at: number): void {
    this.items[at] = item;
    this.places[item] = at;
  }
}
