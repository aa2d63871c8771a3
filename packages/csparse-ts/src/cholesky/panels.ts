// Work on single columns of the factor, in the panels' layout that kernels/panels.ts describes.
import { InvalidInputError, NotPositiveDefiniteError } from '../errors.ts';
import { noiseOf } from '../rounding.ts';
import { GrowingMatrix } from '../sparse/growing.ts';
import type { SparseMatrix } from '../sparse/matrix.ts';
import type { Layout } from './layout.ts';

/** One column of a panel. Its entries run from `diagonal` up to the length of `rows`. */
interface Column {
  readonly rows: Int32Array;
  readonly diagonal: number;
  /** Where the entry in `rows[i]` is stored. */
  place(i: number): number;
}

function columnOf(
  { columnStart, rowStart, heights, rows, valueStart }: Layout,
  panel: number,
  column: number,
): Column {
  const width = columnStart[panel + 1] - columnStart[panel];
  const diagonal = column - columnStart[panel];
  const base = valueStart[panel] + 4 * diagonal;
  return {
    rows: rows.subarray(rowStart[panel], rowStart[panel] + heights[panel]),
    diagonal,
    place: (i) => base + (i & ~3) * width + (i & 3),
  };
}

/** The factor in compressed columns, without the zeros that pad the panels. */
export function extractLower(layout: Layout, values: Float64Array): SparseMatrix {
  const n = layout.columnStart[layout.heights.length];
  const lower = new GrowingMatrix(n, n);
  for (let j = 0, panel = 0; j < n; lower.endColumn(j++)) {
    if (j === layout.columnStart[panel + 1]) panel++;
    const { rows, diagonal, place } = columnOf(layout, panel, j);
    for (let i = diagonal; i < rows.length; i++)
      if (values[place(i)] !== 0) lower.push(rows[i], values[place(i)]);
  }
  return lower.finish();
}

/**
 * L Lᵀ ← L Lᵀ + sign · w wᵀ, by rotations along the path from w's first row to the root. Column j is
 * `order[j]` to the caller. If this throws, L has not changed.
 */
export function modifyFactor(
  layout: Layout,
  values: Float64Array,
  w: Float64Array,
  sign: 1 | -1,
  order: Int32Array,
): void {
  const path = pathFrom(
    layout,
    w.findIndex((value) => value !== 0),
  );
  if (path.length === 0) return;
  const held = path[0].rows.reduce((count, row) => count + Number(w[row] !== 0), 0);
  if (held < w.reduce((count, value) => count + Number(value !== 0), 0)) {
    throw new InvalidInputError(
      'w wᵀ has entries outside the pattern of the factor. Give the matrix explicit zeros there, and factorise it anew.',
    );
  }
  if (sign < 0) checkDowndate(path, values, w.slice(), order);
  for (const { rows, diagonal, place } of path) {
    const sine = w[rows[diagonal]] / values[place(diagonal)];
    const growth = sign > 0 ? Math.hypot(1, sine) : Math.sqrt((1 - sine) * (1 + sine));
    values[place(diagonal)] *= growth;
    for (let i = diagonal + 1; i < rows.length && sine !== 0; i++) {
      const old = values[place(i)];
      const entry = (values[place(i)] = (old + sign * sine * w[rows[i]]) / growth);
      // Each form is the stable one for its sign.
      w[rows[i]] =
        sign > 0 ? (w[rows[i]] - sine * old) / growth : growth * w[rows[i]] - sine * entry;
    }
  }
}

function pathFrom(layout: Layout, first: number): Column[] {
  const path: Column[] = [];
  for (let j = first, panel = 0; j >= 0;) {
    while (layout.columnStart[panel + 1] <= j) panel++;
    const column = columnOf(layout, panel, j);
    path.push(column);
    j = column.rows[column.diagonal + 1] ?? -1;
  }
  return path;
}

/** L Lᵀ − w wᵀ is positive definite just if ‖L⁻¹w‖ < 1. */
function checkDowndate(
  path: readonly Column[],
  values: Float64Array,
  w: Float64Array,
  order: Int32Array,
): void {
  let slack = 1;
  for (const { rows, diagonal, place } of path) {
    const unknown = w[rows[diagonal]] / values[place(diagonal)];
    slack -= unknown ** 2;
    if (!(slack > noiseOf(path.length))) throw new NotPositiveDefiniteError(order[rows[diagonal]]);
    for (let i = diagonal + 1; i < rows.length; i++) w[rows[i]] -= values[place(i)] * unknown;
  }
}
