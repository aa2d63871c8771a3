// Sets of nodes that good conductors join. Among ranks a cluster has the same number on all.
import type { DisjointSets } from '@seqls/mesh';
import { anywhere, greatest, numberedInTurn, summed, withGhosts } from '@seqls/mesh/parts';
import { faceIntegrals } from '../elements.ts';
import { conductancesOf } from './exchanges.ts';
import type { Skeleton } from './skeleton.ts';

/** Simplices, contacts, or the terms that tie nodes to the outside. Each has `width` nodes. */
export interface Conductors {
  readonly nodes: Int32Array;
  readonly width: number;
  /** They are 0 for those that another rank counts. */
  readonly strengths: Float64Array;
  /** The strengths by which they join clusters, or NaN if they do not. */
  readonly joining: Float64Array;
  /** 0 before one has joined a cluster, 1 then, and 2 once a level has taken it in. */
  readonly states: Uint8Array;
}

/** A simplex's strength is the trace of its stiffness matrix for linear functions. */
export function conductorsOf({ elements, cellNodes, width, exchanges }: Skeleton): Conductors[] {
  const { mesh, stiffnesses, contacts } = elements;
  const isGhost = (cell: number): boolean => Boolean(mesh.part?.layers[cell]);
  const strengths = new Float64Array(mesh.cellCount);
  for (let i = 0; i < stiffnesses.length; i++)
    strengths[Math.floor(i / (mesh.dim + 1))] += stiffnesses[i];
  const joining = mesh.part ? strengths.slice() : strengths;
  for (const cell of mesh.part?.ghosts.items ?? []) [strengths[cell], joining[cell]] = [0, NaN];

  // A contact joins its two sides on the ranks of both.
  const isForeign = (k: number): boolean =>
    [contacts.faces[k], contacts.partners[k]].every((face) => isGhost(mesh.faceCells[2 * face]));
  const ofContacts = faceIntegrals(elements, contacts.faces, (i) => contacts.conductances[i]).map(
    (strength, k) => (isForeign(k) ? NaN : strength),
  );
  return [
    { nodes: cellNodes, width, strengths, joining },
    ...exchanges.map((own) => ({
      ...own,
      strengths: conductancesOf(own),
      joining: own.kind === 'contact' ? ofContacts : new Float64Array(),
    })),
  ].map((own) => ({ ...own, states: new Uint8Array(own.strengths.length) }));
}

/** The cluster of each node, or −1. Some numbers below `count` may be unused. */
export interface Labels {
  readonly count: number;
  readonly labels: Int32Array;
}

/** Once all conductors have joined, the clusters are the pieces of the mesh. */
export function piecesAsClusters({
  elements: { pieces },
  nodeCount,
  cellNodes,
  width,
}: Skeleton): Labels {
  const labels = new Int32Array(nodeCount).fill(-1);
  for (let k = 0; k < cellNodes.length; k++)
    labels[cellNodes[k]] = pieces.labels[Math.floor(k / width)];
  return { count: pieces.floats.length, labels };
}

/** The clusters of the conductors that have joined, whose nodes are joined in `sets`. */
export function clustersOf(
  skeleton: Skeleton,
  all: readonly Conductors[],
  sets: DisjointSets,
): Labels {
  const { mesh } = skeleton.elements;
  const ofRoots = new Int32Array(skeleton.nodeCount).fill(-1);
  let count = 0;
  for (const { nodes, width, states } of all) {
    for (let i = 0; i < states.length; i++) {
      const root = states[i] > 0 ? sets.find(nodes[width * i]) : -1;
      if (root >= 0 && ofRoots[root] < 0) ofRoots[root] = count++;
    }
  }
  const roots = ofRoots.map((_, node) => sets.find(node));
  if (mesh.part) {
    const { first, total } = numberedInTurn(mesh.part.team, count);
    ofRoots.forEach((label, root) => label >= 0 && (ofRoots[root] += first));
    while (raiseToOwners(skeleton, ofRoots, (node) => roots[node]));
    count = total;
  }
  return { count, labels: roots.map((root) => ofRoots[root]) };
}

/**
 * Raises the value of each node near the rank's own cells to what other ranks have for it, and tells
 * whether any rank has got news. A node's value lies at `placeOf` it.
 */
export function raiseToOwners(
  { elements: { mesh }, cellNodes, width, constantNodes }: Skeleton,
  values: Int32Array | Uint8Array,
  placeOf = (node: number): number => node,
): boolean {
  if (!mesh.part) return false;
  let changed = false;
  function raise(node: number, value: number): void {
    if (node < 0 || !(value > values[placeOf(node)])) return;
    values[placeOf(node)] = value;
    changed = true;
  }
  const theirs = new Float64Array(cellNodes.length);
  for (let k = 0; k < theirs.length; k++) theirs[k] = values[placeOf(cellNodes[k])];
  withGhosts(mesh, theirs);
  for (const cell of mesh.part.ghosts.items) {
    for (let k = width * cell; mesh.part.layers[cell] === 1 && k < width * (cell + 1); k++)
      raise(cellNodes[k], theirs[k]);
  }
  const own = Float64Array.from(constantNodes, (node) => (node < 0 ? -1 : values[placeOf(node)]));
  greatest(mesh, own).forEach((value, k) => raise(constantNodes[k], value));
  return anywhere(mesh, changed);
}

/**
 * For each cluster, over all ranks: the conductance within it that no level has taken in, and that
 * which touches it.
 */
export interface Conductances {
  readonly inside: Float64Array;
  readonly outside: Float64Array;
  /** On this rank, a node of the strongest conductor of the first kind, and that conductor's strength. */
  readonly best: Int32Array;
  readonly strongest: Float64Array;
}

export function conductancesAround(
  { elements: { mesh } }: Skeleton,
  all: readonly Conductors[],
  { count, labels }: Labels,
): Conductances {
  const [inside, outside, strongest] = [0, 1, 2].map(() => new Float64Array(count));
  const best = new Int32Array(count).fill(-1);
  for (const { nodes, width, strengths, states } of all) {
    for (let i = 0; i < states.length; i++) {
      for (let k = 0; states[i] === 0 && k < width; k++) {
        const cluster = labels[nodes[width * i + k]];
        if (cluster >= 0) outside[cluster] += strengths[i] / width;
      }
      if (states[i] === 0) continue;
      const cluster = labels[nodes[width * i]];
      if (best[cluster] < 0) best[cluster] = nodes[width * i];
      if (states[i] === 2) continue;
      inside[cluster] += strengths[i];
      if (strengths[i] > strongest[cluster])
        [best[cluster], strongest[cluster]] = [nodes[width * i], strengths[i]];
    }
  }
  return { inside: summed(mesh, inside), outside: summed(mesh, outside), best, strongest };
}
