// Smoothed aggregation on a matrix's block graph, where an edge weighs minus its block's trace.
import type { Blocks } from '../blocks/matrix.ts';
import { accumulate } from '../indexing.ts';
import { allocate, type SparseMatrix, trimmed } from '../sparse/matrix.ts';

/** The edges of positive weight, in both directions. */
interface Network {
  readonly start: Int32Array;
  readonly neighbours: Int32Array;
  readonly weights: Float32Array | Float64Array;
  /** The largest weight at each node. */
  readonly heaviest: Float64Array;
  /** What ties each node to zero: the least that a row of its block sums to. */
  readonly ground: Float64Array;
}

/** An edge is strong when its weight is this fraction of the heaviest ones at its ends. */
const STRENGTH = 0.25;
const DAMPING = 2 / 3;
const NONE = -1;

/** Pᵀ, and a node of each aggregate. P reproduces constants away from where they are pinned. */
export function coarsen(matrix: Blocks): { transposed: SparseMatrix; roots: Int32Array } {
  const network = networkOf(matrix);
  const { aggregates, roots } = aggregate(network);
  return { transposed: smooth(network, aggregates, roots.length), roots };
}

function networkOf({ blockSize: b, blockRows: n, rowStart, columns, values }: Blocks): Network {
  const stored = new Float64Array(columns.length);
  const start = new Int32Array(n + 1);
  const rowSums = new Float64Array(n * b);
  for (let i = 0; i < n; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const j = columns[k];
      for (let c = 0; c < b; c++) {
        const value = values[k * b * b + c * (b + 1)];
        stored[k] -= value / b;
        rowSums[i * b + c] += value;
        if (j < i) rowSums[j * b + c] += value;
      }
      if (j === i || !(stored[k] > 0)) continue;
      start[i + 1]++;
      start[j + 1]++;
    }
  }
  const neighbours = new Int32Array(accumulate(start));
  const weights = new Float64Array(neighbours.length);
  const heaviest = new Float64Array(n);
  const next = start.slice();
  for (let i = 0; i < n; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1] - 1; k++) {
      const j = columns[k];
      if (!(stored[k] > 0)) continue;
      neighbours[next[i]] = j;
      neighbours[next[j]] = i;
      weights[next[i]++] = weights[next[j]++] = stored[k];
      heaviest[i] = Math.max(heaviest[i], stored[k]);
      heaviest[j] = Math.max(heaviest[j], stored[k]);
    }
  }
  const ground = b === 1 ? rowSums.map((sum) => Math.max(0, sum)) : new Float64Array(n);
  return { start, neighbours, weights, heaviest, ground };
}

/** Roots take all their strong neighbours; each other node follows its heaviest edge into an aggregate. */
function aggregate({ start, neighbours, weights, heaviest, ground }: Network): {
  aggregates: Int32Array;
  roots: Int32Array;
} {
  const n = heaviest.length;
  const aggregates = new Int32Array(n).fill(NONE);
  const roots = new Int32Array(n);
  const isStrong = (i: number, k: number): boolean =>
    weights[k] >= STRENGTH * Math.max(heaviest[i], heaviest[neighbours[k]]);
  let count = 0;
  for (let i = 0; i < n; i++) {
    if (aggregates[i] !== NONE || ground[i] > 20 * heaviest[i]) continue;
    let free = 0;
    for (let k = start[i]; k < start[i + 1] && free >= 0; k++) {
      if (isStrong(i, k)) free = aggregates[neighbours[k]] === NONE ? free + 1 : -1;
    }
    if (free <= 0) continue;
    for (let k = start[i]; k < start[i + 1]; k++)
      if (isStrong(i, k)) aggregates[neighbours[k]] = count;
    aggregates[i] = count;
    roots[count++] = i;
  }
  const joined = aggregates.slice();
  for (const known of [aggregates, joined]) {
    for (let i = 0; i < n; i++) {
      if (joined[i] !== NONE || heaviest[i] === 0 || ground[i] > 20 * heaviest[i]) continue;
      for (let k = start[i], best = STRENGTH * heaviest[i]; k < start[i + 1]; k++) {
        if (known[neighbours[k]] === NONE || weights[k] < best) continue;
        best = weights[k];
        joined[i] = known[neighbours[k]];
      }
      if (known === joined && joined[i] === NONE) roots[(joined[i] = count++)] = i;
    }
  }
  return { aggregates: joined, roots: roots.subarray(0, count) };
}

/** One damped Jacobi step on the aggregates' indicator functions, along each node's heavy edges. */
function smooth(
  { start, neighbours, weights, heaviest, ground }: Network,
  aggregates: Int32Array,
  count: number,
): SparseMatrix {
  const n = aggregates.length;
  const result = allocate(count, n, neighbours.length + n);
  const { columnStart, rowIndices, values } = result;
  const places = new Int32Array(count).fill(-1);
  for (let i = 0, end = 0; i < n; columnStart[++i] = end) {
    if (aggregates[i] === NONE) continue;
    const first = end++;
    rowIndices[first] = aggregates[i];
    places[aggregates[i]] = first;
    let total = ground[i];
    for (let k = start[i]; k < start[i + 1]; k++) {
      if (weights[k] < STRENGTH * heaviest[i]) continue;
      total += weights[k];
      const target = aggregates[neighbours[k]];
      if (target === NONE) continue;
      if (places[target] < first) rowIndices[(places[target] = end++)] = target;
      values[places[target]] += weights[k];
    }
    for (let at = first; at < end; at++) values[at] *= DAMPING / total;
    values[first] += 1 - DAMPING;
  }
  return trimmed(result);
}
