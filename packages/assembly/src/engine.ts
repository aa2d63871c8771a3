import {
  axpy,
  type BlockMatrix,
  type LinearSolver,
  multiplyBlocks,
  type Preconditioner,
} from 'csparse-ts';
import { diagonalPlace, type Load } from './assemble.ts';
import type { Tick } from './progress.ts';
import type { Constraints, Projection } from './projection.ts';

/** A way to solve linear systems: one of ours by name, or an outside engine. */
export type SolverChoice = 'auto' | 'direct' | 'iterative' | LinearSolver;

export interface MinimizerOptions {
  readonly solver: SolverChoice;
  /** Builds the iterative solver's preconditioner, for the matrix plus the shift. */
  preconditioner(): Preconditioner | Promise<Preconditioner>;
  /** The algebraic error at which to stop iterating, as a share of the least residual √J. */
  readonly accuracy: number;
  readonly constraints?: Constraints;
  /**
   * For each block row, a small addition to the diagonal that makes the matrix definite where only
   * the constraints fix the solution. It does not change the result.
   */
  readonly shift?: Float64Array;
  readonly tick?: Tick;
}

/** One right side. */
export interface Goal extends Load {
  /** What the constraints must equal. */
  readonly values?: Float64Array;
  readonly start?: Float64Array;
  /** Stop iterating once the residual of `start` has fallen by this factor, and not before. */
  readonly reduction?: number;
}

/** Minimises one quadratic for any number of right sides. */
export interface Minimizer {
  readonly kind: 'direct' | 'iterative' | 'external';
  /** The conjugate-gradient steps so far. */
  readonly steps: number;
  minimize(goal: Goal): Promise<Float64Array>;
  dispose(): void;
}

/** load − A x. */
export function residualOf(matrix: BlockMatrix, load: Float64Array, x: Float64Array): Float64Array {
  const r = new Float64Array(x.length);
  multiplyBlocks(matrix, x, r);
  for (let i = 0; i < r.length; i++) r[i] = load[i] - r[i];
  return r;
}

/** The λ for which x + M Cᵀλ meets the constraints. */
export function restoringMultipliers(
  projection: Projection,
  x: Float64Array,
  values?: Float64Array,
): Float64Array {
  const gaps = values?.slice() ?? new Float64Array(projection.count);
  axpy(-1, projection.apply(x), gaps);
  return projection.multipliers(gaps);
}

export function diagonalOf(matrix: BlockMatrix): Float64Array {
  const { blockSize: b, values } = matrix;
  return new Float64Array(b * matrix.blockRows).map(
    (_, i) => values[diagonalPlace(matrix, Math.floor(i / b), i % b)],
  );
}

/** Sets each diagonal entry to what `change` makes of it, given its block row and component. */
export function changeDiagonal(
  matrix: BlockMatrix,
  change: (entry: number, row: number, component: number) => number,
): void {
  for (let row = 0; row < matrix.blockRows; row++) {
    for (let c = 0; c < matrix.blockSize; c++) {
      const place = diagonalPlace(matrix, row, c);
      matrix.values[place] = change(matrix.values[place], row, c);
    }
  }
}
