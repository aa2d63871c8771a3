import {
  analyze,
  type BlockMatrix,
  cholesky,
  multiplyBlocks,
  type Preconditioner,
} from 'csparse-ts';
import type { SkeletonMatrix } from './matrix.ts';
import type { Skeleton } from './skeleton.ts';

/** Sweeps smooth well enough on a simplex whose length, as κ sees it, is at most so many heights. */
const MOST_STRETCH = 8;
/** A factor of this many entries takes 0.5 GB. */
const LARGEST_FACTOR = 5e7;

/**
 * In a stretched simplex, sweeps do not reduce an error that is constant across it. So this solves
 * exactly for the unknowns of such simplices, before and after a preconditioner that it takes over.
 * Thin layers have one dimension less than the mesh, which keeps their factor small.
 */
export function aroundStretchedCells(
  skeleton: Skeleton,
  system: SkeletonMatrix,
  make: () => Preconditioner,
): Preconditioner {
  const { matrix } = system;
  const b = matrix.blockSize;
  const rows = stretchedRows(skeleton, system);
  if (rows.length === 0) return make();
  const part = submatrix(matrix, rows);
  const analysis = analyze(part);
  if (analysis.nonzeros > LARGEST_FACTOR) return make();
  const factor = cholesky(part, { analysis });
  let inner: Preconditioner;
  try {
    inner = make();
  } catch (error) {
    factor.dispose();
    throw error;
  }

  const [given, found] = [0, 1].map(() => new Float64Array(b * rows.length));
  const [rest, change] = [0, 1].map(() => new Float64Array(b * matrix.blockRows));
  const unknowns = Int32Array.from(given, (_, i) => b * rows[Math.floor(i / b)] + (i % b));
  function addExactPart(residual: Float64Array, z: Float64Array): void {
    for (let i = 0; i < unknowns.length; i++) given[i] = residual[unknowns[i]];
    factor.apply(given, found);
    for (let i = 0; i < unknowns.length; i++) z[unknowns[i]] += found[i];
  }
  function restOf(r: Float64Array, z: Float64Array): Float64Array {
    multiplyBlocks(matrix, z, rest);
    for (let i = 0; i < rest.length; i++) rest[i] = r[i] - rest[i];
    return rest;
  }
  return {
    apply(r, z) {
      addExactPart(r, z.fill(0));
      inner.apply(restOf(r, z), change);
      for (let i = 0; i < z.length; i++) z[i] += change[i];
      addExactPart(restOf(r, z), z);
    },
    dispose() {
      inner.dispose();
      factor.dispose();
    },
  };
}

/** The block rows of the stretched simplices' nodes, ascending. */
export function stretchedRows(
  { elements, cellNodes, width }: Skeleton,
  { matrix, rows }: SkeletonMatrix,
): Int32Array {
  const { mesh, diameters, stiffnesses } = elements;
  const chosen = new Uint8Array(matrix.blockRows);
  for (let cell = 0, place = 0; cell < mesh.cellCount; cell++) {
    let stiffness = 0;
    for (let a = 0; a <= mesh.dim; a++) stiffness = Math.max(stiffness, stiffnesses[place++]);
    // A face's stiffness is |K| over the square of the height above it.
    if (stiffness * diameters[cell] ** 2 <= MOST_STRETCH ** 2 * mesh.cellMeasures[cell]) continue;
    for (let k = width * cell; k < width * (cell + 1); k++)
      if (rows[cellNodes[k]] >= 0) chosen[rows[cellNodes[k]]] = 1;
  }
  const found: number[] = [];
  for (let row = chosen.indexOf(1); row >= 0; row = chosen.indexOf(1, row + 1)) found.push(row);
  return Int32Array.from(found);
}

function submatrix(matrix: BlockMatrix, rows: Int32Array): BlockMatrix {
  const { blockSize } = matrix;
  const size = blockSize ** 2;
  const places = new Int32Array(matrix.blockRows).fill(-1);
  rows.forEach((row, i) => (places[row] = i));
  const rowStart = new Int32Array(rows.length + 1);
  const blocks: number[] = [];
  rows.forEach((row, i) => {
    for (let k = matrix.rowStart[row]; k < matrix.rowStart[row + 1]; k++) {
      if (places[matrix.columns[k]] >= 0) blocks.push(k);
    }
    rowStart[i + 1] = blocks.length;
  });
  const values = new Float64Array(size * blocks.length);
  for (let i = 0; i < values.length; i++)
    values[i] = matrix.values[size * blocks[Math.floor(i / size)] + (i % size)];
  const columns = Int32Array.from(blocks, (k) => places[matrix.columns[k]]);
  return { blockSize, blockRows: rows.length, rowStart, columns, values, dispose() {} };
}
