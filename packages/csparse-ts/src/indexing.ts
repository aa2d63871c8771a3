/** 0, 1, …, n − 1. */
export function identityOrder(n: number): Int32Array {
  const order = new Int32Array(n);
  for (let i = 0; i < n; i++) order[i] = i;
  return order;
}

/** The place of each index in a permutation. */
export function inverseOf(order: ArrayLike<number>): Int32Array {
  const places = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) places[order[k]] = k;
  return places;
}

/** Turns the lengths in start[1…] into offsets, and returns their total. */
export function accumulate(start: Int32Array): number {
  let total = 0;
  for (let i = 1; i < start.length; i++) start[i] = total += start[i];
  return total;
}

/** Where the entries with each key would start, if they were sorted by key. */
export function startsOfKeys(keys: ArrayLike<number>, count: number): Int32Array {
  const start = new Int32Array(count + 1);
  for (let k = 0; k < keys.length; k++) start[keys[k] + 1]++;
  accumulate(start);
  return start;
}

/** x[order[k]] for each k. */
export function gather(
  x: ArrayLike<number>,
  order: Int32Array,
  out: Float64Array = new Float64Array(order.length),
): Float64Array {
  for (let k = 0; k < order.length; k++) out[k] = x[order[k]];
  return out;
}

/** Puts x[k] at order[k]. */
export function scatter(
  x: Float64Array,
  order: Int32Array,
  out: Float64Array = new Float64Array(order.length),
): Float64Array {
  for (let k = 0; k < order.length; k++) out[order[k]] = x[k];
  return out;
}
