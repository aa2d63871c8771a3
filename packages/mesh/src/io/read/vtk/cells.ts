import { InputError } from '../../../errors.ts';
import type { Draft, Elements } from '../draft.ts';
import { lagrangeLayouts } from '../layouts/lagrange.ts';
import { fullOrder } from '../layouts/nested.ts';
import { MESHIO_ORDER, quadraticLayouts, VTK_ORDER } from '../layouts/quadratic.ts';
import * as shapes from '../shapes.ts';

export const [POLY_VERTEX, POLY_LINE, STRIP, POLYGON, PIXEL, VOXEL, POLYHEDRON] = [
  2, 4, 6, 7, 8, 11, 42,
];
const QUADRATIC_POLYGON = 36;

/** The types whose corners come first: linear, quadratic, cubic, Lagrange and Bézier. */
const FAMILIES: [shapes.Shape, number[]][] = [
  [shapes.POINT, [1]],
  [shapes.LINE, [3, 21, 35, 68, 75]],
  [shapes.TRIANGLE, [5, 22, 34, 69, 76]],
  [shapes.QUADRILATERAL, [9, 23, 28, 30, 70, 77]],
  [shapes.TETRAHEDRON, [10, 24, 71, 78]],
  [shapes.HEXAHEDRON, [12, 25, 29, 33, 72, 79]],
  [shapes.PRISM, [13, 26, 31, 32, 73, 80]],
  [shapes.PYRAMID, [14, 27, 37, 74, 81]],
  [{ ...shapes.QUADRILATERAL, corners: [0, 1, 3, 2] }, [PIXEL]],
  [{ ...shapes.HEXAHEDRON, corners: [0, 1, 3, 2, 4, 5, 7, 6] }, [VOXEL]],
];

const SHAPES: (shapes.Shape | undefined)[] = [];
for (const [shape, types] of FAMILIES) for (const type of types) SHAPES[type] = shape;

const isLagrange = (type: number) => type >= 68 && type <= 74;
const isBezier = (type: number) => type >= 75;

/** The shape of a type with so many nodes. Bézier cells have control points, which are no nodes. */
function higherShape(shape: shapes.Shape, type: number, size: number, isotropic: boolean) {
  return shapes.withNodes(shape, size, (kind) => {
    if (isBezier(type)) return [];
    if (!isLagrange(type)) return quadraticLayouts(kind, size, VTK_ORDER, MESHIO_ORDER);
    const order = fullOrder(kind, size);
    if (order) return isotropic ? lagrangeLayouts(kind, order) : [];
    // Second-order simplices may have further nodes at the centres of their faces.
    return ['triangle 7', 'tetrahedron 15'].includes(`${kind} ${size}`)
      ? quadraticLayouts(kind, size, VTK_ORDER)
      : [];
  });
}

/** The cells of one piece, with its own numbering of points. */
export interface Cells {
  readonly types: Int32Array;
  /** One more than there are cells. */
  readonly offsets: Int32Array;
  readonly connectivity: Int32Array;
  /** The faces of a polyhedron, unless its connectivity is a stream of faces. */
  readonly faces?: (cell: number) => Int32Array[];
}

/** Where a piece's cells go. */
export interface Target {
  readonly draft: Draft;
  /** The draft's vertex for each point of the piece. */
  readonly vertices: Int32Array;
  /** Whether a cell is to be left out. */
  readonly omits?: (cell: number) => boolean;
  /** False if the degree of some Lagrange cell differs between its axes. */
  readonly isotropic?: boolean;
  /** Told of each element, and of the cell that it comes from. */
  readonly added: (elements: Elements, element: number, cell: number) => void;
}

