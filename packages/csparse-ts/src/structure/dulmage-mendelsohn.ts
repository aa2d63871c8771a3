import { identityOrder } from '../indexing.ts';
import { checked, flip, type SparseMatrix } from '../sparse/matrix.ts';
import { componentsOf } from './components.ts';
import { alternatingDistances, maximumMatching } from './matching.ts';

/**
 * `permute(A, rowOrder, columnOrder)` is block upper triangular. A wide, underdetermined block comes
 * first and a tall, overdetermined one last, if there are such. Those between are square and
 * irreducible, and have no gap in their diagonal.
 */
export interface DulmageMendelsohn {
  readonly rowOrder: Int32Array;
  readonly columnOrder: Int32Array;
  /** Block k has the rows from `rowStart[k]` up to `rowStart[k + 1]`. */
  readonly rowStart: Int32Array;
  readonly columnStart: Int32Array;
  /** The size of the wide block, which is 0 × 0 if there is none. */
  readonly underdetermined: { readonly rows: number; readonly columns: number };
  /** The size of the tall block. */
  readonly overdetermined: { readonly rows: number; readonly columns: number };
  readonly structuralRank: number;
}

/** The Dulmage-Mendelsohn decomposition of a pattern of any shape. */
export function dulmageMendelsohn(matrix: SparseMatrix): DulmageMendelsohn {
  const a = checked(matrix);
  const { rowOfColumn, columnOfRow, size } = maximumMatching(a);
  const fromColumns = alternatingDistances(a, rowOfColumn, columnOfRow);
  const fromRows = alternatingDistances(flip(a), columnOfRow, rowOfColumn);
  const columns = identityOrder(a.columns);
  const freeColumns = columns.filter((j) => fromColumns[j] === 0);
  const freeRows = identityOrder(a.rows).filter((i) => fromRows[i] === 0);
  const wide = columns.filter((j) => fromColumns[j] > 0);
  const tall = columns.filter((j) => fromColumns[j] < 0 && fromRows[rowOfColumn[j]] > 0);
  const square = columns.filter((j) => fromColumns[j] < 0 && fromRows[rowOfColumn[j]] < 0);
  const { order, blockStart } = splitSquare(a, square, columnOfRow);
  const matched = join(
    wide,
    order.map((k) => square[k]),
    tall,
  );

  const underdetermined = { rows: wide.length, columns: freeColumns.length + wide.length };
  const starts = (before: number, total: number): Int32Array =>
    join(
      freeColumns.length > 0 ? [0] : [],
      blockStart.map((k) => before + k),
      freeRows.length > 0 ? [total] : [],
    );
  return {
    rowOrder: join(
      matched.map((j) => rowOfColumn[j]),
      freeRows,
    ),
    columnOrder: join(freeColumns, matched),
    rowStart: starts(underdetermined.rows, a.rows),
    columnStart: starts(underdetermined.columns, a.columns),
    underdetermined,
    overdetermined: { rows: tall.length + freeRows.length, columns: tall.length },
    structuralRank: size,
  };
}

/** The components of the square part, in which each row stands for the column that it is matched to. */
function splitSquare(
  { columns, columnStart, rowIndices }: SparseMatrix,
  square: Int32Array,
  columnOfRow: Int32Array,
): ReturnType<typeof componentsOf> {
  const labels = new Int32Array(columns).fill(-1);
  square.forEach((j, k) => (labels[j] = k));
  const start = new Int32Array(square.length + 1);
  const targets = new Int32Array(rowIndices.length);
  for (let v = 0, count = 0; v < square.length; start[++v] = count) {
    for (let k = columnStart[square[v]]; k < columnStart[square[v] + 1]; k++) {
      const label = labels[columnOfRow[rowIndices[k]]];
      if (label >= 0) targets[count++] = label;
    }
  }
  return componentsOf(start, targets);
}

function join(...lists: ArrayLike<number>[]): Int32Array {
  const joined = new Int32Array(lists.reduce((total, list) => total + list.length, 0));
  let at = 0;
  for (const list of lists) {
    joined.set(list, at);
    at += list.length;
  }
  return joined;
}
