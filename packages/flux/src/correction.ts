import {
  approximationOf,
  equilibrateOn,
  withNetwork,
  type Equilibration,
  type Setting,
  type TwoPointData,
} from '@seqls/estimate';
import type { EquilibratedFlux } from './equilibrated.ts';
import { part, type Tick } from '@seqls/assembly';
import type { Piecewise } from '@seqls/spaces';
import { descent } from './descent.ts';

/** Further corrections would balance the flows at the cost of the flux's smoothness. */
const MOST_CORRECTIONS = 3;

/** Correcting goes on while it divides the energy of the corrections by this much. */
const LEAST_GAIN = 1.1;

/**
 * Least squares conserves nothing exactly. Where a corner, a small hole or a material is barely
 * resolved, the flux leaks, and that error spreads over the domain. The balance finds it, so on
 * such problems the robust scheme takes it out, for as long as that pays. So it does on a `graded`
 * mesh, where the errors of neighbouring cells no longer cancel.
 */
export function correctFlux(
  setting: Setting,
  potential: Piecewise,
  { graded = false, tick }: { graded?: boolean; tick?: Tick } = {},
): Promise<EquilibratedFlux> {
  const { scheme, singularities, scales } = setting;
  const smooth =
    !graded &&
    singularities.corners.length + singularities.kinks.length === 0 &&
    scales.contrast === 1;
  const rounds = scheme === 'paper' ? 0 : MOST_CORRECTIONS;
  return withNetwork(setting, async (net) => {
    async function balanced(field: Piecewise, round: number): Promise<EquilibratedFlux> {
      const approximation = approximationOf(field);
      const progress = part(tick, round / (rounds + 1), (round + 1) / (rounds + 1));
      const balance = await equilibrateOn(net, setting, approximation, progress);
      return { potential: field, approximation, balance };
    }

    const twoPoint = await setting.twoPoint();
    let best = await balanced(potential, 0);
    if (smooth && !leaksBadly(twoPoint, best.balance)) return best;
    const descend = descent(twoPoint);
    for (let round = 1; round <= rounds; round++) {
      const before = best.balance.energy;
      best = descend(best, await balanced(corrected(setting, best), round));
      if (!(before > LEAST_GAIN * best.balance.energy)) break;
    }
    return best;
  });
}

/** Whether the corrections exceed a tenth of the flows, as they do in an unresolved layer. */
function leaksBadly({ resistances }: TwoPointData, { flows, energy }: Equilibration): boolean {
  let total = 0;
  for (let i = 0; i < resistances.length; i++) total += flows[i >> 1] ** 2 * resistances[i];
  return energy > 0.01 * total;
}

/**
 * The potential whose flux has gained, on each cell, the mean of a field with the balance's
 * corrections as its face flows: Σ correction × (face centroid − cell centroid) / |K|.
 */
export function corrected(
  { scales }: Setting,
  { potential, balance }: EquilibratedFlux,
): Piecewise {
  const { mesh, basis, frames } = potential;
  const { dim, cellFaces, faceCells, faceCentroids, cellCentroids, cellMeasures } = mesh;
  const coefficients = potential.coefficients.slice();
  // The flux of the monomial ξ_a is κ times row a of the frame. In 2D the third row is idle.
  const fluxes = Float64Array.of(0, 0, 0, 0, 0, 0, 0, 0, 1);
  const change = new Float64Array(3);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    change[0] = change[1] = change[2] = 0;
    for (let k = cellFaces.offsets[cell]; k < cellFaces.offsets[cell + 1]; k++) {
      const face = cellFaces.indices[k];
      const flow = (faceCells[2 * face] === cell ? 1 : -1) * balance.corrections[face];
      for (let c = 0; c < dim; c++) {
        change[c] +=
          (flow * (faceCentroids[dim * face + c] - cellCentroids[dim * cell + c])) /
          cellMeasures[cell];
      }
    }
    for (let a = 0; a < dim; a++) {
      const row = (cell * dim + a) * dim;
      for (let c = 0; c < dim; c++) {
        let flux = scales.tensors ? 0 : scales.conductivity[cell] * frames[row + c];
        for (let b = 0; scales.tensors && b < dim; b++)
          flux += scales.tensors[c * dim + b][cell] * frames[row + b];
        fluxes[3 * a + c] = flux;
      }
    }
    const determinant = triple(fluxes, 0, fluxes, 3, 6);
    for (let a = 0; a < dim; a++) {
      coefficients[cell * basis.size + a] +=
        triple(change, 0, fluxes, (3 * a + 3) % 9, (3 * a + 6) % 9) / determinant;
    }
  }
  return { ...potential, coefficients };
}

/** The triple product of the vector at `u[i]` with those at `v[j]` and `v[k]`, for Cramer's rule. */
function triple(u: Float64Array, i: number, v: Float64Array, j: number, k: number): number {
  return (
    u[i] * (v[j + 1] * v[k + 2] - v[j + 2] * v[k + 1]) +
    u[i + 1] * (v[j + 2] * v[k] - v[j] * v[k + 2]) +
    u[i + 2] * (v[j] * v[k + 1] - v[j + 1] * v[k])
  );
}
