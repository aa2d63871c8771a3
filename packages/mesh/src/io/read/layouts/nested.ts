// Orderings of any order that list corners, edges, faces and the inside, each of the last two again
// as an element of lower order: all of Gmsh's, and those of VTK's Lagrange simplices.
import type { NodeLayout } from '../../../mesh.ts';
import { table } from '../../../shapes.ts';
import {
  cornersOf,
  type Kind,
  layoutOf,
  nodeCount,
  type Point,
  withinEdge,
  withinFace,
} from './lattice.ts';

/** The edges and the faces of a shape, in the order and the direction of their nodes. */
export type Parts = readonly [edges: string, faces?: string];

export const GMSH_PARTS: Record<Kind, Parts> = {
  triangle: ['01 12 20'],
  quadrilateral: ['01 12 23 30'],
  tetrahedron: ['01 12 20 30 32 31', '021 013 032 312'],
  pyramid: ['01 03 04 12 14 23 24 34', '014 304 124 234 0321'],
  prism: ['01 02 03 12 14 25 34 35 45', '021 345 0143 0352 1254'],
  hexahedron: ['01 03 04 12 15 23 26 37 45 47 56 67', '0321 0154 0473 1265 2376 4567'],
};

/** By how much the order of the inner element is lower. */
const INSET = { triangle: 3, quadrilateral: 2, tetrahedron: 4, pyramid: 3, hexahedron: 2 };

export function nestedPoints(kind: Kind, order: number, parts = GMSH_PARTS[kind]): Point[] {
  if (order <= 0) return order === 0 ? [[0, 0, 0]] : [];
  const corners = cornersOf(kind, order);
  const [edges, faces = []] = parts.map((words = '') =>
    table(words).map((part) => part.map((k) => corners[k])),
  );
  const onFace = (face: Point[]) => {
    const shape = face.length === 3 ? 'triangle' : 'quadrilateral';
    return withinFace(face, order, nestedPoints(shape, order - INSET[shape]));
  };
  const inner =
    kind === 'prism' ? innerPrism(order) : nestedPoints(kind, order - INSET[kind], parts);
  return [
    ...corners,
    ...edges.flatMap((edge) => withinEdge(edge, order)),
    ...faces.flatMap(onFace),
    ...inner.map(([x, y, z]) => [x + 1, y + 1, faces.length > 0 ? z + 1 : 0]),
  ];
}

/** A column over each node of a triangle, with its ends first. */
function innerPrism(order: number): Point[] {
  const levels = Array.from({ length: order - 1 }, (_, k) =>
    k === 0 ? 0 : k === 1 ? order - 2 : k - 1,
  );
  return nestedPoints('triangle', order - 3).flatMap(([x, y]) => levels.map((z) => [x, y, z]));
}

/** Gmsh's serendipity elements have nodes on their edges only. */
export function gmshLayout(kind: Kind, order: number, nodes: number): NodeLayout {
  return layoutOf(kind, order, nestedPoints(kind, order).slice(0, nodes));
}

/** The order of the full element with so many nodes, if there is one. */
export function fullOrder(kind: Kind, nodes: number): number | undefined {
  let order = 1;
  while (nodeCount(kind, order) < nodes) order++;
  return nodeCount(kind, order) === nodes ? order : undefined;
}
