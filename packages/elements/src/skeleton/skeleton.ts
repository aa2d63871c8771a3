import type { DenseMatrix } from 'csparse-ts';
import type { LocalProblem } from '../cells/local-problem.ts';
import type { Elements } from '../elements.ts';
import { type Exchange, faceExchanges } from './exchanges.ts';
import { type Ties, tiesOf } from './ties.ts';

/**
 * The unknowns that remain once each simplex's own are eliminated: values of u on its boundary.
 * They come in nodes. A constant has its value as the first unknown of every node, and 0 as the others.
 */
export interface Nodes {
  /** The name of the linear system. */
  readonly name: string;
  readonly elements: Elements;
  /** Its last rows belong to the simplex's boundary unknowns, less the first, as differences. */
  readonly local: LocalProblem;
  /** Whether the values of neighbouring faces agree where they meet. */
  readonly continuous: boolean;
  readonly nodeCount: number;
  readonly blockSize: number;
  /** The nodes of each simplex, `width` at a time. */
  readonly cellNodes: Int32Array;
  readonly width: number;
  /** The nodes of each of some boundary faces, and their unknowns' functions at a face's samples. */
  nodesOn(faces: Int32Array): Int32Array;
  readonly traces: DenseMatrix;
  /** For each corner of a simplex, the boundary unknowns of its barycentric coordinate. */
  readonly linearFunctions: DenseMatrix;
}

/**
 * Nodes under the equation's conditions. In `cellNodes` and `exchanges`, each stands for those tied
 * to it.
 */
export interface Skeleton extends Nodes {
  /** For each node, 1 if Dirichlet data gives its values. */
  readonly given: Uint8Array;
  /**
   * The nodes of floating boundaries, on which u is constant. They have only their first unknown. A
   * rank that lacks one has −1.
   */
  readonly constantNodes: readonly number[];
  readonly exchanges: readonly Exchange[];
  readonly ties?: Ties;
  /** The same lists with every node as itself. */
  readonly untied: Pick<Skeleton, 'cellNodes' | 'exchanges'>;
}

export function skeletonOf(nodes: Nodes, ...further: Exchange[]): Skeleton {
  const { elements, nodeCount, blockSize, cellNodes, nodesOn, traces } = nodes;
  const { equation } = elements;
  const given = new Uint8Array(nodeCount);
  for (const node of nodesOn(equation.dirichlet.faces)) given[node] = 1;
  const exchanges = [
    ...faceExchanges(elements, nodesOn, traces, traces.rows / blockSize),
    ...further,
  ];
  const ties = tiesOf(equation, given, nodesOn);
  const tied = (own: Int32Array): Int32Array =>
    ties ? own.map((node) => ties.representatives[node]) : own;
  return {
    ...nodes,
    given,
    constantNodes: (equation.floating ?? []).map(
      ({ faces }) => tied(nodesOn(faces.subarray(0, 1)))[0] ?? -1,
    ),
    cellNodes: tied(cellNodes),
    exchanges: exchanges.map((exchange) => ({ ...exchange, nodes: tied(exchange.nodes) })),
    ties,
    untied: { cellNodes, exchanges },
  };
}

/** The nodes of item i in a list with `width` for each. */
export const nodesAt = (nodes: Int32Array, width: number, i: number): Int32Array =>
  nodes.subarray(width * i, width * (i + 1));
