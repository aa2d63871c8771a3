import type { SparseMatrix } from './sparse/matrix.ts';

/** A matrix that an engine has made ready to solve with. */
export interface Factor {
  /** The solution of A x = b. */
  solve(b: Float64Array): Float64Array | Promise<Float64Array>;
  /** Called once, after the last solve. */
  dispose?(): void;
}

/** An engine for linear systems. `{ prepare: cholesky }` is one. */
export interface LinearSolver {
  prepare(matrix: SparseMatrix): Factor | Promise<Factor>;
}
