/** The relative rounding error that a pivot may carry once so many columns have had a part in it. */
export function noiseOf(columns: number): number {
  return Number.EPSILON * (8 * Math.sqrt(columns));
}
