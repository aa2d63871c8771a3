import { axpy, type BlockMatrix, cholesky, type Factor, toSparse } from 'csparse-ts';
import {
  changeDiagonal,
  diagonalOf,
  type Minimizer,
  type MinimizerOptions,
  residualOf,
  restoringMultipliers,
} from './engine.ts';
import { SolveError } from './errors.ts';
import { projection } from './projection.ts';

const MOST_CORRECTIONS = 200;

/**
 * Factorises once, and corrects each solution by its residual. That removes the effect of the
 * shift and of rounding, and shows up an outside engine that does not solve the system.
 */
export async function directMinimizer(
  matrix: BlockMatrix,
  options: MinimizerOptions,
): Promise<Minimizer> {
  const { solver, constraints, shift, tick } = options;
  const diagonal = diagonalOf(matrix);
  const external = typeof solver === 'object';
  const factor = await whileShifted<Factor>(matrix, shift, () =>
    external ? solver.prepare(toSparse(matrix)) : cholesky(matrix),
  );

  async function inverse(r: Float64Array): Promise<Float64Array> {
    const x = await factor.solve(r.slice());
    if (x?.length === r.length) return Float64Array.from(x);
    throw new SolveError(`The linear solver must return ${r.length} numbers.`);
  }
  const norm = (x: Float64Array): number =>
    Math.sqrt(x.reduce((sum, entry, i) => sum + diagonal[i] * entry * entry, 0));

  try {
    const projector =
      constraints && (await projection(constraints, diagonal.length, inverse, tick));
    return {
      kind: external ? 'external' : 'direct',
      steps: 0,
      dispose: () => factor.dispose?.(),
      async minimize({ load, values }) {
        const x = new Float64Array(load.length);
        const loadSize = norm(load.map((entry, i) => entry / diagonal[i]));
        for (let count = 0, last = Infinity; count < MOST_CORRECTIONS; count++) {
          const before = x.slice();
          axpy(1, await inverse(residualOf(matrix, load, x)), x);
          if (projector)
            axpy(
              1,
              await inverse(projector.transposed(restoringMultipliers(projector, x, values))),
              x,
            );
          const change = norm(x.map((entry, i) => entry - before[i]));
          const size = norm(x) + (projector ? loadSize : 0);
          // Corrections that no longer shrink are rounding errors, if they are small.
          const settled = change <= (change < 0.9 * last ? 1e-11 : 1e-6) * size;
          if (settled && (size > 0 || loadSize === 0)) return x;
          if (!(change < last)) break;
          last = change;
          await tick?.(1);
        }
        throw new SolveError(
          external
            ? 'The outside linear solver did not converge to a solution of the system.'
            : 'The direct solver did not converge: the system is too ill-conditioned.',
        );
      },
    };
  } catch (error) {
    factor.dispose?.();
    throw error;
  }
}

/** Does work on the matrix with the shift added to its diagonal. */
export async function whileShifted<T>(
  matrix: BlockMatrix,
  shift: Float64Array | undefined,
  work: () => T | Promise<T>,
): Promise<T> {
  if (!shift) return work();
  const diagonal = diagonalOf(matrix);
  changeDiagonal(matrix, (entry, row) => entry + shift[row]);
  try {
    return await work();
  } finally {
    changeDiagonal(matrix, (_, row, c) => diagonal[row * matrix.blockSize + c]);
  }
}
