import type { Cells } from '../build/cells.ts';
import { PointBuilder } from '../geometry/points.ts';
import { listCount } from '../lists.ts';
import { PairTable } from '../matching.ts';
import type { Ring } from '../shapes.ts';

/** The vertices of a mesh under refinement, and which of them splits which edge. */
export class Midpoints {
  readonly points: PointBuilder;
  readonly table: PairTable;

  constructor({ dim, vertices, cellVertices }: Cells, earlier?: Midpoints) {
    const edges =
      vertices.length / dim + Math.ceil(listCount(cellVertices) * (dim === 2 ? 1 : 1.2));
    this.points = new PointBuilder(dim, vertices, edges);
    this.table = earlier?.table.clone() ?? new PairTable(edges);
  }

  /** Splits the edge, unless that has been done. */
  midpoint(a: number, b: number): number {
    let middle = this.table.get(a, b);
    if (middle < 0) this.table.set(a, b, (middle = this.points.addMidpoint(a, b)));
    return middle;
  }

  isSplit(a: number, b: number): boolean {
    return this.table.get(a, b) >= 0;
  }

  /** The number of a ring's edges that are split. */
  splitEdges(ring: Ring): number {
    let count = 0;
    for (let k = 0; k < ring.length; k++)
      if (this.isSplit(ring[k], ring[(k + 1) % ring.length])) count++;
    return count;
  }

  /** The vertices along an edge, from a up to but without b. */
  along(a: number, b: number): number[] {
    const middle = this.table.get(a, b);
    return middle < 0 ? [a] : [...this.along(a, middle), ...this.along(middle, b)];
  }

  /** A ring with all the vertices that lie on its edges. */
  around(ring: Ring): Ring {
    if (this.splitEdges(ring) === 0) return ring;
    return ring.flatMap((v, k) => this.along(v, ring[(k + 1) % ring.length]));
  }

  /** The pieces of an edge. */
  segments([a, b]: Ring): Ring[] {
    return this.along(a, b).map((v, k, chain) => [v, chain[k + 1] ?? b]);
  }
}
