import { symmetricBlocks } from '../blocks/conversion.ts';
import type { BlockMatrix, Blocks } from '../blocks/matrix.ts';
import { checkFinite, checkLength, checkOutput, checkRightSide } from '../checks.ts';
import { InvalidInputError, NotPositiveDefiniteError } from '../errors.ts';
import { gather, scatter } from '../indexing.ts';
import type { Preconditioner } from '../iterative/preconditioner.ts';
import { FactorizationRecord, PanelsRecord } from '../kernels.generated.ts';
import { onRanges, ranges, residentDoubles, run, submit } from '../kernels.ts';
import type { Ordering } from '../ordering/choice.ts';
import { noiseOf } from '../rounding.ts';
import { type Arena, owning, withArena } from '../runtime/arena.ts';
import { finish } from '../runtime/queue.ts';
import { threadCount } from '../runtime/threads.ts';
import type { SparseMatrix } from '../sparse/matrix.ts';
import { type Analysis, analyzeBlocks, type Symbolic } from './analyze.ts';
import { checkPattern, expandBlocks, type Layout, layOut, listEntries } from './layout.ts';
import { extractLower, modifyFactor } from './panels.ts';
import { lostPivot } from './pivots.ts';
import { schedule } from './schedule.ts';

/** Options of `cholesky`. */
export interface CholeskyOptions {
  /** The result of `analyze` for this pattern, to save repeating it. */
  readonly analysis?: Analysis;
  /** Used when there is no analysis. The default is `'auto'`. */
  readonly ordering?: Ordering;
  /**
   * A pivot must exceed this fraction of its diagonal entry, which no scaling of the unknowns
   * changes. By default a matrix is refused if it is singular to working precision.
   */
  readonly pivotTolerance?: number;
}

/** A factorisation P A Pᵀ = L Lᵀ in kernel memory. As a preconditioner it applies A⁻¹. */
export interface Cholesky extends Preconditioner, Analysis {
  /** Solves A x = b, into `x` if given, which may be `b`. */
  solve(b: ArrayLike<number>, x?: Float64Array): Float64Array;
  /** Solves for several right sides, spread over the threads. */
  solveMany(rightSides: readonly ArrayLike<number>[]): Float64Array[];
  /** Factorises new values on the same pattern, in the same memory. */
  refactor(matrix: BlockMatrix | SparseMatrix): void;
  /** Makes this the factor of A + w wᵀ. The nonzeros of w must be coupled to each other in A. */
  update(w: ArrayLike<number>): void;
  /** Makes this the factor of A − w wᵀ. If that is not positive definite, it throws and stays as it was. */
  downdate(w: ArrayLike<number>): void;
  /** A copy of L, and the row of A that each of its rows stands for. */
  factor(): { lower: SparseMatrix; order: Int32Array };
}

/**
 * Factorises a symmetric positive definite matrix, by supernodes and on all threads. A
 * `SparseMatrix` may hold both triangles or one.
 * @throws NotPositiveDefiniteError
 */
export function cholesky(
  matrix: BlockMatrix | SparseMatrix,
  options: CholeskyOptions = {},
): Cholesky {
  return factorizeBlocks(symmetricBlocks(matrix), options);
}

export function factorizeBlocks(
  matrix: Blocks,
  { analysis, ordering, pivotTolerance }: CholeskyOptions = {},
): Cholesky {
  if (pivotTolerance !== undefined && !(pivotTolerance >= 0 && pivotTolerance < 1)) {
    throw new InvalidInputError(
      `pivotTolerance must be at least 0 and below 1, not ${pivotTolerance}.`,
    );
  }
  if (analysis && !('graph' in analysis))
    throw new InvalidInputError('analysis must be a result of analyze.');
  const symbolic =
    (analysis as (Analysis & Symbolic) | undefined) ?? analyzeBlocks(matrix, ordering);
  if (analysis) checkPattern(matrix, symbolic);
  return owning((arena) => new Supernodal(arena, symbolic, matrix, pivotTolerance));
}

/** Frees the memory of a factor that was dropped without `dispose`. */
const forgotten = new FinalizationRegistry<Arena>((arena) => arena.dispose());

class Supernodal implements Cholesky {
  readonly nonzeros: number;
  readonly flops: number;
  readonly #arena: Arena;
  readonly #symbolic: Symbolic;
  readonly #tolerance?: number;
  readonly #order: Int32Array;
  readonly #layout: Layout;
  readonly #values: Float64Array;
  readonly #panels: Int32Array;
  #state: 'ready' | 'failed' | 'disposed' = 'failed';

