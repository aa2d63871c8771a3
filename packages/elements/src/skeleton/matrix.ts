import { type BlockMatrix, blockPattern } from 'csparse-ts';
import { withArena } from 'csparse-ts/runtime';
import type { Tick } from '@seqls/assembly';
import { cellOrder } from '@seqls/mesh';
import { ownsCell } from '@seqls/mesh/parts';
import { condenseAll } from '../cells/local-problem.ts';
import { counting } from '../cells/simplices.ts';
import { kernels } from '../kernels.ts';
import { matricesOf } from './exchanges.ts';
import { allLevels, type Chains, type Levels, unsharedLevels } from './levels.ts';
import { nodesAt, type Skeleton } from './skeleton.ts';

/** The matrix of a skeleton's unknowns. Dispose of it after use. */
export interface SkeletonMatrix {
  readonly matrix: BlockMatrix;
  /** The block row of each node and level, or −1 if it has no unknown. */
  readonly rows: Int32Array;
}

/** Items whose small matrices each couple `width` nodes, and for some of them levels too. */
interface Couplings {
  readonly nodes: Int32Array;
  readonly width: number;
  readonly chains: Chains;
}

export async function assembleSkeleton(
  skeleton: Skeleton,
  levels: Levels,
  straddling: Chains,
  tick?: Tick,
): Promise<SkeletonMatrix> {
  const { blockSize, cellNodes, width } = skeleton;
  const cells = { nodes: cellNodes, width, chains: straddling };
  const exchanges = skeleton.exchanges.map((own) => ({
    ...own,
    chains: (own.kind === 'contact' ? unsharedLevels : allLevels)(levels, own.nodes, own.width),
  }));
  const contacts = exchanges.filter(({ kind }) => kind === 'contact');
  const system = patternOf(skeleton, levels, contacts, [cells, ...exchanges]);
  try {
    const { mesh } = skeleton.elements;
    const entries = (width * blockSize) ** 2;
    const take = (run: Int32Array, matrices: Float64Array): void => {
      for (let k = 0; mesh.part && k < run.length; k++)
        if (!ownsCell(mesh, run[k])) matrices.fill(0, entries * k, entries * (k + 1));
      addItems(system, cells, run, matrices);
    };
    // The rows are numbered in this order, so that they stay in the cache from one simplex to the next.
    const layout = { unknowns: width * blockSize, blockSize, order: cellOrder(mesh) };
    await condenseAll(skeleton.local, layout, take, tick);
    for (const exchange of exchanges) {
      for (const [first, matrices] of matricesOf(exchange)) {
        const items = counting(matrices.length / exchange.functions.rows ** 2).map(
          (k) => first + k,
        );
        withArena((arena) => addItems(system, exchange, items, arena.float64(matrices)));
      }
    }
    isolateHeld(skeleton, levels, system);
    return system;
  } catch (error) {
    system.matrix.dispose();
    throw error;
  }
}

/** Each simplex is a group of the pattern, and so is each contact and each item with a level. */
function patternOf(
  { elements, nodeCount, blockSize, cellNodes, width, given }: Skeleton,
  { parents, held }: Levels,
  contacts: readonly Couplings[],
  all: readonly Couplings[],
): SkeletonMatrix {
  let count = 0;
  const numbers = new Int32Array(parents.length);
  for (let item = 0; item < numbers.length; item++) {
    const isLeftOut =
      item < nodeCount
        ? parents[item] < 0 || given[item] || (held[item] && blockSize === 1)
        : held[item];
    numbers[item] = isLeftOut ? -1 : count++;
  }
  const further = [
    ...contacts.flatMap((own) =>
      Array.from({ length: own.nodes.length / own.width }, (_, i) => [
        ...nodesAt(own.nodes, own.width, i),
      ]),
    ),
    ...all.flatMap((own) =>
      [...own.chains].map(([i, chains]) => [
        ...nodesAt(own.nodes, own.width, i),
        ...new Set(chains.flat()),
      ]),
    ),
  ];

  const cells = cellOrder(elements.mesh);
  const order = counting(cells.length + further.length);
  order.set(cells);
  const offsets = new Int32Array(order.length + 1);
  const indices = new Int32Array(
    further.reduce((sum, { length }) => sum + length, cellNodes.length),
  );
  let used = 0;
  const add = (item: number): unknown => numbers[item] >= 0 && (indices[used++] = numbers[item]);
  for (let group = 0; group < order.length; group++) {
    if (group >= cells.length) further[group - cells.length].forEach(add);
    else for (let k = 0; k < width; k++) add(cellNodes[width * group + k]);
    offsets[group + 1] = used;
  }
  const groups = { offsets, indices: indices.subarray(0, used) };
  const { matrix, rows } = blockPattern({ nodes: count, blockSize, groups, order });
  for (let item = 0; item < numbers.length; item++)
    if (numbers[item] >= 0) numbers[item] = rows[numbers[item]];
  return { matrix, rows: numbers };
}

