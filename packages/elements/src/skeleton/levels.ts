import { DisjointSets } from '@seqls/mesh';
import { conductancesOf } from './exchanges.ts';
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
  /** For each level, a node within it whose value is given, or −1. */
  readonly anchors: Int32Array;
  /** For each node or level, 1 if its first unknown is not solved for. */
  readonly held: Uint8Array;
}

/** A cluster gets a level once its surroundings would cost it half the digits. */
const LOSS = Number.EPSILON ** -0.5;
/** Conductors join the clusters in bands of conductance, each this factor wide. */
const BAND = 100;

/** Simplices, contacts, or the terms that tie nodes to the outside. Each has `width` nodes. */
interface Conductors {
  readonly nodes: Int32Array;
  readonly width: number;
  readonly strengths: Float64Array;
  /** 0 before one has joined a cluster, 1 then, and 2 once a level has taken it in. */
  readonly states: Uint8Array;
  /** Set if they never join one. */
  readonly grounding: boolean;
}

export function levelsOf(skeleton: Skeleton): Levels {
  const { nodeCount, given } = skeleton;
  const all = conductorsOf(skeleton);
  const joining = all.filter(({ grounding }) => !grounding);
  const found = new Set<number>();
  const bands = joining.map(({ strengths }) => bandsOf(strengths, found));
  const order = [...found].sort((a, b) => a - b);
  const sets = new DisjointSets(nodeCount);
  let parents = new Int32Array(nodeCount).fill(-1);
  const anchors: number[] = [];
  const held = new Set<number>();
  const outermost = (item: number): number => (parents[item] < 0 ? item : outermost(parents[item]));

  for (const band of order) {
    joining.forEach((own, group) => joinBand(own, bands[group], band, sets));
    const levels = new Map<number, number>();
    const pins = new Map<number, number>();
    for (const [root, { inside, outside, best }] of clustersOf(all, sets)) {
      const floats = outside > 0 && inside > LOSS * outside;
      if (!floats && band !== order.at(-1)) continue;
      const level = nodeCount + anchors.push(-1) - 1;
      levels.set(root, level);
      if (!floats) held.add(level);
      // The level takes the place of one member's unknown, unless the outside ties them all down.
      if (floats || outside === 0) pins.set(level, outermost(best));
    }
    if (levels.size === 0) continue;
    const inner = parents;
    parents = new Int32Array(nodeCount + anchors.length).fill(-1, inner.length);
    parents.set(inner);
    for (let node = 0; node < nodeCount; node++) {
      const level = levels.get(sets.find(node));
      if (level === undefined) continue;
      if (outermost(node) !== level) parents[outermost(node)] = level;
      if (given[node]) anchors[level - nodeCount] = node;
    }
    for (const [level, pin] of pins) held.add(anchors[level - nodeCount] < 0 ? pin : level);
    if (band === order.at(-1)) break;
    for (const { nodes, width, states } of joining) {
      for (let i = 0; i < states.length; i++) {
        if (states[i] === 1 && levels.has(sets.find(nodes[width * i]))) states[i] = 2;
      }
    }
  }

  const flags = new Uint8Array(parents.length);
  for (const item of held) flags[item] = 1;
  return { parents, anchors: Int32Array.from(anchors), held: flags };
}

/** Each conductor's band, which is also added to `found`. */
function bandsOf(strengths: Float64Array, found: Set<number>): Float64Array {
  const bands = new Float64Array(strengths.length);
  for (let i = 0; i < bands.length; i++) {
    bands[i] = -Math.floor(Math.log(strengths[i]) / Math.log(BAND));
    if (i === 0 || bands[i] !== bands[i - 1]) found.add(bands[i]);
  }
  return bands;
}

function joinBand(
  { nodes, width, states }: Conductors,
  bands: Float64Array,
  band: number,
  sets: DisjointSets,
): void {
  for (let i = 0; i < states.length; i++) {
    if (bands[i] !== band) continue;
    states[i] = 1;
    for (let k = 1; k < width; k++) sets.join(nodes[width * i], nodes[width * i + k]);
  }
}

/** A simplex's strength is the trace of its stiffness matrix for linear functions. */
function conductorsOf({
  elements: { mesh, stiffnesses },
  cellNodes,
  width,
  exchanges,
}: Skeleton): Conductors[] {
  const strengths = new Float64Array(mesh.cellCount);
  for (let i = 0; i < stiffnesses.length; i++)
    strengths[Math.floor(i / (mesh.dim + 1))] += stiffnesses[i];
  return [
    { nodes: cellNodes, width, strengths, grounding: false },
    ...exchanges.map((own) => ({
      ...own,
      strengths: conductancesOf(own),
      grounding: own.kind !== 'contact',
    })),
  ].map((own) => ({ ...own, states: new Uint8Array(own.strengths.length) }));
}

interface Cluster {
  /** The conductance within it that no level has taken in, and the conductance that touches it. */
  inside: number;
  outside: number;
  /** A node of the strongest conductor of the first kind, and that conductor's strength. */
  best: number;
  strongest: number;
}

function clustersOf(all: readonly Conductors[], sets: DisjointSets): Map<number, Cluster> {
  const clusters = new Map<number, Cluster>();
  for (const { nodes, width, strengths, states } of all) {
    for (let i = 0; i < states.length; i++) {
      if (states[i] === 0) continue;
      const node = nodes[width * i];
      const root = sets.find(node);
      let cluster = clusters.get(root);
      if (!cluster)
        clusters.set(root, (cluster = { inside: 0, outside: 0, best: node, strongest: 0 }));
      if (states[i] === 2) continue;
      cluster.inside += strengths[i];
      if (strengths[i] > cluster.strongest)
        Object.assign(cluster, { best: node, strongest: strengths[i] });
    }
  }
  for (const { nodes, width, strengths, states } of all) {
    for (let i = 0; i < states.length; i++) {
      for (let k = 0; states[i] === 0 && k < width; k++) {
        const cluster = clusters.get(sets.find(nodes[width * i + k]));
        if (cluster) cluster.outside += strengths[i] / width;
      }
    }
  }
  return clusters;
}

/** The levels around a node, from the innermost on. */
export function levelsAround({ parents }: Levels, node: number): number[] {
  const chain = [];
  for (let level = parents[node]; level >= 0; level = parents[level]) chain.push(level);
  return chain;
}

/** For some items of a list of nodes, the levels that each of the item's nodes brings into its matrix. */
export type Chains = ReadonlyMap<number, readonly number[][]>;

/** Where constants have no energy: the items that straddle clusters, with the levels that not all nodes share. */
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
