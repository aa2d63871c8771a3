import { type BlockMatrix, blockPattern } from 'csparse-ts';
import { withArena } from 'csparse-ts/runtime';
import type { Tick } from '@seqls/assembly';
import { cellOrder } from '@seqls/mesh';
import { condenseAll } from '../cells/local-problem.ts';
import { kernels } from '../kernels.ts';
import { type Levels, levelsAround } from './levels.ts';
import { nodesAt, robinWidth, type Skeleton } from './skeleton.ts';

/** The matrix of a skeleton's unknowns. Dispose of it after use. */
export interface SkeletonMatrix {
  readonly matrix: BlockMatrix;
  /** The block row of each node and level, or −1 if it has no unknown. */
  readonly rows: Int32Array;
}

/** Nodes that one small matrix couples, with the levels that each of them brings in. */
interface Coupling {
  readonly nodes: Int32Array;
  readonly chains: readonly number[][];
}

export async function assembleSkeleton(
  skeleton: Skeleton,
  levels: Levels,
  straddling: ReadonlyMap<number, number[][]>,
  tick?: Tick,
): Promise<SkeletonMatrix> {
  const { elements, blockSize, cellNodes, width, robinNodes } = skeleton;
  const cells = new Map<number, Coupling>();
  for (const [cell, chains] of straddling)
    cells.set(cell, { nodes: nodesAt(cellNodes, width, cell), chains });
  const faces = Array.from(elements.robinFaces, (_, k): Coupling => {
    const nodes = nodesAt(robinNodes, robinWidth(skeleton), k);
    return { nodes, chains: Array.from(nodes, (node) => levelsAround(levels, node)) };
  });
  const system = patternOf(skeleton, levels, [...cells.values(), ...faces]);
  try {
    const unknowns = width * blockSize;
    const take = (first: number, end: number, matrices: Float64Array): void => {
      addMatrices(system, cellNodes.subarray(width * first, width * end), width, matrices);
      for (let cell = first; cells.size > 0 && cell < end; cell++) {
        const coupling = cells.get(cell);
        if (coupling)
          addLevels(system, coupling, matrices.subarray((cell - first) * unknowns ** 2));
      }
    };
    await condenseAll(skeleton.local, { unknowns, blockSize }, take, tick);
    withArena((arena) => {
      const matrices = arena.float64(robinMatrices(skeleton));
      addMatrices(system, robinNodes, robinWidth(skeleton), matrices);
      faces.forEach((face, k) =>
        addLevels(system, face, matrices.subarray(k * skeleton.traces.rows ** 2)),
      );
    });
    isolateHeld(skeleton, levels, system);
    return system;
  } catch (error) {
    system.matrix.dispose();
    throw error;
  }
}

function patternOf(
  { elements, nodeCount, blockSize, cellNodes, width, given }: Skeleton,
  { parents, held }: Levels,
  couplings: readonly Coupling[],
): SkeletonMatrix {
  let count = 0;
  const numbers = parents.map((parent, item) => {
    if (item >= nodeCount) return held[item] ? -1 : count++;
    return parent < 0 || given[item] || (held[item] && blockSize === 1) ? -1 : count++;
  });
  const further = couplings
    .filter(({ chains }) => chains.flat().some((level) => numbers[level] >= 0))
    .map(({ nodes, chains }) => [...new Set([...nodes, ...chains.flat()])]);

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

/** `matrices` lies in kernel memory. */
function addMatrices(
  { matrix, rows }: SkeletonMatrix,
  nodes: Int32Array,
  width: number,
  matrices: Float64Array,
): void {
  const { blockSize, rowStart, columns, values } = matrix;
  withArena((arena) => {
    const own = arena.int32(nodes.length);
    for (let k = 0; k < nodes.length; k++) own[k] = rows[nodes[k]];
    const arrays = [own, matrices, rowStart, columns, values].map(({ byteOffset }) => byteOffset);
    const [a, b, c, d, e] = arrays;
    kernels.call.addMatrices(nodes.length / width, width, blockSize, a, b, c, d, e);
  });
}

/** Adds the rows and columns of the levels. Each is the sum of those of its nodes' first unknowns. */
function addLevels(system: SkeletonMatrix, { nodes, chains }: Coupling, own: Float64Array): void {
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

/** ∫ transfer φ_i φ_j on each Robin face. */
function robinMatrices({ elements, traces }: Skeleton): Float64Array {
  const { robinFaces, transfers, faceRule, mesh } = elements;
  const { rows: n, columns: points, values } = traces;
  const matrices = new Float64Array(robinFaces.length * n * n);
  robinFaces.forEach((face, k) => {
    for (let q = 0; q < points; q++) {
      const weight = mesh.faceMeasures[face] * faceRule.weights[q] * transfers[points * k + q];
      for (let i = 0; i < n; i++) {
        const factor = weight * values[points * i + q];
        for (let j = 0; j < n; j++)
          matrices[(n * k + i) * n + j] += factor * values[points * j + q];
      }
    }
  });
  return matrices;
}

/** Leaves only a diagonal entry to a held unknown of a block, and to those that pad a level. */
function isolateHeld(
  { nodeCount }: Skeleton,
  { held }: Levels,
  { matrix, rows }: SkeletonMatrix,
): void {
  const { blockSize: b, blockRows, rowStart, columns, values } = matrix;
  const pinned = new Uint8Array(blockRows);
  rows.forEach((row, item) => {
    if (row < 0) return;
    pinned[row] = held[item];
    const diagonal = b * b * (rowStart[row + 1] - 1);
    for (let c = 1; item >= nodeCount && c < b; c++)
      values[diagonal + c * (b + 1)] = values[diagonal];
  });
  if (!pinned.includes(1)) return;
  for (let row = 0; row < blockRows; row++) {
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      for (let c = Number(columns[k] === row); c < b; c++) {
        if (pinned[row]) values[b * b * k + c] = 0;
        if (pinned[columns[k]]) values[b * b * k + b * c] = 0;
      }
    }
  }
}
