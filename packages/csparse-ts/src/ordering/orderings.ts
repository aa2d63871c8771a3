import { eliminationOf } from '../cholesky/tree.ts';
import { InvalidInputError } from '../errors.ts';
import { identityOrder, inverseOf } from '../indexing.ts';
import { checked, checkedSquare, type SparseMatrix } from '../sparse/matrix.ts';
import { orderByDissection } from './dissection.ts';
import { type Graph, graphOfColumns, graphOfSum, starsOfRows } from './graph.ts';
import { orderByDegree } from './minimum-degree.ts';

/** Which symmetric pattern an ordering or a tree is for. */
export interface PatternOptions {
  /** A + Aᵀ, the default, suits Cholesky. AᵀA suits QR and LU, and A need not be square. */
  readonly pattern?: 'A+AT' | 'ATA';
}

function graphFor(
  matrix: SparseMatrix,
  { pattern = 'A+AT' }: PatternOptions,
  ofProduct: (matrix: SparseMatrix) => Graph,
): Graph {
  if (pattern === 'ATA') return ofProduct(checked(matrix));
  if (pattern === 'A+AT') return graphOfSum(checkedSquare(matrix));
  throw new InvalidInputError(`pattern must be 'A+AT' or 'ATA', not '${pattern}'.`);
}

/** The columns in approximate minimum degree order, which keeps a factor sparse. */
export function amd(matrix: SparseMatrix, options: PatternOptions = {}): Int32Array {
  return orderByDegree(graphFor(matrix, options, graphOfColumns));
}

/** The columns in multilevel nested dissection order. It beats `amd` on large meshes, most in 3D. */
export function nestedDissection(matrix: SparseMatrix, options: PatternOptions = {}): Int32Array {
  return orderByDissection(graphFor(matrix, options, graphOfColumns));
}

/** The structure of the Cholesky factor L of a pattern in its given order. */
export interface EliminationTree {
  /** The first row below the diagonal in each column of L, or −1. */
  readonly parent: Int32Array;
  /** The columns, with each subtree in one run that ends in its root. */
  readonly postorder: Int32Array;
  /** The entries in each column of L, the diagonal included. */
  readonly counts: Int32Array;
}

/** The elimination tree and the column counts, in nearly linear time. AᵀA is never formed. */
export function eliminationTree(
  matrix: SparseMatrix,
  options: PatternOptions = {},
): EliminationTree {
  const graph = graphFor(matrix, options, (a) => starsOfRows(a, identityOrder(a.columns)));
  const { order, parent, counts } = eliminationOf(graph, identityOrder(matrix.columns));
  const places = inverseOf(order);
  return {
    parent: places.map((place) => order[parent[place]] ?? -1),
    postorder: order,
    counts: places.map((place) => counts[place]),
  };
}
