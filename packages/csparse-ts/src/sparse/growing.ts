import { allocate, type SparseMatrix, trimmed } from './matrix.ts';

/** A matrix that is written column by column, without knowing its number of entries. */
export class GrowingMatrix implements SparseMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly columnStart: Int32Array;
  rowIndices: Int32Array = new Int32Array(64);
  values: Float64Array = new Float64Array(64);
  private count = 0;

  constructor(rows: number, columns: number) {
    this.rows = rows;
    this.columns = columns;
    this.columnStart = new Int32Array(columns + 1);
  }

  push(row: number, value: number): void {
    if (this.count === this.values.length) {
      const larger = allocate(0, 0, 2 * this.count);
      larger.rowIndices.set(this.rowIndices);
      larger.values.set(this.values);
      this.rowIndices = larger.rowIndices;
      this.values = larger.values;
    }
    this.rowIndices[this.count] = row;
    this.values[this.count++] = value;
  }

  endColumn(column: number): void {
    this.columnStart[column + 1] = this.count;
  }

  /** The rows of each column are in the order in which they were pushed. */
  finish(): SparseMatrix {
    const { rows, columns, columnStart, rowIndices, values } = this;
    return trimmed({ rows, columns, columnStart, rowIndices, values });
  }
}
