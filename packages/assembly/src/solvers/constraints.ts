import { axpy } from 'csparse-ts';
import type { Tick } from '../progress.ts';

/** The matrix C of exact conditions C x = values. Its rows are dense, so it is an operator. */
export interface Constraints {
  readonly count: number;
  apply(x: Float64Array): Float64Array;
  transposed(multipliers: Float64Array): Float64Array;
}

/** Constraints together with the Schur complement S = C M Cᵀ, for an approximate inverse M. */
export interface Projection extends Constraints {
  /** S⁺ v. A constraint that follows from earlier ones gets the multiplier 0. */
  multipliers(v: Float64Array): Float64Array;
  /** The columns of M Cᵀ, where there was room to keep them. */
  readonly images?: readonly Float64Array[];
}

/** The most entries to store of each of C and M Cᵀ: 512 MiB. Beyond that they are recomputed. */
const MOST_STORED = 2 ** 26;

/**
 * A constraint is dependent if elimination leaves less than this fraction of its diagonal entry of S.
 * It is √ε, so that a pivot that is kept has at least half its digits.
 */
const DEPENDENT_PIVOT = 1e-8;

export async function projection(
  constraints: Constraints,
  unknowns: number,
  inverse: (r: Float64Array) => Float64Array | Promise<Float64Array>,
  tick?: Tick,
): Promise<Projection> {
  const { count } = constraints;
  const keep = count * unknowns <= MOST_STORED;
  const rows: Float64Array[] = [];
  const images: Float64Array[] = [];
  const schur: Float64Array[] = [];
  for (let i = 0; i < count; i++) {
    const row = constraints.transposed(new Float64Array(count).with(i, 1));
    const image = await inverse(row);
    if (keep) [rows[i], images[i]] = [row, image];
    schur.push(keep ? products(rows, image) : constraints.apply(image));
    await tick?.(0);
  }
  const multipliers = semidefiniteSolver(schur);
  if (!keep) return { ...constraints, multipliers };
  return {
    count,
    multipliers,
    apply: (x) => products(rows, x),
    transposed: (factors) => combination(rows, factors),
    images,
  };
}

/** The λ for which x + M Cᵀλ meets the constraints. */
export function restoringMultipliers(
  projection: Projection,
  x: Float64Array,
  values?: Float64Array,
): Float64Array {
  const violations = values?.slice() ?? new Float64Array(projection.count);
  axpy(-1, projection.apply(x), violations);
  return projection.multipliers(violations);
}

// The rows lie outside kernel memory, where plain loops are faster than copying them in.

/** Σ factors[k] × rows[k]. */
export function combination(rows: readonly Float64Array[], factors: Float64Array): Float64Array {
  const result = new Float64Array(rows[0].length);
  for (let k = 0; k < rows.length; k++) {
    const [row, factor] = [rows[k], factors[k]];
    for (let i = 0; i < row.length; i++) result[i] += factor * row[i];
  }
  return result;
}

/** The dot product of each row with x. */
export function products(rows: readonly Float64Array[], x: Float64Array): Float64Array {
  return Float64Array.from(rows, (row) => {
    let sum = 0;
    for (let i = 0; i < row.length; i++) sum += row[i] * x[i];
    return sum;
  });
}

/** Cholesky's method in place on the rows of a lower triangle, passing over vanishing pivots. */
function semidefiniteSolver(lower: Float64Array[]): (v: Float64Array) => Float64Array {
  const n = lower.length;
  const inverses = new Float64Array(n);
  const substitute = (v: Float64Array, count: number): void => {
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < i; j++) v[i] -= lower[i][j] * v[j];
      v[i] *= inverses[i];
    }
  };
  lower.forEach((row, i) => {
    substitute(row, i);
    const pivot = row.subarray(0, i).reduce((rest, entry) => rest - entry * entry, row[i]);
    inverses[i] = pivot > DEPENDENT_PIVOT * row[i] ? 1 / Math.sqrt(pivot) : 0;
  });
  return (v) => {
    const x = v.slice();
    substitute(x, n);
    for (let i = n - 1; i >= 0; i--) {
      x[i] *= inverses[i];
      for (let j = 0; j < i; j++) x[j] -= lower[i][j] * x[i];
    }
    return x;
  };
}
