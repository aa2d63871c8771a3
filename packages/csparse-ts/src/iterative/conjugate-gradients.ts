import { symmetricBlocks } from '../blocks/conversion.ts';
import { type BlockMatrix, ResidentBlocks, unknownsOf } from '../blocks/matrix.ts';
import { checkApart, checkCount, checkLength, checkOutput } from '../checks.ts';
import { ConvergenceError, InvalidInputError } from '../errors.ts';
import { residentDoubles } from '../kernels.ts';
import { Arena } from '../runtime/arena.ts';
import type { SparseMatrix } from '../sparse/matrix.ts';
import { combine } from '../vectors.ts';
import { ErrorEstimate } from './error-estimate.ts';
import type { Preconditioner } from './preconditioner.ts';
import { fusedRecurrence, isFusible, plainRecurrence } from './recurrence.ts';

/** From a smaller b·Mb, r·Mr could underflow, which would look like convergence. */
const LEAST_REFERENCE = 1e-270;

/** Writes A x to y. */
export type Operator = (x: Float64Array, y: Float64Array) => void;

/** Options of `conjugateGradients` and `conjugateGradientSteps`. */
export interface ConjugateGradientOptions {
  /** M. The default is the identity. */
  readonly preconditioner?: Pick<Preconditioner, 'apply'>;
  /** The residual to reach: √(r·Mr) relative to √(b·Mb). The default is 1e-10. */
  readonly tolerance?: number;
  /** The default is 1,000, or twice the number of unknowns without a preconditioner if that is more. */
  readonly maxSteps?: number;
}

/** How an iteration ended. After a breakdown the residual is NaN. */
export interface Convergence {
  readonly steps: number;
  readonly residual: number;
  readonly converged: boolean;
}

/**
 * Improves x in place towards the solution of A x = b, for a symmetric positive definite A, and
 * yields after each step, with an estimate of the `error` ‖x − A⁻¹b‖_A, which may be too low in the
 * first steps. To abandon it, call its `return`, as `break` does: that frees its memory.
 */
export function* conjugateGradientSteps(
  matrix: BlockMatrix | SparseMatrix | Operator,
  b: Float64Array,
  x: Float64Array,
  {
    preconditioner,
    tolerance = 1e-10,
    maxSteps = Math.max(1000, preconditioner ? 0 : 2 * b.length),
  }: ConjugateGradientOptions = {},
): Generator<{ step: number; residual: number; error: number }, Convergence, void> {
  checkOutput('x', x, b.length);
  checkApart(b, x);
  checkCount('maxSteps', maxSteps);
  if (!(tolerance >= 0))
    throw new InvalidInputError(`tolerance must not be negative, not ${tolerance}.`);
  const arena = new Arena();
  try {
    const multiply = operatorOf(arena, matrix, b);
    if (isZero(b)) {
      x.fill(0);
      return { steps: 0, residual: 0, converged: true };
    }
    const vectors = {
      x: residentDoubles(arena, x),
      r: arena.float64(b),
      p: arena.float64(b.length),
      q: arena.float64(b.length),
    };
    const recurrence = isFusible(matrix, preconditioner)
      ? fusedRecurrence(arena, vectors, preconditioner)
      : plainRecurrence(arena, vectors, multiply, preconditioner);
    const reference = recurrence.start();
    let rz = reference;
    if (!isZero(x)) {
      multiply(vectors.x, vectors.q);
      combine(-1, vectors.q, 1, vectors.r);
      rz = recurrence.start();
    }
    let residual =
      reference > LEAST_REFERENCE && reference < Infinity ? Math.sqrt(rz / reference) : NaN;
    let steps = 0;
    const estimate = new ErrorEstimate();
    for (let beta = 0; residual > tolerance && steps < maxSteps;) {
      const alpha = rz / recurrence.turn(beta);
      if (!(alpha > 0 && alpha < Infinity)) return { steps, residual: NaN, converged: false };
      const previous = rz;
      rz = recurrence.advance(alpha);
      beta = rz / previous;
      residual = Math.sqrt(rz / reference);
      if (vectors.x !== x) x.set(vectors.x);
      yield { step: ++steps, residual, error: estimate.after(alpha, beta, rz) };
    }
    return { steps, residual, converged: residual <= tolerance };
  } finally {
    arena.dispose();
  }
}

/**
 * Runs `conjugateGradientSteps` to its end.
 * @throws ConvergenceError
 */
export function conjugateGradients(
  matrix: BlockMatrix | SparseMatrix | Operator,
  b: Float64Array,
  x: Float64Array,
  options?: ConjugateGradientOptions,
): Convergence {
  const iteration = conjugateGradientSteps(matrix, b, x, options);
  let state = iteration.next();
  while (!state.done) state = iteration.next();
  if (!state.value.converged) throw new ConvergenceError(state.value.steps, state.value.residual);
  return state.value;
}

function operatorOf(
  arena: Arena,
  matrix: BlockMatrix | SparseMatrix | Operator,
  b: Float64Array,
): Operator {
  if (typeof matrix === 'function') return matrix;
  const blocks = symmetricBlocks(matrix);
  checkLength('b', b, unknownsOf(blocks));
  const resident = new ResidentBlocks(arena, blocks);
  return (x, y) => resident.multiply(x, y);
}

function isZero(vector: Float64Array): boolean {
  for (let i = 0; i < vector.length; i++) if (vector[i] !== 0) return false;
  return true;
}
