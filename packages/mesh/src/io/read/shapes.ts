import type { NodeLayout } from '../../mesh.ts';
import type { Kind } from './layouts/lattice.ts';

/** A kind of element in a file. */
export interface Shape {
  readonly dim: number;
  /** How many nodes the file lists. Those beyond the corners belong to a higher order. */
  readonly nodes: number;
  /** Where the corners are among the nodes, in VTK's order. */
  readonly corners: readonly number[];
  readonly kind?: Kind;
  /** Where the first nodes lie. If writers disagree there are several, and the best fit counts. */
  readonly layouts?: () => NodeLayout[];
}

function linear(dim: number, nodes: number, kind?: Kind): Shape {
  return { dim, nodes, kind, corners: Array.from({ length: nodes }, (_, i) => i) };
}

export const POINT = linear(0, 1);
export const LINE = linear(1, 2);
export const TRIANGLE = linear(2, 3, 'triangle');
export const QUADRILATERAL = linear(2, 4, 'quadrilateral');
export const TETRAHEDRON = linear(3, 4, 'tetrahedron');
export const PYRAMID = linear(3, 5, 'pyramid');
export const PRISM = linear(3, 6, 'prism');
export const HEXAHEDRON = linear(3, 8, 'hexahedron');

/** The same shape with more nodes, which follow its corners. */
export function withNodes(
  shape: Shape,
  nodes: number,
  layouts?: (kind: Kind, nodes: number) => NodeLayout[],
): Shape {
  const { dim, corners, kind } = shape;
  if (nodes === shape.nodes) return shape;
  return { dim, nodes, corners, kind, layouts: kind && layouts && (() => layouts(kind, nodes)) };
}