export function addCells(cells: Cells, target: Target): void {
  const { draft, vertices, omits, isotropic = true, added } = target;
  const higher = new Map<number, shapes.Shape>();
  const { types, offsets, connectivity } = cells;
  let nodes = new Int32Array(64);
  reserveLike(cells, draft);
  for (let cell = 0; cell < types.length; cell++) {
    const start = offsets[cell];
    const size = offsets[cell + 1] - start;
    if (!(start >= 0 && size >= 0 && start + size <= connectivity.length)) {
      throw new InputError(`the offsets of cell ${cell} do not fit the connectivity array.`);
    }
    if (omits?.(cell)) continue;
    const type = types[cell];
    const shape = type >= 0 && type < SHAPES.length ? SHAPES[type] : undefined;
    const elements = draft.elements[shape?.dim ?? dimensionOf(type, size)];
    const first = elements.count;

    if (type === POLYHEDRON) {
      const faces = cells.faces?.(cell) ?? faceStream(connectivity.subarray(start, start + size));
      const rings = faces.map((face) => face.map((point) => vertexOf(vertices, point, cell)));
      elements.addPolyhedron(rings, cell);
    } else {
      if (size > nodes.length) nodes = new Int32Array(2 * size);
      for (let i = 0; i < size; i++) nodes[i] = vertexOf(vertices, connectivity[start + i], cell);
      if (!shape) {
        addIrregular(elements, type, nodes, size, cell);
      } else if (size === shape.nodes) {
        elements.add(shape, nodes, cell);
      } else if (size > shape.nodes && type > 20) {
        const key = SHAPES.length * size + type;
        if (!higher.has(key)) higher.set(key, higherShape(shape, type, size, isotropic));
        elements.add(higher.get(key) ?? shape, nodes, cell);
      } else {
        throw new InputError(`cell ${cell} has ${size} points, which does not fit type ${type}.`);
      }
    }
    for (let i = first; i < elements.count; i++) added(elements, i, cell);
  }
}

/** Makes room as if all cells were like the middle one, which most are in most files. */
function reserveLike({ types, connectivity }: Cells, draft: Draft): void {
  const shape = SHAPES[types[types.length >> 1]];
  if (!shape) return;
  const count = Math.min(types.length, Math.floor(connectivity.length / shape.nodes));
  draft.elements[shape.dim].reserve(count, shape.nodes);
}

function vertexOf(vertices: Int32Array, point: number, cell: number): number {
  if (point >= 0 && point < vertices.length) return vertices[point];
  throw new InputError(`cell ${cell} uses point ${point}, but there are ${vertices.length}.`);
}

function dimensionOf(type: number, size: number): number {
  if (type === 0 || type === POLY_VERTEX || size === 0) return type === POLYHEDRON ? 3 : 0;
  if (type === POLY_LINE) return 1;
  if (type === STRIP || type === POLYGON || type === QUADRATIC_POLYGON) return 2;
  if (type === POLYHEDRON || type === 15 || type === 16) return 3;
  throw new InputError(
    `VTK cell type ${type} is not read. Apply ParaView's Tetrahedralize filter.`,
  );
}

/** The types of any size, and those that stand for several elements. Loose points add nothing. */
function addIrregular(
  elements: Elements,
  type: number,
  nodes: Int32Array,
  size: number,
  cell: number,
) {
  if (type === POLYGON && size > 0) {
    elements.addRing(nodes, 0, size, cell);
  } else if (type === QUADRATIC_POLYGON && size > 0) {
    elements.addRing(nodes, 0, size >> 1, cell);
    elements.higherOrder++;
  } else if (type === POLY_LINE) {
    for (let i = 0; i + 2 <= size; i++) elements.addRing(nodes, i, i + 2, cell);
  } else if (type === STRIP) {
    for (let i = 0; i + 3 <= size; i++) {
      // A strip repeats a point to turn a corner.
      const turns =
        nodes[i] === nodes[i + 1] || nodes[i + 1] === nodes[i + 2] || nodes[i] === nodes[i + 2];
      if (!turns) elements.addRing(nodes, i, i + 3, cell);
    }
  } else if ((type === 15 || type === 16) && size > 0) {
    elements.addPolyhedron(prismFaces(nodes.slice(0, size)), cell);
  }
}

/** The faces of a pentagonal or hexagonal prism, given as one end and then the other. */
function prismFaces(nodes: Int32Array): ArrayLike<number>[] {
  const n = nodes.length >> 1;
  const side = (i: number, j: number) => [nodes[i], nodes[j], nodes[n + j], nodes[n + i]];
  const sides = Array.from({ length: n }, (_, i) => side(i, (i + 1) % n));
  return [nodes.subarray(0, n), nodes.subarray(n), ...sides];
}

/** The number of faces, then for each its size and its points. */
export function faceStream(stream: Int32Array): Int32Array[] {
  const faces = [];
  let at = 1;
  while (faces.length < stream[0] && stream[at] > 0) {
    faces.push(stream.subarray(at + 1, (at += stream[at] + 1)));
  }
  if (at === stream.length && faces.length === stream[0]) return faces;
  throw new InputError('the faces of a polyhedron are missing or do not match their counts.');
}
