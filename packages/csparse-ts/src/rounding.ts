/** The relative rounding error of a result that so many terms have had a part in. */
export function noiseOf(terms: number): number {
  return 8 * Number.EPSILON * Math.sqrt(terms);
}

/** A condition number beyond which rounding the entries alone could make a matrix singular. */
export const WORST_CONDITION = 0.5 / Number.EPSILON;

/** Entries from 1 up to 2 in no pattern, so that the vector has a share of every null vector. */
export function probeVector(n: number): Float64Array {
  const vector = new Float64Array(n);
  for (let i = 0, state = 1; i < n; i++)
    vector[i] = 1 + (state = (state * 48271) % 2147483647) / 2147483647;
  return vector;
}
