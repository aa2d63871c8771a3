// Multilevel vertex separators, after Karypis and Kumar (1998): shrink the graph, cut the smallest
// one, and improve the cut on the way back with the moves of Ashcraft and Liu.
import { Ints } from './arrays';
import { contract, Graph, match, Space } from './coarsening';

/** A vertex lies on side 0, on side 1, or here. */
export const SEPARATOR = 2;

const SMALLEST = 60;
const BUCKETS = 256;

/** Limits on the passes over a cut and on a pass's fruitless moves. They trade fill for time. */
const MOST_PASSES = 20;
const MOST_FRUITLESS_MOVES = 300;

/** A cut being improved, with a queue of its separator's vertices by the gain of moving them. */
@unmanaged
class Cut {
  graph: Graph;
  sides: Ints;
  /** The weight of each side and of the separator. */
  loads: Ints;
  /** The separator's vertices. During a pass, those that join it are appended. */
  members: Ints;
  count: i32;
  /** The vertices moved in this pass, each with the number of members before its move. */
  moves: Ints;
  gains: Ints;
  /** Rings through the vertices in each bucket; the buckets' own links follow the vertices'. */
  next: Ints;
  previous: Ints;
  top: i32;
  /** Gains are shifted by this many bits, so that heavy vertices still spread over the buckets. */
  shift: i32;

  @inline enqueue(v: i32, gain: i32): void {
    const bucket = this.graph.size + max(0, min(BUCKETS - 1, BUCKETS - 32 + (gain >> this.shift)));
    const first = this.next[bucket];
    this.gains[v] = gain;
    this.next[v] = first;
    this.previous[v] = bucket;
    this.previous[first] = this.next[bucket] = v;
    this.top = max(this.top, bucket);
  }

  @inline dequeue(v: i32): void {
    this.next[this.previous[v]] = this.next[v];
    this.previous[this.next[v]] = this.previous[v];
  }

  @inline place(v: i32, side: i32): void {
    this.loads[this.sides[v]] -= this.graph.weights[v];
    this.loads[side] += this.graph.weights[v];
    this.sides[v] = side;
  }

  /** Small for a light separator between even sides. */
  @inline cost(): f64 {
    const excess = f64(this.loads[0] - this.loads[1]) / f64(this.graph.total);
    return (f64(this.loads[SEPARATOR]) + 0.01) * (1 + excess * excess);
  }
}

/** The side of each vertex. The result lives in the space. */
export function findSeparator(graph: Graph, space: Space): Ints {
  const n = graph.size;
  const cut = changetype<Cut>(space.take(16));
  cut.sides = space.take(n);
  cut.loads = space.take(3);
  cut.members = space.take(n);
  cut.moves = space.take(2 * n);
  cut.gains = space.take(n);
  cut.next = space.take(n + BUCKETS);
  cut.previous = space.take(n + BUCKETS);
  // The coarse levels decide the cut's shape and cost little, so a large graph tries them often.
  bisect(cut, graph, space, n > 2000 ? n / 30 : 0);
  return cut.sides;
}

/** Cuts the graph. The first level with at most `retryAt` vertices is cut several times over. */
function bisect(cut: Cut, graph: Graph, space: Space, retryAt: i32): void {
  const used = space.used;
  const n = graph.size;
  const small = n <= SMALLEST || !space.holds(2 * graph.edgeCount() + 6 * n + 2048);
  if (small || n <= retryAt) return keepBest(cut, graph, space, small);
  const merged = space.take(n);
  match(graph, cut.gains, space);
  const coarse = contract(graph, cut.gains, merged, cut.moves, space);
  if (coarse.size > n - n / 10) {
    space.used = used;
    return keepBest(cut, graph, space, true);
  }
  bisect(cut, coarse, space, retryAt);
  // A merged vertex never has a higher number than its parts, so this can work in place.
  for (let v = n - 1; v >= 0; v--) cut.sides[v] = cut.sides[merged[v]];
  space.used = used;
  refine(cut, graph);
}

function keepBest(cut: Cut, graph: Graph, space: Space, directly: bool): void {
  const best = space.take(graph.size);
  let least = Infinity;
  for (let trials = directly ? 3 : 5; trials > 0; trials--) {
    if (directly) grow(cut, graph, space.random(graph.size));
    else bisect(cut, graph, space, 0);
    if (cut.cost() >= least) continue;
    least = cut.cost();
    memory.copy(best.at(0), cut.sides.at(0), graph.size << 2);
  }
  memory.copy(cut.sides.at(0), best.at(0), graph.size << 2);
  space.used -= graph.size;
  tally(cut, graph);
}

