// Nested dissection. A piece of the graph is a range of `order`, which is rearranged in place, so
// pieces can go to different threads. A piece's result depends on nothing but the piece.
import { Ints } from './arrays';
import { Graph, Space } from './coarsening';
import { threadIndex } from './env';
import { eliminate, minimumDegreeSpace, Quotient, startMinimumDegree } from './minimum-degree';
import { findSeparator, SEPARATOR } from './separator';

@unmanaged
export class Dissection {
  size: i32;
  start: Ints;
  neighbours: Ints;
  order: Ints;
  /** For each thread, 1 + each vertex's number within the present piece, or 0. */
  labels: Ints;
}

/** Pieces this small are left to minimum degree. */
const LEAF = 200;

/**
 * Puts the piece's two sides first and its separator last. The sides end at `ends[0]` and
 * `ends[1]`; both are `from` if the piece could not be cut and has been ordered whole.
 */
export function dissectOnce(from: i32, to: i32, d: Dissection, space: Space, ends: Ints): void {
  const used = space.used;
  const piece = d.order.from(from);
  const n = to - from;
  ends[0] = ends[1] = from;
  if (n > LEAF) {
    space.seed = from + 31 * to;
    const sides = findSeparator(extract(d, piece, n, space), space);
    const before = space.take(n);
    memory.copy(before.at(0), piece.at(0), n << 2);
    for (let side = 0, at = 0; side <= SEPARATOR; side++) {
      for (let v = 0; v < n; v++) if (sides[v] === side) piece[at++] = before[v];
      if (side < SEPARATOR) ends[side] = from + at;
    }
    space.used = used;
  }
  if (ends[0] > from && ends[1] > ends[0]) return;
  ends[0] = ends[1] = from;
  orderLeaf(d, piece, n, space);
  space.used = used;
}

export function dissectFully(from: i32, to: i32, d: Dissection, space: Space, ends: Ints): void {
  while (from < to) {
    dissectOnce(from, to, d, space, ends);
    const middle = ends[0];
    const end = ends[1];
    // Recursing into the smaller side alone bounds the depth.
    const firstIsSmaller = middle - from < end - middle;
    dissectFully(firstIsSmaller ? from : middle, firstIsSmaller ? middle : end, d, space, ends);
    from = firstIsSmaller ? middle : from;
    to = firstIsSmaller ? end : middle;
  }
}

function extract(d: Dissection, piece: Ints, n: i32, space: Space): Graph {
  const labels = d.labels.from(threadIndex * d.size);
  const graph = Graph.open(space, n, n);
  const edges = graph.edges;
  for (let v = 0; v < n; v++) labels[piece[v]] = v + 1;
  let count = 0;
  for (let v = 0; v < n; v++) {
    for (let k = d.start[piece[v]], end = d.start[piece[v] + 1]; k < end; k++) {
      const label = labels[d.neighbours[k]];
      edges[2 * count] = label - 1;
      edges[2 * count + 1] = 1;
      count += i32(label > 0);
    }
    graph.start[v + 1] = count;
    graph.weights[v] = 1;
  }
  for (let v = 0; v < n; v++) labels[piece[v]] = 0;
  space.take(2 * count);
  return graph;
}

/** Minimum degree on the piece, counting in its degrees the separators' vertices around it. */
function orderLeaf(d: Dissection, piece: Ints, n: i32, space: Space): void {
  const labels = d.labels.from(threadIndex * d.size);
  let entries = 0;
  for (let v = 0; v < n; v++) entries += d.start[piece[v] + 1] - d.start[piece[v]];
  const vertices = space.take(n + entries);
  const start = space.take(n + entries + 2);
  const neighbours = space.take(2 * entries);
  const order = space.take(n);
  let size = n;
  for (let v = 0; v < n; v++) labels[(vertices[v] = piece[v])] = v + 1;
  // Lengths are kept two places on, so that filling the lists leaves their starts in place.
  start.fill(0, n + entries + 2);
  for (let v = 0; v < n; v++) {
    for (let k = d.start[piece[v]]; k < d.start[piece[v] + 1]; k++) {
      const u = d.neighbours[k];
      if (labels[u] === 0) {
        vertices[size] = u;
        labels[u] = ++size;
      }
      start[v + 2] += 1;
      if (labels[u] > n) start[labels[u] + 1] += 1;
    }
  }
  for (let v = 0; v < size; v++) start[v + 2] += start[v + 1];
  for (let v = 0; v < n; v++) {
    for (let k = d.start[piece[v]]; k < d.start[piece[v] + 1]; k++) {
      const u = labels[d.neighbours[k]] - 1;
      neighbours[start.bump(v + 1)] = u;
      if (u >= n) neighbours[start.bump(u + 1)] = v;
    }
  }
  for (let v = 0; v < size; v++) labels[vertices[v]] = 0;
  // Only a nearly complete graph can lack the room, and for that any order will do.
  if (!space.holds(minimumDegreeSpace(size, start[size]))) return;
  startMinimumDegree(size, n, start, neighbours, order, space.take(0));
  eliminate(changetype<Quotient>(space.take(0)), n);
  for (let v = 0; v < n; v++) piece[v] = vertices[order[v]];
}
