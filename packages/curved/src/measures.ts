import type { Mesh } from '@seqls/mesh';
import { simplexRule } from '@seqls/spaces';
import type { CurvedMesh } from './curved-mesh.ts';
import { Jet } from './map/jet.ts';
import { cornersOf } from './map/map.ts';
import { average, minus, vectorAt } from './vectors.ts';

/** The measures and centroids of the true cells. */
export function trueCells({
  mesh,
  submesh,
  map,
}: CurvedMesh): Pick<Mesh, 'cellMeasures' | 'cellCentroids'> {
  const { dim } = mesh;
  const jet = Jet.of(map);
  // The terms of det J beyond this degree are smaller than the map's own error.
  const { points, weights } = simplexRule(dim, map.degree + 2);
  const cellMeasures = mesh.cellMeasures.slice();
  // These are taken about the straight centroids, where those of the straight cells are 0.
  const moments = new Float64Array(mesh.cellCentroids.length);
  for (const simplex of map.nets.keys()) {
    const cell = submesh.cells[simplex];
    const corners = cornersOf(map.mesh, simplex);
    const centroid = vectorAt(mesh.cellCentroids, dim, cell);
    weights.forEach((share, q) => {
      const weight = share * map.mesh.cellMeasures[simplex];
      const point = average(corners, points.subarray((dim + 1) * q));
      const { determinant } = jet.moveTo(simplex, ...point);
      const [arm, straightArm] = [minus(jet.point, centroid), minus(point, centroid)];
      cellMeasures[cell] += weight * (determinant - 1);
      for (let c = 0; c < dim; c++)
        moments[dim * cell + c] += weight * (determinant * arm[c] - straightArm[c]);
    });
  }
  const cellCentroids = mesh.cellCentroids.map(
    (x, k) => x + moments[k] / cellMeasures[Math.floor(k / dim)],
  );
  return { cellMeasures, cellCentroids };
}
