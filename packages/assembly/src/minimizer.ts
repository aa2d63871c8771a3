import {
  type BlockMatrix,
  cholesky,
  NotPositiveDefiniteError,
  type Preconditioner,
} from 'csparse-ts';
import type { System } from './assemble.ts';
import { directMinimizer, whileShifted } from './direct.ts';
import type { Minimizer, MinimizerOptions } from './engine.ts';
import { SolveError } from './errors.ts';
import { iterativeMinimizer } from './iterative.ts';

/** By dimension: the most stored matrix entries for which factorising is the faster way. */
const DIRECT_ENTRIES = [0, 0, 1e5, 1e5];

/** A symmetric positive definite matrix from a mesh, with no `Space` behind it. */
export interface NamedMatrix {
  /** The name of the unknowns' space, for messages. */
  readonly name: string;
  /** The mesh's dimension, which decides the cost of factorising. */
  readonly dim: number;
  readonly matrix: BlockMatrix;
}

/** Prepares to minimise a system's quadratic. If one way fails, the next one takes over. */
export async function minimizer(
  system: System | NamedMatrix,
  options: MinimizerOptions,
): Promise<Minimizer> {
  const named =
    'space' in system
      ? { name: system.space.name, dim: system.space.mesh.dim, matrix: system.matrix }
      : system;
  const ways = waysOf(named, options);
  const prepare = (): Promise<Minimizer> =>
    ways[0]().catch((cause: unknown) => {
      if (!(cause instanceof NotPositiveDefiniteError)) throw cause;
      const message = `The system in the ${named.name} space is singular to working precision.`;
      throw new SolveError(message, { cause });
    });

  let engine = await prepare();
  return {
    get kind() {
      return engine.kind;
    },
    get steps() {
      return engine.steps;
    },
    dispose: () => engine.dispose(),
    async minimize(goal) {
      for (;;) {
        try {
          return await engine.minimize(goal);
        } catch (error) {
          if (!(error instanceof SolveError) || ways.length === 1) throw error;
          engine.dispose();
          ways.shift();
          engine = await prepare();
        }
      }
    },
  };
}

/**
 * `auto` factorises a small system and iterates on a large one, until that has cost as much as
 * factorising. A factor too rough for mere corrections, through its shift or through rounding,
 * serves as a preconditioner.
 */
function waysOf(system: NamedMatrix, options: MinimizerOptions): (() => Promise<Minimizer>)[] {
  const { matrix, dim } = system;
  const { solver, shift } = options;
  const factorise = (): Promise<Minimizer> => directMinimizer(matrix, options);
  if (typeof solver === 'object') return [factorise];
  if (solver === 'iterative') return [() => iterativeMinimizer(matrix, options)];
  const preconditioner = (): Promise<Preconditioner> =>
    whileShifted(matrix, shift, () => cholesky(matrix));
  const direct = [factorise, () => iterativeMinimizer(matrix, { ...options, preconditioner })];
  if (solver === 'direct' || matrix.values.length <= DIRECT_ENTRIES[dim]) return direct;
  return [() => iterativeMinimizer(matrix, options, factorisationCost(system)), ...direct];
}

/** In conjugate-gradient steps, roughly. The factor of a large matrix might not fit in memory. */
function factorisationCost({ matrix, dim }: NamedMatrix): number {
  if (matrix.values.length > 1e7) return Infinity;
  return 100 + Math.ceil(dim === 2 ? 2 * Math.sqrt(matrix.blockRows) : matrix.blockRows / 5);
}

/** How a system was solved. */
export interface SolverReport {
  readonly kind: Minimizer['kind'];
  readonly steps: number;
}
