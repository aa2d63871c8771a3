import { symmetricBlocks } from '../blocks/conversion.ts';
import type { BlockMatrix, Blocks } from '../blocks/matrix.ts';
import { checkPermutation } from '../checks.ts';
import { InvalidInputError } from '../errors.ts';
import { identityOrder } from '../indexing.ts';
import { orderByDissection } from '../ordering/dissection.ts';
import { type Graph, graphOfTriangle } from '../ordering/graph.ts';
import { orderByDegree } from '../ordering/minimum-degree.ts';
import type { SparseMatrix } from '../sparse/matrix.ts';
import { type Elimination, eliminationOf } from './tree.ts';

/** How to order the unknowns: by a named method, or as a list of the (block) rows. */
export type Ordering = 'auto' | 'amd' | 'dissection' | 'natural' | ArrayLike<number>;

/** What a Cholesky factorisation will cost. It holds no kernel memory. */
export interface Analysis {
  /** The entries of L. The factor takes about 10 bytes for each. */
  readonly nonzeros: number;
  /** The floating-point operations: the sum of the squares of L's column counts. */
  readonly flops: number;
}

/** An analysis, with what the numeric step needs. */
export interface Symbolic extends Analysis, Elimination {
  readonly blockSize: number;
  readonly graph: Graph;
}

/** Dissection takes about as long as half this many operations of the factorisation, for each edge. */
const FLOPS_PER_EDGE = 15000;
/** Beyond this, dissection's work space would take a large part of the memory. */
const MOST_EDGES = 3e7;

/**
 * The symbolic step of `cholesky`, which reads only the pattern. With `'auto'` it takes minimum
 * degree, and tries nested dissection too where the factorisation is costly enough to repay that.
 */
export function analyze(
  matrix: BlockMatrix | SparseMatrix,
  options: { readonly ordering?: Ordering } = {},
): Analysis {
  return analyzeBlocks(symmetricBlocks(matrix), options.ordering);
}

export function analyzeBlocks(
  { blockSize, blockRows, rowStart, columns }: Blocks,
  ordering: Ordering = 'auto',
): Symbolic {
  const graph = graphOfTriangle(rowStart, columns);
  const tryOrder = (order: Int32Array): Symbolic => {
    const elimination = eliminationOf(graph, order);
    return { ...costOf(elimination.counts, blockSize), ...elimination, blockSize, graph };
  };
  if (typeof ordering !== 'string') {
    checkPermutation('ordering', ordering, blockRows);
    return tryOrder(Int32Array.from(ordering));
  }
  if (ordering === 'natural') return tryOrder(identityOrder(blockRows));
  if (ordering === 'amd') return tryOrder(orderByDegree(graph));
  if (ordering === 'dissection') return tryOrder(orderByDissection(graph));
  if (ordering === 'auto') {
    const first = tryOrder(orderByDegree(graph));
    const edges = graph.neighbours.length;
    if (first.flops <= FLOPS_PER_EDGE * edges || edges > MOST_EDGES) return first;
    const second = tryOrder(orderByDissection(graph));
    return second.flops < first.flops ? second : first;
  }
  throw new InvalidInputError(
    `The ordering must be 'auto', 'amd', 'dissection', 'natural' or a permutation, not '${ordering}'.`,
  );
}

function costOf(counts: Int32Array, blockSize: number): Analysis {
  let nonzeros = 0;
  let flops = 0;
  for (let j = 0; j < counts.length; j++) {
    for (let c = 0; c < blockSize; c++) {
      nonzeros += counts[j] * blockSize - c;
      flops += (counts[j] * blockSize - c) ** 2;
    }
  }
  return { nonzeros, flops };
}
