import { type BlockMatrix, blockPattern } from 'csparse-ts';
import { withArena } from 'csparse-ts/runtime';
import type { Tick } from '@seqls/assembly';
import { cellOrder } from '@seqls/mesh';
import { ownsCell } from '@seqls/mesh/parts';
import { condenseAll } from '../cells/local-problem.ts';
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
    const take = (first: number, end: number, matrices: Float64Array): void => {
      for (let k = 0; mesh.part && k < end - first; k++)
        if (!ownsCell(mesh, first + k)) matrices.fill(0, entries * k, entries * (k + 1));
      addItems(system, cells, first, end, matrices);
    };
    await condenseAll(skeleton.local, { unknowns: width * blockSize, blockSize }, take, tick);
    for (const exchange of exchanges) {
      for (const [first, matrices] of matricesOf(exchange)) {
        const end = first + matrices.length / exchange.functions.rows ** 2;
        withArena((arena) => addItems(system, exchange, first, end, arena.float64(matrices)));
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
  const numbers = parents.map((parent, item) => {
    if (item >= nodeCount) return held[item] ? -1 : count++;
    return parent < 0 || given[item] || (held[item] && blockSize === 1) ? -1 : count++;
  });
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
  const order = new Int32Array(cells.length + further.length).map((_, i) => cells[i] ?? i);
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
  return { matrix, rows: numbers.map((number) => (number < 0 ? -1 : rows[number])) };
}

function addItems(
  system: SkeletonMatrix,
  { nodes, width, chains }: Couplings,
  first: number,
  end: number,
  matrices: Float64Array,
): void {
  addMatrices(system, nodes.subarray(width * first, width * end), width, matrices);
  const entries = (width * system.matrix.blockSize) ** 2;
  for (let i = first; chains.size > 0 && i < end; i++) {
    const own = chains.get(i);
    if (own)
      addLevels(system, nodesAt(nodes, width, i), own, matrices.subarray((i - first) * entries));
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

/** The range of a node's or a level's unknowns that are solved for. */
export function freeUnknowns(
  { nodeCount, blockSize, constantNodes }: Skeleton,
  { held }: Levels,
): (item: number) => [from: number, to: number] {
  const constant = new Set(constantNodes);
  return (item) => [held[item], item >= nodeCount || constant.has(item) ? 1 : blockSize];
}

/** Leaves the other unknowns of a block only a diagonal entry. */
function isolateHeld(skeleton: Skeleton, levels: Levels, { matrix, rows }: SkeletonMatrix): void {
  const { blockSize: b, blockRows, rowStart, columns, values } = matrix;
  if (b === 1) return;
  const free = freeUnknowns(skeleton, levels);
  const isolated = new Map<number, number[]>();
  const partly = new Uint8Array(blockRows);
  rows.forEach((row, item) => {
    const [from, to] = free(item);
    if (row < 0 || to - from === b) return;
    partly[row] = 1;
    isolated.set(
      row,
      [...Array(b).keys()].filter((c) => c < from || c >= to),
    );
  });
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
