// Approximate minimum degree, after Amestoy, Davis and Duff (1996). An eliminated vertex becomes
// an element, which stands for the clique of its neighbours. Variables with equal neighbourhoods
// merge into one that carries their weight.
import { Ints } from './arrays';

@unmanaged
export class Quotient {
  size: i32;
  /** Vertices from this one on count in degrees but are never eliminated. */
  active: i32;
  /** All lists. A variable's holds its elements and then its variables; an element's, variables. */
  lists: Ints;
  capacity: i32;
  free: i32;
  start: Ints;
  length: Ints;
  elements: Ints;
  /** Zero once merged or eliminated, and negated while in the newest element. */
  weight: Ints;
  degree: Ints;
  /** For an element: 0 once absorbed, or stamp + its weight outside the newest element. */
  outside: Ints;
  /** Doubly linked lists of the variables of each degree; `next` also chains a hash bucket. */
  head: Ints;
  next: Ints;
  previous: Ints;
  buckets: Ints;
  /** A ring through the vertices that have merged. */
  ring: Ints;
  order: Ints;
  ordered: i32;
  remaining: i32;
  lowest: i32;
  stamp: i32;
  largest: i32;

  @inline enlist(v: i32): void {
    if (v >= this.active) return;
    const degree = this.degree[v];
    const first = this.head[degree];
    this.next[v] = first;
    this.previous[v] = -1;
    if (first >= 0) this.previous[first] = v;
    this.head[degree] = v;
    this.lowest = min(this.lowest, degree);
  }

  @inline delist(v: i32): void {
    if (v >= this.active) return;
    const next = this.next[v];
    const previous = this.previous[v];
    if (next >= 0) this.previous[next] = previous;
    if (previous >= 0) this.next[previous] = next;
    else this.head[this.degree[v]] = next;
  }
}

/** The integers of work space that a graph needs. */
export function minimumDegreeSpace(size: i32, entries: i32): i32 {
  return 32 + 13 * (size + 1) + entries + entries / 4;
}

/** Sets up in `space` the elimination of the first `active` vertices, to be listed in `order`. */
export function startMinimumDegree(
  size: i32,
  active: i32,
  start: Ints,
  neighbours: Ints,
  order: Ints,
  space: Ints,
): void {
  const q = changetype<Quotient>(space);
  const arrays = space.from(32);
  const n = size + 1;
  q.size = q.remaining = size;
  q.active = active;
  q.start = arrays;
  q.length = arrays.from(n);
  q.elements = arrays.from(2 * n);
  q.weight = arrays.from(3 * n);
  q.degree = arrays.from(4 * n);
  q.outside = arrays.from(5 * n);
  q.head = arrays.from(6 * n);
  q.next = arrays.from(7 * n);
  q.previous = arrays.from(8 * n);
  q.buckets = arrays.from(9 * n);
  q.ring = arrays.from(10 * n);
  q.lists = arrays.from(11 * n);
  q.free = start[size];
  q.capacity = minimumDegreeSpace(size, q.free) - 32 - 11 * n;
  q.order = order;
  q.ordered = q.lowest = q.largest = 0;
  q.stamp = 2;
  memory.copy(q.lists.at(0), neighbours.at(0), q.free << 2);
  q.head.fill(-1, n);
  q.buckets.fill(-1, n);
  for (let v = 0; v < size; v++) {
    q.start[v] = start[v];
    q.length[v] = q.degree[v] = start[v + 1] - start[v];
    q.elements[v] = 0;
    q.weight[v] = q.outside[v] = 1;
    q.ring[v] = v;
    q.enlist(v);
  }
}

/** Eliminates up to `pivots` variables, and tells whether any remain. */
export function eliminate(q: Quotient, pivots: i32): bool {
  for (; pivots > 0 && q.ordered < q.active; pivots--) {
    while (q.head[q.lowest] < 0) q.lowest++;
    const pivot = q.head[q.lowest];
    q.delist(pivot);
    emit(q, pivot);
    formElement(q, pivot);
    measureElements(q, pivot);
    for (let k = 0; k < q.length[pivot]; k++) updateVariable(q, pivot, q.lists[q.start[pivot] + k]);
    q.stamp += q.largest + 1;
    mergeTwins(q, pivot);
    finishElement(q, pivot);
  }
  return q.ordered < q.active;
}

function emit(q: Quotient, v: i32): void {
  let member = v;
  do {
    q.order[q.ordered++] = member;
    member = q.ring[member];
  } while (member !== v);
  q.remaining -= abs(q.weight[v]);
  q.weight[v] = 0;
}

/** Replaces the pivot's list by all the variables that it reaches, and absorbs its elements. */
function formElement(q: Quotient, pivot: i32): void {
  if (q.free + q.remaining > q.capacity) compact(q);
  const lists = q.lists;
  const weight = q.weight;
  const own = q.start[pivot];
  const elements = q.elements[pivot];
  const begin = elements === 0 ? own : q.free;
  let end = begin;
  let total = 0;
  for (let e = 0; e <= elements; e++) {
    const source = e < elements ? lists[own + e] : pivot;
    const stop = q.start[source] + q.length[source];
    for (let k = e < elements ? q.start[source] : own + elements; k < stop; k++) {
      const v = lists[k];
      if (weight[v] <= 0) continue;
      total += weight[v];
      weight[v] = -weight[v];
      lists[end++] = v;
      q.delist(v);
    }
    q.length[source] = q.outside[source] = 0;
  }
  if (elements > 0) q.free = end;
  q.start[pivot] = begin;
  q.length[pivot] = end - begin;
  q.degree[pivot] = total;
  q.largest = max(q.largest, total);
}

