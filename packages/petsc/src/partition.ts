import type { Lists } from '@seqls/mesh';
import type { Team } from '@seqls/mesh/parts';
import type { Agreement } from './agreement.ts';
import type { Session } from './native/session.ts';

/**
 * Divides a graph with PETSc's partitioner, which `-mat_partitioning_type` chooses. Each rank hands it
 * one run of the vertices. Those runs stand if PETSc has no partitioner, or that leaves a rank empty.
 */
export function partitionOf(
  { call, handle, read, world, rank, size }: Session,
  { meet }: Agreement,
  team: Pick<Team, 'reduce'>,
  { offsets, indices }: Lists,
): Int32Array {
  const count = offsets.length - 1;
  const runs = new Int32Array(count).map((_, vertex) => Math.floor((vertex * size) / count));
  if (size === 1) return runs;
  const [first, end] = [runs.indexOf(rank), runs.lastIndexOf(rank) + 1];
  const starts = offsets.slice(first, end + 1).map((offset) => offset - offsets[first]);
  const columns = indices.slice(offsets[first], offsets[end]);
  const ones = new Float64Array(columns.length).fill(1);
  const ranks = new Float64Array(count);

  meet('partition');
  const shape = [end - first, end - first, count, count];
  const graph = handle('MatCreateMPIAIJWithArrays', world, ...shape, starts, columns, ones);
  const partitioner = handle('MatPartitioningCreate', world);
  call('MatPartitioningSetAdjacency', partitioner, graph);
  call('MatPartitioningSetFromOptions', partitioner);
  const result = handle('MatPartitioningApply', partitioner);
  const address = handle('ISGetIndices', result);
  ranks.set(read(address, 'int32_t', end - first) as ArrayLike<number>, first);
  call('ISRestoreIndices', result, BigUint64Array.of(address));
  call('ISDestroy', BigUint64Array.of(result));
  call('MatPartitioningDestroy', BigUint64Array.of(partitioner));
  call('MatDestroy', BigUint64Array.of(graph));

  team.reduce(ranks, 'sum');
  return new Set(ranks).size === size ? Int32Array.from(ranks) : runs;
}
