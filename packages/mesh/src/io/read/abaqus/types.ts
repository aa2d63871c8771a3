import type { Kind } from '../layouts/lattice.ts';
import { ABAQUS_ORDER, quadraticLayouts, VTK_ORDER } from '../layouts/quadratic.ts';
import * as shapes from '../shapes.ts';

/** Names are a family, a number of nodes, and letters for the formulation. */
const SOLID = /^(?:[A-Z]*C3D|COH3D|GK3D|SC|CSS)(\d+)/;
const SURFACE = /^(?:W?CPEG?|CPS|CGAX|[A-Z]*CAX|[A-Z]*C2D|COH2D|COHAX|M3D|SFM3D|R3D|D?S|STRI)(\d)/;
const LINE = /^(?:T[23]D|R2D|RB[23]D|RAX|[A-Z]*C1D|B[23]|PIPE[23]|D?SAX|MAX|FRAME)/;

/** Elements that fill no space. */
const CONNECTOR = /^(?:MASS|ROTARYI|HEATCAP|SPRING|DASHPOT|CONN|D?GAP|JOINT|DCOUP|ITS|CIN|ACIN)/;

const SOLIDS: [shapes.Shape, number[]][] = [
  [shapes.TETRAHEDRON, [4, 10]],
  [shapes.PYRAMID, [5, 13]],
  [shapes.PRISM, [6, 15]],
  [shapes.HEXAHEDRON, [8, 20, 27]],
];
const SURFACES: [shapes.Shape, number[]][] = [
  [shapes.TRIANGLE, [3, 6]],
  [shapes.QUADRILATERAL, [4, 8, 9]],
];

/** meshio writes 27 nodes in VTK's order. */
const layoutsOf = (kind: Kind, nodes: number) =>
  quadraticLayouts(kind, nodes, ABAQUS_ORDER, VTK_ORDER);

/** The shape of an element type. A line may list more nodes than its shape has. */
export function abaqusShape(type: string): shapes.Shape | undefined {
  if (LINE.test(type)) return shapes.LINE;
  const solid = SOLID.exec(type);
  const nodes = Number((solid ?? SURFACE.exec(type))?.[1]);
  const shape = (solid ? SOLIDS : SURFACES).find(([, counts]) => counts.includes(nodes))?.[0];
  // Cohesive and gasket elements are quadratic along their faces only.
  const layouts = /^(COH|GK)/.test(type) ? undefined : layoutsOf;
  return shape && shapes.withNodes(shape, nodes, layouts);
}

export const isConnector = (type: string): boolean => CONNECTOR.test(type);

/** Shells, membranes and rigid facets, which have two faces besides their edges. */
export const isShell = (type: string): boolean => /^(?:D?S|STRI|M3D|SFM3D|R3D)\d/.test(type);
