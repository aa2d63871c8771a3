import type { DenseMatrix } from 'csparse-ts';
import type { LocalProblem } from '../cells/local-problem.ts';
import type { Elements } from '../elements.ts';

/**
 * The unknowns that remain once each simplex's own are eliminated: values of u on its boundary.
 * They come in nodes. A constant has its value as the first unknown of every node, and 0 as the others.
 */
export interface Skeleton {
  /** The name of the linear system. */
  readonly name: string;
  readonly elements: Elements;
  /** Its last rows belong to the simplex's boundary unknowns, less the first, as differences. */
  readonly local: LocalProblem;
  readonly nodeCount: number;
  readonly blockSize: number;
  /** The nodes of each simplex, `width` at a time. */
  readonly cellNodes: Int32Array;
  readonly width: number;
  /** For each node, 1 if Dirichlet data gives its values. */
  readonly given: Uint8Array;
  /** The nodes of each Robin face, and their unknowns' functions at the face's samples. */
  readonly robinNodes: Int32Array;
  readonly traces: DenseMatrix;
  /** For each corner of a simplex, the boundary unknowns of its barycentric coordinate. */
  readonly linearFunctions: DenseMatrix;
}

/** The nodes of item i in a list with `width` for each. */
export const nodesAt = (nodes: Int32Array, width: number, i: number): Int32Array =>
  nodes.subarray(width * i, width * (i + 1));

export const robinWidth = ({ traces, blockSize }: Skeleton): number => traces.rows / blockSize;
