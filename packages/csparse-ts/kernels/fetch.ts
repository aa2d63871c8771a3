// WebAssembly has no prefetch, and the processor's own does not follow loops that read several rows
// of a large block at once. So a pass first reads through a run of block rows in one stream.
import { Blocks, Doubles } from './arrays';

/** A run's diagonal blocks have about this many entries, which keeps the run within the second cache. */
const RUN: i32 = 4096;

/**
 * Call it before row i of a pass over the rows `from` up to `to`, in the direction `way`. It fetches
 * the rows' packed `factors`, or if those are at address 0 their diagonal blocks.
 */
export function fetchAhead(
  a: Blocks,
  factors: Doubles,
  i: i32,
  from: i32,
  to: i32,
  way: i32,
): void {
  const area = a.size * a.size;
  const rows = 1 + RUN / area;
  if ((way > 0 ? i - from : to - 1 - i) % rows !== 0) return;
  const first = way > 0 ? i : max(from, i + 1 - rows);
  const end = way > 0 ? min(to, i + rows) : i + 1;
  const skipped = i32(factors.at(0) !== 0);
  for (let row = first; row < end; row++) {
    const blocks = a.rowStart[row + 1] - a.rowStart[row] - skipped;
    fetch(a.values.from(a.rowStart[row] * area), blocks * area);
  }
  const packed = (area + a.size) >> 1;
  if (skipped) fetch(factors.from(first * packed), (end - first) * packed);
}

/** A load may trap, so the compiler keeps it. */
function fetch(numbers: Doubles, count: i32): void {
  for (let at = numbers.at(0), end = numbers.at(count); at < end; at += 64) load<i32>(at);
}
