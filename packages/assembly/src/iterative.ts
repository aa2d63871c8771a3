import {
  axpy,
  type BlockMatrix,
  conjugateGradientSteps,
  dot,
  multiplyBlocks,
  type Operator,
} from 'csparse-ts';
import { Arena, withArena } from 'csparse-ts/runtime';
import {
  type Goal,
  type Minimizer,
  type MinimizerOptions,
  residualOf,
  restoringMultipliers,
} from './engine.ts';
import { SolveError } from './errors.ts';
import { combination, products, projection } from './projection.ts';

const MOST_STEPS = 3000;

/** Rounding limits the error to about this share of the data, and J to its square root. */
const ROUNDING = 1e-14;

/**
 * Preconditioned conjugate gradients. With constraints it starts on them, and takes from every
 * residual the part that their forces balance, so that each step stays on them. It fails
 * once all its solves together have taken `patience` steps.
 */
export async function iterativeMinimizer(
  matrix: BlockMatrix,
  options: MinimizerOptions,
  patience = Infinity,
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
    const gaps = projector.images ? products(projector.images, r) : projector.apply(inverse(r));
    axpy(-1, projector.transposed(projector.multipliers(gaps)), r);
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

  /** The residual, relative to the first, at which x + change is accurate enough. */
  function target(goal: Goal, x: Float64Array, change: Float64Array, r: Float64Array): number {
    const { work, energy, gained } = withArena((arena) => {
      const [trial, product] = [arena.float64(x), arena.float64(unknowns)];
      axpy(1, change, trial);
      multiplyBlocks(matrix, trial, product);
      return { work: dot(goal.load, trial), energy: dot(product, trial), gained: dot(change, r) };
    });
    const data = Math.max(goal.constant, energy);
    const least = Math.max(0, goal.constant - 2 * work + energy - 10 * ROUNDING * data);
    const allowed = Math.max(accuracy ** 2 * least, ROUNDING ** 2 * data);
    return Math.max(ROUNDING, Math.sqrt(allowed / Math.abs(gained)));
  }

  let steps = 0;
  async function improve(goal: Goal, x: Float64Array, change: Float64Array): Promise<void> {
    const r = x.some((entry) => entry !== 0) ? residualOf(matrix, goal.load, x) : goal.load.slice();
    // The second time removes what rounding left of a large force.
    project(r);
    project(r);
    const iteration = conjugateGradientSteps(projector ? projected : matrix, r, change, {
      preconditioner: projector ? constrained : preconditioner,
      tolerance: 0,
      maxSteps: Math.min(MOST_STEPS, patience - steps),
    });
    // J falls as x improves, so the target is set anew each time that it is reached.
    let wanted = goal.reduction ?? 1e-4;
    let reached = 0;
    for (const { residual } of iteration) {
      steps++;
      reached = residual;
      if (residual <= wanted && !goal.reduction) wanted = target(goal, x, change, r);
      if (residual <= wanted) return;
      await tick?.(Math.max(0, Math.log(residual) / Math.log(Math.min(wanted, 1e-8))));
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
