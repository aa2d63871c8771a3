import { DisjointSets } from '@seqls/mesh';
import { robinConductances } from '../elements.ts';
import { robinWidth, type Skeleton } from './skeleton.ts';

/**
 * In a good conductor u is nearly constant, and what is left of it would drown in the rounding of
 * that constant. So such a cluster of simplices gets an unknown for its level, from which the values
 * within it are measured. Its own matrices then never meet the level, which only the weak
 * conductances around it decide. Clusters nest, and each connected piece of the mesh is one.
 *
 * Nodes and levels are numbered together, the levels last. The value of one is its own unknown plus
 * the value of its parent.
 */
export interface Levels {
  /** The innermost level around each node or level, which comes after it; or −1. */
  readonly parents: Int32Array;
  /** For each level, a node within it whose value is given, or −1. */
  readonly anchors: Int32Array;
  /** For each node or level, 1 if its first unknown is not solved for. */
  readonly held: Uint8Array;
}

/** A cluster gets a level once its surroundings would cost it half the digits. */
const LOSS = Number.EPSILON ** -0.5;
/** Simplices join the clusters in bands of conductance, each this factor wide. */
const BAND = 100;

export function levelsOf(skeleton: Skeleton): Levels {
  const { nodeCount, cellNodes, width, given } = skeleton;
  const strengths = strengthsOf(skeleton);
  const strongest = strengths.reduce((a, b) => Math.max(a, b));
  const bands = Int32Array.from(strengths, (s) => Math.log(strongest / s) / Math.log(BAND));
  const order = [...new Set(bands)].sort((a, b) => a - b);
  const sets = new DisjointSets(nodeCount);
  const parents = Array<number>(nodeCount).fill(-1);
  const anchors: number[] = [];
  const held = new Set<number>();
  /** 0 before a simplex has joined a cluster, 1 then, and 2 once a level has taken it in. */
  const states = new Uint8Array(strengths.length);
  const outermost = (item: number): number => (parents[item] < 0 ? item : outermost(parents[item]));

  for (const band of order) {
    for (let cell = 0; cell < bands.length; cell++) {
      if (bands[cell] !== band) continue;
      states[cell] = 1;
      for (let k = 1; k < width; k++)
        sets.join(cellNodes[width * cell], cellNodes[width * cell + k]);
    }
    const whole = band === order.at(-1);
    const levels = new Map<number, number>();
    const pins = new Map<number, number>();
    for (const [root, { inside, outside, best }] of clustersOf(skeleton, sets, strengths, states)) {
      const floats = outside > 0 && inside > LOSS * outside;
      if (!floats && !whole) continue;
      const level = parents.push(-1) - 1;
      levels.set(root, level);
      anchors.push(-1);
      if (!floats) held.add(level);
      // The level takes the place of one member's unknown, unless a Robin face ties them all down.
      if (floats || outside === 0) pins.set(level, outermost(cellNodes[width * best]));
    }
    if (levels.size === 0) continue;
    for (let node = 0; node < nodeCount; node++) {
      const level = levels.get(sets.find(node));
      if (level === undefined) continue;
      if (outermost(node) !== level) parents[outermost(node)] = level;
      if (given[node]) anchors[level - nodeCount] = node;
    }
    for (const [level, pin] of pins) held.add(anchors[level - nodeCount] < 0 ? pin : level);
    for (let cell = 0; cell < states.length; cell++) {
      if (states[cell] === 1 && levels.has(sets.find(cellNodes[width * cell]))) states[cell] = 2;
    }
  }

  const flags = new Uint8Array(parents.length);
  for (const item of held) flags[item] = 1;
  return { parents: Int32Array.from(parents), anchors: Int32Array.from(anchors), held: flags };
}

/** The trace of each simplex's stiffness matrix for linear functions. */
function strengthsOf({ elements: { mesh, stiffnesses } }: Skeleton): Float64Array {
  const strengths = new Float64Array(mesh.cellCount);
  for (let i = 0; i < stiffnesses.length; i++)
    strengths[Math.floor(i / (mesh.dim + 1))] += stiffnesses[i];
  return strengths;
}

interface Cluster {
  /** The conductance of its simplices that no level has taken in, and the best of them. */
  inside: number;
  best: number;
  /** The conductance of the simplices and Robin faces that touch it. */
  outside: number;
}

function clustersOf(
  skeleton: Skeleton,
  sets: DisjointSets,
  strengths: Float64Array,
  states: Uint8Array,
): Map<number, Cluster> {
  const { cellNodes, width, robinNodes } = skeleton;
  const clusters = new Map<number, Cluster>();
  for (let cell = 0; cell < states.length; cell++) {
    if (states[cell] === 0) continue;
    const root = sets.find(cellNodes[width * cell]);
    let cluster = clusters.get(root);
    if (!cluster) clusters.set(root, (cluster = { inside: 0, outside: 0, best: cell }));
    if (states[cell] === 2) continue;
    if (cluster.inside === 0 || strengths[cell] > strengths[cluster.best]) cluster.best = cell;
    cluster.inside += strengths[cell];
  }
  function touch(nodes: Int32Array, count: number, item: number, conductance: number): void {
    for (let k = count * item; k < count * (item + 1); k++) {
      const cluster = clusters.get(sets.find(nodes[k]));
      if (cluster) cluster.outside += conductance / count;
    }
  }
  states.forEach((state, cell) => state === 0 && touch(cellNodes, width, cell, strengths[cell]));
  robinConductances(skeleton.elements).forEach((conductance, k) =>
    touch(robinNodes, robinWidth(skeleton), k, conductance),
  );
  return clusters;
}

/** The levels around a node, from the innermost on. */
export function levelsAround({ parents }: Levels, node: number): number[] {
  const chain = [];
  for (let level = parents[node]; level >= 0; level = parents[level]) chain.push(level);
  return chain;
}

/** For each simplex that straddles clusters: for each of its nodes, the levels that not all share. */
export function straddlingCells(
  { cellNodes, width }: Skeleton,
  levels: Levels,
): Map<number, number[][]> {
  const { parents } = levels;
  const found = new Map<number, number[][]>();
  for (let at = 0; at < cellNodes.length; at += width) {
    let k = 1;
    while (k < width && parents[cellNodes[at + k]] === parents[cellNodes[at]]) k++;
    if (k === width) continue;
    const chains = Array.from(cellNodes.subarray(at, at + width), (node) =>
      levelsAround(levels, node),
    );
    const isOwn = (level: number): boolean => !chains.every((chain) => chain.includes(level));
    found.set(
      at / width,
      chains.map((chain) => chain.filter(isOwn)),
    );
  }
  return found;
}
