import {
  checkApart,
  checkCount,
  checkFinite,
  checkLength,
  checkOutput,
  checkPermutation,
} from '../checks.ts';
import { InvalidInputError } from '../errors.ts';
import { identityOrder, inverseOf } from '../indexing.ts';
import { GrowingMatrix } from './growing.ts';
import { allocate, checked, sorted, type SparseMatrix, trimmed } from './matrix.ts';

/** The identity matrix of order n. */
export function identity(n: number): SparseMatrix {
  checkCount('n', n);
  return {
    rows: n,
    columns: n,
    columnStart: identityOrder(n + 1),
    rowIndices: identityOrder(n),
    values: new Float64Array(n).fill(1),
  };
}

/** αA + βB, with the union of the two patterns. */
export function add(first: SparseMatrix, second: SparseMatrix, alpha = 1, beta = 1): SparseMatrix {
  const [a, b] = [checked(first), checked(second)];
  if (a.rows !== b.rows || a.columns !== b.columns) throw mismatch('add', a, b);
  checkFinite('factors', [alpha, beta]);
  const sum = allocate(a.rows, a.columns, a.values.length + b.values.length);
  for (let j = 0, p = 0, q = 0, at = 0; j < a.columns; sum.columnStart[++j] = at) {
    for (; p < a.columnStart[j + 1] || q < b.columnStart[j + 1]; at++) {
      const inA = p < a.columnStart[j + 1] ? a.rowIndices[p] : a.rows;
      const inB = q < b.columnStart[j + 1] ? b.rowIndices[q] : a.rows;
      sum.rowIndices[at] = Math.min(inA, inB);
      if (inA <= inB) sum.values[at] += alpha * a.values[p++];
      if (inB <= inA) sum.values[at] += beta * b.values[q++];
    }
  }
  return trimmed(sum);
}

/** A B. Entries that cancel stay in the pattern. */
export function multiply(first: SparseMatrix, second: SparseMatrix): SparseMatrix {
  const [a, b] = [checked(first), checked(second)];
  if (a.columns !== b.rows) throw mismatch('multiply', a, b);
  const product = new GrowingMatrix(a.rows, b.columns);
  const places = new Int32Array(a.rows).fill(-1);
  for (let j = 0, count = 0; j < b.columns; product.endColumn(j++)) {
    for (let q = b.columnStart[j]; q < b.columnStart[j + 1]; q++) {
      const k = b.rowIndices[q];
      for (let p = a.columnStart[k]; p < a.columnStart[k + 1]; p++) {
        const i = a.rowIndices[p];
        if (places[i] < product.columnStart[j]) {
          places[i] = count++;
          product.push(i, 0);
        }
        product.values[places[i]] += a.values[p] * b.values[q];
      }
    }
  }
  return sorted(product.finish());
}

function mismatch(verb: string, a: SparseMatrix, b: SparseMatrix): InvalidInputError {
  return new InvalidInputError(
    `Cannot ${verb} a ${a.rows} × ${a.columns} and a ${b.rows} × ${b.columns} matrix.`,
  );
}

/** A x, into `y` if given. */
export function multiplyVector(
  matrix: SparseMatrix,
  x: ArrayLike<number>,
  y?: Float64Array,
): Float64Array {
  const { rows, columns, columnStart, rowIndices, values } = checked(matrix);
  y ??= new Float64Array(rows);
  checkLength('x', x, columns);
  checkOutput('y', y, rows);
  checkApart(x, y);
  y.fill(0);
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) y[rowIndices[k]] += values[k] * x[j];
  }
  return y;
}

/** The matrix whose entry (i, j) is A's entry (rowOrder[i], columnOrder[j]). Either may be left out. */
export function permute(
  matrix: SparseMatrix,
  rowOrder?: ArrayLike<number>,
  columnOrder?: ArrayLike<number>,
): SparseMatrix {
  const a = checked(matrix);
  if (rowOrder) checkPermutation('rowOrder', rowOrder, a.rows);
  if (columnOrder) checkPermutation('columnOrder', columnOrder, a.columns);
  const rowPlaces = rowOrder ? inverseOf(rowOrder) : identityOrder(a.rows);
  const result = allocate(a.rows, a.columns, a.values.length);
  for (let j = 0, at = 0; j < a.columns; result.columnStart[++j] = at) {
    const source = columnOrder ? columnOrder[j] : j;
    for (let k = a.columnStart[source]; k < a.columnStart[source + 1]; k++, at++) {
      result.rowIndices[at] = rowPlaces[a.rowIndices[k]];
      result.values[at] = a.values[k];
    }
  }
  return rowOrder ? sorted(result) : result;
}

/** The entries that `keep` accepts: a triangle, say, or those above a tolerance. */
export function filter(
  matrix: SparseMatrix,
  keep: (value: number, row: number, column: number) => boolean,
): SparseMatrix {
  const { rows, columns, columnStart, rowIndices, values } = checked(matrix);
  const kept = new GrowingMatrix(rows, columns);
  for (let j = 0; j < columns; kept.endColumn(j++)) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      if (keep(values[k], rowIndices[k], j)) kept.push(rowIndices[k], values[k]);
    }
  }
  return kept.finish();
}

/** The largest sum of magnitudes in a column. */
export function norm1(matrix: SparseMatrix): number {
  const { columns, columnStart, values } = checked(matrix);
  let norm = 0;
  for (let j = 0; j < columns; j++) {
    let sum = 0;
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) sum += Math.abs(values[k]);
    norm = Math.max(norm, sum);
  }
  return norm;
}
