import { ListBuilder, listCount, owners, successors, uniformLists } from '../lists.ts';
import { firstEqualPairs, firstEqualSets } from '../matching.ts';
import type { Lists, Mesh } from '../mesh.ts';
import type { Geometry } from '../geometry/measures.ts';
import { SOLIDS } from '../shapes.ts';
import type { CellLabels } from './assemble.ts';
import { type Cells, isSimplicial } from './cells.ts';
import { CellError } from './faults.ts';
import type { FaceGroups } from './groups.ts';

export type Topology = Omit<Mesh, keyof Geometry | keyof FaceGroups | keyof CellLabels>;

/** A side is a face as one of its cells sees it. */
export interface Sides {
  /** For each cell and each of its sides, the first side with the same vertices. */
  readonly firsts: Lists;
  /** Whether two sides with the same vertices run in opposite directions. */
  opposed(s: number, t: number): boolean;
  /** The vertices of the chosen sides. */
  vertices(chosen: Int32Array): Lists;
}

function polygonSides({ vertices, cellVertices }: Cells): Sides {
  const tails = cellVertices.indices;
  const heads = successors(cellVertices);
  return {
    firsts: {
      offsets: cellVertices.offsets,
      indices: firstEqualPairs(tails, heads, vertices.length / 2),
    },
    opposed: (s, t) => tails[s] === heads[t],
    vertices(chosen) {
      const ends = new Int32Array(2 * chosen.length);
      for (let face = 0; face < chosen.length; face++) {
        ends[2 * face] = tails[chosen[face]];
        ends[2 * face + 1] = heads[chosen[face]];
      }
      return uniformLists(ends, 2);
    },
  };
}

function polyhedronSides({ vertices, cellVertices, polyhedra }: Cells): Sides {
  const count = listCount(cellVertices);
  const builder = new ListBuilder(cellVertices.indices.length, 3 * cellVertices.indices.length);
  const cellOffsets = new Int32Array(count + 1);
  for (let cell = 0; cell < count; cell++) {
    const start = cellVertices.offsets[cell];
    const size = cellVertices.offsets[cell + 1] - start;
    const own = size > 4 ? polyhedra.get(cell) : undefined;
    for (const ring of own ?? SOLIDS[size].faces) {
      for (const v of ring) builder.push(own ? v : cellVertices.indices[start + v]);
      builder.close();
    }
    cellOffsets[cell + 1] = builder.count;
  }
  const rings = builder.finish();
  const { offsets, indices } = rings;
  return {
    firsts: { offsets: cellOffsets, indices: firstEqualSets(rings, vertices.length / 3) },
    opposed(s, t) {
      let back = offsets[t];
      while (indices[back] !== indices[offsets[s]]) back++;
      for (let k = offsets[s] + 1; k < offsets[s + 1]; k++) {
        back = (back === offsets[t] ? offsets[t + 1] : back) - 1;
        if (indices[back] !== indices[k]) return false;
      }
      return true;
    },
    vertices(chosen) {
      const faces = new ListBuilder(chosen.length, 3 * chosen.length);
      for (const side of chosen) {
        for (let k = offsets[side]; k < offsets[side + 1]; k++) faces.push(indices[k]);
        faces.close();
      }
      return faces.finish();
    },
  };
}

export function matchSides(cells: Cells): Sides {
  return cells.dim === 2 ? polygonSides(cells) : polyhedronSides(cells);
}

function clash({ firsts }: Sides, first: number): CellError {
  const sharing = Array.from(owners(firsts).filter((_, side) => firsts.indices[side] === first));
  return new CellError(
    sharing.slice(0, 3),
    sharing.length > 2
      ? 'share one face, but a face cannot be shared by three cells. Remove the overlapping cell.'
      : 'overlap: both lie on the same side of their common face. The mesh is folded there.',
  );
}

/** Makes a face of each pair of sides, numbered in the order of their first cells. */
export function connect(cells: Cells, sides = matchSides(cells)): Topology {
  const { offsets, indices: firsts } = sides.firsts;
  const cellCount = offsets.length - 1;
  let faceCount = 0;
  for (let side = 0; side < firsts.length; side++) if (firsts[side] === side) faceCount++;
  const faces = new Int32Array(firsts.length);
  const faceSides = new Int32Array(faceCount);
  const faceCells = new Int32Array(2 * faceCount).fill(-1);
  for (let cell = 0, next = 0; cell < cellCount; cell++) {
    for (let side = offsets[cell]; side < offsets[cell + 1]; side++) {
      const first = firsts[side];
      const face = (faces[side] = first === side ? next++ : faces[first]);
      if (first === side) {
        faceSides[face] = side;
        faceCells[2 * face] = cell;
      } else if (faceCells[2 * face + 1] < 0 && sides.opposed(first, side)) {
        faceCells[2 * face + 1] = cell;
      } else throw clash(sides, first);
    }
  }
  const boundaryFaces = new Int32Array(2 * faceCount - firsts.length);
  for (let face = 0, k = 0; face < faceCount; face++) {
    if (faceCells[2 * face + 1] < 0) boundaryFaces[k++] = face;
  }
  return {
    dim: cells.dim,
    vertexCount: cells.vertices.length / cells.dim,
    faceCount,
    cellCount,
    simplicial: isSimplicial(cells),
    vertices: cells.vertices,
    cellVertices: cells.cellVertices,
    cellFaces: { offsets, indices: faces },
    faceVertices: sides.vertices(faceSides),
    faceCells,
    boundaryFaces,
  };
}
