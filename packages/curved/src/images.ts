import type { Mesh } from '@seqls/mesh';
import type { Points } from '@seqls/problem';
import type { CurvedMesh } from './curved-mesh.ts';
import { Jet } from './map/jet.ts';
import type { PolynomialMap } from './map/map.ts';

export const columns = (count: number, length: number): Float64Array[] =>
  Array.from({ length: count }, () => new Float64Array(length));

/** The images of a batch of points of the straight mesh, with the map's derivatives there. */
export interface Images extends Points {
  /** det J: the true volume over the straight one. */
  readonly volumes: Float64Array;
  /** On faces only: the true area over the straight one. The `normals` are the true ones. */
  readonly areas: Float64Array;
  /** J and J⁻¹, in `dim²` columns by rows. */
  readonly jacobians: readonly Float64Array[];
  readonly inverses: readonly Float64Array[];
}

/** κ, the source and the map itself are often wanted at the same points in turn. */
const latest = new WeakMap<PolynomialMap, { at: Points; images: Images }>();

/**
 * Applies the map to batches of points, whose cells and faces are those of the given mesh: the
 * straight mesh or its submesh. Each result is overwritten by the next, and that of a fixed batch by the next
 * of any mapper.
 */
export function mapperOf(curved: CurvedMesh, mesh: Mesh): (at: Points) => Images {
  const { map } = curved;
  const { dim, faceNormals } = mesh;
  const simplexAt = mesh.cellCount === map.mesh.cellCount ? undefined : simplexFinder(curved);
  const jet = Jet.of(map);
  const roomFor = (length: number) => ({
    coordinates: columns(dim, length),
    normals: columns(dim, length),
    simplices: new Int32Array(length),
    volumes: new Float64Array(length),
    areas: new Float64Array(length),
    jacobians: columns(dim * dim, length),
    inverses: columns(dim * dim, length),
  });
  let room = roomFor(0);

  /** Nanson's formula: n dA = det J · J⁻ᵀN dA₀. */
  function turnNormals({ count, faces, normals: given }: Points): void {
    const { normals, inverses, volumes, areas } = room;
    for (let p = 0; p < count; p++) {
      let square = 0;
      for (let c = 0; c < dim; c++) {
        let sum = 0;
        for (let r = 0; r < dim; r++) {
          const straight = given ? given[r][p] : faceNormals[dim * (faces as Int32Array)[p] + r];
          sum += inverses[dim * r + c][p] * straight;
        }
        normals[c][p] = sum;
        square += sum * sum;
      }
      const length = Math.sqrt(square);
      for (let c = 0; c < dim; c++) normals[c][p] /= length;
      areas[p] = volumes[p] * length;
    }
  }

  function imagesOf(at: Points): Images {
    const { count, cells, faces } = at;
    if (room.volumes.length < count) room = roomFor(count);
    const { coordinates, volumes, jacobians, inverses } = room;
    const [x, y, z] = at.coordinates;
    for (let p = 0; p < count; p++) {
      const height = dim === 3 ? z[p] : 0;
      const simplex = simplexAt
        ? simplexAt(cells[p], at.simplices?.[p] ?? -1, x[p], y[p], height)
        : cells[p];
      room.simplices[p] = simplex;
      if (!jet.isCurved(simplex)) {
        for (let c = 0; c < dim; c++) coordinates[c][p] = at.coordinates[c][p];
        for (let k = 0; k < dim * dim; k++)
          jacobians[k][p] = inverses[k][p] = k % (dim + 1) ? 0 : 1;
        volumes[p] = 1;
        continue;
      }
      jet.moveTo(simplex, x[p], y[p], height);
      volumes[p] = jet.determinant;
      for (let r = 0; r < dim; r++) {
        coordinates[r][p] = jet.image[r];
        for (let c = 0; c < dim; c++) {
          jacobians[dim * r + c][p] = jet.jacobian[3 * r + c];
          inverses[dim * r + c][p] = jet.inverse[3 * r + c];
        }
      }
    }
    if (faces || at.normals) turnNormals(at);
    return {
      ...room,
      count,
      cells,
      faces,
      normals: faces || at.normals ? room.normals : undefined,
    };
  }

  return (at) => {
    const last = latest.get(map);
    const images = at.isFixed && last?.at === at ? last.images : imagesOf(at);
    latest.set(map, { at, images });
    return images;
  };
}

/** Finds the simplex of a cell that holds a point. On a face between two, the hint decides. */
function simplexFinder({ mesh, submesh, map }: CurvedMesh) {
  const jet = Jet.of(map);
  const starts = new Int32Array(mesh.cellCount + 1);
  submesh.cells.forEach((cell, simplex) => (starts[cell + 1] = simplex + 1));
  const isBent = new Uint8Array(mesh.cellCount);
  for (const simplex of map.nets.keys()) isBent[submesh.cells[simplex]] = 1;
  return (cell: number, hint: number, x: number, y: number, z: number): number => {
    let best = starts[cell];
    if (!isBent[cell]) return best;
    if (submesh.cells[hint] === cell && jet.depthIn(hint, x, y, z) > -1e-3) return hint;
    for (let simplex = best, deepest = -Infinity; simplex < starts[cell + 1]; simplex++) {
      const depth = jet.depthIn(simplex, x, y, z);
      if (depth <= deepest) continue;
      deepest = depth;
      best = simplex;
    }
    return best;
  };
}
