import { analyze, type BlockMatrix } from 'csparse-ts';
import {
  type Minimizer,
  minimizer,
  type SolverChoice,
  type SolverReport,
  type Tick,
} from '@seqls/assembly';
import { solveLocally } from '../cells/local-problem.ts';
import { levelsOf, unsharedLevels } from './levels.ts';
import { assembleSkeleton, freeUnknowns } from './matrix.ts';
import { skeletonPreconditioner } from './preconditioner.ts';
import type { Skeleton } from './skeleton.ts';
import { type Loads, SkeletonValues } from './values.ts';

/** Follows the solves of elements. */
export interface SystemMonitor {
  /** Called as each stage begins. Returns the stage's tick. */
  stage?(name: string): Tick;
  /** Called with each system and its first load, which are valid only during the call. */
  system?(name: string, system: { matrix: BlockMatrix; load: Float64Array }): unknown;
}

export interface SystemOptions {
  readonly solver?: SolverChoice;
  /** The factor by which an iteration reduces its residual. Bounds hold whatever it is. */
  readonly reduction?: number;
  readonly monitor?: SystemMonitor;
}

/** A skeleton's system, ready for any number of right sides. Dispose of it after use. */
export interface SkeletonSolver {
  readonly skeleton: Skeleton;
  readonly unknowns: number;
  report(): SolverReport;
  /** Each simplex's coefficients y, and the value at its first node. */
  solve(
    loads: Loads,
    tick?: Tick,
  ): Promise<{ coefficients: Float64Array; firstValues: Float64Array }>;
  dispose(): void;
}

/** This leaves a solution that the space holds exact to about the rounding of a direct solve. */
const REDUCTION = 1e-12;

export async function skeletonSolver(
  skeleton: Skeleton,
  { solver = 'auto', reduction = REDUCTION, monitor }: SystemOptions,
): Promise<SkeletonSolver> {
  const { name, elements, local, blockSize: b } = skeleton;
  const assembling = monitor?.stage?.(`${name} assembly`);
  const levels = levelsOf(skeleton);
  const straddling = unsharedLevels(levels, skeleton.cellNodes, skeleton.width);
  const system = await assembleSkeleton(skeleton, levels, straddling, assembling);
  const { matrix, rows } = system;
  let engine: Minimizer | undefined;
  let tick: Tick | undefined;

  const prepare = (choice: SolverChoice): Promise<Minimizer> =>
    minimizer(
      { name, dim: elements.mesh.dim, matrix },
      {
        solver: choice,
        accuracy: reduction,
        preconditioner: () => skeletonPreconditioner(skeleton, levels, system),
        tick: (fraction) => tick?.(fraction),
      },
    );

  let solves = 0;
  const solvesBeforeFactor = b * matrix.blockRows > LARGE_SYSTEM ? SOLVES_PER_FACTOR : 0;
  async function correction(load: Float64Array): Promise<Float64Array> {
    if (solves === 0) await monitor?.system?.(name, { matrix, load });
    const mayFactorize =
      solves++ === solvesBeforeFactor && solver === 'auto' && engine?.kind !== 'direct';
    if (mayFactorize && isWorthFactorizing(matrix)) {
      engine?.dispose();
      engine = undefined;
      engine = await prepare('direct');
    }
    engine ??= await prepare(solver);
    return engine.minimize({ load, constant: 0, reduction });
  }

  /** Visits each unknown that is solved for, with its places among the values and in the system. */
  function forEachUnknown(visit: (value: number, unknown: number) => void): void {
    const free = freeUnknowns(skeleton, levels);
    rows.forEach((row, item) => {
      const [from, to] = free(item);
      for (let c = from; row >= 0 && c < to; c++) visit(b * item + c, b * row + c);
    });
  }

  return {
    skeleton,
    unknowns: b * matrix.blockRows,
    report: () => ({ kind: engine?.kind ?? 'direct', steps: engine?.steps ?? 0 }),
    async solve(loads, progress) {
      tick = progress;
      const values = new SkeletonValues(skeleton, levels, straddling, loads);
      const answers = (): Float64Array => solveLocally(local, values.gather(loads.cells.slice()));
      if (matrix.blockRows > 0) {
        const residual = values.residual(answers());
        const load = new Float64Array(b * matrix.blockRows);
        forEachUnknown((value, unknown) => (load[unknown] = residual[value]));
        const change = await correction(load);
        forEachUnknown((value, unknown) => (values.x[value] += change[unknown]));
      }
      // The values are the coefficients of a pressure, and the multipliers of a flux.
      const coefficients = local.kind === 'flux' ? answers() : values.gather(answers());
      return { coefficients, firstValues: values.firstValues() };
    },
    dispose() {
      engine?.dispose();
      matrix.dispose();
    },
  };
}

/**
 * Above this many unknowns, a factor costs as much as so many iterative solves. It is therefore made
 * only after those, which at worst doubles the cost of the best choice.
 */
const LARGE_SYSTEM = 1e5;
const SOLVES_PER_FACTOR = 2;

/** The iterations of a solve with its bounds cost about this many operations for each matrix entry. */
const ITERATIVE_FLOPS = 2e4;
/** A factor of this many entries takes 1 GB. */
const LARGEST_FACTOR = 1e8;

function isWorthFactorizing(matrix: BlockMatrix): boolean {
  const { flops, nonzeros } = analyze(matrix);
  return nonzeros < LARGEST_FACTOR && flops < ITERATIVE_FLOPS * matrix.values.length;
}
