// Smoothed aggregation on a matrix's block graph, where an edge weighs minus its block's trace.
import { Blocks, Doubles, Ints, Rows } from './arrays';

@unmanaged
export class Network {
  /** The edges of positive weight, in both directions. Their starts are built as in a transpose. */
  edges: Rows;
  /** The largest weight at each node. */
  heaviest: Doubles;
  /** What ties a scalar node to zero: its row's sum. A block may be tied in some directions only. */
  ground: Doubles;
  /** 1 + each node's aggregate, negated if it joined late, or 0. */
  aggregates: Ints;
  roots: Ints;
  count: i32;

  /** The smoother alone deals with a node that has no edges, or is tied down far more firmly. */
  @inline isIdle(i: i32): bool {
    return this.heaviest[i] === 0 || this.ground[i] > DOMINANCE * this.heaviest[i];
  }

  @inline isStrong(i: i32, edge: i32): bool {
    return (
      this.edges.values[edge] >=
      STRENGTH * max(this.heaviest[i], this.heaviest[this.edges.indices[edge]])
    );
  }

  @inline found(root: i32): i32 {
    this.roots[this.count] = root;
    this.count += 1;
    return this.count;
  }
}

/** A row this diagonally dominant is solved well by the smoother alone. */
const DOMINANCE = 20.0;

/** An edge counts when its weight is this fraction of the heaviest one beside it. */
const STRENGTH = 0.25;

/** Counts the edges or, if `filling`, lists them. Rows ascend. */
export function listEdges(from: i32, to: i32, a: Blocks, net: Network, filling: bool): void {
  const b = a.size;
  const edges = net.edges;
  for (let i = from; i < to; i++) {
    const last = a.rowStart[i + 1] - 1;
    if (filling && b === 1) net.ground[i] += a.values[last];
    for (let k = a.rowStart[i]; k < last; k++) {
      const j = a.columns[k];
      let weight = 0.0;
      for (let c = 0; c < b * b; c += b + 1) weight -= a.values[k * b * b + c];
      if (filling && b === 1) {
        net.ground[i] -= weight;
        net.ground[j] -= weight;
      }
      if (!(weight > 0)) continue;
      if (filling) {
        addEdge(net, i, j, weight);
        addEdge(net, j, i, weight);
      } else {
        edges.start.bump(i + 2);
        edges.start.bump(j + 2);
      }
    }
  }
}

function addEdge(net: Network, i: i32, j: i32, weight: f64): void {
  const at = net.edges.start.bump(i + 1);
  net.edges.indices[at] = j;
  net.edges.values[at] = weight;
  net.heaviest[i] = max(net.heaviest[i], weight);
}

/** A node whose strong neighbours are all free founds an aggregate with them. */
export function foundAggregates(from: i32, to: i32, net: Network): void {
  const edges = net.edges;
  for (let i = from; i < to; i++) {
    if (net.aggregates[i] !== 0 || net.isIdle(i)) continue;
    const end = edges.start[i + 1];
    let free = 0;
    for (let k = edges.start[i]; k < end && free >= 0; k++) {
      if (net.isStrong(i, k)) free = net.aggregates[edges.indices[k]] === 0 ? free + 1 : -1;
    }
    if (free <= 0) continue;
    const label = net.found(i);
    net.aggregates[i] = label;
    for (let k = edges.start[i]; k < end; k++)
      if (net.isStrong(i, k)) net.aggregates[edges.indices[k]] = label;
  }
}

/**
 * A node that is left follows its heaviest edge to a founding member. In the `last` round any member
 * will do, and a node that finds none founds an aggregate alone.
 */
export function joinAggregates(from: i32, to: i32, net: Network, last: bool): void {
  const edges = net.edges;
  for (let i = from; i < to; i++) {
    if (net.aggregates[i] !== 0 || net.isIdle(i)) continue;
    let label = 0;
    for (let k = edges.start[i], best = STRENGTH * net.heaviest[i]; k < edges.start[i + 1]; k++) {
      const other = net.aggregates[edges.indices[k]];
      if (edges.values[k] < best || other === 0 || (other < 0 && !last)) continue;
      best = edges.values[k];
      label = abs(other);
    }
    net.aggregates[i] = label === 0 && last ? net.found(i) : -label;
  }
}

/** Rows of P in order: a damped Jacobi step on the aggregates' indicators, along the heavy edges. */
export function smoothAggregates(from: i32, to: i32, net: Network, damping: f64, p: Rows): void {
  const edges = net.edges;
  for (let i = from; i < to; i++) {
    const first = p.start[i];
    let end = first;
    if (net.aggregates[i] !== 0) {
      p.indices[end++] = abs(net.aggregates[i]) - 1;
      let total = max(0.0, net.ground[i]);
      for (let k = edges.start[i]; k < edges.start[i + 1]; k++) {
        if (edges.values[k] < STRENGTH * net.heaviest[i]) continue;
        total += edges.values[k];
        const target = abs(net.aggregates[edges.indices[k]]) - 1;
        if (target < 0) continue;
        let at = first;
        p.indices[end] = target;
        while (p.indices[at] !== target) at++;
        end += i32(at === end);
        p.values[at] += edges.values[k];
      }
      for (let at = first; at < end; at++) p.values[at] *= damping / total;
      p.values[first] += 1 - damping;
    }
    p.start[i + 1] = end;
  }
}
