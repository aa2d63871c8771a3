import { groupByKey, listCount } from './lists.ts';
import type { Lists } from './mesh.ts';

/**
 * For each unordered pair {a[i], b[i]} of numbers below `bound`, the first i with the same pair
 * that also passes `same`. Pairs are bucketed by their smaller number, and within a bucket chained
 * by their larger one, so the time is linear however many pairs share a number.
 */
export function firstEqualPairs(
  a: Int32Array,
  b: Int32Array,
  bound: number,
  same?: (i: number, j: number) => boolean,
): Int32Array {
  // An entry holds the smaller number until its bucket is reached.
  const first = new Int32Array(a.length);
  for (let i = 0; i < a.length; i++) first[i] = Math.min(a[i], b[i]);
  const { offsets, indices } = groupByKey(first, bound);
  const latest = new Int32Array(bound).fill(-1);
  const earlier = new Int32Array(same ? a.length : 0);
  for (let low = 0; low < bound; low++) {
    const start = offsets[low];
    for (let k = start; k < offsets[low + 1]; k++) {
      const i = indices[k];
      const high = a[i] + b[i] - low;
      let match = latest[high];
      if (same) {
        earlier[k] = match;
        while (match >= start && !same(indices[match], i)) match = earlier[match];
      }
      if (match < start) latest[high] = match = k;
      first[i] = indices[match];
    }
  }
  return first;
}

/** For each set of distinct numbers below `bound`, the first set with the same members. */
export function firstEqualSets(sets: Lists, bound: number): Int32Array {
  const { offsets, indices } = sets;
  const low = new Int32Array(listCount(sets)).fill(bound - 1);
  const high = new Int32Array(low.length);
  const sums = new Int32Array(low.length);
  for (let i = 0; i < low.length; i++) {
    for (let k = offsets[i]; k < offsets[i + 1]; k++) {
      low[i] = Math.min(low[i], indices[k]);
      high[i] = Math.max(high[i], indices[k]);
      sums[i] += indices[k];
    }
  }
  const seenIn = new Int32Array(bound).fill(-1);
  return firstEqualPairs(low, high, bound, (i, j) => {
    const size = offsets[i + 1] - offsets[i];
    if (sums[i] !== sums[j] || size !== offsets[j + 1] - offsets[j]) return false;
    if (size <= 3) return true;
    for (let k = offsets[i]; k < offsets[i + 1]; k++) seenIn[indices[k]] = i;
    for (let k = offsets[j]; k < offsets[j + 1]; k++) if (seenIn[indices[k]] !== i) return false;
    return true;
  });
}

/** A hash table from unordered pairs of vertices to a number. */
export class PairTable {
  /** Low + 1, high and value for each slot. A slot that starts with 0 is free. */
  private slots: Int32Array;
  private size = 0;

  constructor(expected = 8) {
    this.slots = new Int32Array(3 * (2 * expected + 16));
  }

  /** −1 if the pair is absent. */
  get(a: number, b: number): number {
    const at = this.find(Math.min(a, b), Math.max(a, b));
    return this.slots[at] === 0 ? -1 : this.slots[at + 2];
  }

  set(a: number, b: number, value: number): void {
    if (5 * this.size > this.slots.length) this.grow();
    const low = Math.min(a, b);
    const at = this.find(low, a + b - low);
    if (this.slots[at] === 0) this.size++;
    this.slots[at] = low + 1;
    this.slots[at + 1] = a + b - low;
    this.slots[at + 2] = value;
  }

  clone(): PairTable {
    return Object.assign(new PairTable(), { slots: this.slots.slice(), size: this.size });
  }

  private find(low: number, high: number): number {
    const { slots } = this;
    const mixed = Math.imul(low, 0x9e3779b1) + high;
    const hash = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 0;
    let at = 3 * Math.floor((hash / 2 ** 32) * (slots.length / 3));
    while (slots[at] !== 0 && (slots[at] !== low + 1 || slots[at + 1] !== high)) {
      at = at + 3 === slots.length ? 0 : at + 3;
    }
    return at;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    this.size = 0;
    for (let at = 0; at < old.length; at += 3) {
      if (old[at] !== 0) this.set(old[at] - 1, old[at + 1], old[at + 2]);
    }
  }
}
