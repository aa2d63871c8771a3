import type { SparseMatrix } from './matrix.ts';

/** A row that differs from its column by more than `tolerance` × √|aᵢᵢ aⱼⱼ|, or −1. */
export function firstAsymmetry(matrix: SparseMatrix, tolerance = 1e-12): number {
  const { columns, columnStart, rowIndices, values } = matrix;
  const roots = new Float64Array(columns);
  // The first entry of each column below the diagonal that has not met its mirror image yet.
  const next = new Int32Array(columns);
  const differ = (i: number, j: number, gap: number): boolean =>
    Math.abs(gap) > tolerance * roots[i] * roots[j];
  const skipUnmatched = (i: number, before: number): boolean => {
    for (; next[i] < columnStart[i + 1] && rowIndices[next[i]] < before; next[i]++) {
      if (differ(i, rowIndices[next[i]], values[next[i]])) return false;
    }
    return true;
  };
  for (let j = 0; j < columns; j++) {
    let end = columnStart[j];
    while (end < columnStart[j + 1] && rowIndices[end] < j) end++;
    next[j] = end;
    if (end < columnStart[j + 1] && rowIndices[end] === j)
      roots[j] = Math.sqrt(Math.abs(values[next[j]++]));
    for (let k = columnStart[j]; k < end; k++) {
      const i = rowIndices[k];
      if (!skipUnmatched(i, j)) return i;
      const matched = next[i] < columnStart[i + 1] && rowIndices[next[i]] === j;
      if (differ(i, j, values[k] - (matched ? values[next[i]++] : 0))) return i;
    }
  }
  for (let i = 0; i < columns; i++) if (!skipUnmatched(i, columns)) return i;
  return -1;
}
