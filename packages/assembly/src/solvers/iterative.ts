import {
  axpy,
  type BlockMatrix,
  conjugateGradientSteps,
  multiplyBlocks,
  type Operator,
} from 'csparse-ts';
import { Arena } from 'csparse-ts/runtime';
import { SolveError } from '../errors.ts';
import { combination, products, projection, restoringMultipliers } from './constraints.ts';
import type { Goal, Minimizer, MinimizerOptions } from './minimizer.ts';
import { residualOf } from './residual.ts';
import { stoppingTest } from './stopping.ts';

/** For one solve. With multigrid, more steps than this mean that the preconditioner has failed. */
const MOST_STEPS = 3000;

/** A typical final residual, by which progress is reported. */
const TYPICAL_RESIDUAL = 1e-8;

/**
 * Preconditioned conjugate gradients. With constraints they are projected: the iteration starts on
 * the constraints, and takes Cᵀλ from every residual so that each step stays on them. It fails once
 * all its solves together have taken `stepBudget` steps.
 */
export async function iterativeMinimizer(
  matrix: BlockMatrix,
  options: MinimizerOptions,
  stepBudget = Infinity,
): Promise<Minimizer> {
  const { constraints, accuracy, tick } = options;
  const unknowns = matrix.blockRows * matrix.blockSize;
  const preconditioner = await options.preconditioner();
  function inverse(r: Float64Array): Float64Array {
    const z = new Float64Array(unknowns);
    preconditioner.apply(r, z);
    return z;
  }
  const projector =
    constraints &&
    (await projection(constraints, unknowns, inverse, tick).catch((error: unknown) => {
      preconditioner.dispose();
      throw error;
    }));

  function project(r: Float64Array): void {
    if (!projector) return;
    const violations = projector.images
      ? products(projector.images, r)
      : projector.apply(inverse(r));
    axpy(-1, projector.transposed(projector.multipliers(violations)), r);
  }
  /** Moves x onto C x = values, the shortest way in the norm of M⁻¹. */
  function restore(x: Float64Array, values?: Float64Array): void {
    if (!projector) return;
    const factors = restoringMultipliers(projector, x, values);
    const { images } = projector;
    axpy(1, images ? combination(images, factors) : inverse(projector.transposed(factors)), x);
  }
  const constrained = {
    apply(r: Float64Array, z: Float64Array): void {
      preconditioner.apply(r, z);
      restore(z);
    },
  };
  const projected: Operator = (x, y) => {
    multiplyBlocks(matrix, x, y);
    project(y);
  };

  let steps = 0;
  async function improve(goal: Goal, x: Float64Array, change: Float64Array): Promise<void> {
    const isMoved = (goal.start || projector) && x.some((entry) => entry !== 0);
    const r = isMoved ? residualOf(matrix, goal.load, x) : goal.load.slice();
    // The second time removes what rounding left of a large Cᵀλ.
    project(r);
    project(r);
    const iteration = conjugateGradientSteps(projector ? projected : matrix, r, change, {
      preconditioner: projector ? constrained : preconditioner,
      tolerance: 0,
      maxSteps: Math.min(MOST_STEPS, stepBudget - steps),
    });
    const isDone = stoppingTest({ matrix, goal, start: x, change, firstResidual: r }, accuracy);
    let reached = 0;
    for (const step of iteration) {
      steps++;
      reached = step.residual;
      if (isDone(step)) return;
      await tick?.(Math.min(1, Math.max(0, Math.log(reached) / Math.log(TYPICAL_RESIDUAL))));
    }
    if (reached === 0 && r.every((entry) => entry === 0)) return;
    throw new SolveError(
      `The iterative solver did not converge: after ${steps} steps its residual is ` +
        `${reached.toExponential(1)} of the first. Try the direct solver, or a better mesh.`,
    );
  }

  return {
    kind: 'iterative',
    get steps() {
      return steps;
    },
    dispose: () => preconditioner.dispose(),
    async minimize(goal) {
      const x = goal.start?.slice() ?? new Float64Array(unknowns);
      const arena = new Arena();
      try {
        const change = arena.float64(unknowns);
        restore(x, goal.values);
        await improve(goal, x, change);
        axpy(1, change, x);
        return x;
      } finally {
        arena.dispose();
      }
    },
  };
}
