import type { Norm, StudyRow } from '@seqls/poisson/studies';
import { count, fixed, scientific } from './numbers.ts';

export const NORM_NAMES: Readonly<Record<Norm, string>> = {
  fluxL2: 'flux L2',
  fluxEnergy: 'flux energy',
  fluxDls: 'flux DLS',
  pressureL2: 'u L2',
  pressureEnergy: 'u energy',
};

/** An error and its order, as two cells of a table. */
export function errorCells({ errors, orders }: StudyRow, norm: Norm): string[] {
  return [scientific(errors[norm] ?? NaN), fixed(orders[norm])];
}

/** What a gauge shows of the row that has just ended. */
export function rowLine({ degree, level, cells, errors }: StudyRow): string {
  const error = scientific(errors.fluxL2 ?? NaN);
  return `degree ${degree}, level ${level}: ${count(cells)} cells, flux error ${error}`;
}

/** A row with all its digits, by the names of CSV columns. */
export function rowRecord(
  row: StudyRow,
  norms: readonly Norm[],
): Record<string, number | undefined> {
  const { degree, level, cells, unknowns, errors, orders, seconds } = row;
  const figures = norms.flatMap((norm) => [
    [norm, errors[norm]],
    [`${norm}Order`, orders[norm]],
  ]);
  return {
    degree,
    level,
    cells,
    fluxUnknowns: unknowns.flux,
    pressureUnknowns: unknowns.pressure,
    ...Object.fromEntries(figures),
    seconds,
  };
}
