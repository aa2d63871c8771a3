import { probeVector, WORST_CONDITION } from '../rounding.ts';
import type { Arena } from '../runtime/arena.ts';

/** A pivot below this fraction of its diagonal entry may be nothing but gathered rounding errors. */
const SUSPECT = 1e-4;

/**
 * The last pivot of a large singular matrix can come out far above the rounding error of one entry.
 * So where a pivot is small, a step of inverse iteration bounds the least eigenvalue of A scaled to
 * a unit diagonal. Returns the column with the smallest pivot if that eigenvalue is lost, or else −1.
 */
export function lostPivot(
  diagonal: Float64Array,
  ratios: Float64Array,
  solveInPlace: (x: Float64Array) => void,
  arena: Arena,
): number {
  let weakest = 0;
  for (let j = 1; j < ratios.length; j++) if (ratios[j] < ratios[weakest]) weakest = j;
  if (!(ratios[weakest] < SUSPECT)) return -1;
  const x = arena.float64(diagonal.length);
  const probe = probeVector(x.length);
  for (let j = 0; j < x.length; j++) x[j] = Math.sqrt(diagonal[j]) * probe[j];
  solveInPlace(x);
  let energy = 0;
  let size = 0;
  for (let j = 0; j < x.length; j++) {
    const scaled = Math.sqrt(diagonal[j]) * x[j];
    energy += scaled * probe[j];
    size += scaled ** 2;
  }
  return size < WORST_CONDITION * energy ? -1 : weakest;
}
