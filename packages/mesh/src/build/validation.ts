import type { MeshDescription } from '../description.ts';
import { InputError } from '../errors.ts';
import { listAt, listCount, toLists } from '../lists.ts';
import type { Lists } from '../mesh.ts';
import { facesOfSolid, type Ring, SOLIDS } from '../shapes.ts';
import { CellBuilder, type Cells } from './cells.ts';
import { CellError } from './faults.ts';
import { orientAlike } from './orientation.ts';

/** Refuses a list that holds anything but indices below `bound`. */
export function requireIndices(list: ArrayLike<number>, bound: number, owner: string, of: string) {
  for (let k = 0; k < list.length; k++) {
    if (!(Number.isInteger(list[k]) && list[k] >= 0 && list[k] < bound)) {
      throw new InputError(
        `${owner} refers to ${of} ${list[k]}, out of the range 0 to ${bound - 1}.`,
      );
    }
  }
}

/** Lists of vertices in flat form, after checking them. `owner` names list i in a message. */
export function checkedLists(
  given: Lists | readonly ArrayLike<number>[],
  bound: number,
  owner: (i: number) => string,
): Lists {
  const inRange = (v: number) => v >= 0 && v < bound && Number.isInteger(v);
  if (!('offsets' in given)) {
    given.forEach((list, i) => {
      for (let k = 0; k < list.length; k++) {
        if (!inRange(list[k])) requireIndices(list, bound, owner(i), 'vertex');
      }
    });
    return toLists(given);
  }
  const { offsets, indices } = given;
  const end = offsets[offsets.length - 1];
  for (let i = 0; i + 1 < offsets.length; i++) {
    if (!(offsets[0] === 0 && offsets[i] <= offsets[i + 1] && offsets[i + 1] <= indices.length)) {
      throw new InputError(`${owner(i)} has offsets that do not ascend from 0 within the indices.`);
    }
    for (let k = offsets[i]; k < offsets[i + 1]; k++) {
      if (!inRange(indices[k])) requireIndices([indices[k]], bound, owner(i), 'vertex');
    }
  }
  return { offsets: new Int32Array(offsets), indices: new Int32Array(indices.subarray(0, end)) };
}

/** Lengths are raised to the fourth power, which must not overflow. */
const FARTHEST = 1e60;

export function checkedVertices({
  dim,
  vertices,
}: Pick<MeshDescription, 'dim' | 'vertices'>): Float64Array {
  if (dim !== 2 && dim !== 3) throw new InputError(`A mesh has 2 or 3 dimensions, not ${dim}.`);
  if (vertices.length % dim !== 0) {
    throw new InputError(`${vertices.length} coordinates cannot be ${dim} for each vertex.`);
  }
  for (let k = 0; k < vertices.length; k++) {
    if (!(Math.abs(vertices[k]) <= FARTHEST)) {
      const v = Math.floor(k / dim);
      throw new InputError(
        `Vertex ${v} has a coordinate that is not finite or too large: ${vertices[k]}.`,
      );
    }
  }
  return new Float64Array(vertices);
}

/** Whether each cell has a sound number of vertices, all different. */
function allRegular(dim: number, { offsets, indices }: Lists, vertexCount: number): boolean {
  const lastCell = new Int32Array(vertexCount).fill(-1);
  for (let cell = 0; cell + 1 < offsets.length; cell++) {
    const size = offsets[cell + 1] - offsets[cell];
    if (dim === 2 ? size < 3 : !(size in SOLIDS)) return false;
    for (let k = offsets[cell]; k < offsets[cell + 1]; k++) {
      if (lastCell[indices[k]] === cell) return false;
      lastCell[indices[k]] = cell;
    }
  }
  return true;
}

/** A ring without its edges of no length, or nothing if it has collapsed to a line. */
function collapse(ring: Ring, cell: number): Ring | undefined {
  const distinct = new Set(ring).size;
  if (distinct < 3) return undefined;
  const kept = ring.filter((v, k) => v !== ring[(k + 1) % ring.length]);
  if (kept.length > distinct) {
    throw new CellError([cell], 'touches itself: it passes twice through one vertex. Split it.');
  }
  return kept;
}

function addPolyhedron(builder: CellBuilder, faces: readonly Ring[]): void {
  const cell = builder.count;
  const kept = faces.map((face) => collapse(face, cell)).filter((face) => face !== undefined);
  if (new Set(kept.flat()).size < 4 || (kept.length < 3 && kept.length < faces.length)) {
    throw new CellError([cell], 'has zero volume: too few of its vertices differ. Remove it.');
  }
  builder.addPolyhedron(orientAlike(kept, cell));
}

/** Checks a description's cells, and reduces those that repeat vertices to the shapes they are. */
export function takeCells(description: MeshDescription): Cells {
  const { dim, polyhedra, cellLabels } = description;
  const vertices = checkedVertices(description);
  const vertexCount = vertices.length / dim;
  const owner = (cell: number) => `Cell ${cellLabels?.[cell] ?? cell}`;
  const given = checkedLists(description.cells, vertexCount, owner);
  const count = listCount(given);
  if (count < 1) throw new InputError('The mesh has no cells.');
  if (!polyhedra?.size && allRegular(dim, given, vertexCount)) {
    return { dim, vertices, cellVertices: given, polyhedra: new Map() };
  }
  const builder = new CellBuilder(count);
  for (let cell = 0; cell < count; cell++) {
    const list = listAt(given, cell);
    const faces = polyhedra?.get(cell)?.map((face) => Array.from(face));
    if (dim === 2) {
      const ring = collapse(list, cell);
      if (!ring)
        throw new CellError([cell], 'has zero area: too few of its vertices differ. Remove it.');
      builder.add(ring);
    } else if (faces) {
      requireIndices(faces.flat(), vertexCount, owner(cell), 'vertex');
      addPolyhedron(builder, faces);
    } else if (!(list.length in SOLIDS)) {
      throw new CellError([cell], `has ${list.length} vertices, not 4, 5, 6 or 8. Give its faces.`);
    } else if (new Set(list).size < list.length) addPolyhedron(builder, facesOfSolid(list));
    else builder.add(list);
  }
  return builder.toCells(dim, vertices);
}