  constructor(arena: Arena, symbolic: Analysis & Symbolic, matrix: Blocks, tolerance?: number) {
    this.nonzeros = symbolic.nonzeros;
    this.flops = symbolic.flops;
    this.#arena = arena;
    this.#symbolic = symbolic;
    this.#tolerance = tolerance;
    this.#order = expandBlocks(symbolic.order, symbolic.blockSize);
    this.#layout = layOut(arena, symbolic);
    this.#values = arena.float64(this.#layout.valueStart[this.#layout.heights.length]);
    this.#panels = PanelsRecord.create(arena, { ...this.#layout, values: this.#values });
    this.#factorize(matrix);
    forgotten.register(this, arena, this);
  }

  solve(
    b: ArrayLike<number>,
    x: Float64Array = new Float64Array(this.#order.length),
  ): Float64Array {
    checkRightSide(b, this.#order.length);
    this.apply(b, x);
    return x;
  }

  apply(r: ArrayLike<number>, z: Float64Array): void {
    this.#checkReady();
    checkLength('The vector', r, this.#order.length);
    checkOutput('The result', z, this.#order.length);
    withArena((arena) => {
      const x = gather(r, this.#order, arena.float64(z.length));
      this.#substitute(x);
      scatter(x, this.#order, z);
    });
  }

  solveMany(rightSides: readonly ArrayLike<number>[]): Float64Array[] {
    this.#checkReady();
    for (const b of rightSides) checkRightSide(b, this.#order.length);
    const solutions: Float64Array[] = [];
    while (solutions.length < rightSides.length) {
      const batch = rightSides.slice(solutions.length, solutions.length + threadCount());
      withArena((arena) => {
        const vectors = batch.map((b) => gather(b, this.#order, arena.float64(b.length)));
        for (const kernel of ['solveLower', 'solveUpper'] as const) {
          for (const x of vectors) submit(kernel, 0, this.#layout.heights.length, this.#panels, x);
          finish();
        }
        solutions.push(...vectors.map((x) => scatter(x, this.#order)));
      });
    }
    return solutions;
  }

  refactor(matrix: BlockMatrix | SparseMatrix): void {
    if (this.#state === 'disposed') this.#checkReady();
    const blocks = symmetricBlocks(matrix);
    checkPattern(blocks, this.#symbolic);
    this.#factorize(blocks);
  }

  update(w: ArrayLike<number>): void {
    this.#modify(w, 1);
  }

  downdate(w: ArrayLike<number>): void {
    this.#modify(w, -1);
  }

  factor(): { lower: SparseMatrix; order: Int32Array } {
    this.#checkReady();
    return { lower: extractLower(this.#layout, this.#values), order: this.#order.slice() };
  }

  dispose(): void {
    this.#state = 'disposed';
    forgotten.unregister(this);
    this.#arena.dispose();
  }

  #checkReady(): void {
    if (this.#state === 'disposed')
      throw new InvalidInputError('This factor has been disposed of.');
    if (this.#state === 'failed')
      throw new InvalidInputError(
        'The last factorisation failed. Call refactor with a positive definite matrix.',
      );
  }

  /** x ← L⁻ᵀ L⁻¹ x, in kernel memory. */
  #substitute(x: Float64Array): void {
    const bounds = ranges(this.#layout.heights.length, 256);
    for (let k = 0; k < bounds.length; k += 2)
      run('solveLower', bounds[k], bounds[k + 1], this.#panels, x);
    for (let k = bounds.length - 2; k >= 0; k -= 2)
      run('solveUpper', bounds[k], bounds[k + 1], this.#panels, x);
  }

  #modify(w: ArrayLike<number>, sign: 1 | -1): void {
    this.#checkReady();
    checkLength('w', w, this.#order.length);
    checkFinite('w', w);
    modifyFactor(this.#layout, this.#values, gather(w, this.#order), sign, this.#order);
  }

  #factorize(matrix: Blocks): void {
    const n = this.#order.length;
    this.#state = 'failed';
    withArena((arena) => {
      const { tasks, ...updates } = schedule(arena, this.#layout, this.#panels);
      const failure = arena.int32([n]);
      const [diagonal, ratios] = [arena.float64(n), arena.float64(n)];
      const scratchLength = (n + 63) & ~15;
      const job = FactorizationRecord.create(arena, {
        panels: this.#panels,
        blockSize: matrix.blockSize,
        matrixValues: residentDoubles(arena, matrix.values),
        ...listEntries(arena, matrix, this.#symbolic.order),
        ...updates,
        tolerance: arena.float64([this.#tolerance ?? noiseOf(1)]),
        diagonal,
        ratios,
        done: arena.int32(this.#layout.heights.length),
        failure,
        scratch: arena.int32(threadCount() * scratchLength),
        scratchLength,
      });
      onRanges(tasks, 'factorizePanels', job);
      if (failure[0] < n) throw new NotPositiveDefiniteError(this.#order[failure[0]]);
      if (this.#tolerance !== undefined) return;
      const lost = lostPivot(diagonal, ratios, (x) => this.#substitute(x), arena);
      if (lost >= 0) throw new NotPositiveDefiniteError(this.#order[lost]);
    });
    this.#state = 'ready';
  }
}
