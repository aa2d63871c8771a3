// VTK's Lagrange cells. Those that are no simplices list the nodes of faces and insides row by row.
import type { NodeLayout } from '../../../mesh.ts';
import { table } from '../../../shapes.ts';
import { cornersOf, type Kind, layoutOf, type Point, withinEdge, withinFace } from './lattice.ts';
import { nestedPoints, type Parts } from './nested.ts';

const HEXAHEDRON_FACES = '0374 1265 0154 3267 0123 4567';

const PARTS: Record<Kind, Parts[]> = {
  triangle: [['01 12 20']],
  quadrilateral: [['01 12 32 03', '0123']],
  tetrahedron: [['01 12 20 03 13 23', '013 231 032 021']],
  pyramid: [],
  prism: [['01 12 20 34 45 53 03 14 25', '012 345 0143 1254 2035']],
  // VTK 9 exchanged the last two edges, and not every writer says which version it follows.
  hexahedron: [
    ['01 12 32 03 45 56 76 47 04 15 26 37', HEXAHEDRON_FACES],
    ['01 12 32 03 45 56 76 47 04 15 37 26', HEXAHEDRON_FACES],
  ],
};

export function lagrangeLayouts(kind: Kind, order: number): NodeLayout[] {
  const points = kind === 'triangle' || kind === 'tetrahedron' ? nestedPoints : rowPoints;
  return PARTS[kind].map((parts) => layoutOf(kind, order, points(kind, order, parts)));
}

function rowPoints(kind: Kind, order: number, parts: Parts): Point[] {
  const corners = cornersOf(kind, order);
  const [edges, faces] = parts.map((words = '') =>
    table(words).map((part) => part.map((k) => corners[k])),
  );
  const steps = Array.from({ length: order - 1 }, (_, k) => k);
  const square = steps.flatMap((v) => steps.map((u) => [u, v]));
  const triangle = square.filter(([u, v]) => u + v < order - 2);
  const layer = kind === 'hexahedron' ? square : kind === 'prism' ? triangle : [];
  return [
    ...corners,
    ...edges.flatMap((edge) => withinEdge(edge, order)),
    ...faces.flatMap((face) => withinFace(face, order, face.length === 3 ? triangle : square)),
    ...steps.flatMap((z) => layer.map(([x, y]) => [x + 1, y + 1, z + 1])),
  ];
}
