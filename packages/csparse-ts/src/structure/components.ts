import { checkedSquare, type SparseMatrix } from '../sparse/matrix.ts';

/** `permute(A, order, order)` is block upper triangular, with irreducible diagonal blocks. */
export interface Components {
  readonly order: Int32Array;
  /** Where each block starts in `order`, and then its length. */
  readonly blockStart: Int32Array;
}

/** The strongly connected components of a square matrix's graph, by Tarjan's algorithm. */
export function stronglyConnectedComponents(matrix: SparseMatrix): Components {
  const { columnStart, rowIndices } = checkedSquare(matrix);
  return componentsOf(columnStart, rowIndices);
}

/** Vertex j leads to `targets[start[j]]` up to `targets[start[j + 1]]`, which must come no later. */
export function componentsOf(start: Int32Array, targets: Int32Array): Components {
  const n = start.length - 1;
  const [order, path, open, entered, lowest] = [0, 1, 2, 3, 4].map(() => new Int32Array(n));
  const next = start.slice();
  const blockStart = [0];
  const CLOSED = n + 1;
  for (let root = 0, clock = 0, opened = 0, placed = 0; root < n; root++) {
    path[0] = root;
    for (let depth = entered[root] ? -1 : 0; depth >= 0;) {
      const j = path[depth];
      if (!entered[j]) entered[j] = lowest[(open[opened++] = j)] = ++clock;
      if (next[j] < start[j + 1]) {
        const i = targets[next[j]];
        if (entered[i]) {
          lowest[j] = Math.min(lowest[j], lowest[i]);
          next[j]++;
        } else path[++depth] = i;
        continue;
      }
      depth--;
      if (lowest[j] < entered[j]) continue;
      while (lowest[j] !== CLOSED) lowest[(order[placed++] = open[--opened])] = CLOSED;
      blockStart.push(placed);
    }
  }
  return { order, blockStart: Int32Array.from(blockStart) };
}
