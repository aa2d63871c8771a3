import { threadIndex } from './env';
/** x ← x·x + x on `n` entries. */
export function probe(x: usize, n: i32): void {
  for (let i = 0; i < n; i += 2) { const v = v128.load(x + i * 8); v128.store(x + i * 8, Lanes.madd(v, v, v)); }
  store<f64>(x, threadIndex);
}
