import { run } from '../kernels.ts';
import { withArena } from '../runtime/arena.ts';
import { type Graph, withDenseLast } from './graph.ts';

/** The vertices in approximate minimum degree order. */
export function orderByDegree(graph: Graph): Int32Array {
  return withDenseLast(graph, ({ start, neighbours }) =>
    withArena((arena) => {
      const n = start.length - 1;
      const order = arena.int32(n);
      const space = arena.int32(run('minimumDegreeSpace', n, neighbours.length));
      run('startMinimumDegree', n, n, arena.int32(start), arena.int32(neighbours), order, space);
      // Short calls let the engine swap in its optimised code, which it cannot do within a call.
      while (run('eliminate', space, 1000));
      return order.slice();
    }),
  );
}
