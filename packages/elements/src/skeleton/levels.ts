import { DisjointSets } from '@seqls/mesh';
import { bestOfRanks, greatest } from '@seqls/mesh/parts';
import {
  clustersOf,
  type Conductances,
  conductancesAround,
  type Conductors,
  conductorsOf,
  type Labels,
  piecesAsClusters,
  raiseToOwners,
} from './clusters.ts';
import type { Skeleton } from './skeleton.ts';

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
  /** For each level, a node within it whose value is given, or −1 if this rank has none. */
  readonly anchors: Int32Array;
  /** For each node or level, 1 if its first unknown is not solved for. */
  readonly held: Uint8Array;
}

/** A cluster gets a level once its surroundings would cost it half the digits. */
const LOSS = Number.EPSILON ** -0.5;
/** Conductors join the clusters in bands of conductance, each this factor wide. */
const BAND = 100;

/** The bands that doubles have, on either side of 1. */
const MOST_BANDS = Math.ceil(-Math.log(Number.MIN_VALUE) / Math.log(BAND));

/** Levels as they grow, from the innermost on. */
interface Growth {
  parents: Int32Array;
  readonly anchors: number[];
  readonly held: Set<number>;
}

export function levelsOf(skeleton: Skeleton): Levels {
  const { elements, nodeCount } = skeleton;
  const all = conductorsOf(skeleton);
  const found = new Float64Array(2 * MOST_BANDS + 1);
  const bands = all.map(({ joining }) => bandsOf(joining, found));
  const order = [...greatest(elements.mesh, found).keys()].filter((band) => found[band] > 0);
  const sets = new DisjointSets(nodeCount);
  const growth: Growth = {
    parents: new Int32Array(nodeCount).fill(-1),
    anchors: [],
    held: new Set(),
  };

  for (const band of order) {
    const isLast = band === order.at(-1);
    all.forEach((own, group) => joinBand(own, bands[group], band, isLast ? undefined : sets));
    const clusters = isLast ? piecesAsClusters(skeleton) : clustersOf(skeleton, all, sets);
    const levels = addLevels(
      skeleton,
      growth,
      clusters,
      conductancesAround(skeleton, all, clusters),
      isLast,
    );
    for (const { nodes, width, states } of isLast ? [] : all) {
      for (let i = 0; i < states.length; i++) {
        if (states[i] === 1 && levels[clusters.labels[nodes[width * i]]] >= 0) states[i] = 2;
      }
    }
  }

  const held = new Uint8Array(growth.parents.length);
  for (const item of growth.held) held[item] = 1;
  raiseToOwners(skeleton, held);
  return { parents: growth.parents, anchors: Int32Array.from(growth.anchors), held };
}

/**
 * Gives a level to each cluster that floats in its surroundings, or at last to all. Returns each
 * one's, or −1.
 */
