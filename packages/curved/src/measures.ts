import { type Mesh, simplicialSubmesh } from '@seqls/mesh';
import { distanceFromPolynomials, type FaceWarp, shortened } from '@seqls/problem';
import { lattice, latticeSimplices, simplexRule } from '@seqls/spaces';
import { bendingOf } from './bending.ts';
import type { CurvedMesh } from './curved-mesh.ts';
import { listAt } from './incidence.ts';
import { Jet } from './map/jet.ts';
import { cornersOf } from './map/map.ts';
import { average, minus, norm, vectorAt, vertexAt } from './vectors.ts';

/** The measures and centroids of the true cells. */
export function trueCells({
  mesh,
  submesh,
  map,
}: CurvedMesh): Pick<Mesh, 'cellMeasures' | 'cellCentroids'> {
  const { dim } = mesh;
  const jet = Jet.of(map);
  // It is exact for det J, and in 2D for its moments, which are volumes of revolution.
  const { points, weights } = simplexRule(
    dim,
    dim * (map.degree - 1) + (dim === 2 ? map.degree : 0),
  );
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

/**
 * The true measure of some boundary faces of the mesh, or of a copy that is cut open, and ∫x over them.
 * @internal
 */
export function trueWall(
  curved: CurvedMesh,
  mesh: Mesh,
  faces: Int32Array,
): { measure: number; moment: number } {
  const { mesh: pieces, faces: parents } = simplicialSubmesh(mesh);
  const chosen = new Set(faces);
  const total = { measure: 0, moment: 0 };
  for (const face of pieces.boundaryFaces.filter((own) => chosen.has(parents[own]))) {
    const [area, moment] = meansOn(curved, pieces, face);
    total.measure += area * pieces.faceMeasures[face];
    total.moment += moment * pieces.faceMeasures[face];
  }
  return total;
}

/** A face is cut until the terms of its area beyond this degree are rounding, or into so many parts along an edge. */
const [DEGREE, ROUNDING, MOST_CUTS] = [12, 1e-14, 64];

const known = new WeakMap<FaceWarp, readonly number[]>();

/** The means of the true area over the straight one, and of that times x, on a boundary face of a mesh of simplices. */
function meansOn(curved: CurvedMesh, mesh: Mesh, face: number): readonly number[] {
  const { dim } = mesh;
  const [simplex, centroid] = [mesh.faceCells[2 * face], vectorAt(mesh.faceCentroids, dim, face)];
  const warp = bendingOf(curved).bendOf(simplex)?.warpAt(centroid);
  if (!warp) return [1, centroid[0]];
  if (known.has(warp)) return known.get(warp) as number[];
  const restWith = (n: number): number =>
    distanceFromPolynomials(shortened(warp.measure, 1 / n), DEGREE);
  let n = 1;
  while (n < MOST_CUTS && restWith(n) > ROUNDING) n++;

  const corners = listAt(mesh.faceVertices, face).map((v) => vertexAt(mesh, v));
  const nodes = lattice(dim - 1, n).map((node) =>
    average(
      corners,
      node.map((k) => k / n),
    ),
  );
  const parts = latticeSimplices(dim - 1, n);
  const { points, weights } = simplexRule(dim - 1, DEGREE + (dim === 2 ? curved.map.degree : 0));
  const [jet, normal] = [Jet.of(curved.map), vectorAt(mesh.faceNormals, dim, face)];
  const means = [0, 0];
  for (let first = 0; first < parts.length; first += dim) {
    const part = parts.slice(first, first + dim).map((node) => nodes[node]);
    weights.forEach((weight, q) => {
      jet.moveTo(simplex, ...average(part, points.subarray(dim * q)));
      const area = (weight * norm(jet.areaOf(normal))) / n ** (dim - 1);
      means[0] += area;
      means[1] += area * jet.image[0];
    });
  }
  known.set(warp, means);
  return means;
}
