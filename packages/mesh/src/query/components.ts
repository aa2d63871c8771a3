import type { Mesh } from '../mesh.ts';

/** The connected pieces of a mesh. */
export interface Components {
  readonly count: number;
  /** The piece of each cell. Pieces are numbered in the order of their first cells. */
  readonly labels: Int32Array;
}

/**
 * Union-find: sets of the numbers below a bound, each known by its least member.
 * @internal
 */
export class DisjointSets {
  private readonly parents: Int32Array;

  constructor(bound: number) {
    this.parents = new Int32Array(bound);
    for (let i = 0; i < bound; i++) this.parents[i] = i;
  }

  find(i: number): number {
    const { parents } = this;
    while (parents[i] !== i) i = parents[i] = parents[parents[i]];
    return i;
  }

  join(i: number, j: number): void {
    const a = this.find(i);
    const b = this.find(j);
    this.parents[Math.max(a, b)] = Math.min(a, b);
  }
}

/**
 * The pieces whose cells are connected through faces. A face with `cut[f] ≠ 0` does not connect.
 */
export function components(mesh: Mesh, cut?: Uint8Array): Components {
  const { cellCount, faceCount, faceCells, part } = mesh;
  if (part && !cut) return part.components;
  const sets = new DisjointSets(cellCount);
  for (let face = 0; face < faceCount; face++) {
    const second = faceCells[2 * face + 1];
    if (second >= 0 && !cut?.[face]) sets.join(faceCells[2 * face], second);
  }
  const labels = new Int32Array(cellCount);
  let count = 0;
  for (let cell = 0; cell < cellCount; cell++) {
    const first = sets.find(cell);
    labels[cell] = first === cell ? count++ : labels[first];
  }
  return { count, labels };
}
