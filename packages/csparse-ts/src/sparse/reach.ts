import type { SparseMatrix } from './matrix.ts';

/**
 * Finds which unknowns of a triangular system a sparse right side makes nonzero, in time
 * proportional to the work of solving for them (Gilbert and Peierls, 1988).
 */
export class Reach {
  /** From the place that `search` returns: the unknowns, each before those that depend on it. */
  readonly found: Int32Array;
  private readonly path: Int32Array;
  private readonly resume: Int32Array;
  private readonly marks: Int32Array;
  private searches = 0;

  constructor(n: number) {
    [this.found, this.path, this.resume, this.marks] = [0, 1, 2, 3].map(() => new Int32Array(n));
  }

  /** Unknown i leads to `targets[begin[i]]` up to `targets[end[i]]`. Starts from a column of `b`. */
  search(
    b: SparseMatrix,
    column: number,
    begin: Int32Array,
    end: Int32Array,
    targets: Int32Array,
  ): number {
    const { found, path, resume, marks } = this;
    const mark = ++this.searches;
    let top = found.length;
    for (let seed = b.columnStart[column]; seed < b.columnStart[column + 1]; seed++) {
      path[0] = b.rowIndices[seed];
      for (let depth = marks[path[0]] === mark ? -1 : 0; depth >= 0;) {
        const i = path[depth];
        let k = marks[i] === mark ? resume[depth] : begin[i];
        marks[i] = mark;
        while (k < end[i] && marks[targets[k]] === mark) k++;
        resume[depth] = k + 1;
        if (k < end[i]) path[++depth] = targets[k];
        else found[--top] = path[depth--];
      }
    }
    return top;
  }
}
