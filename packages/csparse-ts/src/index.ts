/**
 * Sparse and small dense linear algebra.
 * @module
 */
export { toSparse } from './blocks/conversion.ts';
export { type BlockMatrix, multiplyBlocks } from './blocks/matrix.ts';
export { blockPattern, type BlockPatternOptions } from './blocks/pattern.ts';
export { type Analysis, analyze, type Ordering } from './cholesky/analyze.ts';
export { type Cholesky, cholesky, type CholeskyOptions } from './cholesky/cholesky.ts';
export {
  ConvergenceError,
  InvalidInputError,
  NotPositiveDefiniteError,
  SingularMatrixError,
} from './errors.ts';
export {
  type ConjugateGradientOptions,
  conjugateGradients,
  conjugateGradientSteps,
  type Convergence,
  type Operator,
} from './iterative/conjugate-gradients.ts';
export { galerkinProduct } from './iterative/galerkin.ts';
export { multigrid, type MultigridOptions } from './iterative/multigrid.ts';
export type { Preconditioner } from './iterative/preconditioner.ts';
export { twoLevel, type TwoLevelOptions } from './iterative/two-level.ts';
export type { Factor, LinearSolver } from './linear-solver.ts';
export { readMatrixMarket, writeMatrixMarket } from './matrix-market.ts';
export { OutOfMemoryError } from './runtime/heap.ts';
export { withThreads } from './runtime/threads.ts';
export {
  fromTriplets,
  type SparseMatrix,
  toTriplets,
  transpose,
  type Triplets,
} from './sparse/matrix.ts';
export { axpy, dot } from './vectors.ts';
