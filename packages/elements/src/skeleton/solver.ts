import type { BlockMatrix } from 'csparse-ts';
import {
  type Minimizer,
  minimizer,
  type MinimizerOptions,
  sharedMinimizer,
  type SolverChoice,
  type SolverReport,
  type Tick,
} from '@seqls/assembly';
import { withGhosts } from '@seqls/mesh/parts';
import { solveLocally } from '../cells/local-problem.ts';
import { type Sample, sampleOf, STRIDE } from './accuracy.ts';
import { type Levels, levelsOf, unsharedLevels } from './levels.ts';
import { assembleSkeleton, freeEnds, type SkeletonMatrix } from './matrix.ts';
import { checkAgreement, skeletonOnRanks } from './on-ranks.ts';
import { skeletonPreconditioner } from './preconditioner.ts';
import type { Skeleton } from './skeleton.ts';
import { costOfIterating } from './stiff-rows.ts';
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
  /** About how many right sides each system will have: by default two, the data's and an adjoint's. */
  readonly solves?: number;
  /** @internal */
  readonly analyze?: MinimizerOptions['analyze'];
  readonly monitor?: SystemMonitor;
}

/** A skeleton's system, ready for any number of right sides. Dispose of it after use. */
export interface SkeletonSolver<Own extends Skeleton = Skeleton> {
  readonly skeleton: Own;
  readonly unknowns: number;
  /** Of the last solve. */
  report(): SolverReport;
  /** Each simplex's coefficients y, and its level: the value at corner 0, or the mean of its faces' means. */
  solve(loads: Loads, tick?: Tick): Promise<{ coefficients: Float64Array; levels: Float64Array }>;
  dispose(): void;
}

/** This leaves a solution that the space holds exact to about the rounding of a direct solve. */
const REDUCTION = 1e-12;

/** The square of a smaller load, as in the tail of a pulse, would be lost in any norm. */
const UNDERFLOW = 1e-140;

export async function skeletonSolver<Own extends Skeleton>(
  skeleton: Own,
  options: SystemOptions,
): Promise<SkeletonSolver<Own>> {
  const { solver = 'auto', reduction = REDUCTION, solves = 2, monitor } = options;
  const { name, elements, local } = skeleton;
  const { mesh } = elements;
  const assembling = monitor?.stage?.(`${name} assembly`);
  const levels = levelsOf(skeleton);
  const straddling = unsharedLevels(levels, skeleton.cellNodes, skeleton.width);
  const system = await assembleSkeleton(skeleton, levels, straddling, assembling);
  const { matrix } = system;
  const places = placesOf(skeleton, levels, system);
  // Loads with the same `cells` may differ only in the ambient values and the equilibrium, as in time steps.
  const residuals = new WeakMap<Float64Array, { ambient: Float64Array; residual: Float64Array }>();
  let sample: Sample | undefined;
  let inverse: Minimizer | undefined;
  let progress: Tick | undefined;
  let steps = 0;

  // The engine takes a copy of the matrix. One process prepares its solver at the first load.
  if (mesh.part) {
    try {
      inverse = sharedMinimizer(mesh, skeletonOnRanks(skeleton, levels, system), { solver });
    } finally {
      matrix.dispose();
    }
  }
  const unknowns = inverse?.unknowns ?? skeleton.blockSize * matrix.blockRows;
  async function prepared(load: Float64Array): Promise<Minimizer> {
    await monitor?.system?.(name, { matrix, load });
    return minimizer(
      { name, dim: mesh.dim, matrix },
      {
        solver,
        solves: solves > 1 ? solves * costOfIterating(skeleton, system) : solves,
        analyze: options.analyze,
        accuracy: reduction,
        preconditioner: () => skeletonPreconditioner(skeleton, levels, system),
        tick: (fraction) => progress?.(fraction),
      },
    );
  }

  /** How far from its solution the system may be left, with the values as they are. */
  function allowedError(values: SkeletonValues, { cells, fitted }: Loads): number {
    sample ??= sampleOf(elements);
    if (fitted) return sample.allowedError(sample.of(fitted.flux.coefficients), fitted.degree);
    const vectors = values.gather(sample.of(cells).slice(), STRIDE);
    const flux = solveLocally({ ...local, medium: sample.medium }, vectors);
    return sample.allowedError(flux, elements.degree + 1);
  }

  return {
    skeleton,
    unknowns,
    report: () => ({ kind: inverse?.kind ?? 'direct', steps }),
    async solve(loads, tick) {
      const values = new SkeletonValues(skeleton, levels, straddling, loads);
      let vectors: Float64Array | undefined;
      /** The local problems' answers to the values as they are. They overwrite the last ones. */
      function answers(): Float64Array {
        (vectors ??= new Float64Array(loads.cells.length)).set(loads.cells);
        return solveLocally(local, values.gather(vectors));
      }
      if (unknowns > 0) {
        const { cells, ambient, equilibrium } = loads;
        const known = residuals.get(cells);
        const residual = known?.ambient === ambient ? known.residual : values.residual(answers());
        if (equilibrium) residuals.set(cells, { ambient, residual });
        const load = picked(
          equilibrium ? values.withEquilibrium(residual, equilibrium) : residual,
          places,
        );
        for (let i = 0; i < load.length; i++) if (Math.abs(load[i]) < UNDERFLOW) load[i] = 0;
        const start = picked(values.x, places);
        const move = (change: Float64Array): SkeletonValues => values.set(places, start, change);
        const mayStopSooner = !options.reduction && (local.kind === 'flux' || loads.fitted);
        const allowed = (change: Float64Array): number => allowedError(move(change), loads);
        progress = tick;
        inverse ??= await prepared(load);
        const before = inverse.steps;
        const goal = { load, constant: 0, reduction };
        move(await inverse.minimize(mayStopSooner ? { ...goal, allowedError: allowed } : goal));
        steps = Math.max(0, inverse.steps - before);
      }
      if (mesh.part) checkAgreement(skeleton, values.atNodes());
      // The values are the coefficients of a pressure, and the multipliers of a flux.
      const coefficients =
        local.pivots === 0
          ? values.gather(new Float64Array(loads.cells.length))
          : local.kind === 'flux'
            ? answers()
            : values.gather(answers());
      return {
        coefficients: withGhosts(mesh, coefficients),
        levels: withGhosts(mesh, values.meanValues(local.kind === 'flux' ? skeleton.width : 1)),
      };
    },
    dispose() {
      inverse?.dispose();
      matrix.dispose();
    },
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
