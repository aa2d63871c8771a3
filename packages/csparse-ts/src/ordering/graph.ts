import { accumulate } from '../indexing.ts';
import { inOrder, residentInts } from '../kernels.ts';
import { withArena } from '../runtime/arena.ts';
import { flip, type SparseMatrix } from '../sparse/matrix.ts';

/** An undirected graph: vertex v has the neighbours from `start[v]` up to `start[v + 1]`. */
export interface Graph {
  readonly start: Int32Array;
  readonly neighbours: Int32Array;
}

/** The graph of a lower triangle whose rows end in the diagonal. */
export function graphOfTriangle(rowStart: Int32Array, columns: Int32Array): Graph {
  const n = rowStart.length - 1;
  return withArena((arena) => {
    const triangle = [residentInts(arena, rowStart), residentInts(arena, columns)] as const;
    const start = arena.int32(n + 2);
    inOrder(n, 'mirrorRows', ...triangle, start, 0);
    const neighbours = arena.int32(accumulate(start));
    inOrder(n, 'mirrorRows', ...triangle, start, neighbours);
    return { start: start.slice(0, n + 1), neighbours: neighbours.slice() };
  });
}

/** Orders a graph by `method`, after setting aside for last the vertices that would slow it down. */
export function withDenseLast(graph: Graph, method: (graph: Graph) => Int32Array): Int32Array {
  const { start, neighbours } = graph;
  const n = start.length - 1;
  const limit = 10 * Math.sqrt(n);
  if (!hasListOver(start, limit)) return method(graph);
  const order = new Int32Array(n);
  const labels = new Int32Array(n);
  let kept = 0;
  for (let v = 0, last = n; v < n; v++) {
    labels[v] = start[v + 1] - start[v] > limit ? --last : kept++;
    order[labels[v]] = v;
  }
  const rest = { start: new Int32Array(kept + 1), neighbours: new Int32Array(neighbours.length) };
  let at = 0;
  for (let label = 0; label < kept; label++) {
    for (let k = start[order[label]]; k < start[order[label] + 1]; k++) {
      if (labels[neighbours[k]] < kept) rest.neighbours[at++] = labels[neighbours[k]];
    }
    rest.start[label + 1] = at;
  }
  order.set(
    method({ start: rest.start, neighbours: rest.neighbours.subarray(0, at) }).map(
      (label) => order[label],
    ),
  );
  return order;
}

function hasListOver(start: Int32Array, limit: number): boolean {
  for (let v = 1; v < start.length; v++) if (start[v] - start[v - 1] > limit) return true;
  return false;
}

/** The graph whose vertex v has the neighbours that `list` names, without repeats or v itself. */
function graphFromLists(n: number, list: (v: number, add: (u: number) => void) => void): Graph {
  const start = new Int32Array(n + 1);
  const latest = new Int32Array(n);
  let neighbours = new Int32Array(4 * n);
  let count = 0;
  let v = 0;
  const add = (u: number): void => {
    if (latest[u] === v + 1) return;
    latest[u] = v + 1;
    neighbours[count++] = u;
  };
  for (; v < n; start[++v] = count) {
    if (count + n > neighbours.length) {
      const larger = new Int32Array(2 * neighbours.length);
      larger.set(neighbours);
      neighbours = larger;
    }
    latest[v] = v + 1;
    list(v, add);
  }
  return { start, neighbours: neighbours.subarray(0, count) };
}

function addColumn(
  { columnStart, rowIndices }: SparseMatrix,
  j: number,
  add: (u: number) => void,
): void {
  for (let k = columnStart[j]; k < columnStart[j + 1]; k++) add(rowIndices[k]);
}

/** The graph of A + Aᵀ. */
export function graphOfSum(matrix: SparseMatrix): Graph {
  const transposed = flip(matrix);
  return graphFromLists(matrix.columns, (j, add) => {
    addColumn(matrix, j, add);
    addColumn(transposed, j, add);
  });
}

/** The graph of AᵀA, without the rows so long that they would make it dense. */
export function graphOfColumns(matrix: SparseMatrix): Graph {
  const rows = flip(matrix);
  const limit = 10 * Math.sqrt(matrix.columns);
  return graphFromLists(matrix.columns, (j, add) => {
    for (let k = matrix.columnStart[j]; k < matrix.columnStart[j + 1]; k++) {
      const i = matrix.rowIndices[k];
      if (rows.columnStart[i + 1] - rows.columnStart[i] <= limit) addColumn(rows, i, add);
    }
  });
}

/** The column in which each row starts when the columns are taken in this order, or −1. */
function leftmostColumns(
  { rows, columnStart, rowIndices }: SparseMatrix,
  order: Int32Array,
): Int32Array {
  const leftmost = new Int32Array(rows).fill(-1);
  for (const j of order.toReversed()) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) leftmost[rowIndices[k]] = j;
  }
  return leftmost;
}

/** Joins each row's first column to its others. In this order that has the same fill as AᵀA. */
export function starsOfRows(matrix: SparseMatrix, order: Int32Array): Graph {
  const rows = flip(matrix);
  const leftmost = leftmostColumns(matrix, order);
  return graphFromLists(matrix.columns, (j, add) => {
    for (let k = matrix.columnStart[j]; k < matrix.columnStart[j + 1]; k++) {
      const i = matrix.rowIndices[k];
      if (leftmost[i] === j) addColumn(rows, i, add);
      else add(leftmost[i]);
    }
  });
}
