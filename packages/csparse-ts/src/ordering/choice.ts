import { checkPermutation } from '../checks.ts';
import { costOf, type Elimination, eliminationOf } from '../cholesky/tree.ts';
import { InvalidInputError } from '../errors.ts';
import { identityOrder } from '../indexing.ts';
import { orderByDissection } from './dissection.ts';
import type { Graph } from './graph.ts';
import { orderByDegree } from './minimum-degree.ts';

/**
 * How to order the (block) columns: by a named method, or as listed. `'auto'` takes minimum degree,
 * and tries nested dissection too where the factorisation is costly enough to repay that.
 */
export type Ordering = 'auto' | 'amd' | 'dissection' | 'natural' | ArrayLike<number>;

/** For each edge, dissection takes as long as about this many operations of a factorisation. */
const FLOPS_PER_EDGE = 15000;
/** Beyond this, dissection's work space would take a large part of the memory. */
const MOST_EDGES = 3e7;

export function chooseOrder(ordering: Ordering, size: number, graph: () => Graph): Int32Array {
  if (typeof ordering !== 'string') {
    checkPermutation('ordering', ordering, size);
    return Int32Array.from(ordering);
  }
  if (ordering === 'natural') return identityOrder(size);
  if (ordering === 'amd') return orderByDegree(graph());
  if (ordering === 'dissection') return orderByDissection(graph());
  if (ordering === 'auto') return cheapestElimination(graph(), 1).order;
  throw new InvalidInputError(
    `The ordering must be 'auto', 'amd', 'dissection', 'natural' or a permutation, not '${ordering}'.`,
  );
}

export function cheapestElimination(graph: Graph, blockSize: number): Elimination {
  const first = eliminationOf(graph, orderByDegree(graph));
  const { flops } = costOf(first, blockSize);
  const edges = graph.neighbours.length;
  if (edges === 0 || edges > MOST_EDGES || flops <= FLOPS_PER_EDGE * edges) return first;
  const second = eliminationOf(graph, orderByDissection(graph));
  return costOf(second, blockSize).flops < flops ? second : first;
}
