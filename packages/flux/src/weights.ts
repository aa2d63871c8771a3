import { type Corner, horizon } from '@seqls/estimate';
import type { Scales, Weight } from '@seqls/assembly';
import type { Mesh } from '@seqls/mesh';

/** The factors of the flux functional's squared residuals. */
export interface Weights {
  /** Of a flux's divergence on a cell. */
  readonly cell: Weight;
  /** Of a flux's normal component on a face. */
  readonly normal: Weight;
  /** Of a gradient's tangential components on a face. */
  readonly tangential: Weight;
}

/**
 * Each term has the units of κ|∇g|². At a high contrast the good conductor then takes its normal
 * flux from the poor one, and gives it its tangential gradient, as in the physical limit.
 */
export function weightsOf({ faceCells }: Mesh, scales: Scales, damping: Float64Array): Weights {
  const penalty = (face: number): number => {
    const first = damping[faceCells[2 * face]];
    const other = faceCells[2 * face + 1];
    return (other < 0 ? first : (first + damping[other]) / 2) / scales.faceLength(face);
  };
  return {
    cell: (cell) => damping[cell] / scales.conductivity[cell],
    normal: (face) => penalty(face) / scales.highConductivity(face),
    tangential: (face) => penalty(face) * scales.lowConductivity(face),
  };
}

/**
 * For each cell, the square of the corner weight. Without it the functional is finite only for a
 * flux in H¹, and so converges to a wrong one.
 *
 * A weight r^γ admits a flux like r^(λ−1) if γ > 1 − λ, but from γ = 1 on a corner can leak at no
 * cost. So γ is 3/4. A small hole leaks like a point, so the weight goes on growing beyond the size
 * of the corner's feature. At a sharp corner a second factor makes γ = 3/2 over the outer part of
 * the reach, which is more accurate, and γ = 1 further in if the corner is severe. As a factor of its
 * own it cannot hide the weight of a corner nearby.
 */
export function cornerDamping(
  mesh: Mesh,
  scales: Scales,
  corners: readonly Corner[],
): Float64Array {
  const far = horizon(scales);
  const share = (distance: number, reach: number): number =>
    distance < reach ? distance / reach : 1;
  const damping = leastOver(mesh, scales, corners, (distance, { reach, core }) => {
    const s = share(distance, reach) * share(Math.max(core, distance), far);
    return s * Math.sqrt(s);
  });
  const sharp = corners.filter(({ strength }) => strength !== 'mild');
  if (sharp.length === 0) return damping;
  const factors = leastOver(mesh, scales, sharp, (distance, { reach, strength }) => {
    const s = share(distance, reach);
    return strength === 'severe' ? Math.sqrt(s) * Math.max(s, 1 / 64) : Math.max(s, 1 / 8) ** 1.5;
  });
  return damping.map((square, cell) => square * factors[cell]);
}

/** For each cell, the least value that any corner gives it, or 1. Values spread through the mesh. */
function leastOver(
  mesh: Mesh,
  { metrics }: Scales,
  corners: readonly Corner[],
  valueAt: (distance: number, corner: Corner) => number,
): Float64Array {
  const { faceCells } = mesh;
  const { offsets, indices } = mesh.cellFaces;
  const least = new Float64Array(mesh.cellCount).fill(1);
  const nearest = new Int32Array(mesh.cellCount);
  const squaredDistance = distanceMeter(mesh, metrics);
  let front: number[] = [];

  function offer(cell: number, index: number): void {
    const corner = corners[index];
    const value = valueAt(Math.sqrt(squaredDistance(cell, corner)), corner);
    if (!(value < least[cell])) return;
    least[cell] = value;
    nearest[cell] = index;
    front.push(cell);
  }

  corners.forEach((corner, index) => corner.cells.forEach((cell) => offer(cell, index)));
  while (front.length > 0) {
    const cells = new Set(front);
    front = [];
    for (const cell of cells) {
      for (let k = offsets[cell]; k < offsets[cell + 1]; k++) {
        const neighbour = faceCells[2 * indices[k]] + faceCells[2 * indices[k] + 1] - cell;
        if (neighbour >= 0) offer(neighbour, nearest[cell]);
      }
    }
  }
  return least;
}

/**
 * The squared distance from a cell's centroid to a corner's vertex or edge, in the coordinates that
 * make the cell's conductivity isotropic.
 */
function distanceMeter(
  { dim, cellCentroids }: Mesh,
  metrics?: Float64Array,
): (cell: number, corner: Corner) => number {
  const [offset, edge] = [new Float64Array(dim), new Float64Array(dim)];

  /** v ← M⁻ᵀv. */
  function straighten(v: Float64Array, cell: number): void {
    for (let c = 0, at = dim * dim * cell; metrics && c < dim; c++) {
      for (let k = 0; k < c; k++) v[c] -= metrics[at + k * dim + c] * v[k];
      v[c] /= metrics[at + c * dim + c];
    }
  }

  return (cell, { from, to }) => {
    for (let c = 0; c < dim; c++) {
      offset[c] = cellCentroids[dim * cell + c] - from[c];
      edge[c] = to[c] - from[c];
    }
    straighten(offset, cell);
    straighten(edge, cell);
    let along = 0;
    let length = 0;
    for (let c = 0; c < dim; c++) {
      along += offset[c] * edge[c];
      length += edge[c] ** 2;
    }
    const share = length > 0 ? Math.min(1, Math.max(0, along / length)) : 0;
    let square = 0;
    for (let c = 0; c < dim; c++) square += (offset[c] - share * edge[c]) ** 2;
    return square;
  };
}
