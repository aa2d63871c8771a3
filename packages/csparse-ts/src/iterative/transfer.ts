import { InvalidInputError, NotPositiveDefiniteError } from '../errors.ts';
import { onRanges, ranges } from '../kernels.ts';
import type { Arena } from '../runtime/arena.ts';
import { checkSparse, type SparseMatrix } from '../sparse/matrix.ts';
import { type Rows, rowsOf, transposeRows } from '../sparse/rows.ts';

/** A prolongation P ⊗ I and its transpose. */
export interface Transfer {
  readonly prolongation: Rows;
  readonly restriction: Rows;
  /** The order of I: how many consecutive unknowns each entry of P acts on. */
  readonly width: number;
}

/** Validates a prolongation to so many unknowns, and copies it to kernel memory. */
export function transferOf(arena: Arena, prolongation: SparseMatrix, unknowns: number): Transfer {
  checkSparse(prolongation);
  const { rows, columns, columnStart, rowIndices, values } = prolongation;
  if (rows !== unknowns) {
    throw new InvalidInputError(
      `The prolongation must have ${unknowns} rows, one for each unknown, not ${rows}.`,
    );
  }
  const restriction = rowsOf(
    arena,
    columns,
    arena.int32(columnStart),
    arena.int32(rowIndices),
    arena.float64(values),
  );
  return { prolongation: transposeRows(arena, restriction, rows), restriction, width: 1 };
}

/** coarse = Pᵀ fine. */
export function restrict(
  { restriction, width }: Transfer,
  fine: Float64Array,
  coarse: Float64Array,
): void {
  onRanges(
    ranges(restriction.count, 2048),
    'transfer',
    restriction.record,
    width,
    fine,
    coarse,
    false,
  );
}

/** fine ← fine + P coarse. */
export function prolong(
  { prolongation, width }: Transfer,
  coarse: Float64Array,
  fine: Float64Array,
): void {
  onRanges(
    ranges(prolongation.count, 8192),
    'transfer',
    prolongation.record,
    width,
    coarse,
    fine,
    true,
  );
}

/** Builds something on the coarse level. If a pivot fails there, names a fine unknown that it covers. */
export function withFinePivots<T>({ restriction, width }: Transfer, build: () => T): T {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof NotPositiveDefiniteError)) throw error;
    const row = restriction.indices[restriction.start[Math.floor(error.pivot / width)]];
    throw new NotPositiveDefiniteError(row * width + (error.pivot % width));
  }
}
