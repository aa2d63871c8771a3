import { checkCount, checkIndices, checkOffsets, checkPermutation } from '../checks.ts';
import { InvalidInputError } from '../errors.ts';
import { accumulate, identityOrder } from '../indexing.ts';
import { SetsRecord, UnionsRecord } from '../kernels.generated.ts';
import { onRanges, ranges, residentInts } from '../kernels.ts';
import { type Arena, owning, withArena } from '../runtime/arena.ts';
import { OutOfMemoryError } from '../runtime/heap.ts';
import { threadCount } from '../runtime/threads.ts';
import { type Rows, rowsOf, transposeRows } from '../sparse/rows.ts';
import { type BlockMatrix, ownBlocks } from './matrix.ts';
import { numberByParts, type Partition, partsFor } from './partition.ts';

/** Which nodes a block matrix couples. */
export interface BlockPatternOptions {
  readonly nodes: number;
  /** The unknowns of each node. */
  readonly blockSize: number;
  /** Group g couples the nodes `indices[offsets[g]]` up to `indices[offsets[g + 1]]`. */
  readonly groups: { readonly offsets: Int32Array; readonly indices: Int32Array };
  /** Couples all of group `pairs[2i]` with all of group `pairs[2i + 1]`, unless one is negative. */
  readonly pairs?: Int32Array;
  /** The groups in an order whose halves, quarters and eighths are compact. */
  readonly order?: Int32Array;
  /** A numbering to keep. One from an earlier call brings along its division among threads. */
  readonly rows?: Int32Array;
}

const partitions = new WeakMap<Int32Array, Partition>();

/**
 * A zero matrix with a block for every coupled pair of nodes, and on the whole diagonal. Node i has
 * block row `rows[i]`, numbered so that products and Gauss-Seidel sweeps can run on several threads.
 */
export function blockPattern(options: BlockPatternOptions): {
  matrix: BlockMatrix;
  rows: Int32Array;
} {
  checkOptions(options);
  const { nodes, blockSize } = options;
  const rows = options.rows ?? numberNodes(options);
  const matrix = owning((arena) => {
    const rowStart = arena.int32(nodes + 1);
    const columns = withArena((scratch) => {
      const unions = rowsAsUnions(scratch, options, rows);
      const bounds = ranges(nodes, 2048);
      onRanges(bounds, 'patternRows', unions, rowStart, 0);
      const blocks = accumulate(rowStart);
      if (blocks * blockSize ** 2 >= 2 ** 29) {
        throw new OutOfMemoryError(
          `WebAssembly memory (4 GiB at most) cannot hold ${blocks} blocks of order ${blockSize}.`,
        );
      }
      const found = arena.int32(blocks);
      onRanges(bounds, 'patternRows', unions, rowStart, found);
      return found;
    });
    return ownBlocks(
      arena,
      { blockSize, blockRows: nodes, rowStart, columns },
      partitions.get(rows),
    );
  });
  return { matrix, rows };
}

function largest(values: Int32Array): number {
  let most = -1;
  for (let k = 0; k < values.length; k++) most = Math.max(most, values[k]);
  return most;
}

function checkOptions({
  nodes,
  blockSize,
  groups,
  pairs = new Int32Array(),
  order,
  rows,
}: BlockPatternOptions): void {
  const count = groups.offsets.length - 1;
  checkCount('nodes', nodes);
  checkCount('blockSize', blockSize, 1);
  checkOffsets('groups.offsets', groups.offsets, groups.indices.length);
  checkIndices('groups.indices', groups.indices, nodes);
  if (pairs.length % 2 !== 0 || largest(pairs) >= count)
    throw new InvalidInputError(`pairs must hold pairs of groups below ${count}.`);
  if (order) checkPermutation('order', order, count);
  if (rows) checkPermutation('rows', rows, nodes);
}

type Groups = BlockPatternOptions['groups'];

function numberNodes({
  nodes,
  blockSize,
  groups,
  pairs = new Int32Array(),
  order,
}: BlockPatternOptions): Int32Array {
  const count = groups.offsets.length - 1;
  const groupSize = (groups.indices.length * blockSize) / Math.max(count, 1);
  const parts = partsFor((groupSize ** 2 * (count + pairs.length)) / 2);
  const homes = new Uint8Array(nodes).fill(UNSEEN);
  const sequence = new Int32Array(nodes);
  const lastHomes = new Uint8Array(count);
  let seen = settle(groups, order ?? identityOrder(count), parts, homes, sequence, lastHomes);
  for (let node = 0; seen < nodes; node++) {
    if (homes[node] !== UNSEEN) continue;
    homes[node] = 0;
    sequence[seen++] = node;
  }
  const reach = raiseNodes(groups, raisePairs(pairs, lastHomes), homes.slice());
  const { rows, partition } = numberByParts(parts, homes, reach, sequence);
  partitions.set(rows, partition);
  return rows;
}

