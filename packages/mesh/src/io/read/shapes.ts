/** A kind of element in a file. */
export interface Shape {
  readonly dim: number;
  /** How many nodes the file lists. Those beyond the corners belong to a higher order. */
  readonly nodes: number;
  /** Where the corners are among the nodes, in VTK's order. */
  readonly corners: readonly number[];
}

function linear(dim: number, nodes: number): Shape {
  return { dim, nodes, corners: Array.from({ length: nodes }, (_, i) => i) };
}

export const POINT = linear(0, 1);
export const LINE = linear(1, 2);
export const TRIANGLE = linear(2, 3);
export const QUADRILATERAL = linear(2, 4);
export const TETRAHEDRON = linear(3, 4);
export const PYRAMID = linear(3, 5);
export const PRISM = linear(3, 6);
export const HEXAHEDRON = linear(3, 8);

/** The same shape with more nodes, which follow its corners. */
export function withNodes({ dim, corners }: Shape, nodes: number): Shape {
  return { dim, nodes, corners };
}