/** Grows side 0 breadth first from a seed until it is as heavy as the rest; its front separates. */
function grow(cut: Cut, graph: Graph, seed: i32): void {
  const queue = cut.moves;
  cut.sides.fill(1, graph.size);
  tally(cut, graph);
  for (let head = 0, tail = 0; cut.loads[0] < cut.loads[1]; head++) {
    if (head === tail) {
      while (cut.sides[seed] !== 1) seed = (seed + 1) % graph.size;
      queue[tail++] = seed;
    }
    const v = queue[head];
    cut.place(v, 0);
    for (let e = graph.start[v]; e < graph.start[v + 1]; e++) {
      const u = graph.edges[2 * e];
      if (cut.sides[u] !== 1) continue;
      cut.place(u, SEPARATOR);
      queue[tail++] = u;
    }
  }
  refine(cut, graph);
}

/** Derives the loads and the members from the sides. */
function tally(cut: Cut, graph: Graph): void {
  let count = 0;
  let second = 0;
  let separator = 0;
  for (let v = 0; v < graph.size; v++) {
    const side = cut.sides[v];
    second += graph.weights[v] * (side & 1);
    separator += graph.weights[v] * (side >> 1);
    cut.members[count] = v;
    count += side >> 1;
  }
  cut.loads[0] = graph.total - second - separator;
  cut.loads[1] = second;
  cut.loads[SEPARATOR] = separator;
  cut.graph = graph;
  cut.count = count;
  cut.shift = max(0, 29 - clz(graph.total / graph.size));
}

function refine(cut: Cut, graph: Graph): void {
  tally(cut, graph);
  let side = i32(cut.loads[1] < cut.loads[0]);
  for (let pass = 0, failures = 0; pass < MOST_PASSES && failures < 2; pass++, side ^= 1) {
    failures = advance(cut, side) ? 0 : failures + 1;
  }
}

/**
 * Moves the separator's best vertices to `side`, pulling in their neighbours from the other, even
 * at a loss. Then goes back to the best cut seen, and tells whether that is a new one.
 */
function advance(cut: Cut, side: i32): bool {
  const graph = cut.graph;
  const n = graph.size;
  for (let bucket = n; bucket < n + BUCKETS; bucket++)
    cut.next[bucket] = cut.previous[bucket] = bucket;
  cut.top = n;
  for (let k = 0; k < cut.count; k++)
    cut.enqueue(cut.members[k], gainOf(cut, cut.members[k], side ^ 1, false));
  const patience = min(3 * cut.count, MOST_FRUITLESS_MOVES);
  let least = cut.cost();
  let kept = 0;
  let moved = 0;
  while (moved - kept < patience) {
    while (cut.top >= n && cut.next[cut.top] >= n) cut.top--;
    if (cut.top < n) break;
    const v = cut.next[cut.top];
    if (cut.loads[side] + graph.weights[v] > graph.total - graph.total / 3) break;
    cut.moves[2 * moved] = v;
    cut.moves[2 * moved++ + 1] = cut.count;
    move(cut, v, side);
    const cost = cut.cost();
    if (cost > 1.3 * least) break;
    if (cost >= least) continue;
    least = cost;
    kept = moved;
  }
  while (moved-- > kept) {
    while (cut.count > cut.moves[2 * moved + 1]) cut.place(cut.members[--cut.count], side ^ 1);
    cut.place(cut.moves[2 * moved], SEPARATOR);
  }
  let count = 0;
  for (let k = 0; k < cut.count; k++) {
    cut.members[count] = cut.members[k];
    count += cut.sides[cut.members[k]] >> 1;
  }
  cut.count = count;
  return kept > 0;
}

function move(cut: Cut, v: i32, side: i32): void {
  const graph = cut.graph;
  cut.dequeue(v);
  cut.place(v, side);
  for (let e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
    const u = graph.edges[2 * e];
    if (cut.sides[u] !== (side ^ 1)) continue;
    cut.place(u, SEPARATOR);
    cut.members[cut.count++] = u;
    cut.enqueue(u, gainOf(cut, u, side ^ 1, true));
  }
}

/** v's weight less that of its neighbours on `other`. If v has just left it, its neighbours gain. */
function gainOf(cut: Cut, v: i32, other: i32, hasLeft: bool): i32 {
  const graph = cut.graph;
  const weights = graph.weights;
  let gain = weights[v];
  for (let e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
    const u = graph.edges[2 * e];
    const side = cut.sides[u];
    gain -= weights[u] & -i32(side === other);
    if (!hasLeft || side !== SEPARATOR) continue;
    cut.dequeue(u);
    cut.enqueue(u, cut.gains[u] + weights[v]);
  }
  return gain;
}
