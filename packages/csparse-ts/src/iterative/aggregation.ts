import { type Blocks, ResidentBlocks } from '../blocks/matrix.ts';
import { accumulate } from '../indexing.ts';
import { NetworkRecord } from '../kernels.generated.ts';
import { inOrder } from '../kernels.ts';
import { type Arena, withArena } from '../runtime/arena.ts';
import { type Rows, rowsOf } from '../sparse/rows.ts';

/**
 * A prolongation from aggregates of block rows, which reproduces constants away from where they are
 * pinned, and a block row of each aggregate.
 */
export function coarsen(
  arena: Arena,
  matrix: Blocks,
  damping: number,
): { prolongation: Rows; roots: Int32Array } {
  const n = matrix.blockRows;
  const start = arena.int32(n + 1);
  return withArena((scratch) => {
    const resident = new ResidentBlocks(scratch, matrix);
    const room = 2 * (matrix.columns.length - n);
    const edges = rowsOf(
      scratch,
      n,
      scratch.int32(n + 2),
      scratch.int32(room),
      scratch.float64(room),
    );
    const roots = scratch.int32(n);
    const network = NetworkRecord.create(scratch, {
      edges: edges.record,
      heaviest: scratch.float64(n),
      ground: scratch.float64(n),
      aggregates: scratch.int32(n),
      roots,
      count: 0,
    });
    resident.ascend('listEdges', resident.record, network, false);
    const most = accumulate(edges.start) + n;
    resident.ascend('listEdges', resident.record, network, true);
    inOrder(n, 'foundAggregates', network);
    for (const last of [false, true]) inOrder(n, 'joinAggregates', network, last);
    const [indices, values] = [scratch.int32(most), scratch.float64(most)];
    inOrder(
      n,
      'smoothAggregates',
      network,
      damping,
      rowsOf(scratch, n, start, indices, values).record,
    );
    return {
      prolongation: rowsOf(
        arena,
        n,
        start,
        arena.int32(indices.subarray(0, start[n])),
        arena.float64(values.subarray(0, start[n])),
      ),
      roots: roots.slice(0, network.at(-1)),
    };
  });
}
