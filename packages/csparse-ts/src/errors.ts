/** An argument has the wrong shape or content, or a file is malformed. */
export class InvalidInputError extends Error {
  override readonly name = 'InvalidInputError';
}

/** A matrix that has to be positive definite is singular or indefinite. */
export class NotPositiveDefiniteError extends Error {
  override readonly name = 'NotPositiveDefiniteError';
  /** The row, in the matrix's own numbering from 0, whose pivot is not safely positive. */
  readonly pivot: number;

  constructor(pivot: number) {
    super(`The matrix is singular or indefinite: the pivot of row ${pivot} is not positive.`);
    this.pivot = pivot;
  }
}

/** The columns of a matrix are linearly dependent, to working precision. */
export class SingularMatrixError extends Error {
  override readonly name = 'SingularMatrixError';
  /** The column, in the matrix's own numbering from 0, that has no usable pivot. */
  readonly pivot: number;

  constructor(pivot: number) {
    super(`The matrix is singular: there is no usable pivot at index ${pivot}.`);
    this.pivot = pivot;
  }
}

/** An iteration broke down, or ran out of steps. */
export class ConvergenceError extends Error {
  override readonly name = 'ConvergenceError';
  /** The steps that were taken. */
  readonly steps: number;
  /** The relative residual that was reached, or NaN after a breakdown. */
  readonly residual: number;

  constructor(steps: number, residual: number) {
    super(
      Number.isFinite(residual)
        ? `Conjugate gradients stopped at a residual of ${residual.toExponential(1)} after ${steps} steps. Allow more steps, or use a better preconditioner.`
        : `Conjugate gradients broke down after ${steps} steps. The matrix and the preconditioner must be positive definite, and every number finite.`,
    );
    this.steps = steps;
    this.residual = residual;
  }
}
