import {
  type BlockMatrix,
  cholesky,
  conjugateGradients,
  multigrid,
  NotPositiveDefiniteError,
} from 'csparse-ts';
import { engineOf, sharedRows, SolveError } from '@seqls/assembly';
import type { Mesh } from '@seqls/mesh';

/** A network's matrix, and the row of each cell. */
interface Laplacian {
  readonly matrix: BlockMatrix;
  readonly rows: Int32Array;
}

/** Solves with the matrix, which it takes over: exactly, or else to a tolerance. */
type Inversion = (
  mesh: Mesh,
  laplacian: Laplacian,
  tolerance?: number,
) => { solve(load: Float64Array): Float64Array; dispose(): void };

export const inverseOf: Inversion = (_, { matrix }, tolerance) => {
  let inverse: ReturnType<typeof multigrid>;
  try {
    inverse = tolerance ? multigrid(matrix) : cholesky(matrix);
  } catch (error) {
    matrix.dispose();
    if (!(error instanceof NotPositiveDefiniteError)) throw error;
    throw new SolveError(
      'The two-point network is singular to working precision: some cells are joined to each other ' +
        'far better than to the boundary. The contrast of the conductivity is too high.',
      { cause: error },
    );
  }

  return {
    solve(load) {
      const x = new Float64Array(load.length);
      if (tolerance) conjugateGradients(matrix, load, x, { preconditioner: inverse, tolerance });
      else inverse.apply(load, x);
      return x;
    },
    dispose() {
      inverse.dispose();
      matrix.dispose();
    },
  };
};

/** Where it is asked to be exact, the engine reduces the residual by this. */
const NEAR_ROUNDING = 1e-12;

export const inverseOnRanks: Inversion = (mesh, { matrix, rows }, tolerance = NEAR_ROUNDING) => {
  try {
    const shared = engineOf(mesh).prepare(
      { matrix, rows: sharedRows(mesh, rows.length, rows) },
      'auto',
    );
    return { solve: (load) => shared.solve(load, tolerance), dispose: shared.dispose };
  } finally {
    matrix.dispose();
  }
};
