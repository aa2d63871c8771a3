import type { Lists } from '../mesh.ts';
import { select } from '../query/selection.ts';
import type { Points } from './points.ts';

/** A box is its `dim` least coordinates followed by its `dim` greatest. */
export function boundingBoxes(p: Points, dim: number, { offsets, indices }: Lists): Float64Array {
  const boxes = new Float64Array(2 * dim * (offsets.length - 1));
  for (let item = 0; item + 1 < offsets.length; item++) {
    for (let i = 0; i < dim; i++) {
      let min = Infinity;
      let max = -Infinity;
      for (let k = offsets[item]; k < offsets[item + 1]; k++) {
        min = Math.min(min, p[dim * indices[k] + i]);
        max = Math.max(max, p[dim * indices[k] + i]);
      }
      boxes[2 * dim * item + i] = min;
      boxes[2 * dim * item + dim + i] = max;
    }
  }
  return boxes;
}

const LEAF = 8;

/** The boxes in the order of a recursive bisection across the longest spread of their centres. */
function bisectionOrder(boxes: Float64Array, dim: number): Int32Array {
  const order = new Int32Array(boxes.length / (2 * dim)).map((_, k) => k);
  const keys = new Float64Array(order.length);
  const centre = (k: number, i: number) =>
    boxes[2 * dim * order[k] + i] + boxes[2 * dim * order[k] + dim + i];
  const divide = (start: number, end: number) => {
    if (end - start <= LEAF) return;
    let axis = 0;
    for (let i = 0, longest = -1; i < dim; i++) {
      let min = Infinity;
      let max = -Infinity;
      for (let k = start; k < end; k += 1 + ((end - start) >> 6)) {
        min = Math.min(min, centre(k, i));
        max = Math.max(max, centre(k, i));
      }
      if (max - min > longest) [axis, longest] = [i, max - min];
    }
    for (let k = start; k < end; k++) keys[k] = centre(k, axis);
    const middle = (start + end) >> 1;
    select(keys, order, start, end, middle);
    divide(start, middle);
    divide(middle, end);
  };
  divide(0, order.length);
  return order;
}

/**
 * A balanced tree of boxes. Node 1 holds all of them, and the nodes 2n and 2n + 1 hold the halves
 * of node n's range of `order`.
 */
export class BoxTree {
  private readonly dim: number;
  private readonly boxes: Float64Array;
  private readonly order: Int32Array;
  private readonly nodes: Float64Array;
  private readonly query: Float64Array;

  constructor(dim: number, boxes: Float64Array, order = bisectionOrder(boxes, dim)) {
    this.dim = dim;
    this.boxes = boxes;
    this.order = order;
    const depth = Math.ceil(Math.log2(Math.max(order.length / LEAF, 1)));
    this.nodes = new Float64Array(2 * dim * 2 ** (depth + 1));
    this.query = new Float64Array(2 * dim);
    this.enclose(1, 0, order.length);
  }

  /** Visits the boxes that come within `margin` of the box from `min` to `max`, until told true. */
  search(min: Points, max: Points, margin: number, visit: (item: number) => unknown): void {
    for (let i = 0; i < this.dim; i++) {
      this.query[i] = min[i] - margin;
      this.query[this.dim + i] = max[i] + margin;
    }
    this.descend(1, 0, this.order.length, visit);
  }

  private descend(
    node: number,
    start: number,
    end: number,
    visit: (item: number) => unknown,
  ): boolean {
    if (!this.meets(this.nodes, node)) return false;
    if (end - start > LEAF) {
      const middle = (start + end) >> 1;
      return (
        this.descend(2 * node, start, middle, visit) ||
        this.descend(2 * node + 1, middle, end, visit)
      );
    }
    for (let k = start; k < end; k++) {
      if (this.meets(this.boxes, this.order[k]) && visit(this.order[k]) === true) return true;
    }
    return false;
  }

  private meets(boxes: Float64Array, box: number): boolean {
    const { dim, query } = this;
    for (let i = 0, at = 2 * dim * box; i < dim; i++, at++) {
      if (!(boxes[at] <= query[dim + i] && boxes[at + dim] >= query[i])) return false;
    }
    return true;
  }

  private enclose(node: number, start: number, end: number): void {
    const { dim, nodes } = this;
    for (let i = 0; i < 2 * dim; i++) nodes[2 * dim * node + i] = i < dim ? Infinity : -Infinity;
    if (end - start <= LEAF) {
      for (let k = start; k < end; k++) this.include(node, this.boxes, this.order[k]);
      return;
    }
    const middle = (start + end) >> 1;
    this.enclose(2 * node, start, middle);
    this.enclose(2 * node + 1, middle, end);
    this.include(node, nodes, 2 * node);
    this.include(node, nodes, 2 * node + 1);
  }

  private include(node: number, boxes: Float64Array, box: number): void {
    const { dim, nodes } = this;
    for (let i = 0, to = 2 * dim * node, from = 2 * dim * box; i < dim; i++, to++, from++) {
      nodes[to] = Math.min(nodes[to], boxes[from]);
      nodes[to + dim] = Math.max(nodes[to + dim], boxes[from + dim]);
    }
  }
}

/** The least and the greatest of each coordinate. */
export function bounds(p: Points, dim: number): { min: number[]; max: number[] } {
  const min = new Array<number>(dim).fill(Infinity);
  const max = new Array<number>(dim).fill(-Infinity);
  for (let at = 0; at < p.length; at += dim) {
    for (let i = 0; i < dim; i++) {
      min[i] = Math.min(min[i], p[at + i]);
      max[i] = Math.max(max[i], p[at + i]);
    }
  }
  return { min, max };
}
