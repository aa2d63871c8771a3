import type { Mesh } from '@seqls/mesh';

/**
 * Each cell's own coordinates, ξ = F (x − centroid), as one row-major `dim` × `dim` matrix F for
 * each cell. They keep the monomials well scaled whatever the cell's size, place and stretch.
 */
export type Frames = Float64Array;

/** ξ = (x − centroid) / h, with h = |K|^(1/d). */
export function isotropicFrames({ dim, cellCount, cellMeasures }: Mesh): Frames {
  const frames = new Float64Array(cellCount * dim * dim);
  for (let cell = 0; cell < cellCount; cell++) {
    const scale = 1 / root(cellMeasures[cell], dim);
    for (let a = 0; a < dim; a++) frames[(cell * dim + a) * dim + a] = scale;
  }
  return frames;
}

/**
 * Coordinates in which a cell has measure 1 and is round. With `around`, it is the cell together
 * with its face neighbours that is round, which follows a mesh's stretch and not one cell's shape.
 */
export function fittedFrames(mesh: Mesh, { around = false } = {}): Frames {
  const { dim, cellCount, cellMeasures } = mesh;
  const own = vertexMoments(mesh);
  const frames = around ? withNeighbours(mesh, own) : own;
  const moment = new Float64Array(dim * dim);
  for (let cell = 0; cell < cellCount; cell++) {
    const at = cell * dim * dim;
    for (let i = 0; i < moment.length; i++) moment[i] = frames[at + i];
    const determinant = whiten(dim, moment, frames, at);
    const scale = 1 / root(determinant * cellMeasures[cell], dim);
    for (let i = 0; i < moment.length; i++) frames[at + i] *= scale;
  }
  return frames;
}

/** Coordinates in which every simplex is the same: ξ_a = λ_(a+1) − 1/(d + 1), λ barycentric. */
export function referenceFrames({ dim, cellCount, cellVertices, vertices }: Mesh): Frames {
  const frames = new Float64Array(cellCount * dim * dim);
  // In 2D the third edge is the unit vector out of the plane.
  const edges = Float64Array.of(0, 0, 0, 0, 0, 0, 0, 0, 1);
  for (let cell = 0; cell < cellCount; cell++) {
    const first = cell * (dim + 1);
    const origin = dim * cellVertices.indices[first];
    for (let a = 0; a < dim; a++) {
      const corner = dim * cellVertices.indices[first + a + 1];
      for (let c = 0; c < dim; c++) edges[3 * a + c] = vertices[corner + c] - vertices[origin + c];
    }
    let volume = 0;
    for (let c = 0; c < dim; c++) volume += edges[c] * cofactor(edges, 0, c);
    for (let a = 0; a < dim; a++) {
      for (let c = 0; c < dim; c++) {
        frames[(cell * dim + a) * dim + c] = cofactor(edges, a, c) / volume;
      }
    }
  }
  return frames;
}

const NEXT = [1, 2, 0, 1];

function cofactor(matrix: Float64Array, row: number, column: number): number {
  const i = 3 * NEXT[row];
  const j = 3 * NEXT[row + 1];
  const k = NEXT[column];
  const l = NEXT[column + 1];
  return matrix[i + k] * matrix[j + l] - matrix[i + l] * matrix[j + k];
}

const root = (value: number, dim: number): number =>
  dim === 2 ? Math.sqrt(value) : Math.cbrt(value);

/** The mean of (v − centroid)(v − centroid)ᵀ over each cell's vertices v. */
function vertexMoments(mesh: Mesh): Float64Array {
  const { dim, cellCount, vertices, cellCentroids } = mesh;
  const { offsets, indices } = mesh.cellVertices;
  const moments = new Float64Array(cellCount * dim * dim);
  for (let cell = 0; cell < cellCount; cell++) {
    for (let a = 0; a < dim; a++) {
      for (let b = 0; b <= a; b++) {
        let sum = 0;
        for (let k = offsets[cell]; k < offsets[cell + 1]; k++) {
          sum +=
            (vertices[dim * indices[k] + a] - cellCentroids[dim * cell + a]) *
            (vertices[dim * indices[k] + b] - cellCentroids[dim * cell + b]);
        }
        sum /= offsets[cell + 1] - offsets[cell];
        moments[(cell * dim + a) * dim + b] = moments[(cell * dim + b) * dim + a] = sum;
      }
    }
  }
  return moments;
}

function withNeighbours({ dim, faceCount, faceCells }: Mesh, own: Float64Array): Float64Array {
  const size = dim * dim;
  const sums = own.slice();
  for (let face = 0; face < faceCount; face++) {
    const first = size * faceCells[2 * face];
    const second = size * faceCells[2 * face + 1];
    if (second < 0) continue;
    for (let i = 0; i < size; i++) {
      sums[first + i] += own[second + i];
      sums[second + i] += own[first + i];
    }
  }
  return sums;
}

/**
 * Writes F with F M Fᵀ = I and returns |det F|, by Gram-Schmidt on the axes in the inner product M.
 * The longest axis goes first, so that the rows of F stay far from parallel on a stretched cell.
 */
function whiten(dim: number, moment: Float64Array, frames: Frames, at: number): number {
  let longest = 0;
  for (let a = 1; a < dim; a++)
    if (moment[a * dim + a] > moment[longest * dim + longest]) longest = a;
  let determinant = 1;
  for (let a = 0; a < dim; a++) {
    const row = at + a * dim;
    const axis = (longest + a) % dim;
    for (let c = 0; c < dim; c++) frames[row + c] = c === axis ? 1 : 0;
    let square = moment[axis * dim + axis];
    for (let earlier = at; earlier < row; earlier += dim) {
      let share = 0;
      for (let c = 0; c < dim; c++) share += frames[earlier + c] * moment[c * dim + axis];
      for (let c = 0; c < dim; c++) frames[row + c] -= share * frames[earlier + c];
      square -= share * share;
    }
    const scale = 1 / Math.sqrt(Math.max(square, 1e-15 * moment[axis * dim + axis]));
    for (let c = 0; c < dim; c++) frames[row + c] *= scale;
    determinant *= scale;
  }
  return determinant;
}
