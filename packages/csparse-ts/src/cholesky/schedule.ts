import { accumulate } from '../indexing.ts';
import type { Arena } from '../runtime/arena.ts';
import type { Layout } from './layout.ts';
import { ownersOf } from './supernodes.ts';

/** Which panels update which, and the order in which threads take them. */
export interface Schedule {
  readonly updateStart: Int32Array;
  readonly updates: Int32Array;
  /** Ranges of panels: whole subtrees first, and then the panels above them one by one. */
  readonly tasks: number[];
}

export function schedule(arena: Arena, { columnStart, rowStart, heights, rows }: Layout): Schedule {
  const panels = heights.length;
  const owners = ownersOf(columnStart);
  const parent = new Int32Array(panels).fill(-1);
  const work = new Float64Array(panels);
  const forEachUpdate = (
    visit: (source: number, target: number, first: number, end: number) => void,
  ): void => {
    for (let p = 0; p < panels; p++) {
      for (
        let first = columnStart[p + 1] - columnStart[p], end = first;
        first < heights[p];
        first = end
      ) {
        const target = owners[rows[rowStart[p] + first]];
        while (end < heights[p] && rows[rowStart[p] + end] < columnStart[target + 1]) end++;
        visit(p, target, first, end);
      }
    }
  };
  const updateStart = arena.int32(panels + 1);
  forEachUpdate((source, target, first, end) => {
    updateStart[target + 1]++;
    if (parent[source] < 0) parent[source] = target;
    work[target] +=
      (heights[source] - first + 4) *
      (end - first + 4) *
      (columnStart[source + 1] - columnStart[source] + 8);
  });
  const updates = arena.int32(2 * accumulate(updateStart));
  const next = updateStart.slice();
  forEachUpdate((source, target, first) => {
    updates[2 * next[target]] = source;
    updates[2 * next[target]++ + 1] = first;
  });
  for (let p = 0; p < panels; p++)
    work[p] += (heights[p] * (columnStart[p + 1] - columnStart[p] + 8) ** 2) / 2;
  return { updateStart, updates, tasks: cutIntoTasks(parent, work) };
}

/** The multiplications below which a task is not worth queueing. */
const LEAST_WORK = 2e6;

function cutIntoTasks(parent: Int32Array, work: Float64Array): number[] {
  const limit = Math.max(LEAST_WORK, work.reduce((total, share) => total + share, 0) / 256);
  const beneath = work.slice();
  for (let p = 0; p < parent.length; p++) if (parent[p] >= 0) beneath[parent[p]] += beneath[p];
  const subtrees: number[] = [];
  const above: number[] = [];
  for (let p = 0, first = 0, gathered = 0; p < parent.length; p++) {
    const isAbove = beneath[p] > limit;
    gathered += work[p];
    const endsSubtree = parent[p] < 0 || beneath[parent[p]] > limit;
    if (isAbove) above.push(p, p + 1);
    if (isAbove || p + 1 === parent.length || (endsSubtree && gathered > limit)) {
      const end = isAbove ? p : p + 1;
      if (first < end) subtrees.push(first, end);
      first = p + 1;
      gathered = 0;
    }
  }
  return subtrees.concat(above);
}
