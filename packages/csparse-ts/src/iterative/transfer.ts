import { onRanges, ranges, record } from '../kernels.ts';
import type { Arena } from '../runtime/arena.ts';
import { flip, type SparseMatrix } from '../sparse/matrix.ts';

/** A prolongation P ⊗ I and its transpose in kernel memory, each by rows. */
export class Transfer {
  /** The order of I: how many consecutive unknowns each entry of P acts on. */
  readonly width: number;
  readonly fine: number;
  readonly coarse: number;
  readonly prolongation: Int32Array;
  readonly restriction: Int32Array;

  /** `transposed` is Pᵀ, whose columns are the rows of P. */
  constructor(arena: Arena, transposed: SparseMatrix, width = 1, p = flip(transposed)) {
    const byRows = ({ columnStart, rowIndices, values }: SparseMatrix): Int32Array =>
      record(arena, {
        start: arena.int32(columnStart),
        indices: arena.int32(rowIndices),
        values: arena.float64(values),
      });
    this.width = width;
    this.fine = p.rows;
    this.coarse = p.columns;
    this.prolongation = byRows(transposed);
    this.restriction = byRows(p);
  }

  /** coarse = Pᵀ fine. */
  restrict(fine: Float64Array, coarse: Float64Array): void {
    onRanges(
      ranges(this.coarse, 2048),
      'transfer',
      this.restriction,
      this.width,
      fine,
      coarse,
      false,
    );
  }

  /** fine ← fine + P coarse. */
  correct(coarse: Float64Array, fine: Float64Array): void {
    onRanges(
      ranges(this.fine, 8192),
      'transfer',
      this.prolongation,
      this.width,
      coarse,
      fine,
      true,
    );
  }
}
