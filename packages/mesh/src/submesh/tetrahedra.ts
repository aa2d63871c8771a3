import { CellError } from '../build/faults.ts';
import { PointBuilder } from '../geometry/points.ts';
import { clipEars, flatten } from '../geometry/polygon.ts';
import { cone, kernelPoint, type Surface } from '../geometry/polyhedron.ts';
import { heights, simplices, surfaceOf } from '../geometry/simplices.ts';
import { listAt, ListBuilder } from '../lists.ts';
import type { Lists, Mesh, Simplices } from '../mesh.ts';
import { advanceFront } from '../refine/front.ts';

/** Tetrahedra that tile each cell of a 3D mesh, and meet face to face. */
export function conformingTetrahedra(mesh: Mesh): Simplices {
  const tiling = simplices(mesh);
  const points = new PointBuilder(3, tiling.points);
  const faces = throughAllVertices(mesh, tiling.faces);
  const rank = heights(mesh);
  const cells = new ListBuilder(mesh.cellCount, 24 * mesh.cellCount);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const apexes = listAt(mesh.cellVertices, cell).sort((a, b) => rank[a] - rank[b]);
    // From a vertex of a warped face, a triangle of that same face would give a sliver.
    const isClear = (apex: number): boolean =>
      listAt(mesh.cellFaces, cell).every((face) => {
        const triangles = listAt(faces, face);
        const count = triangles.filter((v) => v === apex).length;
        return count === 0 || 3 * count === triangles.length;
      });
    const tetrahedra = fill(points, surfaceOf(mesh, faces, cell), apexes, isClear);
    if (!tetrahedra) {
      throw new CellError(
        [cell],
        'is too twisted to be cut into tetrahedra. Split it in the mesher.',
      );
    }
    cells.add(tetrahedra);
  }
  return { points: points.finish(), cells: cells.finish(), faces };
}

/** The faces' triangles, with a face cut anew if they pass over one of its hanging nodes. */
function throughAllVertices(mesh: Mesh, tiling: Lists): Lists {
  const faces = new ListBuilder(mesh.faceCount, tiling.indices.length);
  for (let face = 0; face < mesh.faceCount; face++) {
    const [ring, triangles] = [listAt(mesh.faceVertices, face), listAt(tiling, face)];
    const [hub] = triangles;
    if (ring.every((v) => triangles.includes(v))) faces.add(triangles);
    else if (hub >= mesh.vertexCount) {
      faces.add(ring.flatMap((v, k) => [hub, v, ring[(k + 1) % ring.length]]));
    } else {
      const ears = clipEars(flatten(mesh.vertices, 3, ring));
      if (!ears) throw new CellError([mesh.faceCells[2 * face]], 'has a face with no interior.');
      faces.add(ears.flat());
    }
  }
  return faces.finish();
}

/**
 * Tetrahedra whose outer faces are the surface's triangles. A cone from a vertex adds no point and
 * keeps a thin cell's right angles. A cell that no vertex sees whole needs one new point, or more.
 */
function fill(
  points: PointBuilder,
  surface: Surface,
  apexes: readonly number[],
  isClear: (apex: number) => boolean,
): number[] | undefined {
  // A cone leaves out the triangles that it sees edge on, and then its own differ from them.
  const coneFrom = (apex: number): number[] | undefined => {
    const tetrahedra = cone(points.coordinates, surface, apex);
    const opposite = surface.length / 3 - surface.filter((v) => v === apex).length;
    return tetrahedra?.length === 4 * opposite ? tetrahedra : undefined;
  };
  for (const apex of apexes) {
    const tetrahedra = isClear(apex) && coneFrom(apex);
    if (tetrahedra) return tetrahedra;
  }
  const centre = kernelPoint(points.coordinates, surface);
  if (centre) return coneFrom(points.add(centre));
  const withSlivers = apexes.map(coneFrom).find(Boolean);
  if (withSlivers) return withSlivers;
  const triangles = surface.flatMap((_, k) => (k % 3 === 0 ? [surface.slice(k, k + 3)] : []));
  return advanceFront(points, triangles)?.flat();
}
