import type { Lists, Mesh } from '@seqls/mesh';

export function listAt({ offsets, indices }: Lists, i: number): number[] {
  const list = [];
  for (let k = offsets[i]; k < offsets[i + 1]; k++) list.push(indices[k]);
  return list;
}

/** One number for the edge between two vertices, in either order. */
export function edgeKey({ vertexCount }: Mesh, a: number, b: number): number {
  return Math.min(a, b) * vertexCount + Math.max(a, b);
}

export function edgeEnds({ vertexCount }: Mesh, key: number): [low: number, high: number] {
  return [Math.floor(key / vertexCount), key % vertexCount];
}

/** The edges around a face. In 2D a face is its own only edge. */
export function edgesOf(mesh: Mesh, face: number): [number, number][] {
  const ring = listAt(mesh.faceVertices, face);
  if (mesh.dim === 2) return [[ring[0], ring[1]]];
  return ring.map((v, k) => [v, ring[(k + 1) % ring.length]]);
}

/** For each key, the items that have it. */
export function grouped<Item>(
  items: Iterable<Item>,
  keysOf: (item: Item) => Iterable<number>,
): Map<number, Item[]> {
  const groups = new Map<number, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}

/** All that can be reached from some items, nearest first. */
export function reached(
  start: Iterable<number>,
  neighbours: (item: number) => Iterable<number>,
): Set<number> {
  const found = new Set(start);
  for (const item of found) for (const next of neighbours(item)) found.add(next);
  return found;
}