const UNSEEN = 255;

/** A node's home is the part of the first group that holds it. Returns how many nodes have one. */
function settle(
  { offsets, indices }: Groups,
  order: Int32Array,
  parts: number,
  homes: Uint8Array,
  sequence: Int32Array,
  lastHomes: Uint8Array,
): number {
  let seen = 0;
  for (let place = 0; place < order.length; place++) {
    const g = order[place];
    const part = ((place * parts) / order.length) | 0;
    let last = 0;
    for (let k = offsets[g]; k < offsets[g + 1]; k++) {
      const node = indices[k];
      if (homes[node] === UNSEEN) {
        homes[node] = part;
        sequence[seen++] = node;
      }
      last = Math.max(last, homes[node]);
    }
    lastHomes[g] = last;
  }
  return seen;
}

/** For each group, the last part that it or a partner touches. */
function raisePairs(pairs: Int32Array, lastHomes: Uint8Array): Uint8Array {
  const reach = lastHomes.slice();
  for (let k = 0; k < pairs.length; k++) {
    const g = pairs[k];
    if (g >= 0 && pairs[k ^ 1] >= 0) reach[g] = Math.max(reach[g], lastHomes[pairs[k ^ 1]]);
  }
  return reach;
}

/** Raises each node's reach to that of its groups. */
function raiseNodes(
  { offsets, indices }: Groups,
  ofGroups: Uint8Array,
  reach: Uint8Array,
): Uint8Array {
  for (let g = 0; g < ofGroups.length; g++) {
    for (let k = offsets[g]; k < offsets[g + 1]; k++) {
      reach[indices[k]] = Math.max(reach[indices[k]], ofGroups[g]);
    }
  }
  return reach;
}

/** Each row is the union, over the groups that hold it, of their rows and their partners' rows. */
function rowsAsUnions(
  arena: Arena,
  { nodes, groups, pairs }: BlockPatternOptions,
  rows: Int32Array,
): Int32Array {
  const count = groups.offsets.length - 1;
  const bounds = ranges(count, 2048);
  const wordCount = (nodes >> 5) + 1;
  const scratch = arena.int32(threadCount() * (2 * wordCount + 32));
  const unions = (sets: Int32Array, members: Rows): Int32Array =>
    UnionsRecord.create(arena, { sets, members: members.record, scratch, wordCount });

  const members = rowsOf(
    arena,
    count,
    residentInts(arena, groups.offsets),
    arena.int32(groups.indices),
  );
  const counts = arena.int32(count);
  let sets = SetsRecord.create(arena, {
    start: members.start,
    counts,
    words: arena.int32(2 * members.indices.length),
  });
  onRanges(bounds, 'packGroups', members.indices, residentInts(arena, rows), sets);
  if (pairs) {
    const { partners, start } = listPartners(arena, counts, pairs);
    const widened = SetsRecord.create(arena, {
      start,
      counts: arena.int32(count),
      words: arena.int32(2 * accumulate(start)),
    });
    onRanges(bounds, 'uniteSets', unions(sets, partners), widened);
    sets = widened;
  }
  return unions(sets, transposeRows(arena, members, nodes));
}

/** Each group's partners, itself included, and in `start[g + 1]` the sum of their `counts`. */
function listPartners(
  arena: Arena,
  counts: Int32Array,
  pairs: Int32Array,
): { partners: Rows; start: Int32Array } {
  const groups = counts.length;
  const next = arena.int32(groups + 2).fill(1, 2);
  for (let k = 0; k < pairs.length; k++) if ((pairs[k] | pairs[k ^ 1]) >= 0) next[pairs[k] + 2]++;
  const partners = arena.int32(accumulate(next));
  const start = arena.int32(groups + 1);
  start.set(counts, 1);
  for (let g = 0; g < groups; g++) partners[next[g + 1]++] = g;
  for (let k = 0; k < pairs.length; k++) {
    if ((pairs[k] | pairs[k ^ 1]) < 0) continue;
    partners[next[pairs[k] + 1]++] = pairs[k ^ 1];
    start[pairs[k] + 1] += counts[pairs[k ^ 1]];
  }
  return { partners: rowsOf(arena, groups, next, partners), start };
}
