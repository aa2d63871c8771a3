import { accumulate } from '../indexing.ts';

/** An undirected graph: vertex v has the neighbours from `start[v]` up to `start[v + 1]`. */
export interface Graph {
  readonly start: Int32Array;
  readonly neighbours: Int32Array;
}

/** The graph of a lower triangle whose rows end in the diagonal. */
export function graphOfTriangle(rowStart: Int32Array, columns: Int32Array): Graph {
  const n = rowStart.length - 1;
  const start = new Int32Array(n + 1);
  for (let i = 0; i < n; i++) {
    start[i + 1] += rowStart[i + 1] - rowStart[i] - 1;
    for (let k = rowStart[i]; k < rowStart[i + 1] - 1; k++) start[columns[k] + 1]++;
  }
  const neighbours = new Int32Array(accumulate(start));
  const next = start.slice();
  for (let i = 0; i < n; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1] - 1; k++) {
      neighbours[next[i]++] = columns[k];
      neighbours[next[columns[k]]++] = i;
    }
  }
  return { start, neighbours };
}

/** Orders a graph by `method`, after setting aside for last the vertices that would slow it down. */
export function withDenseLast(graph: Graph, method: (graph: Graph) => Int32Array): Int32Array {
  const { start, neighbours } = graph;
  const n = start.length - 1;
  const limit = 10 * Math.sqrt(n);
  const order = new Int32Array(n);
  const labels = new Int32Array(n);
  let kept = 0;
  for (let v = 0, last = n; v < n; v++) {
    labels[v] = start[v + 1] - start[v] > limit ? --last : kept++;
    order[labels[v]] = v;
  }
  if (kept === n) return method(graph);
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
