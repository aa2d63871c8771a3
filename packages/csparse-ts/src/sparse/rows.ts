import { accumulate } from '../indexing.ts';
import { RowsRecord } from '../kernels.generated.ts';
import { inOrder } from '../kernels.ts';
import type { Arena } from '../runtime/arena.ts';

/** A scalar matrix, or without values its pattern, by rows in kernel memory. */
export interface Rows {
  readonly count: number;
  /** It may have a spare entry after the last row's end. */
  readonly start: Int32Array;
  readonly indices: Int32Array;
  readonly values?: Float64Array;
  /** The kernels' `Rows`. */
  readonly record: Int32Array;
}

export function rowsOf(
  arena: Arena,
  count: number,
  start: Int32Array,
  indices: Int32Array,
  values?: Float64Array,
): Rows {
  return {
    count,
    start,
    indices,
    values,
    record: RowsRecord.create(arena, { start, indices, values }),
  };
}

export function transposeRows(arena: Arena, rows: Rows, columns: number): Rows {
  const entries = rows.start[rows.count];
  const result = rowsOf(
    arena,
    columns,
    arena.int32(columns + 2),
    arena.int32(entries),
    rows.values && arena.float64(entries),
  );
  inOrder(rows.count, 'countColumns', rows.record, result.record);
  accumulate(result.start);
  inOrder(rows.count, 'fillColumns', rows.record, result.record);
  return result;
}
