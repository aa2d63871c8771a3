import { Ints } from './arrays';

/** A stack of integers to take work arrays from, and the state of a random sequence. */
@unmanaged
export class Space {
  words: Ints;
  capacity: i32;
  used: i32;
  seed: u32;

  take(count: i32): Ints {
    this.used += count;
    return this.words.from(this.used - count);
  }

  @inline holds(count: i32): bool {
    return count <= this.capacity - this.used;
  }

  /** A number from 0 up to `bound`. */
  @inline random(bound: i32): i32 {
    this.seed = this.seed * 1664525 + 1013904223;
    return i32((u64(this.seed) * u64(bound)) >> 32);
  }
}

/** A graph with weights. Edge k leads to vertex `edges[2k]` and weighs `edges[2k + 1]`. */
@unmanaged
export class Graph {
  size: i32;
  total: i32;
  start: Ints;
  weights: Ints;
  edges: Ints;

  /** A graph whose edges are still to be written, at the top of the space. */
  static open(space: Space, size: i32, total: i32): Graph {
    const graph = changetype<Graph>(space.take(i32(offsetof<Graph>()) / 4));
    graph.size = size;
    graph.total = total;
    graph.start = space.take(size + 1);
    graph.weights = space.take(size);
    graph.edges = space.take(0);
    graph.start[0] = 0;
    return graph;
  }

  @inline edgeCount(): i32 {
    return this.start[this.size];
  }
}

/** Vertices are visited in random order within windows this long, which stay in the cache. */
const WINDOW = 1024;

/** No merged vertex outweighs one of this many equal parts, so that a balanced cut remains. */
const LEAST_PARTS = 40;

/** Pairs each vertex with a free neighbour across its heaviest edge, or else with itself. */
export function match(graph: Graph, mates: Ints, space: Space): void {
  const edges = graph.edges;
  const weights = graph.weights;
  const heaviest = max(2, graph.total / LEAST_PARTS);
  const visits = space.take(0);
  mates.fill(-1, graph.size);
  for (let base = 0; base < graph.size; base += WINDOW) {
    const count = min(WINDOW, graph.size - base);
    for (let k = 0; k < count; k++) {
      const other = space.random(k + 1);
      visits[k] = visits[other];
      visits[other] = base + k;
    }
    for (let k = 0; k < count; k++) {
      const v = visits[k];
      if (mates[v] >= 0) continue;
      const room = heaviest - weights[v];
      let mate = v;
      for (let e = graph.start[v], end = graph.start[v + 1], best = 0; e < end; e++) {
        const u = edges[2 * e];
        const weight = edges[2 * e + 1] & (mates[u] >> 31) & ~((room - weights[u]) >> 31);
        mate = select(u, mate, weight > best);
        best = max(best, weight);
      }
      mates[v] = mate;
      mates[mate] = v;
    }
  }
}

/** Merges each pair into one vertex, whose number goes to `merged`. Overwrites nothing else. */
export function contract(
  fine: Graph,
  mates: Ints,
  merged: Ints,
  places: Ints,
  space: Space,
): Graph {
  let size = 0;
  for (let v = 0; v < fine.size; v++) {
    const first = mates[v] >= v;
    merged[v] = select(size, merged[mates[v]], first);
    size += i32(first);
  }
  const coarse = Graph.open(space, size, fine.total);
  const from = fine.edges;
  const to = coarse.edges;
  places.fill(-1, size);
  let count = 0;
  for (let v = 0; v < fine.size; v++) {
    const mate = mates[v];
    if (mate < v) continue;
    const own = merged[v];
    const first = count;
    // Edges within the pair go to a spare place beyond all the others.
    places[own] = fine.edgeCount() + 1;
    for (let member = v; ; member = mate) {
      for (let e = fine.start[member], end = fine.start[member + 1]; e < end; e++) {
        const u = merged[from[2 * e]];
        const fresh = places[u] < first;
        const at = select(count, places[u], fresh);
        to[2 * count + 1] = 0;
        to[2 * at] = u;
        to[2 * at + 1] += from[2 * e + 1];
        places[u] = at;
        count += i32(fresh);
      }
      if (member === mate) break;
    }
    places[own] = -1;
    coarse.weights[own] = fine.weights[v] + (mate === v ? 0 : fine.weights[mate]);
    coarse.start[own + 1] = count;
  }
  space.take(2 * count);
  return coarse;
}
