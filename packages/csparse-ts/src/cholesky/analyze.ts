import { symmetricBlocks } from '../blocks/conversion.ts';
import type { BlockMatrix, Blocks } from '../blocks/matrix.ts';
import { cheapestElimination, chooseOrder, type Ordering } from '../ordering/choice.ts';
import { type Graph, graphOfTriangle } from '../ordering/graph.ts';
import type { SparseMatrix } from '../sparse/matrix.ts';
import { costOf, type Elimination, eliminationOf } from './tree.ts';

/** What a Cholesky factorisation will cost. It holds no kernel memory. */
export interface Analysis {
  /** The entries of L. The factor takes about 10 bytes for each. */
  readonly nonzeros: number;
  /** The floating-point operations: the sum of the squares of L's column counts. */
  readonly flops: number;
}

/** The part of an analysis that the numeric step needs. */
export interface Symbolic extends Elimination {
  readonly blockSize: number;
  readonly graph: Graph;
}

/** The symbolic step of `cholesky`, which needs only the pattern and orders whole blocks. */
export function analyze(
  matrix: BlockMatrix | SparseMatrix,
  options: { readonly ordering?: Ordering } = {},
): Analysis {
  return analyzeBlocks(symmetricBlocks(matrix), options.ordering);
}

export function analyzeBlocks(
  { blockSize, blockRows, rowStart, columns }: Blocks,
  ordering: Ordering = 'auto',
): Analysis & Symbolic {
  const graph = graphOfTriangle(rowStart, columns);
  const elimination =
    ordering === 'auto'
      ? cheapestElimination(graph, blockSize)
      : eliminationOf(
          graph,
          chooseOrder(ordering, blockRows, () => graph),
        );
  return { ...costOf(elimination, blockSize), ...elimination, blockSize, graph };
}
