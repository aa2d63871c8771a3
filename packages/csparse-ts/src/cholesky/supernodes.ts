import { accumulate } from '../indexing.ts';
import { TreeRecord } from '../kernels.generated.ts';
import { inOrder, residentInts, run } from '../kernels.ts';
import { type Arena, withArena } from '../runtime/arena.ts';
import type { Symbolic } from './analyze.ts';
import { residentTree } from './tree.ts';

/** Runs of block columns that are stored with one list of block rows, which starts with them. */
export interface Supernodes {
  readonly columnStart: Int32Array;
  readonly rowStart: Int32Array;
  readonly rows: Int32Array;
}

export function findSupernodes({ graph, order, parent, counts, blockSize }: Symbolic): Supernodes {
  const n = order.length;
  return withArena((arena) => {
    const tree = residentTree(arena, graph, order, parent);
    const heights = arena.int32(counts);
    const starts = arena.int32(n + 1);
    const count = run('groupColumns', n, blockSize, tree.parent, heights, arena.float64(n), starts);
    const columnStart = starts.subarray(0, count + 1);
    const rowStart = arena.int32(count + 1);
    inOrder(count, 'countRows', columnStart, heights, rowStart);
    const rows = arena.int32(accumulate(rowStart));
    const latest = arena.int32(count).fill(-1);
    inOrder(
      n,
      'listRows',
      TreeRecord.create(arena, tree),
      columnStart,
      ownersOf(arena, columnStart),
      latest,
      arena.int32(rowStart),
      rows,
    );
    return { columnStart: columnStart.slice(), rowStart: rowStart.slice(), rows: rows.slice() };
  });
}

/** The run that holds each index. */
export function ownersOf(arena: Arena, start: Int32Array): Int32Array {
  const owners = arena.int32(start[start.length - 1]);
  inOrder(start.length - 1, 'markOwners', residentInts(arena, start), owners);
  return owners;
}
