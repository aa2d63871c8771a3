import { checkCount, checkLength, checkOffsets } from '../checks.ts';
import { InvalidInputError } from '../errors.ts';
import { BlocksRecord } from '../kernels.generated.ts';
import {
  type KernelName,
  onRanges,
  type RangeArguments,
  residentDoubles,
  residentInts,
  run,
} from '../kernels.ts';
import { type Arena, withArena } from '../runtime/arena.ts';
import { clear, withVectors } from '../vectors.ts';
import type { Partition } from './partition.ts';

/**
 * A symmetric matrix of square blocks, stored as its lower triangle by block rows. Row i has the
 * blocks from `rowStart[i]` up to `rowStart[i + 1]`, with ascending columns, so that the diagonal
 * block comes last. Blocks are row-major, and the diagonal block is stored in full.
 */
export interface BlockMatrix {
  readonly blockSize: number;
  readonly blockRows: number;
  readonly rowStart: Int32Array;
  readonly columns: Int32Array;
  /** The only array that may be written to. */
  readonly values: Float64Array;
  /** Frees the arrays, which lie in kernel memory. */
  dispose(): void;
}

/** The arrays of a block matrix, wherever they lie. */
export type Blocks = Omit<BlockMatrix, 'dispose'>;

/** What is known of a matrix that this package has built. */
interface Plan {
  readonly partition?: Partition;
  /** Ranges of rows that may run at once, stage after stage, with the same result as in order. */
  readonly stages: readonly number[][];
  disposed: boolean;
}

const plans = new WeakMap<Int32Array, Plan>();

/** Makes a zero matrix from a pattern that `arena` holds. The matrix takes the arena over. */
export function ownBlocks(
  arena: Arena,
  pattern: Omit<Blocks, 'values'>,
  partition?: Partition,
): BlockMatrix {
  const plan = { partition, stages: findStages(pattern, partition), disposed: false };
  plans.set(pattern.rowStart, plan);
  // A new page that is first read and then written, as by a sum, faults twice.
  const values = arena.unset(pattern.columns.length * pattern.blockSize ** 2);
  clear(values);
  return {
    ...pattern,
    values,
    dispose() {
      plan.disposed = true;
      arena.dispose();
    },
  };
}

function findStages(
  { blockRows, rowStart, columns }: Omit<Blocks, 'values'>,
  partition?: Partition,
): number[][] {
  if (!partition || partition.parts === 1) return [[0, blockRows]];
  const { cuts } = partition;
  return withArena((arena) => {
    const busy = arena.int32(blockRows);
    const stages: number[][] = [];
    for (let k = 0; k + 1 < cuts.length; k++) {
      if (cuts[k] === cuts[k + 1]) continue;
      (stages[run('claimStage', cuts[k], cuts[k + 1], rowStart, columns, busy)] ??= []).push(
        cuts[k],
        cuts[k + 1],
      );
    }
    return stages;
  });
}

export function partitionOf(matrix: Blocks): Partition | undefined {
  return plans.get(matrix.rowStart)?.partition;
}

export function unknownsOf(matrix: Blocks): number {
  return matrix.blockRows * matrix.blockSize;
}

/** Validates a matrix. The pattern of one that was built here is taken on trust. */
export function checkBlocks({ blockSize, blockRows, rowStart, columns, values }: Blocks): void {
  checkCount('blockSize', blockSize, 1);
  checkLength('rowStart', rowStart, blockRows + 1);
  checkLength('values', values, columns?.length * blockSize ** 2);
  const plan = plans.get(rowStart);
  if (plan?.disposed) throw new InvalidInputError('This matrix has been disposed of.');
  if (plan) return;
  checkOffsets('rowStart', rowStart, columns.length);
  for (let i = 0; i < blockRows; i++) {
    let previous = -1;
    let k = rowStart[i];
    while (k < rowStart[i + 1] && columns[k] > previous) previous = columns[k++];
    if (k < rowStart[i + 1] || previous !== i) {
      throw new InvalidInputError(
        `The columns of block row ${i} must ascend and end at the diagonal.`,
      );
    }
  }
}

/** A matrix as the kernels see it. */
export class ResidentBlocks {
  readonly record: Int32Array;
  readonly stages: readonly number[][];

  /** Copies into the arena only those arrays that lie outside kernel memory. */
  constructor(arena: Arena, matrix: Blocks) {
    this.record = BlocksRecord.create(arena, {
      size: matrix.blockSize,
      rowStart: residentInts(arena, matrix.rowStart),
      columns: residentInts(arena, matrix.columns),
      values: residentDoubles(arena, matrix.values),
    });
    this.stages = plans.get(matrix.rowStart)?.stages ?? [[0, matrix.blockRows]];
  }

  /** Runs a kernel over all rows, as if from the first to the last. */
  ascend<N extends KernelName>(name: N, ...values: RangeArguments<N>): void {
    for (const stage of this.stages) onRanges(stage, name, ...values);
  }

  /** Runs a kernel over all rows, as if from the last to the first. */
  descend<N extends KernelName>(name: N, ...values: RangeArguments<N>): void {
    for (const stage of this.stages.toReversed()) onRanges(stage, name, ...values);
  }

  multiply(x: Float64Array, y: Float64Array): void {
    this.ascend('multiply', this.record, x, y);
  }
}

/** y = A x. */
export function multiplyBlocks(matrix: BlockMatrix, x: Float64Array, y: Float64Array): void {
  checkBlocks(matrix);
  withVectors(unknownsOf(matrix), x, y, (input, output) =>
    withArena((arena) => new ResidentBlocks(arena, matrix).multiply(input, output)),
  );
}