function addLevels(
  { elements: { mesh }, nodeCount, given }: Skeleton,
  growth: Growth,
  { count, labels }: Labels,
  { inside, outside, best, strongest }: Conductances,
  isLast: boolean,
): Int32Array {
  const { anchors, held, parents: inner } = growth;
  const floats = (cluster: number): boolean =>
    outside[cluster] > 0 && inside[cluster] > LOSS * outside[cluster];
  const chosen = [...Array(count).keys()].filter((cluster) => isLast || floats(cluster));
  const levels = new Int32Array(count).fill(-1);
  for (const cluster of chosen) levels[cluster] = nodeCount + anchors.push(-1) - 1;
  if (chosen.length === 0) return levels;

  const parents = (growth.parents = new Int32Array(nodeCount + anchors.length).fill(
    -1,
    inner.length,
  ));
  parents.set(inner);
  const outermost = (item: number): number => (parents[item] < 0 ? item : outermost(parents[item]));
  const pins = chosen.map((cluster) => (best[cluster] < 0 ? -1 : outermost(best[cluster])));
  for (let node = 0; node < nodeCount; node++) {
    const level = labels[node] < 0 ? -1 : levels[labels[node]];
    if (level < 0) continue;
    if (outermost(node) !== level) parents[outermost(node)] = level;
    if (given[node]) anchors[level - nodeCount] = node;
  }
  // Every rank has all the levels, though it may have none of their nodes.
  const outer = Float64Array.from(parents.subarray(nodeCount), (parent) => parent - nodeCount);
  greatest(mesh, outer).forEach(
    (k, level) => k >= 0 && (parents[nodeCount + level] = nodeCount + k),
  );

  const overRanks = (valueOf: (cluster: number, k: number) => number): Float64Array =>
    greatest(mesh, Float64Array.from(chosen, valueOf));
  const isOurs = bestOfRanks(
    mesh,
    Float64Array.from(chosen, (cluster, k) => (pins[k] < 0 ? -1 : strongest[cluster])),
  );
  const pinnedLevels = overRanks((_, k) => (isOurs[k] ? pins[k] - nodeCount : -1));
  const anchored = overRanks((cluster) => anchors[levels[cluster] - nodeCount]);
  chosen.forEach((cluster, k) => {
    if (!floats(cluster) || anchored[k] >= 0) held.add(levels[cluster]);
    // The level takes the place of one member's unknown, unless the outside ties them all down.
    if (anchored[k] >= 0 || (!floats(cluster) && outside[cluster] > 0)) return;
    if (pinnedLevels[k] >= 0) held.add(nodeCount + pinnedLevels[k]);
    else if (isOurs[k]) held.add(pins[k]);
  });
  return levels;
}

/** Each conductor's band, from the strongest on, which is also marked in `found`. */
function bandsOf(strengths: Float64Array, found: Float64Array): Float64Array {
  const bands = new Float64Array(strengths.length);
  for (let i = 0; i < bands.length; i++) {
    const power = Math.floor(Math.log(strengths[i]) / Math.log(BAND));
    bands[i] = MOST_BANDS - Math.max(-MOST_BANDS, Math.min(MOST_BANDS, power));
    if (bands[i] >= 0) found[bands[i]] = 1;
  }
  return bands;
}

function joinBand(
  { nodes, width, states }: Conductors,
  bands: Float64Array,
  band: number,
  sets?: DisjointSets,
): void {
  for (let i = 0; i < bands.length; i++) {
    if (bands[i] !== band) continue;
    states[i] = 1;
    for (let k = 1; sets && k < width; k++) sets.join(nodes[width * i], nodes[width * i + k]);
  }
}

/** The levels around a node, from the innermost on. */
export function levelsAround({ parents }: Levels, node: number): number[] {
  const chain = [];
  for (let level = parents[node]; level >= 0; level = parents[level]) chain.push(level);
  return chain;
}

/** For some items of a list of nodes, the levels that each of the item's nodes brings into its matrix. */
export type Chains = ReadonlyMap<number, readonly number[][]>;

/**
 * Where constants have no energy: the items that straddle clusters, with the levels that not all
 * nodes share.
 */
export function unsharedLevels(levels: Levels, nodes: Int32Array, width: number): Chains {
  const { parents } = levels;
  const found = new Map<number, number[][]>();
  for (let at = 0; at < nodes.length; at += width) {
    let k = 1;
    while (k < width && parents[nodes[at + k]] === parents[nodes[at]]) k++;
    if (k === width) continue;
    const chains = Array.from(nodes.subarray(at, at + width), (node) => levelsAround(levels, node));
    const isOwn = (level: number): boolean => !chains.every((chain) => chain.includes(level));
    found.set(
      at / width,
      chains.map((chain) => chain.filter(isOwn)),
    );
  }
  return found;
}

/** Where they have: the items within a level that is solved for, with all their levels. */
export function allLevels(levels: Levels, nodes: Int32Array, width: number): Chains {
  const found = new Map<number, number[][]>();
  if (!levels.held.subarray(-levels.anchors.length).includes(0)) return found;
  for (let at = 0; at < nodes.length; at += width) {
    const chains = Array.from(nodes.subarray(at, at + width), (node) => levelsAround(levels, node));
    if (chains.flat().some((level) => !levels.held[level])) found.set(at / width, chains);
  }
  return found;
}
