import { checkLength, checkRightSide } from '../checks.ts';
import { gather, scatter } from '../indexing.ts';
import { chooseOrder, type Ordering } from '../ordering/choice.ts';
import { graphOfColumns } from '../ordering/graph.ts';
import { checked, flip, type SparseMatrix } from '../sparse/matrix.ts';
import { substitute, substituteTransposed, triangleOf } from '../sparse/triangular.ts';
import { factorizeFronts } from './multifrontal.ts';
import { reflect } from './reflections.ts';

/**
 * A P = Q R, where Q has orthonormal columns and R is square. If A is wider than tall, these are the
 * factors of Aᵀ. It needs no disposal.
 */
export interface QR {
  readonly upper: SparseMatrix;
  /** The column that comes k-th in A P. */
  readonly columnOrder: Int32Array;
  /** The x that minimises ‖A x − b‖ or, for a wide A, the shortest x with A x = b. */
  solve(b: ArrayLike<number>): Float64Array;
  /** Q y. */
  multiplyQ(y: ArrayLike<number>): Float64Array;
  /** Qᵀ b. */
  multiplyQTransposed(b: ArrayLike<number>): Float64Array;
}

/**
 * Factorises a matrix of full rank by Householder reflections. For new values on one pattern, pass
 * the earlier `columnOrder` as the ordering.
 * @throws SingularMatrixError, which names a dependent column, or row of a wide matrix.
 */
export function qr(
  matrix: SparseMatrix,
  { ordering = 'auto' }: { readonly ordering?: Ordering } = {},
): QR {
  const given = checked(matrix);
  const tall = given.rows < given.columns ? flip(given) : given;
  const { rows, columns } = tall;
  const { fronts, transposedR, pivotRows, order } = factorizeFronts(
    tall,
    chooseOrder(ordering, columns, () => graphOfColumns(tall)),
  );
  const upper = flip(transposedR);
  const triangle = triangleOf(upper);

  function multiplyQ(y: ArrayLike<number>): Float64Array {
    checkLength('y', y, columns);
    const x = scatter(Float64Array.from(y), pivotRows, new Float64Array(rows));
    for (const front of fronts.toReversed()) reflect(front, x, true);
    return x;
  }

  function multiplyQTransposed(b: ArrayLike<number>): Float64Array {
    checkRightSide(b, rows);
    const x = Float64Array.from(b);
    for (const front of fronts) reflect(front, x);
    return gather(x, pivotRows);
  }

  const leastSquares = (b: ArrayLike<number>): Float64Array =>
    scatter(substitute(triangle, multiplyQTransposed(b)), order);

  function shortest(b: ArrayLike<number>): Float64Array {
    checkRightSide(b, columns);
    return multiplyQ(substituteTransposed(triangle, gather(b, order)));
  }

  return {
    upper,
    columnOrder: order,
    solve: tall === given ? leastSquares : shortest,
    multiplyQ,
    multiplyQTransposed,
  };
}
