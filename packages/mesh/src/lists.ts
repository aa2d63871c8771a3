import type { Lists } from './mesh.ts';

export function listCount({ offsets }: Lists): number {
  return offsets.length - 1;
}

/** A copy of list i. */
export function listAt({ offsets, indices }: Lists, i: number): number[] {
  const list = [];
  for (let k = offsets[i]; k < offsets[i + 1]; k++) list.push(indices[k]);
  return list;
}

/** Lists of one length. */
export function uniformLists(indices: Int32Array, size: number): Lists {
  const offsets = new Int32Array(indices.length / size + 1);
  for (let i = 0; i < offsets.length; i++) offsets[i] = i * size;
  return { offsets, indices };
}

/** The items with each key from 0 to `bound` − 1, ascending. */
export function groupByKey(keys: Int32Array, bound: number): Lists {
  const offsets = new Int32Array(bound + 1);
  for (let i = 0; i < keys.length; i++) offsets[keys[i]]++;
  for (let key = 0; key < bound; key++) offsets[key + 1] += offsets[key];
  const indices = new Int32Array(keys.length);
  for (let i = keys.length - 1; i >= 0; i--) indices[--offsets[keys[i]]] = i;
  return { offsets, indices };
}

/** For each entry of `indices`, the one that follows it when its list is read as a ring. */
export function successors({ offsets, indices }: Lists): Int32Array {
  const next = new Int32Array(indices.length);
  next.set(indices.subarray(1));
  for (let i = 1; i < offsets.length; i++) next[offsets[i] - 1] = indices[offsets[i - 1]];
  return next;
}

/** For each entry of `indices`, the list that holds it. */
export function owners({ offsets, indices }: Lists): Int32Array {
  const owner = new Int32Array(indices.length);
  for (let i = 0, k = 0; i + 1 < offsets.length; i++) while (k < offsets[i + 1]) owner[k++] = i;
  return owner;
}

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}

/** Lists whose number and lengths are not known beforehand. */
export class ListBuilder {
  count = 0;
  private length = 0;
  private offsets: Int32Array;
  private indices: Int32Array;

  constructor(expectedLists = 15, expectedEntries = 4 * expectedLists) {
    this.offsets = new Int32Array(expectedLists + 1);
    this.indices = new Int32Array(Math.max(expectedEntries, 1));
  }

  /** Appends to the open list. */
  push(index: number): void {
    if (this.length === this.indices.length) this.indices = doubled(this.indices);
    this.indices[this.length++] = index;
  }

  /** Ends the open list. */
  close(): void {
    if (++this.count === this.offsets.length) this.offsets = doubled(this.offsets);
    this.offsets[this.count] = this.length;
  }

  add(list: ArrayLike<number>): void {
    for (let k = 0; k < list.length; k++) this.push(list[k]);
    this.close();
  }

  finish(): Lists {
    const trim = (array: Int32Array, n: number) => (array.length === n ? array : array.slice(0, n));
    return {
      offsets: trim(this.offsets, this.count + 1),
      indices: trim(this.indices, this.length),
    };
  }
}

export function toLists(arrays: readonly ArrayLike<number>[]): Lists {
  const builder = new ListBuilder(arrays.length);
  for (const array of arrays) builder.add(array);
  return builder.finish();
}
