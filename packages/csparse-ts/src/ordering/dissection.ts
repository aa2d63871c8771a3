import { identityOrder } from '../indexing.ts';
import { DissectionRecord, SpaceRecord } from '../kernels.generated.ts';
import { submit } from '../kernels.ts';
import { withArena } from '../runtime/arena.ts';
import { finish } from '../runtime/queue.ts';
import { threadCount } from '../runtime/threads.ts';
import { type Graph, withDenseLast } from './graph.ts';

/** The levels that are cut one at a time, to give the threads pieces of their own. */
const SHARED_LEVELS = 4;

/** The vertices in multilevel nested dissection order. */
export function orderByDissection(graph: Graph): Int32Array {
  return withDenseLast(graph, ({ start, neighbours }) =>
    withArena((arena) => {
      const size = start.length - 1;
      const order = arena.int32(identityOrder(size));
      const labels = arena.int32(threadCount() * size);
      const job = DissectionRecord.create(arena, {
        size,
        start: arena.int32(start),
        neighbours: arena.int32(neighbours),
        order,
        labels,
      });
      const words = arena.int32(roomFor(start, order) + 2 ** SHARED_LEVELS * SPARE_ROOM);
      let pieces = [[0, size]];
      for (let level = 0; level <= SHARED_LEVELS; level++) {
        const rooms = pieces.map(
          ([from, to]) => roomFor(start, order.subarray(from, to)) + SPARE_ROOM,
        );
        let used = 0;
        const results = pieces.map(([from, to], k) => {
          const space = SpaceRecord.create(arena, {
            words: words.subarray(used),
            capacity: rooms[k],
            used: 0,
            seed: 0,
          });
          const ends = arena.int32(2);
          used += rooms[k];
          submit(
            level < SHARED_LEVELS ? 'dissectOnce' : 'dissectFully',
            from,
            to,
            job,
            space,
            ends,
          );
          return { from, ends };
        });
        finish();
        pieces = results.flatMap(({ from, ends: [middle, end] }) =>
          middle > from
            ? [
                [from, middle],
                [middle, end],
              ]
            : [],
        );
      }
      return order.slice();
    }),
  );
}

const SPARE_ROOM = 2 ** 15;

/** The integers that hold a piece with all its coarser copies. */
function roomFor(start: Int32Array, piece: Int32Array): number {
  let room = 0;
  for (let k = 0; k < piece.length; k++) room += 24 + 9 * (start[piece[k] + 1] - start[piece[k]]);
  return room;
}
