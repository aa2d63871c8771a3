import { Doubles, Ints } from './arrays';
import { Panels } from './panels';
import { Tree } from './tree';

/**
 * Joins each run of block columns to the run after it, which holds its parent, while few zeros come
 * in. Returns the number of runs. `entries` is work space for the nonzeros of each.
 */
export function groupColumns(
  n: i32,
  b: i32,
  parent: Ints,
  counts: Ints,
  entries: Doubles,
  starts: Ints,
): i32 {
  let runs = 0;
  for (let j = 0; j < n; j++) {
    starts[runs] = j;
    let needed = f64(counts[j]);
    while (parent[j] === j + 1 && counts[j] === counts[j + 1] + 1) needed += counts[++j];
    while (runs > 0) {
      const above = parent[starts[runs] - 1];
      const width = j + 1 - starts[runs - 1];
      const stored = f64(width) * (f64(counts[j]) + 0.5 * (width - 1));
      const zeros = 1 - (needed + entries[runs - 1]) / stored;
      if (above < 0 || above > j || zeros > toleratedZeros(width * b)) break;
      needed += entries[--runs];
    }
    entries[runs++] = needed;
  }
  starts[runs] = n;
  return runs;
}

/** Narrow panels cost more in indexing than in arithmetic. */
function toleratedZeros(width: i32): f64 {
  if (width <= 4) return 0.8;
  if (width <= 16) return 0.4;
  return width <= 48 ? 0.1 : 0.03;
}

/** Writes each run's number at the indices that it holds. */
export function markOwners(from: i32, to: i32, start: Ints, owners: Ints): void {
  for (let s = from; s < to; s++) for (let j = start[s]; j < start[s + 1]; j++) owners[j] = s;
}

/** Writes each supernode's number of rows one place on. */
export function countRows(
  from: i32,
  to: i32,
  columnStart: Ints,
  counts: Ints,
  rowStart: Ints,
): void {
  for (let s = from; s < to; s++)
    rowStart[s + 1] = columnStart[s + 1] - columnStart[s] + counts[columnStart[s + 1] - 1] - 1;
}

/** Row i lies in the supernodes on the paths from its neighbours up to itself. `latest` starts at −1. */
export function listRows(
  from: i32,
  to: i32,
  tree: Tree,
  columnStart: Ints,
  owners: Ints,
  latest: Ints,
  next: Ints,
  rows: Ints,
): void {
  for (let i = from; i < to; i++) {
    latest[owners[i]] = i;
    rows[next.bump(owners[i])] = i;
    for (let k = tree.start[tree.order[i]], end = tree.start[tree.order[i] + 1]; k < end; k++) {
      const j = tree.places[tree.neighbours[k]];
      if (j > i) continue;
      for (let s = owners[j]; latest[s] !== i; s = owners[tree.parent[columnStart[s + 1] - 1]]) {
        latest[s] = i;
        rows[next.bump(s)] = i;
      }
    }
  }
}

/** Counts, or else lists, the `entries` of a `Factorization`. The starts are built as in a transpose. */
export function listEntries(
  from: i32,
  to: i32,
  rowStart: Ints,
  columns: Ints,
  places: Ints,
  start: Ints,
  entries: Ints,
): void {
  const counting = entries.at(0) === 0;
  for (let i = from; i < to; i++) {
    const row = places[i];
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const column = places[columns[k]];
      const at = 2 * start.bump(min(row, column) + 1 + i32(counting));
      if (counting) continue;
      entries[at] = max(row, column);
      entries[at + 1] = row >= column ? k : ~k;
    }
  }
}

/** Likewise for its `updates`. Counting also estimates each panel's work, and finds its parent. */
export function listUpdates(
  from: i32,
  to: i32,
  l: Panels,
  owners: Ints,
  parent: Ints,
  work: Doubles,
  start: Ints,
  updates: Ints,
): void {
  const counting = updates.at(0) === 0;
  for (let p = from; p < to; p++) {
    const rows = l.rowsOf(p);
    const height = l.heights[p];
    const depth = f64(l.width(p) + 8);
    parent[p] = l.width(p) < height ? owners[rows[l.width(p)]] : -1;
    if (counting) work[p] += 0.5 * height * depth * depth;
    for (let first = l.width(p), end = first; first < height; first = end) {
      const target = owners[rows[first]];
      while (end < height && rows[end] < l.columnStart[target + 1]) end++;
      const at = 2 * start.bump(target + 1 + i32(counting));
      if (counting) work[target] += depth * (height - first + 4) * (end - first + 4);
      else {
        updates[at] = p;
        updates[at + 1] = first;
      }
    }
  }
}
