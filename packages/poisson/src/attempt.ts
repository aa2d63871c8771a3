import { type Estimate, estimateError, examine } from '@seqls/flux';
import type { Mesh } from '@seqls/mesh';
import { bindProblem } from '@seqls/problem';
import type { Clock } from './clock.ts';
import { type FluxStep, methods } from './methods.ts';
import type { Choices } from './problem.ts';

/** The flux on one mesh. */
export interface Attempt {
  readonly flux: FluxStep;
  readonly estimate?: Estimate;
  /** The estimated error over the flux's norm, or 0 with no estimate. */
  readonly relative: number;
}

export async function attemptOn(mesh: Mesh, choices: Choices, clock: Clock): Promise<Attempt> {
  clock.cells = mesh.cellCount;
  clock.stage('setup');
  const setting = await examine(bindProblem(mesh, choices), choices);
  const flux = await methods[choices.method](setting, choices, clock);
  if (choices.estimate === false) return { flux, relative: 0 };
  const estimate = await estimateError(
    setting,
    flux.approximation,
    flux.balance,
    clock.stage('estimate'),
  );
  const { error, norm } = estimate;
  // Where the pressure is constant, the flux and its error are both rounding noise.
  const level = flux.balance.levels.reduce((most, u) => Math.max(most, Math.abs(u)), 0);
  const noise = flux.setting.scales.conductivity.reduce(
    (total, kappa, cell) =>
      total + (1e-13 * kappa * level) ** 2 * mesh.cellMeasures[cell] ** (1 - 2 / mesh.dim),
    0,
  );
  return {
    flux,
    estimate,
    relative: error > 0 && norm ** 2 > noise ? error / norm : Number(error ** 2 > noise),
  };
}
