import { axpy, type BlockMatrix, dot, multiplyBlocks } from 'csparse-ts';
import { withArena } from 'csparse-ts/runtime';
import type { Goal } from './minimizer.ts';

/** The relative rounding error of a long sum, some 50 ε. No iterate is more accurate than that. */
const ROUNDING = 1e-14;

/** J is a difference of three such sums, so less than this fraction of the data is noise. */
const NOISE = 10 * ROUNDING;

/**
 * The error estimate rests on the least Ritz value, which is far too large in the first steps. It
 * is not consulted until the residual has fallen by this factor.
 */
const LEAST_REDUCTION = 1e-4;

/** An iteration in progress. Its iterate is `start + change`. */
interface Iteration {
  readonly matrix: BlockMatrix;
  readonly goal: Goal;
  readonly start: Float64Array;
  readonly change: Float64Array;
  /** The residual of `start`. Its product with `change` is ‖change‖²_A. */
  readonly firstResidual: Float64Array;
}

/**
 * Tells after each step of conjugate gradients whether ‖x − x*‖_A ≤ accuracy × √J. The residual
 * alone cannot tell: it hides the error in modes that the preconditioner treats badly.
 */
export function stoppingTest(
  iteration: Iteration,
  accuracy: number,
): (step: { residual: number; error: number }) => boolean {
  const { reduction, allowedError } = iteration.goal;
  if (reduction && !allowedError) return ({ residual }) => residual <= reduction;
  const presentLimits = (): { error: number; residual: number } =>
    reduction && allowedError
      ? { error: allowedError(iteration.change), residual: reduction }
      : limitsOf(iteration, accuracy);
  let limits = { error: Infinity, residual: 0 };
  return ({ residual, error }) => {
    const withinLimits = (): boolean => error <= limits.error || residual <= limits.residual;
    if (residual > LEAST_REDUCTION || !withinLimits()) return false;
    // J falls as x improves, so the limits are set anew each time that they are reached.
    limits = presentLimits();
    return withinLimits();
  };
}

/** The error that is allowed, and the relative residual at which rounding has taken over. */
function limitsOf(
  { matrix, goal, start, change, firstResidual }: Iteration,
  accuracy: number,
): { error: number; residual: number } {
  return withArena((arena) => {
    const [x, product] = [arena.float64(start), arena.float64(start.length)];
    axpy(1, change, x);
    multiplyBlocks(matrix, x, product);
    const energy = dot(product, x);
    const data = Math.max(goal.constant, energy);
    const functional = goal.constant - 2 * dot(goal.load, x) + energy;
    return {
      error: accuracy * Math.sqrt(Math.max(0, functional - NOISE * data)),
      residual: ROUNDING * Math.max(1, Math.sqrt(data / Math.abs(dot(change, firstResidual)))),
    };
  });
}
