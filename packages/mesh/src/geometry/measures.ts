import type { Topology } from '../build/topology.ts';
import type { Mesh, Simplices } from '../mesh.ts';
import { cross, diameter, doubleArea, sixfoldVolume } from './points.ts';
import { cutIntoSimplices } from './simplices.ts';

export type Geometry = Pick<
  Mesh,
  | 'cellMeasures'
  | 'cellCentroids'
  | 'faceMeasures'
  | 'faceCentroids'
  | 'faceNormals'
  | 'faceDiameters'
>;

/** Moments are taken about a cell's first point, so nothing is lost far from the origin. */
function measureCells({ dim, cellCount }: Topology, { points: p, cells }: Simplices) {
  const { offsets, indices } = cells;
  const cellMeasures = new Float64Array(cellCount);
  const cellCentroids = new Float64Array(dim * cellCount);
  for (let cell = 0; cell < cellCount; cell++) {
    const origin = dim * indices[offsets[cell]];
    let total = 0;
    for (let k = offsets[cell]; k < offsets[cell + 1]; k += dim + 1) {
      const a = indices[k];
      const b = indices[k + 1];
      const c = indices[k + 2];
      const d = indices[k + dim];
      const measure = dim === 2 ? doubleArea(p, a, b, c) / 2 : sixfoldVolume(p, a, b, c, d) / 6;
      total += measure;
      for (let i = 0; i < dim; i++) {
        const x = p[origin + i];
        const sum = p[dim * a + i] - x + (p[dim * b + i] - x) + (p[dim * c + i] - x);
        cellCentroids[dim * cell + i] += measure * (dim === 2 ? sum : sum + (p[3 * d + i] - x));
      }
    }
    cellMeasures[cell] = total;
    const scale = 1 / ((dim + 1) * total);
    for (let i = 0; i < dim; i++) {
      cellCentroids[dim * cell + i] = p[origin + i] + scale * cellCentroids[dim * cell + i];
    }
  }
  return { cellMeasures, cellCentroids };
}

function measureEdges({ vertices: p, faceCount, faceVertices: { indices } }: Topology) {
  const faceMeasures = new Float64Array(faceCount);
  const faceCentroids = new Float64Array(2 * faceCount);
  const faceNormals = new Float64Array(2 * faceCount);
  for (let face = 0; face < faceCount; face++) {
    const a = 2 * indices[2 * face];
    const b = 2 * indices[2 * face + 1];
    const x = p[b] - p[a];
    const y = p[b + 1] - p[a + 1];
    const length = Math.sqrt(x * x + y * y);
    faceMeasures[face] = length;
    faceCentroids[2 * face] = p[a] + x / 2;
    faceCentroids[2 * face + 1] = p[a + 1] + y / 2;
    faceNormals[2 * face] = y / length;
    faceNormals[2 * face + 1] = (p[a] - p[b]) / length;
  }
  return { faceMeasures, faceCentroids, faceNormals, faceDiameters: faceMeasures };
}

function measureFaces({ faceCount, faceVertices }: Topology, { points: p, faces }: Simplices) {
  const { offsets, indices } = faces;
  const faceMeasures = new Float64Array(faceCount);
  const faceDiameters = new Float64Array(faceCount);
  const faceCentroids = new Float64Array(3 * faceCount);
  const faceNormals = new Float64Array(3 * faceCount);
  const product = new Float64Array(3);
  for (let face = 0, at = 0; face < faceCount; face++, at += 3) {
    const origin = 3 * indices[offsets[face]];
    for (let k = offsets[face]; k < offsets[face + 1]; k += 3) {
      const area = cross(p, indices[k], indices[k + 1], indices[k + 2], product) / 2;
      faceMeasures[face] += area;
      for (let i = 0; i < 3; i++) {
        faceNormals[at + i] += product[i];
        let sum = 0;
        for (let j = k; j < k + 3; j++) sum += p[3 * indices[j] + i] - p[origin + i];
        faceCentroids[at + i] += area * sum;
      }
    }
    const length = Math.sqrt(
      faceNormals[at] ** 2 + faceNormals[at + 1] ** 2 + faceNormals[at + 2] ** 2,
    );
    for (let i = 0; i < 3; i++) {
      faceNormals[at + i] /= length;
      faceCentroids[at + i] = p[origin + i] + faceCentroids[at + i] / (3 * faceMeasures[face]);
    }
    const start = faceVertices.offsets[face];
    faceDiameters[face] = diameter(
      p,
      3,
      faceVertices.indices,
      start,
      faceVertices.offsets[face + 1],
    );
  }
  return { faceMeasures, faceCentroids, faceNormals, faceDiameters };
}

export function measure(mesh: Topology): Geometry {
  const cut = cutIntoSimplices(mesh);
  return {
    ...measureCells(mesh, cut),
    ...(mesh.dim === 2 ? measureEdges(mesh) : measureFaces(mesh, cut)),
  };
}
