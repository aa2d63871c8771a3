/** Moves the entries with keys below the pivot to the front, without a branch to mispredict. */
function divide(keys: Float64Array, items: Int32Array, start: number, end: number, pivot: number) {
  let below = start;
  for (let k = start; k < end; k++) {
    const key = keys[k];
    const item = items[k];
    keys[k] = keys[below];
    items[k] = items[below];
    keys[below] = key;
    items[below] = item;
    below += +(key < pivot);
  }
  return below;
}

/** Position k of a sequence that spreads evenly over a range and follows no period of a grid. */
export function scattered(start: number, end: number, k: number): number {
  return start + Math.floor(((Math.imul(k + 1, 0x9e3779b9) >>> 0) / 2 ** 32) * (end - start));
}

const sample = new Float64Array(63);

/** A key close to the one of the given rank, and a little toward the middle of the range. */
function pivotFor(keys: Float64Array, start: number, end: number, rank: number): number {
  const size = end - start;
  if (size < 2048) {
    const a = keys[start + (size >> 2)];
    const b = keys[rank];
    const c = keys[end - 1 - (size >> 2)];
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }
  for (let k = 0; k < sample.length; k++) {
    sample[k] = keys[scattered(start, end, k)];
  }
  return sample.sort()[Math.floor((0.06 + (0.88 * (rank - start)) / size) * sample.length)];
}

/**
 * Reorders keys and items alike in [start, end), so that no key before `rank` exceeds one after.
 */
export function select(
  keys: Float64Array,
  items: Int32Array,
  start: number,
  end: number,
  rank: number,
): void {
  while (start < rank && rank < end) {
    const pivot = pivotFor(keys, start, end, rank);
    let split = divide(keys, items, start, end, pivot);
    if (split === start) {
      // The pivot is the least key: set aside all that equal it.
      const above = pivot + Math.abs(pivot) * Number.EPSILON + Number.MIN_VALUE;
      split = divide(keys, items, start, end, above);
      if (split >= rank || split === start) return;
    }
    if (split <= rank) start = split;
    else end = split;
  }
}
