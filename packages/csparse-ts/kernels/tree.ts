// The elimination tree of a graph in some order. Columns are places in that order.
import { Doubles, Ints } from './arrays';

@unmanaged
export class Tree {
  start: Ints;
  neighbours: Ints;
  /** The vertex of each column, and the column of each vertex. */
  order: Ints;
  places: Ints;
  /** The first row below the diagonal in each column of L, or −1. */
  parent: Ints;
}

/** Counts, or else lists, the graph of a lower triangle. Its starts are built as in a transpose. */
export function mirrorRows(
  from: i32,
  to: i32,
  rowStart: Ints,
  columns: Ints,
  start: Ints,
  neighbours: Ints,
): void {
  const counting = neighbours.at(0) === 0;
  for (let i = from; i < to; i++) {
    for (let k = rowStart[i], last = rowStart[i + 1] - 1; k < last; k++) {
      const j = columns[k];
      if (counting) {
        start.bump(i + 2);
        start.bump(j + 2);
      } else {
        neighbours[start.bump(i + 1)] = j;
        neighbours[start.bump(j + 1)] = i;
      }
    }
  }
}

export function invert(from: i32, to: i32, order: Ints, places: Ints): void {
  for (let k = from; k < to; k++) places[order[k]] = k;
}

/** Fills in the parents, by Liu's algorithm with path compression. */
export function linkColumns(from: i32, to: i32, tree: Tree, shortcut: Ints): void {
  for (let j = from; j < to; j++) {
    shortcut[j] = j;
    tree.parent[j] = -1;
    for (let k = tree.start[tree.order[j]], end = tree.start[tree.order[j] + 1]; k < end; k++) {
      for (let i = tree.places[tree.neighbours[k]]; i < j;) {
        const above = shortcut[i];
        shortcut[i] = j;
        if (above === i) tree.parent[i] = j;
        i = above === i ? j : above;
      }
    }
  }
}

/** Replaces each entry by the sum of entry + `extra` over its subtree. */
export function sumUpwards(from: i32, to: i32, parent: Ints, sums: Ints, extra: i32): void {
  for (let j = from; j < to; j++) {
    sums[j] += extra;
    if (parent[j] >= 0) sums[parent[j]] += sums[j];
  }
}

/**
 * Writes the tree again in a postorder in which siblings keep their order. `room[j + 1]` is the end
 * of what is left beneath column j, and `room[0]` serves the roots.
 */
export function postorder(n: i32, tree: Tree, sizes: Ints, room: Ints, out: Tree): void {
  room[0] = n;
  for (let j = n - 1; j >= 0; j--) {
    const above = tree.parent[j];
    const place = room[above + 1] - 1;
    room[j + 1] = place;
    room[above + 1] -= sizes[j];
    out.order[place] = tree.order[j];
    out.places[tree.order[j]] = place;
    out.parent[place] = above < 0 ? -1 : out.places[tree.order[above]];
  }
}

/**
 * After Gilbert, Ng and Peyton. Row i of L is a subtree. Put +1 on each of its leaves, and −1 where
 * consecutive leaves meet and above its root: the sum beneath j is then 1 just if it holds j.
 * `lastSeen` starts at −1, and `shortcut` leads from a finished column towards an unfinished ancestor.
 */
export function markLeaves(
  from: i32,
  to: i32,
  tree: Tree,
  sizes: Ints,
  lastSeen: Ints,
  shortcut: Ints,
  marks: Ints,
): void {
  for (let j = from; j < to; j++) {
    if (sizes[j] === 1) marks.bump(j);
    if (tree.parent[j] >= 0) marks[tree.parent[j]] -= 1;
    for (let k = tree.start[tree.order[j]], end = tree.start[tree.order[j] + 1]; k < end; k++) {
      const i = tree.places[tree.neighbours[k]];
      if (i < j) continue;
      const previous = lastSeen[i];
      lastSeen[i] = j;
      if (previous > j - sizes[j]) continue;
      marks.bump(j);
      if (previous < 0) continue;
      let meeting = previous;
      while (meeting < j) meeting = shortcut[meeting];
      marks[meeting] -= 1;
      for (let node = previous; node < j;) {
        const next = shortcut[node];
        shortcut[node] = meeting;
        node = next;
      }
    }
  }
}

/** Adds the column counts of L, and their squares, when each vertex is a block of order b. */
export function sumCounts(from: i32, to: i32, counts: Ints, b: i32, totals: Doubles): void {
  for (let j = from; j < to; j++) {
    for (let c = 0; c < b; c++) {
      const count = f64(counts[j]) * b - c;
      totals[0] += count;
      totals[1] += count * count;
    }
  }
}
