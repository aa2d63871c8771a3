import { simplices } from '@seqls/mesh';
import { simplexRule } from '@seqls/spaces';
import type { Term } from './functional.ts';

/** Columns with a number for each quadrature point. `normals` is empty on cells. */
export interface PointColumns {
  readonly coordinates: readonly Float64Array[];
  readonly normals: readonly Float64Array[];
  readonly weights: Float64Array;
}

/** Places a term's quadrature points on its sites. */
export interface Placer {
  count(site: number): number;
  /** Writes the points of each site from `pointStart[k]` on. */
  place(sites: Int32Array, pointStart: Int32Array, columns: PointColumns): void;
}

export function placer(term: Term): Placer {
  return term.rule === 'vertices' ? atVertices(term) : onSimplices(term, term.rule);
}

function onSimplices({ mesh, on }: Term, degree: number): Placer {
  const { dim, faceNormals } = mesh;
  const onCells = on === 'cells';
  const cut = simplices(mesh);
  const { offsets, indices } = onCells ? cut.cells : cut.faces;
  const measures = onCells ? mesh.cellMeasures : mesh.faceMeasures;
  const corners = onCells ? dim + 1 : dim;
  const { points: barycentric, weights: shares } = simplexRule(corners - 1, degree);
  const size = shares.length;
  const normal = new Float64Array(3);

  function coordinate(sites: Int32Array, axis: number, out: Float64Array): void {
    const { points } = cut;
    let p = 0;
    for (let k = 0; k < sites.length; k++) {
      for (let s = offsets[sites[k]]; s < offsets[sites[k] + 1]; s += corners) {
        const origin = points[dim * indices[s] + axis];
        const u = points[dim * indices[s + 1] + axis] - origin;
        const v = corners > 2 ? points[dim * indices[s + 2] + axis] - origin : 0;
        const w = corners > 3 ? points[dim * indices[s + 3] + axis] - origin : 0;
        for (let q = 0; q < barycentric.length; q += corners) {
          let offset = u * barycentric[q + 1];
          if (corners > 2) offset += v * barycentric[q + 2];
          if (corners > 3) offset += w * barycentric[q + 3];
          out[p++] = origin + offset;
        }
      }
    }
  }

  /** The measure of one of a site's several simplices. A triangle also leaves its unit normal. */
  function measureOf(s: number): number {
    const edge = (corner: number, axis: number): number =>
      axis < dim
        ? cut.points[dim * indices[s + corner] + axis] - cut.points[dim * indices[s] + axis]
        : 0;
    normal[0] = edge(1, 1) * edge(2, 2) - edge(1, 2) * edge(2, 1);
    normal[1] = edge(1, 2) * edge(2, 0) - edge(1, 0) * edge(2, 2);
    normal[2] = edge(1, 0) * edge(2, 1) - edge(1, 1) * edge(2, 0);
    if (corners === 4) {
      return Math.abs(normal[0] * edge(3, 0) + normal[1] * edge(3, 1) + normal[2] * edge(3, 2)) / 6;
    }
    const length = Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2);
    for (let c = 0; c < 3; c++) normal[c] /= length;
    return length / 2;
  }

  return {
    count: (site) => ((offsets[site + 1] - offsets[site]) / corners) * size,
    place(sites, _, { coordinates, normals, weights }) {
      coordinates.forEach((column, axis) => coordinate(sites, axis, column));
      let p = 0;
      for (let k = 0; k < sites.length; k++) {
        const site = sites[k];
        const whole = offsets[site + 1] - offsets[site] === corners;
        for (let s = offsets[site]; s < offsets[site + 1]; s += corners, p += size) {
          const measure = whole ? measures[site] : measureOf(s);
          for (let q = 0; q < size; q++) weights[p + q] = measure * shares[q];
          for (let c = 0; c < normals.length; c++) {
            const component = whole ? faceNormals[dim * site + c] : normal[c];
            const column = normals[c];
            for (let q = 0; q < size; q++) column[p + q] = component;
          }
        }
      }
    },
  };
}

/** Vertices are drawn this share of the way into their face, where data has that face's value. */
const INSET = 1e-8;

function atVertices({ mesh }: Term): Placer {
  const { dim, vertices, faceCentroids, faceNormals, faceMeasures } = mesh;
  const { offsets, indices } = mesh.faceVertices;
  const count = (face: number): number => offsets[face + 1] - offsets[face];
  return {
    count,
    place(faces, pointStart, { coordinates, normals, weights }) {
      faces.forEach((face, k) => {
        for (let i = 0, p = pointStart[k]; i < count(face); i++, p++) {
          weights[p] = faceMeasures[face] / count(face);
          for (let c = 0; c < dim; c++) {
            const corner = vertices[dim * indices[offsets[face] + i] + c];
            coordinates[c][p] = corner + INSET * (faceCentroids[dim * face + c] - corner);
            normals[c][p] = faceNormals[dim * face + c];
          }
        }
      });
    },
  };
}
