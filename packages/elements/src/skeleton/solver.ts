import { type Analysis, analyze, type BlockMatrix } from 'csparse-ts';
import { withArena } from 'csparse-ts/runtime';
import {
  type Goal,
  type Minimizer,
  minimizer,
  type SolverChoice,
  type SolverReport,
  type Tick,
} from '@seqls/assembly';
import { withGhosts } from '@seqls/mesh/parts';
import { solveInPlace, solveLocally } from '../cells/local-problem.ts';
import { type Sample, sampleOf, STRIDE } from './accuracy.ts';
import { type Levels, levelsOf, unsharedLevels } from './levels.ts';
import { assembleSkeleton, freeEnds, type SkeletonMatrix } from './matrix.ts';
import { skeletonPreconditioner } from './preconditioner.ts';
import { checkAgreement, sharedSolver } from './shared.ts';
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
  /**
   * The factor by which an iteration reduces its residual. By default it stops well below the
   * discretisation's error. Bounds hold whatever it is.
   */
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
  options: SystemOptions,
): Promise<SkeletonSolver> {
  const { name, elements, local } = skeleton;
  const { mesh } = elements;
  const assembling = options.monitor?.stage?.(`${name} assembly`);
  const levels = levelsOf(skeleton);
  const straddling = unsharedLevels(levels, skeleton.cellNodes, skeleton.width);
  const system = await assembleSkeleton(skeleton, levels, straddling, assembling);
  const inverse = (mesh.part ? inverseOnRanks : inverseOf)(skeleton, levels, system, options);

  const places = placesOf(skeleton, levels, system);
  let sample: Sample | undefined;

  /** How far from its solution the system may be left, with the values as they are. */
  function allowedError(values: SkeletonValues, { cells, fitted }: Loads): number {
    sample ??= sampleOf(elements);
    if (fitted) return sample.allowedError(sample.of(fitted.flux.coefficients), fitted.degree);
    const vectors = values.gather(sample.of(cells), STRIDE);
    const flux = solveLocally({ ...local, medium: sample.medium }, vectors);
    return sample.allowedError(flux, elements.degree + 1);
  }

  return {
    skeleton,
    unknowns: inverse.unknowns,
    report: inverse.report,
    async solve(loads, tick) {
      const values = new SkeletonValues(skeleton, levels, straddling, loads);
      const withAnswers = (read: (answers: Float64Array) => Float64Array): Float64Array =>
        withArena((arena) => read(solveInPlace(local, values.gather(arena.float64(loads.cells)))));
      if (inverse.unknowns > 0) {
        const load = withAnswers((answers) => picked(values.residual(answers), places));
        const start = picked(values.x, places);
        const move = (change: Float64Array): SkeletonValues => values.set(places, start, change);
        const mayStopSooner = !options.reduction && (local.kind === 'flux' || loads.fitted);
        const allowed = (change: Float64Array): number => allowedError(move(change), loads);
        move(await inverse.solve(load, tick, mayStopSooner ? allowed : undefined));
      }
      if (mesh.part) checkAgreement(skeleton, values.atNodes());
      // The values are the coefficients of a pressure, and the multipliers of a flux.
      const coefficients = withAnswers((answers) =>
        (local.kind === 'flux' ? answers : values.gather(answers)).slice(),
      );
      return {
        coefficients: withGhosts(mesh, coefficients),
        firstValues: withGhosts(mesh, values.firstValues()),
      };
    },
    dispose: inverse.dispose,
  };
}

/** For each unknown of the system, its place among the values, or −1 if it is not solved for. */
function placesOf(
  skeleton: Skeleton,
  levels: Levels,
  { matrix, rows }: SkeletonMatrix,
): Int32Array {
  const b = skeleton.blockSize;
  const places = new Int32Array(b * matrix.blockRows).fill(-1);
  const ends = freeEnds(skeleton, levels);
  for (let item = 0; item < rows.length; item++) {
    if (rows[item] < 0) continue;
    for (let c = levels.held[item]; c < ends[item]; c++) places[b * rows[item] + c] = b * item + c;
  }
  return places;
}

function picked(values: Float64Array, places: Int32Array): Float64Array {
  const result = new Float64Array(places.length);
  for (let k = 0; k < places.length; k++) if (places[k] >= 0) result[k] = values[places[k]];
  return result;
}

/** Solves with an assembled matrix, which it takes over. */
interface Inverse extends Pick<SkeletonSolver, 'unknowns' | 'report' | 'dispose'> {
  solve(
    load: Float64Array,
    tick?: Tick,
    allowedError?: Goal['allowedError'],
  ): Float64Array | Promise<Float64Array>;
}

function inverseOnRanks(
  skeleton: Skeleton,
  levels: Levels,
  system: SkeletonMatrix,
  { solver = 'auto', reduction = REDUCTION }: SystemOptions,
): Inverse {
  try {
    const shared = sharedSolver(skeleton, levels, system, solver);
    return {
      unknowns: skeleton.blockSize * shared.blockRows,
      report: () => ({ kind: shared.kind, steps: shared.steps }),
      solve: (load) => shared.solve(load, reduction),
      dispose: shared.dispose,
    };
  } finally {
    system.matrix.dispose();
  }
}

function inverseOf(
  skeleton: Skeleton,
  levels: Levels,
  system: SkeletonMatrix,
  { solver = 'auto', reduction = REDUCTION, monitor }: SystemOptions,
): Inverse {
  const { name, elements, blockSize } = skeleton;
  const { matrix } = system;
  const unknowns = blockSize * matrix.blockRows;
  let engine: Minimizer | undefined;
  let tick: Tick | undefined;

  const prepare = (choice: SolverChoice, analysis?: Analysis): Promise<Minimizer> =>
    minimizer(
      { name, dim: elements.mesh.dim, matrix },
      {
        solver: choice,
        analysis,
        accuracy: reduction,
        preconditioner: () => skeletonPreconditioner(skeleton, levels, system),
        tick: (fraction) => tick?.(fraction),
      },
    );

  let solves = 0;
  const solvesBeforeFactor = unknowns > LARGE_SYSTEM ? SOLVES_PER_FACTOR : 0;
  return {
    unknowns,
    report: () => ({ kind: engine?.kind ?? 'direct', steps: engine?.steps ?? 0 }),
    async solve(load, progress, allowedError) {
      tick = progress;
      if (solves === 0) await monitor?.system?.(name, { matrix, load });
      const mayFactorize =
        solves++ === solvesBeforeFactor && solver === 'auto' && engine?.kind !== 'direct';
      const analysis = mayFactorize && analyze(matrix, { ordering: 'amd' });
      if (analysis && isWorthFactorizing(matrix, analysis)) {
        engine?.dispose();
        engine = undefined;
        engine = await prepare('direct', analysis);
      }
      engine ??= await prepare(solver);
      return engine.minimize({ load, constant: 0, reduction, allowedError });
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
const ITERATIVE_FLOPS = 5e3;
/** A factor of this many entries takes 1 GB. */
const LARGEST_FACTOR = 1e8;

function isWorthFactorizing(matrix: BlockMatrix, { flops, nonzeros }: Analysis): boolean {
  return nonzeros < LARGEST_FACTOR && flops < ITERATIVE_FLOPS * matrix.values.length;
}
