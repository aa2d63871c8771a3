import { inverseOf } from '../indexing.ts';
import type { Graph } from '../ordering/graph.ts';

/** What eliminating a graph's vertices in some order gives. Columns are places in that order. */
export interface Elimination {
  /** The vertex of each column. Every subtree is a run of columns that ends in its root. */
  readonly order: Int32Array;
  /** The first row below the diagonal in each column of L, or −1. */
  readonly parent: Int32Array;
  /** The entries in each column of L, the diagonal included. */
  readonly counts: Int32Array;
}

/** The elimination tree, by Liu's algorithm with path compression. */
export function treeOf({ start, neighbours }: Graph, order: Int32Array): Int32Array {
  const places = inverseOf(order);
  const parent = new Int32Array(order.length).fill(-1);
  const shortcut = new Int32Array(order.length);
  for (let j = 0; j < order.length; j++) {
    shortcut[j] = j;
    for (let k = start[order[j]], end = start[order[j] + 1]; k < end; k++) {
      for (let i = places[neighbours[k]]; i < j;) {
        const above = shortcut[i];
        shortcut[i] = j;
        if (above === i) parent[i] = j;
        i = above === i ? j : above;
      }
    }
  }
  return parent;
}

/** The number of nodes in each subtree of a forest whose parents follow their children. */
function subtreeSizes(parent: Int32Array): Int32Array {
  const sizes = new Int32Array(parent.length).fill(1);
  for (let j = 0; j < parent.length; j++) if (parent[j] >= 0) sizes[parent[j]] += sizes[j];
  return sizes;
}

/** The place of each node in a postorder of such a forest. Siblings keep their order. */
function postorderPlaces(parent: Int32Array): Int32Array {
  const sizes = subtreeSizes(parent);
  const places = new Int32Array(parent.length);
  // The end of the room that is left beneath each node; the first entry serves the roots.
  const room = new Int32Array(parent.length + 1);
  room[0] = parent.length;
  for (let j = parent.length - 1; j >= 0; j--) {
    room[j + 1] = places[j] = room[parent[j] + 1] - 1;
    room[parent[j] + 1] -= sizes[j];
  }
  return places;
}

/** Rearranges an order into a postorder of its tree, which keeps the fill, and counts that fill. */
export function eliminationOf(graph: Graph, given: Int32Array): Elimination {
  const tree = treeOf(graph, given);
  const places = postorderPlaces(tree);
  const order = new Int32Array(given.length);
  const parent = new Int32Array(given.length);
  for (let j = 0; j < given.length; j++) {
    order[places[j]] = given[j];
    parent[places[j]] = tree[j] < 0 ? -1 : places[tree[j]];
  }
  return { order, parent, counts: columnCounts(graph, order, parent) };
}

/**
 * After Gilbert, Ng and Peyton. Row i of L is a subtree. Put +1 on each of its leaves, and −1 where
 * consecutive leaves meet and above its root: the sum beneath j is then 1 just if it holds j.
 */
function columnCounts(
  { start, neighbours }: Graph,
  order: Int32Array,
  parent: Int32Array,
): Int32Array {
  const n = order.length;
  const places = inverseOf(order);
  const sizes = subtreeSizes(parent);
  const counts = new Int32Array(n);
  const lastSeen = new Int32Array(n).fill(-1);
  // Leads from a finished node towards its lowest unfinished ancestor.
  const shortcut = parent.slice();
  for (let j = 0; j < n; j++) {
    if (sizes[j] === 1) counts[j]++;
    if (parent[j] >= 0) counts[parent[j]]--;
    for (let k = start[order[j]], end = start[order[j] + 1]; k < end; k++) {
      const i = places[neighbours[k]];
      if (i < j) continue;
      const previous = lastSeen[i];
      lastSeen[i] = j;
      if (previous > j - sizes[j]) continue;
      counts[j]++;
      if (previous < 0) continue;
      let meeting = previous;
      while (meeting < j) meeting = shortcut[meeting];
      counts[meeting]--;
      for (let node = previous, next; node < j; node = next) {
        next = shortcut[node];
        shortcut[node] = meeting;
      }
    }
  }
  for (let j = 0; j < n; j++) if (parent[j] >= 0) counts[parent[j]] += counts[j];
  return counts;
}

/** The entries of L and the sum of its squared column counts, when each vertex is a block. */
export function costOf(
  { counts }: Elimination,
  blockSize: number,
): { nonzeros: number; flops: number } {
  let nonzeros = 0;
  let flops = 0;
  for (let j = 0; j < counts.length; j++) {
    for (let c = 0; c < blockSize; c++) {
      nonzeros += counts[j] * blockSize - c;
      flops += (counts[j] * blockSize - c) ** 2;
    }
  }
  return { nonzeros, flops };
}