function addItems(
  system: SkeletonMatrix,
  { nodes, width, chains }: Couplings,
  items: Int32Array,
  matrices: Float64Array,
): void {
  const listed = new Int32Array(width * items.length);
  for (let k = 0; k < items.length; k++)
    for (let j = 0; j < width; j++) listed[width * k + j] = nodes[width * items[k] + j];
  addMatrices(system, listed, width, matrices);
  const entries = (width * system.matrix.blockSize) ** 2;
  for (let k = 0; chains.size > 0 && k < items.length; k++) {
    const own = chains.get(items[k]);
    if (own) addLevels(system, nodesAt(listed, width, k), own, matrices.subarray(k * entries));
  }
}

/** `matrices` lies in kernel memory. */
function addMatrices(
  { matrix, rows }: SkeletonMatrix,
  nodes: Int32Array,
  width: number,
  matrices: Float64Array,
): void {
  const { blockSize, rowStart, columns, values } = matrix;
  withArena((arena) => {
    const own = arena.int32(nodes.length + width);
    for (let k = 0; k < nodes.length; k++) own[k] = rows[nodes[k]];
    const arrays = [own, matrices, rowStart, columns, values].map(({ byteOffset }) => byteOffset);
    const [a, b, c, d, e] = arrays;
    kernels.call.addMatrices(nodes.length / width, width, blockSize, a, b, c, d, e);
  });
}

/** Adds the rows and columns of the levels. Each is the sum of those of its nodes' first unknowns. */
function addLevels(
  system: SkeletonMatrix,
  nodes: Int32Array,
  chains: readonly number[][],
  own: Float64Array,
): void {
  const free = [...new Set(chains.flat())].filter((level) => system.rows[level] >= 0);
  if (free.length === 0) return;
  const b = system.matrix.blockSize;
  const [m, n] = [b * nodes.length, b * (nodes.length + free.length)];
  withArena((arena) => {
    const whole = arena.float64(n * n);
    const firsts = free.map((level) =>
      chains.flatMap((chain, k) => (chain.includes(level) ? b * k : [])),
    );
    firsts.forEach((members, l) => {
      const row = m + b * l;
      for (let j = 0; j < m; j++) {
        whole[n * row + j] = whole[n * j + row] = members.reduce(
          (sum, i) => sum + own[m * i + j],
          0,
        );
      }
      firsts.forEach((others, k) => {
        whole[n * row + m + b * k] = others.reduce((sum, j) => sum + whole[n * row + j], 0);
      });
    });
    addMatrices(system, Int32Array.of(...nodes, ...free), nodes.length + free.length, whole);
  });
}

/** Each node's or level's unknowns are solved for from `held` on, and up to this end. */
export function freeEnds(
  { nodeCount, blockSize, constantNodes }: Skeleton,
  { held }: Levels,
): Uint8Array {
  const ends = new Uint8Array(held.length).fill(1).fill(blockSize, 0, nodeCount);
  for (const node of constantNodes) if (node >= 0) ends[node] = 1;
  return ends;
}

/** Leaves the other unknowns of a block only a diagonal entry. */
function isolateHeld(skeleton: Skeleton, levels: Levels, { matrix, rows }: SkeletonMatrix): void {
  const { blockSize: b, blockRows, rowStart, columns, values } = matrix;
  if (b === 1) return;
  const ends = freeEnds(skeleton, levels);
  const isolated = new Map<number, number[]>();
  const partly = new Uint8Array(blockRows);
  for (let item = 0; item < rows.length; item++) {
    if (rows[item] < 0 || ends[item] - levels.held[item] === b) continue;
    partly[rows[item]] = 1;
    isolated.set(
      rows[item],
      [...Array(b).keys()].filter((c) => c < levels.held[item] || c >= ends[item]),
    );
  }
  for (let row = 0; isolated.size > 0 && row < blockRows; row++) {
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      if (!partly[row] && !partly[columns[k]]) continue;
      const block = values.subarray(b * b * k, b * b * (k + 1));
      const [first] = block;
      for (const c of isolated.get(row) ?? []) block.fill(0, b * c, b * (c + 1));
      for (const c of isolated.get(columns[k]) ?? []) {
        for (let r = 0; r < b; r++)
          block[b * r + c] = columns[k] === row && r === c ? Math.abs(first) || 1 : 0;
      }
    }
  }
}
