import { TreeRecord } from '../kernels.generated.ts';
import { inOrder, run } from '../kernels.ts';
import type { Graph } from '../ordering/graph.ts';
import { type Arena, withArena } from '../runtime/arena.ts';

/** What eliminating a graph's vertices in some order gives. Columns are places in that order. */
export interface Elimination {
  /** The vertex of each column. Every subtree is a run of columns that ends in its root. */
  readonly order: Int32Array;
  /** The first row below the diagonal in each column of L, or −1. */
  readonly parent: Int32Array;
  /** The entries in each column of L, the diagonal included. */
  readonly counts: Int32Array;
}

/** The fields of the kernels' `Tree`. */
type Tree = Record<'start' | 'neighbours' | 'order' | 'places' | 'parent', Int32Array>;

export function residentTree(
  arena: Arena,
  { start, neighbours }: Graph,
  order: Int32Array,
  parent?: Int32Array,
): Tree {
  return {
    start: arena.int32(start),
    neighbours: arena.int32(neighbours),
    ...residentOrder(arena, order),
    parent: arena.int32(parent ?? order.length),
  };
}

export function residentOrder(arena: Arena, given: Int32Array): Pick<Tree, 'order' | 'places'> {
  const [order, places] = [arena.int32(given), arena.int32(given.length)];
  inOrder(given.length, 'invert', order, places);
  return { order, places };
}

/** Rearranges an order into a postorder of its tree, which keeps the fill, and counts that fill. */
export function eliminationOf(graph: Graph, given: Int32Array): Elimination {
  const n = given.length;
  return withArena((arena) => {
    const [order, places, parent, counts, sizes] = [0, 1, 2, 3, 4].map(() => arena.int32(n));
    const work = arena.int32(n + 1);
    const first = residentTree(arena, graph, given);
    const tree = TreeRecord.create(arena, { ...first, order, places, parent });
    inOrder(n, 'linkColumns', TreeRecord.create(arena, first), work);
    inOrder(n, 'sumUpwards', first.parent, sizes, 1);
    run('postorder', n, TreeRecord.create(arena, first), sizes, work, tree);
    inOrder(n, 'sumUpwards', parent, sizes.fill(0), 1);
    inOrder(n, 'markLeaves', tree, sizes, work.fill(-1), arena.int32(parent), counts);
    inOrder(n, 'sumUpwards', parent, counts, 0);
    return { order: order.slice(), parent: parent.slice(), counts: counts.slice() };
  });
}

/** The entries of L and the sum of its squared column counts, when each vertex is a block. */
export function costOf(
  { counts }: Elimination,
  blockSize: number,
): { nonzeros: number; flops: number } {
  return withArena((arena) => {
    const totals = arena.float64(2);
    inOrder(counts.length, 'sumCounts', arena.int32(counts), blockSize, totals);
    return { nonzeros: totals[0], flops: totals[1] };
  });
}
