import type { Lists } from '@seqls/mesh';

/**
 * Edge directions along which a point can move without leaving its cell or face. They start at
 * the nearest corner of the simplex that holds the point, so each has room of at least a quarter
 * of its length. Vectors have three entries in 2D too.
 */
export class Frame {
  /** The number of edges. */
  readonly size: number;
  readonly edges = new Float64Array(9);
  /** In the span of the edges, with duals[i]·edges[j] = δᵢⱼ. */
  readonly duals = new Float64Array(9);
  /** The point may move by t·edges[i] for −behind[i] ≤ t ≤ ahead. */
  readonly behind = new Float64Array(3);
  ahead = 1;
  private readonly dim: number;
  private readonly points: Float64Array;
  private readonly simplices: Lists;

  constructor(dim: number, size: number, points: Float64Array, simplices: Lists) {
    this.dim = dim;
    this.size = size;
    this.points = points;
    this.simplices = simplices;
  }

  /** Takes the simplex of a cell or face in which the point lies deepest. */
  place(owner: number, point: Float64Array): void {
    const { offsets } = this.simplices;
    let best = offsets[owner];
    let corner = 0;
    let deepest = -Infinity;
    for (let first = best; first < offsets[owner + 1]; first += this.size + 1) {
      this.span(first, 0, point);
      let depth = this.ahead;
      let nearest = 0;
      for (let i = 0; i < this.size; i++) {
        depth = Math.min(depth, this.behind[i]);
        if (this.behind[i] > (nearest === 0 ? this.ahead : this.behind[nearest - 1]))
          nearest = i + 1;
      }
      if (depth > deepest) {
        deepest = depth;
        best = first;
        corner = nearest;
      }
    }
    this.span(best, corner, point);
  }

  /** `behind` and `ahead` are the barycentric coordinates of the point. */
  private span(first: number, corner: number, point: Float64Array): void {
    const { dim, size, points, edges, duals } = this;
    const { indices } = this.simplices;
    const origin = indices[first + corner] * dim;
    for (let i = 0; i < size; i++) {
      const tip = indices[first + ((corner + i + 1) % (size + 1))] * dim;
      for (let axis = 0; axis < dim; axis++)
        edges[3 * i + axis] = points[tip + axis] - points[origin + axis];
    }
    this.dualise();
    this.ahead = 1;
    for (let i = 0; i < size; i++) {
      let weight = 0;
      for (let axis = 0; axis < dim; axis++)
        weight += duals[3 * i + axis] * (point[axis] - points[origin + axis]);
      this.behind[i] = weight;
      this.ahead -= weight;
    }
  }

  /** Each new dual is its edge's part normal to the earlier edges, which then correct theirs. */
  private dualise(): void {
    const { edges, duals } = this;
    for (let i = 0; i < this.size; i++) {
      for (let axis = 0; axis < 3; axis++) duals[3 * i + axis] = edges[3 * i + axis];
      for (let j = 0; j < i; j++) addMultiple(duals, i, -dot(duals, j, edges, i), edges, j);
      const scale = 1 / dot(duals, i, duals, i);
      for (let axis = 0; axis < 3; axis++) duals[3 * i + axis] *= scale;
      for (let j = 0; j < i; j++) addMultiple(duals, j, -dot(duals, j, edges, i), duals, i);
    }
  }
}

function dot(a: Float64Array, i: number, b: Float64Array, j: number): number {
  return a[3 * i] * b[3 * j] + a[3 * i + 1] * b[3 * j + 1] + a[3 * i + 2] * b[3 * j + 2];
}

function addMultiple(a: Float64Array, i: number, factor: number, b: Float64Array, j: number): void {
  for (let axis = 0; axis < 3; axis++) a[3 * i + axis] += factor * b[3 * j + axis];
}
