import { checked, type SparseMatrix } from '../sparse/matrix.ts';

/** As many entries as can be chosen with no two in one row or column. −1 marks the unmatched. */
export interface Matching {
  readonly rowOfColumn: Int32Array;
  readonly columnOfRow: Int32Array;
  /** The number of entries chosen: the structural rank. */
  readonly size: number;
}

/** A maximum matching of the pattern, by Hopcroft and Karp's algorithm. */
export function maximumMatching(matrix: SparseMatrix): Matching {
  const a = checked(matrix);
  const matching = {
    rowOfColumn: new Int32Array(a.columns).fill(-1),
    columnOfRow: new Int32Array(a.rows).fill(-1),
    size: 0,
  };
  for (let before = -1; matching.size > before;) {
    before = matching.size;
    matching.size += augment(
      a,
      matching,
      alternatingDistances(a, matching.rowOfColumn, matching.columnOfRow),
    );
  }
  return matching;
}

/** How many matched entries lie on the shortest alternating path from an unmatched column, or −1. */
export function alternatingDistances(
  { columns, columnStart, rowIndices }: SparseMatrix,
  rowOfColumn: Int32Array,
  columnOfRow: Int32Array,
): Int32Array {
  const distances = new Int32Array(columns).fill(-1);
  const queue = new Int32Array(columns);
  let tail = 0;
  for (let j = 0; j < columns; j++) if (rowOfColumn[j] < 0) distances[(queue[tail++] = j)] = 0;
  for (let head = 0; head < tail; head++) {
    const j = queue[head];
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      const next = columnOfRow[rowIndices[k]];
      if (next >= 0 && distances[next] < 0) distances[(queue[tail++] = next)] = distances[j] + 1;
    }
  }
  return distances;
}

/** Flips disjoint paths that climb the distances to an unmatched row, and returns their number. */
function augment(
  { columns, columnStart, rowIndices }: SparseMatrix,
  { rowOfColumn, columnOfRow }: Matching,
  distances: Int32Array,
): number {
  const next = columnStart.slice();
  const path = new Int32Array(columns);
  let gained = 0;
  for (let root = 0; root < columns; root++) {
    path[0] = root;
    for (let depth = distances[root] === 0 ? 0 : -1; depth >= 0;) {
      const j = path[depth];
      if (next[j] === columnStart[j + 1]) {
        depth--;
        continue;
      }
      const onward = columnOfRow[rowIndices[next[j]++]];
      if (onward >= 0) {
        if (distances[onward] === depth + 1) path[++depth] = onward;
        continue;
      }
      for (gained++; depth >= 0; depth--) {
        const column = path[depth];
        rowOfColumn[column] = rowIndices[next[column] - 1];
        columnOfRow[rowOfColumn[column]] = column;
        distances[column] = -1;
      }
    }
  }
  return gained;
}
