import { inverseOf } from '../indexing.ts';
import type { Symbolic } from './analyze.ts';

/** Runs of block columns that are stored with one list of block rows, which starts with them. */
export interface Supernodes {
  readonly columnStart: Int32Array;
  readonly rowStart: Int32Array;
  readonly rows: Int32Array;
}

export function findSupernodes(symbolic: Symbolic): Supernodes {
  const columnStart = groupColumns(symbolic);
  const rowStart = new Int32Array(columnStart.length);
  for (let s = 1; s < columnStart.length; s++) {
    const width = columnStart[s] - columnStart[s - 1];
    rowStart[s] = rowStart[s - 1] + width + symbolic.counts[columnStart[s] - 1] - 1;
  }
  return { columnStart, rowStart, rows: listRows(symbolic, columnStart, rowStart) };
}

/** The run that holds each index. */
export function ownersOf(start: Int32Array): Int32Array {
  const owners = new Int32Array(start[start.length - 1]);
  for (let s = 0, j = 0; j < owners.length; s++) while (j < start[s + 1]) owners[j++] = s;
  return owners;
}

/** Joins each run of columns to the run after it, which holds its parent, while few zeros come in. */
function groupColumns({ parent, counts, blockSize }: Symbolic): Int32Array {
  const n = parent.length;
  const starts = new Int32Array(n + 1);
  const entries = new Float64Array(n);
  let runs = 0;
  for (let j = 0; j < n; j++) {
    starts[runs] = j;
    let needed = counts[j];
    while (parent[j] === j + 1 && counts[j] === counts[j + 1] + 1) needed += counts[++j];
    while (runs > 0) {
      const above = parent[starts[runs] - 1];
      const width = j + 1 - starts[runs - 1];
      const stored = width * (counts[j] + (width - 1) / 2);
      const zeros = 1 - (needed + entries[runs - 1]) / stored;
      if (above < 0 || above > j || zeros > toleratedZeros(width * blockSize)) break;
      needed += entries[--runs];
    }
    entries[runs++] = needed;
  }
  starts[runs] = n;
  return starts.slice(0, runs + 1);
}

/** Narrow panels cost more in indexing than in arithmetic. */
function toleratedZeros(width: number): number {
  return width <= 4 ? 0.8 : width <= 16 ? 0.4 : width <= 48 ? 0.1 : 0.03;
}

/** Row i lies in the supernodes on the paths from its neighbours up to itself. */
function listRows(
  { graph, order, parent }: Symbolic,
  columnStart: Int32Array,
  rowStart: Int32Array,
): Int32Array {
  const { start, neighbours } = graph;
  const places = inverseOf(order);
  const owners = ownersOf(columnStart);
  const above = columnStart.subarray(1).map((end) => owners[Math.max(0, parent[end - 1])]);
  const rows = new Int32Array(rowStart[rowStart.length - 1]);
  const next = rowStart.slice();
  const latest = new Int32Array(above.length).fill(-1);
  for (let i = 0; i < order.length; i++) {
    rows[next[owners[i]]++] = latest[owners[i]] = i;
    for (let k = start[order[i]], end = start[order[i] + 1]; k < end; k++) {
      const j = places[neighbours[k]];
      if (j > i) continue;
      for (let s = owners[j]; latest[s] !== i; s = above[s]) rows[next[s]++] = latest[s] = i;
    }
  }
  return rows;
}