/** Closes the gaps between live lists, which are found by a negative tag in their first place. */
function compact(q: Quotient): void {
  const lists = q.lists;
  for (let v = 0; v < q.size; v++) {
    if (q.length[v] === 0) continue;
    const at = q.start[v];
    q.start[v] = lists[at];
    lists[at] = ~v;
  }
  let to = 0;
  for (let from = 0; from < q.free; from++) {
    if (lists[from] >= 0) continue;
    const v = ~lists[from];
    lists[from] = q.start[v];
    q.start[v] = to;
    for (let k = 0; k < q.length[v]; k++) lists[to++] = lists[from + k];
    from += q.length[v] - 1;
  }
  q.free = to;
}

/** Finds how much of each neighbouring element lies outside the new one. */
function measureElements(q: Quotient, pivot: i32): void {
  const outside = q.outside;
  if (q.stamp > i32.MAX_VALUE - 3 * q.size) {
    for (let v = 0; v < q.size; v++) outside[v] = min(outside[v], 1);
    q.stamp = 2;
  }
  const stamp = q.stamp;
  const members = q.lists.from(q.start[pivot]);
  for (let m = 0, count = q.length[pivot]; m < count; m++) {
    const v = members[m];
    const list = q.lists.from(q.start[v]);
    const negated = q.weight[v];
    for (let k = 0, elements = q.elements[v]; k < elements; k++) {
      const e = list[k];
      const known = outside[e];
      if (known !== 0) outside[e] = (known >= stamp ? known : stamp + q.degree[e]) + negated;
    }
  }
}

/** Prunes v's list, bounds its degree outside the new element, and files it under a hash. */
function updateVariable(q: Quotient, pivot: i32, v: i32): void {
  const list = q.lists.from(q.start[v]);
  let kept = 0;
  let degree = 0;
  let hash: u32 = 0;
  for (let k = 0, count = q.elements[v]; k < count; k++) {
    const e = list[k];
    const beyond = q.outside[e] - q.stamp;
    if (beyond > 0) {
      degree = min(degree + beyond, q.size);
      hash += e;
      list[kept++] = e;
    } else q.length[e] = q.outside[e] = 0;
  }
  const elements = kept;
  for (let k = q.elements[v], count = q.length[v]; k < count; k++) {
    const u = list[k];
    if (q.weight[u] <= 0) continue;
    degree += q.weight[u];
    hash += u;
    list[kept++] = u;
  }
  if (kept === 0 && v < q.active) {
    // Nothing but the new element is left, so eliminating v now makes no fill.
    q.degree[pivot] += q.weight[v];
    q.length[v] = 0;
    return emit(q, v);
  }
  // The pivot, or one of its elements, has left the list and made room.
  list[kept] = list[elements];
  list[elements] = list[0];
  list[0] = pivot;
  q.elements[v] = elements + 1;
  q.length[v] = kept + 1;
  q.degree[v] = min(q.degree[v], degree);
  if (v >= q.active) return;
  const bucket = i32(hash & ((1 << (31 - clz(q.length[pivot]))) - 1));
  q.previous[v] = i32(hash);
  q.next[v] = q.buckets[bucket];
  q.buckets[bucket] = v;
}

/** Merges the variables of the new element whose lists are equal. */
function mergeTwins(q: Quotient, pivot: i32): void {
  for (let bucket = 0; bucket < q.length[pivot]; bucket++) {
    for (let v = q.buckets[bucket]; v >= 0; v = q.next[v]) {
      for (let u = q.next[v]; u >= 0 && q.weight[v] !== 0; u = q.next[u]) {
        if (q.previous[u] !== q.previous[v] || q.weight[u] === 0 || !areTwins(q, u, v)) continue;
        q.weight[v] += q.weight[u];
        q.weight[u] = q.length[u] = 0;
        const after = q.ring[v];
        q.ring[v] = q.ring[u];
        q.ring[u] = after;
      }
    }
    q.buckets[bucket] = -1;
  }
}

function areTwins(q: Quotient, u: i32, v: i32): bool {
  const length = q.length[v];
  if (q.length[u] !== length) return false;
  if (q.stamp > i32.MAX_VALUE - 2 * q.size) return false;
  const stamp = q.stamp++;
  for (let k = 1; k < length; k++) q.outside[q.lists[q.start[v] + k]] = stamp;
  for (let k = 1; k < length; k++) if (q.outside[q.lists[q.start[u] + k]] !== stamp) return false;
  return true;
}

/** Returns the surviving variables to the degree lists, and drops the others from the element. */
function finishElement(q: Quotient, pivot: i32): void {
  const members = q.lists.from(q.start[pivot]);
  let kept = 0;
  for (let m = 0, count = q.length[pivot]; m < count; m++) {
    const v = members[m];
    const weight = -q.weight[v];
    if (weight === 0) continue;
    q.weight[v] = weight;
    q.degree[v] = min(q.degree[v] + q.degree[pivot], q.remaining) - weight;
    q.enlist(v);
    members[kept++] = v;
  }
  q.length[pivot] = kept;
  q.outside[pivot] = i32(kept > 0);
}
