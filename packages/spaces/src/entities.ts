import { DisjointSets, type Lists, type Mesh } from '@seqls/mesh';

/** The parts of a cell that can own unknowns. In 2D a face is an edge, so the two mean the same. */
export type EntityKind = 'vertex' | 'edge' | 'face' | 'cell';

export const ENTITY_KINDS: readonly EntityKind[] = ['vertex', 'edge', 'face', 'cell'];

/** A vertex, edge, face or cell. */
export interface Entity {
  readonly dim: number;
  /** In an order on which all cells agree. */
  readonly vertices: readonly number[];
  /** Its number in the mesh, if it is a face or a cell. */
  readonly index?: number;
}

export function listAt({ offsets, indices }: Lists, i: number): number[] {
  const list = [];
  for (let k = offsets[i]; k < offsets[i + 1]; k++) list.push(indices[k]);
  return list;
}

/** A cell's entities of one kind. Their sequence is the same on all cells of a standard shape. */
export function entitiesOf(mesh: Mesh, kind: EntityKind, cell: number): Entity[] {
  const { dim, faceVertices } = mesh;
  const vertices = listAt(mesh.cellVertices, cell);
  if (kind === 'cell') return [{ dim, vertices, index: cell }];
  if (kind === 'vertex') return vertices.map((vertex) => ({ dim: 0, vertices: [vertex] }));
  const faces = listAt(mesh.cellFaces, cell);
  if (kind === 'face' || dim === 2) {
    return faces.map((index) => ({
      dim: dim - 1,
      vertices: fromLeast(listAt(faceVertices, index)),
      index,
    }));
  }
  const n = vertices.length;
  const pairs = new Set<number>();
  for (const face of faces) {
    const ring = listAt(faceVertices, face).map((vertex) => vertices.indexOf(vertex));
    ring.forEach((a, k) => pairs.add(pairKey(a, ring[(k + 1) % ring.length], n)));
  }
  return [...pairs]
    .sort((a, b) => a - b)
    .map((key) => ({
      dim: 1,
      vertices: fromLeast([vertices[Math.floor(key / n)], vertices[key % n]]),
    }));
}

const pairKey = (a: number, b: number, bound: number): number =>
  Math.min(a, b) * bound + Math.max(a, b);

/** A ring from its least vertex on, toward the lesser of that one's neighbours. */
function fromLeast(ring: readonly number[]): number[] {
  const n = ring.length;
  const start = ring.indexOf(Math.min(...ring));
  const step = ring[(start + 1) % n] < ring[(start + n - 1) % n] ? 1 : n - 1;
  return ring.map((_, k) => ring[(start + k * step) % n]);
}

/** Each cell's entities of one kind, by numbers below `count`, in the sequence of `entitiesOf`. */
export interface NumberedEntities extends Lists {
  readonly count: number;
}

/**
 * Cells share a vertex or an edge only through the faces that hold it. Those that merely touch
 * there share nothing, as nothing can flow between them.
 */
export function numberEntities(mesh: Mesh, kind: EntityKind): NumberedEntities {
  const { dim, cellCount, vertexCount, faceCells } = mesh;
  if (kind === 'cell') {
    const offsets = new Int32Array(cellCount + 1).map((_, i) => i);
    return { offsets, indices: offsets.subarray(0, cellCount), count: cellCount };
  }
  if (kind === 'face' || (kind === 'edge' && dim === 2)) {
    return { ...mesh.cellFaces, count: mesh.faceCount };
  }
  const offsets = new Int32Array(cellCount + 1);
  const keys: number[] = [];
  for (let cell = 0; cell < cellCount; cell++) {
    for (const { vertices } of entitiesOf(mesh, kind, cell)) {
      keys.push(pairKey(vertices[0], vertices[vertices.length - 1], vertexCount));
    }
    offsets[cell + 1] = keys.length;
  }
  const sets = new DisjointSets(keys.length);
  for (let face = 0; face < mesh.faceCount; face++) {
    const [first, second] = [faceCells[2 * face], faceCells[2 * face + 1]];
    if (second < 0) continue;
    listAt(mesh.faceVertices, face).forEach((vertex, k, ring) => {
      const end = kind === 'edge' ? ring[(k + 1) % ring.length] : vertex;
      const key = pairKey(vertex, end, vertexCount);
      sets.join(keys.indexOf(key, offsets[first]), keys.indexOf(key, offsets[second]));
    });
  }
  return { offsets, ...numberSets(sets, keys.length) };
}

/** The set of each member, with the sets numbered as they first appear. */
export function numberSets(
  sets: DisjointSets,
  bound: number,
): { count: number; indices: Int32Array } {
  const indices = new Int32Array(bound);
  let count = 0;
  for (let i = 0; i < bound; i++) {
    const least = sets.find(i);
    indices[i] = least === i ? count++ : indices[least];
  }
  return { count, indices };
}
