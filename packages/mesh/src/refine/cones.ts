import type { CellBuilder } from '../build/cells.ts';
import type { PointBuilder } from '../geometry/points.ts';
import { kernelPoint } from '../geometry/polyhedron.ts';
import type { Ring } from '../shapes.ts';
import { advanceFront } from './front.ts';

/** A quadrilateral gives the triangles of both its diagonals, since either may come to be used. */
function triangles(ring: Ring): Ring {
  const [a, b, c, d] = ring;
  return ring.length === 3 ? ring : [a, b, c, a, c, d, b, c, d, b, d, a];
}

/** Fills a surface of outward triangles and quadrilaterals with tetrahedra and pyramids. */
export function splitPolyhedron(points: PointBuilder, faces: Ring[], out: CellBuilder): boolean {
  const centre = kernelPoint(points.coordinates, faces.flatMap(triangles));
  if (!centre) {
    const solids = advanceFront(points, faces);
    solids?.forEach((solid) => out.add(solid));
    return solids !== undefined;
  }
  const apex = points.add(centre);
  for (const face of faces) out.add([...face.toReversed(), apex]);
  return true;
}
