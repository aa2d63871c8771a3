import { SingularMatrixError } from '../errors.ts';
import { noiseOf } from '../rounding.ts';
import { GrowingMatrix } from '../sparse/growing.ts';
import { sorted, type SparseMatrix } from '../sparse/matrix.ts';
import { Reach } from '../sparse/reach.ts';

const UNUSED = -1;

/**
 * Left-looking Gaussian elimination with threshold partial pivoting: each column is a sparse
 * triangular solve with the part of L found so far. Until the end, L keeps A's row numbers.
 */
export class Elimination {
  readonly rowOrder: Int32Array;
  private readonly matrix: SparseMatrix;
  private readonly threshold: number;
  private readonly lower: GrowingMatrix;
  private readonly upper: GrowingMatrix;
  /** The step at which each row became a pivot. */
  private readonly steps: Int32Array;
  /** The part of each pivot row's column of L that a search has to follow. */
  private readonly begin: Int32Array;
  private readonly end: Int32Array;
  private readonly reach: Reach;
  private readonly x: Float64Array;
  /** The first column whose pivot looked like rounding noise, which is to blame if a later has none. */
  private suspect?: number;

  constructor(matrix: SparseMatrix, threshold: number) {
    const n = matrix.columns;
    this.matrix = matrix;
    this.threshold = threshold;
    [this.lower, this.upper] = [0, 1].map(() => new GrowingMatrix(n, n));
    [this.rowOrder, this.begin, this.end] = [0, 1, 2].map(() => new Int32Array(n));
    this.steps = new Int32Array(n).fill(UNUSED);
    this.reach = new Reach(n);
    this.x = new Float64Array(n);
  }

  /** Takes this column of A as the next one. */
  advance(step: number, column: number): void {
    const { lower, upper, steps, x } = this;
    const top = this.reach.search(this.matrix, column, this.begin, this.end, lower.rowIndices);
    const found = this.reach.found.subarray(top);
    this.solve(column, found);
    const pivot = this.choosePivot(column, found);
    const divisor = x[pivot];
    this.rowOrder[step] = pivot;
    steps[pivot] = step;
    lower.push(pivot, 1);
    for (const i of found) {
      if (steps[i] === UNUSED) lower.push(i, x[i] / divisor);
      else upper.push(steps[i], x[i]);
      x[i] = 0;
    }
    lower.endColumn(step);
    upper.endColumn(step);
    this.begin[pivot] = lower.columnStart[step] + 1;
    this.end[pivot] = lower.columnStart[step + 1];
    for (const i of found) if (steps[i] !== UNUSED && i !== pivot) this.prune(i, pivot);
  }

  finish(): { lower: SparseMatrix; upper: SparseMatrix } {
    const lower = this.lower.finish();
    const rowIndices = lower.rowIndices.map((i) => this.steps[i]);
    return { lower: sorted({ ...lower, rowIndices }), upper: sorted(this.upper.finish()) };
  }

  private solve(column: number, found: Int32Array): void {
    const { matrix, steps, x } = this;
    const { columnStart, rowIndices, values } = this.lower;
    for (let k = matrix.columnStart[column]; k < matrix.columnStart[column + 1]; k++)
      x[matrix.rowIndices[k]] = matrix.values[k];
    for (const i of found) {
      if (steps[i] === UNUSED) continue;
      const known = x[i];
      for (let k = columnStart[steps[i]] + 1, end = columnStart[steps[i] + 1]; k < end; k++)
        x[rowIndices[k]] -= values[k] * known;
    }
  }

  /** The diagonal entry if it is large enough, since the ordering counts on it, else the largest. */
  private choosePivot(column: number, found: Int32Array): number {
    const { steps, x } = this;
    let pivot = UNUSED;
    let best = 0;
    let largest = 0;
    for (const i of found) {
      const size = Math.abs(x[i]);
      largest = Math.max(largest, size);
      if (steps[i] !== UNUSED || size <= best) continue;
      pivot = i;
      best = size;
    }
    if (pivot === UNUSED) throw new SingularMatrixError(this.suspect ?? column);
    if (best < noiseOf(found.length) * largest) this.suspect ??= column;
    return steps[column] === UNUSED && Math.abs(x[column]) >= this.threshold * best
      ? column
      : pivot;
  }

  /**
   * Eisenstat and Liu's pruning. If the column of `row` holds the new pivot, then its unused rows are
   * all reached through the new column, so they move behind the end of its search.
   */
  private prune(row: number, pivot: number): void {
    const { columnStart, rowIndices, values } = this.lower;
    let end = columnStart[this.steps[row] + 1];
    if (this.end[row] < end) return;
    let k = this.begin[row];
    while (k < end && rowIndices[k] !== pivot) k++;
    if (k === end) return;
    for (k = this.begin[row]; k < end;) {
      if (this.steps[rowIndices[k]] !== UNUSED) k++;
      else {
        const index = rowIndices[k];
        const value = values[k];
        rowIndices[k] = rowIndices[--end];
        values[k] = values[end];
        rowIndices[end] = index;
        values[end] = value;
      }
    }
    this.end[row] = end;
  }
}
