import { NotPositiveDefiniteError } from 'csparse-ts';
import type { System } from './assemble.ts';
import { directMinimizer } from './direct.ts';
import type { Minimizer, MinimizerOptions } from './engine.ts';
import { SolveError } from './errors.ts';
import { iterativeMinimizer } from './iterative.ts';

/** By dimension: the most stored matrix entries for which factorising is the faster way. */
const DIRECT_ENTRIES = [0, 0, 1e5, 1e5];

/**
 * Prepares to minimise a system's quadratic. `auto` factorises a small system and iterates on a
 * large one, and factorises after all if the iteration fails or has cost as much.
 */
export async function minimizer(system: System, options: MinimizerOptions): Promise<Minimizer> {
  const { matrix, space } = system;
  const { solver } = options;
  const small = matrix.values.length <= DIRECT_ENTRIES[space.mesh.dim];
  const iterate = solver === 'iterative' || (solver === 'auto' && !small);
  const patience = solver === 'auto' ? factorisationCost(system) : Infinity;
  const prepare = (make: typeof directMinimizer): Promise<Minimizer> =>
    make(matrix, options).catch((cause: unknown) => {
      if (!(cause instanceof NotPositiveDefiniteError)) throw cause;
      const message = `The system in the ${space.name} space is singular to working precision.`;
      throw new SolveError(message, { cause });
    });

  let engine = await prepare(
    iterate ? () => iterativeMinimizer(matrix, options, patience) : directMinimizer,
  );
  return {
    get kind() {
      return engine.kind;
    },
    get steps() {
      return engine.steps;
    },
    dispose: () => engine.dispose(),
    async minimize(goal) {
      try {
        return await engine.minimize(goal);
      } catch (error) {
        if (!(error instanceof SolveError && solver === 'auto' && engine.kind === 'iterative')) {
          throw error;
        }
        engine.dispose();
        engine = await prepare(directMinimizer);
        return engine.minimize(goal);
      }
    },
  };
}

/** In conjugate-gradient steps, roughly. The factor of a large matrix might not fit in memory. */
function factorisationCost({ matrix, space }: System): number {
  if (matrix.values.length > 1e7) return Infinity;
  return (
    100 + Math.ceil(space.mesh.dim === 2 ? 2 * Math.sqrt(matrix.blockRows) : matrix.blockRows / 5)
  );
}

/** How a system was solved. */
export interface SolverReport {
  readonly kind: Minimizer['kind'];
  readonly steps: number;
}
