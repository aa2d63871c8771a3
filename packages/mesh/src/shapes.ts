import { listAt } from './lists.ts';
import type { Mesh } from './mesh.ts';

/** The kinds of cell. A polygon has five vertices or more, counting any hanging nodes. */
export type CellShape =
  | 'triangle'
  | 'quadrilateral'
  | 'polygon'
  | 'tetrahedron'
  | 'pyramid'
  | 'prism'
  | 'hexahedron'
  | 'polyhedron';

/** The vertices around a polygon. */
export type Ring = readonly number[];

interface Solid {
  readonly shape: CellShape;
  /** Anticlockwise from outside. The first is the base. */
  readonly faces: readonly Ring[];
  /** The order of vertices that turns the solid inside out. */
  readonly mirror: readonly number[];
}

/**
 * Reads a table of local vertex numbers, with a word for each row and a character for each entry.
 */
export function table(words: string): number[][] {
  return words.split(' ').map((word) => [...word].map((digit) => parseInt(digit, 36)));
}

function solid(shape: CellShape, faces: string, mirror: string): Solid {
  return { shape, faces: table(faces), mirror: table(mirror)[0] };
}

/** The standard solids in VTK's order, by their number of vertices. */
export const SOLIDS: Readonly<Record<number, Solid>> = {
  4: solid('tetrahedron', '123 032 013 021', '0213'),
  5: solid('pyramid', '0321 014 124 234 304', '03214'),
  6: solid('prism', '012 354 0341 1452 2530', '021354'),
  8: solid('hexahedron', '0321 4567 0154 1265 2376 3047', '03214765'),
};

export function facesOfSolid(vertices: readonly number[]): number[][] {
  return SOLIDS[vertices.length].faces.map((face) => face.map((k) => vertices[k]));
}

/** The vertices in VTK's order, if these consistently oriented faces bound a standard solid. */
export function asSolid(faces: readonly Ring[]): number[] | undefined {
  const all = [...new Set(faces.flat())];
  const pattern = SOLIDS[all.length]?.faces;
  if (pattern?.length !== faces.length || faces.some((face) => face.length > 4)) return undefined;
  // A hanging node can give a solid the counts of another, but lies in only two faces.
  if (all.some((v) => faces.filter((face) => face.includes(v)).length < 3)) return undefined;
  const base = faces.find((face) => face.length === pattern[0].length);
  if (!base) return undefined;
  const vertices = new Array<number>(all.length).fill(all.find((v) => !base.includes(v)) ?? -1);
  pattern[0].forEach((local, k) => (vertices[local] = base[k]));
  if (all.length < 6) return vertices;
  for (const face of faces) {
    face.forEach((v, k) => {
      const above = face[(k + 1) % face.length];
      if (base.includes(v) && !base.includes(above)) {
        vertices[vertices.indexOf(v) + base.length] = above;
      }
    });
  }
  return vertices;
}

/** The shape of one cell. */
export function cellShape(mesh: Mesh, cell: number): CellShape {
  const { cellVertices, cellFaces, faceVertices } = mesh;
  const size = cellVertices.offsets[cell + 1] - cellVertices.offsets[cell];
  if (mesh.dim === 2) return size === 3 ? 'triangle' : size === 4 ? 'quadrilateral' : 'polygon';
  const start = cellFaces.offsets[cell];
  const pattern = SOLIDS[size]?.faces;
  if (pattern?.length !== cellFaces.offsets[cell + 1] - start) return 'polyhedron';
  for (let k = 0; size > 4 && k < pattern.length; k++) {
    const ring = listAt(faceVertices, cellFaces.indices[start + k]);
    const holds = (local: number) =>
      ring.includes(cellVertices.indices[cellVertices.offsets[cell] + local]);
    if (ring.length !== pattern[k].length || !pattern[k].every(holds)) return 'polyhedron';
  }
  return SOLIDS[size].shape;
}

/** The faces of a cell, each with its normal pointing out. */
export function outwardFaces(
  mesh: Pick<Mesh, 'cellFaces' | 'faceVertices' | 'faceCells'>,
  cell: number,
): number[][] {
  return listAt(mesh.cellFaces, cell).map((face) => {
    const ring = listAt(mesh.faceVertices, face);
    return mesh.faceCells[2 * face] === cell ? ring : ring.reverse();
  });
}
