import { table } from '../../../shapes.ts';
import { nodeCount } from '../layouts/lattice.ts';
import { GMSH_PARTS, gmshLayout } from '../layouts/nested.ts';
import * as shapes from '../shapes.ts';

/** Gmsh's types for each shape: the full elements from order 1, the serendipity ones from 2. */
// prettier-ignore
const TYPES: [shapes.Shape, number[], number[]][] = [
  [shapes.TRIANGLE, [2, 9, 21, 23, 25, 42, 43, 44, 45, 46], [9, 20, 22, 24, 52, 53, 54, 55, 56]],
  [shapes.QUADRILATERAL, [3, 10, 36, 37, 38, 47, 48, 49, 50, 51], [16, 39, 40, 41, 57, 58, 59, 60, 61]],
  [shapes.TETRAHEDRON, [4, 11, 29, 30, 31, 71, 72, 73, 74, 75], [11, 137, 32, 33, 79, 80, 81, 82, 83]],
  [shapes.HEXAHEDRON, [5, 12, 92, 93, 94, 95, 96, 97, 98], [17, 99, 100, 101, 102, 103, 104, 105]],
  [shapes.PRISM, [6, 13, 90, 91, 106, 107, 108, 109, 110], [18, 111, 112, 113, 114, 115, 116, 117]],
  [shapes.PYRAMID, [7, 14, 118, 119, 120, 121, 122, 123, 124], [19, 125, 126, 127, 128, 129, 130, 131]],
];
const LINES = [1, 8, 26, 27, 28, 62, 63, 64, 65, 66];
const POINT = 15;

export const MOST_NODES = 1000;

/** By Gmsh's number for the type. */
export const GMSH_SHAPES: (shapes.Shape | undefined)[] = [];
GMSH_SHAPES[POINT] = shapes.POINT;
LINES.forEach((type, i) => (GMSH_SHAPES[type] = shapes.withNodes(shapes.LINE, i + 2)));
for (const [shape, full, serendipity] of TYPES) {
  const { kind = 'triangle' } = shape;
  const edges = table(GMSH_PARTS[kind][0]).length;
  const enter = (type: number, order: number, nodes: number) =>
    (GMSH_SHAPES[type] = shapes.withNodes(shape, nodes, () => [gmshLayout(kind, order, nodes)]));
  full.forEach((type, i) => enter(type, i + 1, nodeCount(kind, i + 1)));
  serendipity.forEach((type, i) => enter(type, i + 2, shape.nodes + edges * (i + 1)));
}
