import { orthonormalAt, peaksOf, pointsOf, type Pressure, valuesAt } from '@seqls/elements';
import { cellTotal } from '@seqls/mesh/parts';
import { simplexRule } from '@seqls/spaces';
import { correctionsOf } from '../functionals/corrections.ts';
import { functionalError, imbalancesOf } from '../functionals/error.ts';
import type { Gap } from '../gap.ts';
import { bulkNorm, productOfGaps } from './norms.ts';
import { type Rival, rivalOf } from './rival.ts';

/**
 * As `functionalError`, for both readings of unsettled walls. The other has a correction and a radius of its
 * own. Each simplex's part in the change of the correction counts by its magnitude, so no two can cancel.
 */
export function errorEitherWay(
  own: Gap,
  adjoint: Gap,
  imbalances: Float64Array,
): ReturnType<typeof functionalError> {
  const error = functionalError(own, adjoint, imbalances);
  const [rival, ofAdjoint] = [own, adjoint].map(rivalOf);
  if (!rival || !ofAdjoint) return error;
  const before = correctionsOf(own, adjoint);
  const shifts = correctionsOf(rival.gap, ofAdjoint.gap).map((after, cell) => after - before[cell]);
  const means = addSources(own, rival.gap, adjoint.pressure, shifts);
  const ofTotals = lessTotals(rival, adjoint, means, shifts);
  const { radius } = functionalError(rival.gap, ofAdjoint.gap, imbalancesOf(rival.gap));
  const shift = cellTotal(own.flux.elements.mesh, shifts.map(Math.abs)) + ofTotals;
  const more = shift + Math.max(0, radius - productOfGaps(own, adjoint));
  return { ...error, radius: error.radius + more, ofWalls: error.ofWalls + more };
}

/** Adds ∫z times the change of the source's projection. Gives the mean of z on each simplex. */
function addSources(own: Gap, other: Gap, z: Pressure, shifts: Float64Array): Float64Array {
  const { mesh, degree } = z.elements;
  const [before, after] = [own, other].map(({ flux }) => flux.data.moments);
  const rule = simplexRule(mesh.dim, degree + z.degree);
  const { rows, columns, values: table } = orthonormalAt(degree, pointsOf(rule));
  const values = valuesAt(z, rule);
  function momentOf(cell: number, j: number): number {
    let sum = 0;
    for (let q = 0; q < columns; q++)
      sum += rule.weights[q] * table[columns * j + q] * values[columns * cell + q];
    return sum;
  }
  for (let i = 0; i < before.length; i++) {
    const cell = Math.floor(i / rows);
    if (after[i] !== before[i]) shifts[cell] += (after[i] - before[i]) * momentOf(cell, i % rows);
  }
  return shifts.map((_, cell) => momentOf(cell, 0));
}

/**
 * What a total gains in one place it loses all over, where z counts with its mean. This takes that from
 * the shifts, and gives a bound on the rest, which is of the second order.
 */
function lessTotals(rival: Rival, adjoint: Gap, means: Float64Array, shifts: Float64Array): number {
  if (rival.totals.length === 0) return 0;
  const { elements } = adjoint.flux;
  const { mesh } = elements;
  const peaks = peaksOf(adjoint.pressure);
  let rest = cellTotal(
    mesh,
    rival.restoring.map((effect, cell) => effect * bulkNorm(adjoint, cell)),
  );
  for (const { cells, flows, changes, share } of rival.totals) {
    const total = (of: (site: number) => number): number =>
      cellTotal(
        mesh,
        flows.map((_, site) => of(site)),
        cells,
      );
    const whole = total((k) => flows[k]);
    const mean = whole && total((k) => flows[k] * means[cells[k]]) / whole;
    cells.forEach((cell, k) => (shifts[cell] -= changes[k] * mean));
    rest += share * total((k) => Math.abs(changes[k]) * (peaks[cells[k]] + Math.abs(mean)));
  }
  return rest;
}
