import { checkCount, checkFinite, checkLength } from '../checks.ts';
import { GrowingMatrix } from '../sparse/growing.ts';
import { checked, type SparseMatrix } from '../sparse/matrix.ts';

/** A dense matrix, row by row: entry (i, j) is `values[i * columns + j]`. */
export interface DenseMatrix<Values extends ArrayLike<number> = Float64Array> {
  readonly rows: number;
  readonly columns: number;
  readonly values: Values;
}

export function checkDense({ rows, columns, values }: DenseMatrix<ArrayLike<number>>): void {
  checkCount('rows', rows);
  checkCount('columns', columns);
  checkLength('values', values, rows * columns);
  checkFinite('values', values);
}

/** The nonzero entries of a dense matrix. */
export function fromDense(matrix: DenseMatrix<ArrayLike<number>>): SparseMatrix {
  checkDense(matrix);
  const { rows, columns, values } = matrix;
  const result = new GrowingMatrix(rows, columns);
  for (let j = 0; j < columns; result.endColumn(j++)) {
    for (let i = 0; i < rows; i++)
      if (values[i * columns + j] !== 0) result.push(i, values[i * columns + j]);
  }
  return result.finish();
}

/** Every entry, the zeros too. */
export function toDense(matrix: SparseMatrix): DenseMatrix {
  const { rows, columns, columnStart, rowIndices, values } = checked(matrix);
  const dense = new Float64Array(rows * columns);
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++)
      dense[rowIndices[k] * columns + j] = values[k];
  }
  return { rows, columns, values: dense };
}
