import { accumulate } from '../indexing.ts';
import { inOrder } from '../kernels.ts';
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

/** `panels` is the kernels' record of the layout. */
export function schedule(
  arena: Arena,
  { columnStart, heights }: Layout,
  panels: Int32Array,
): Schedule {
  const count = heights.length;
  const [parent, work, updateStart] = [
    arena.int32(count),
    arena.float64(count),
    arena.int32(count + 2),
  ];
  const shared = [panels, ownersOf(arena, columnStart), parent, work, updateStart] as const;
  inOrder(count, 'listUpdates', ...shared, 0);
  const updates = arena.int32(2 * accumulate(updateStart));
  inOrder(count, 'listUpdates', ...shared, updates);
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
