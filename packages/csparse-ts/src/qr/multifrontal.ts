// Multifrontal QR. Each supernode of R stacks the rows of A that start in its columns with the rows
// that its children leave over, and makes that dense front triangular. The top rows belong to R.
import { findSupernodes, ownersOf } from '../cholesky/supernodes.ts';
import { eliminationOf } from '../cholesky/tree.ts';
import { SingularMatrixError } from '../errors.ts';
import { accumulate } from '../indexing.ts';
import { starsOfRows } from '../ordering/graph.ts';
import { noiseOf } from '../rounding.ts';
import { withArena } from '../runtime/arena.ts';
import { permute } from '../sparse/algebra.ts';
import { GrowingMatrix } from '../sparse/growing.ts';
import { flip, type SparseMatrix } from '../sparse/matrix.ts';
import { normOf, type Reflections, triangularize } from './reflections.ts';

/** Qᵀ A P has row k of R in its row `pivotRows[k]`, and zeros in the others. */
export interface Factors {
  readonly fronts: readonly Reflections[];
  readonly transposedR: SparseMatrix;
  readonly pivotRows: Int32Array;
  readonly order: Int32Array;
}

/** A row waiting for its front, with ascending columns of A P. */
interface Row {
  readonly index: number;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

export function factorizeFronts(matrix: SparseMatrix, given: Int32Array): Factors {
  const n = matrix.columns;
  const graph = starsOfRows(matrix, given);
  const elimination = eliminationOf(graph, given);
  const { order } = elimination;
  const supernodes = findSupernodes({ ...elimination, graph, blockSize: 1 });
  const owners = withArena((arena) => ownersOf(arena, supernodes.columnStart).slice());
  const waiting = Array.from(supernodes.columnStart.subarray(1), (): Row[] => []);
  const byRows = flip(permute(matrix, undefined, order));
  for (let index = 0; index < matrix.rows; index++) {
    const [from, to] = [byRows.columnStart[index], byRows.columnStart[index + 1]];
    if (from === to) continue;
    const row = {
      index,
      columns: byRows.rowIndices.subarray(from, to),
      values: byRows.values.subarray(from, to),
    };
    waiting[owners[row.columns[0]]].push(row);
  }

  const transposedR = new GrowingMatrix(n, n);
  const pivotRows = new Int32Array(n);
  const places = new Int32Array(n);
  const fronts = waiting.map((rows, s) => {
    const columns = supernodes.rows.subarray(supernodes.rowStart[s], supernodes.rowStart[s + 1]);
    const pivots = supernodes.columnStart[s + 1] - supernodes.columnStart[s];
    const { reflections, triangle } = reduceFront(rows.splice(0), columns, places);
    for (let k = 0; k < pivots; k++) {
      const j = columns[k];
      const size = normOf(
        matrix.values.subarray(matrix.columnStart[order[j]], matrix.columnStart[order[j] + 1]),
      );
      if (!(Math.abs(triangle[k]?.values[0]) > noiseOf(matrix.rows) * size))
        throw new SingularMatrixError(order[j]);
      pivotRows[j] = triangle[k].index;
      triangle[k].values.forEach(
        (value, at) => value === 0 || transposedR.push(columns[k + at], value),
      );
      transposedR.endColumn(j);
    }
    for (const row of triangle.slice(pivots)) waiting[owners[columns[pivots]]].push(row);
    return reflections;
  });
  return { fronts, transposedR: transposedR.finish(), pivotRows, order };
}

function reduceFront(
  rows: Row[],
  columns: Int32Array,
  places: Int32Array,
): { reflections: Reflections; triangle: Row[] } {
  columns.forEach((j, k) => (places[j] = k));
  rows.sort((a, b) => a.columns[0] - b.columns[0]);
  const staircase = new Int32Array(columns.length + 1);
  for (const row of rows) staircase[places[row.columns[0]] + 1]++;
  accumulate(staircase);
  return withArena((arena) => {
    const height = rows.length;
    const block = arena.float64(height * columns.length);
    rows.forEach((row, i) => {
      for (let k = 0; k < row.columns.length; k++)
        block[places[row.columns[k]] * height + i] = row.values[k];
    });
    const reflections = triangularize(
      arena,
      block,
      Int32Array.from(rows, (row) => row.index),
      staircase.subarray(1),
    );
    const triangle = rows.slice(0, columns.length).map(({ index }, i) => {
      const values = new Float64Array(columns.length - i);
      for (let k = 0; k < values.length; k++) values[k] = block[(i + k) * height + i];
      return { index, columns: columns.subarray(i), values };
    });
    return { reflections, triangle };
  });
}
