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
  /** Set if the cells that cause the error are too small for their coordinates to be split. */
  readonly stuck?: boolean;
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
  if (error === 0 || isNoise(flux, error)) return { flux, estimate, relative: 0 };
  return { flux, estimate, relative: norm > 0 ? error / norm : 1 };
}

/** Whether the pressure is constant, so that the flux and its error are both due to rounding. */
function isNoise({ setting, balance: { levels } }: FluxStep, error: number): boolean {
  const { dim, faceCells, cellMeasures } = setting.equation.mesh;
  const rounding = 1e-13 * levels.reduce((most, u) => Math.max(most, Math.abs(u)), 0);
  for (let i = 0; i < faceCells.length; i += 2) {
    if (faceCells[i + 1] < 0) continue;
    if (Math.abs(levels[faceCells[i]] - levels[faceCells[i + 1]]) > rounding) return false;
  }
  const noise = setting.scales.conductivity.reduce(
    (total, kappa, cell) => total + (kappa * rounding) ** 2 * cellMeasures[cell] ** (1 - 2 / dim),
    0,
  );
  return error ** 2 <= noise;
}
