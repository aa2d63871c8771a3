import { symmetricBlocks } from '../blocks/conversion.ts';
import { type BlockMatrix, ResidentBlocks, unknownsOf } from '../blocks/matrix.ts';
import { checkApart, checkCount, checkLength, checkOutput } from '../checks.ts';
import { ConvergenceError, InvalidInputError } from '../errors.ts';
import { residentDoubles } from '../kernels.ts';
import { Arena } from '../runtime/arena.ts';
import type { SparseMatrix } from '../sparse/matrix.ts';
import { combine, copy, dot } from '../vectors.ts';
import type { Preconditioner } from './preconditioner.ts';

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
 * yields after each step. To abandon it, call its `return`, as `break` does: that frees its memory.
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
): Generator<{ step: number; residual: number }, Convergence, void> {
  checkOutput('x', x, b.length);
  checkApart(b, x);
  checkCount('maxSteps', maxSteps);
  if (!(tolerance >= 0))
    throw new InvalidInputError(`tolerance must not be negative, not ${tolerance}.`);
  const arena = new Arena();
  try {
    const multiply = operatorOf(arena, matrix, b);
    const precondition: Operator = preconditioner ? (r, z) => preconditioner.apply(r, z) : copy;
    const solution = residentDoubles(arena, x);
    const r = arena.float64(b);
    const [z, p, q] = [0, 1, 2].map(() => arena.float64(b.length));
    if (b.every((value) => value === 0)) {
      x.fill(0);
      return { steps: 0, residual: 0, converged: true };
    }
    precondition(r, z);
    const reference = dot(r, z);
    let rz = reference;
    if (x.some((value) => value !== 0)) {
      multiply(solution, q);
      combine(-1, q, 1, r);
      precondition(r, z);
      rz = dot(r, z);
    }
    let residual = reference > 0 && reference < Infinity ? Math.sqrt(rz / reference) : NaN;
    let steps = 0;
    for (let beta = 0; residual > tolerance && steps < maxSteps;) {
      combine(1, z, beta, p);
      multiply(p, q);
      const alpha = rz / dot(p, q);
      if (!(alpha > 0 && alpha < Infinity)) return { steps, residual: NaN, converged: false };
      combine(alpha, p, 1, solution);
      combine(-alpha, q, 1, r);
      precondition(r, z);
      const previous = rz;
      rz = dot(r, z);
      beta = rz / previous;
      residual = Math.sqrt(rz / reference);
      if (solution !== x) x.set(solution);
      yield { step: ++steps, residual };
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
