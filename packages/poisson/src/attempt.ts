import { pullBack, trueCells } from '@seqls/curved';
import { withSystems } from '@seqls/elements';
import { examine, type Setting } from '@seqls/estimate';
import { InputError } from '@seqls/mesh';
import { bindProblem } from '@seqls/problem';
import { assess, type Assessment } from './assessment.ts';
import type { Clock } from './clock.ts';
import type { ChosenFlux } from './flux/choice.ts';
import type { Domain } from './geometry/domain.ts';
import { findFluxWithin } from './geometry/flux.ts';
import { findPressure, type PressureStep } from './pressure.ts';
import type { Choices } from './problem/problem.ts';

/** The solution on one mesh. */
export interface Attempt {
  readonly domain: Domain;
  readonly setting: Setting;
  readonly flux: ChosenFlux;
  readonly pressure?: PressureStep;
  readonly assessment?: Assessment;
}

/** The method on one mesh: first the flux, then the pressure, and then what is known of their error. */
export function attemptOn(domain: Domain, choices: Choices, clock: Clock): Promise<Attempt> {
  const { mesh, curved } = domain;
  return withSystems(undefined, async (systems) => {
    clock.cells = mesh.cellCount;
    clock.stage('setup');
    const equation = bindProblem(mesh, choices, curved && (() => trueCells(curved)));
    const missing = (
      ['density', 'reaction', 'points', 'floating', 'periodic', 'contacts'] as const
    ).find((key) => equation[key]);
    if (missing) throw new InputError(`No method takes the equation's "${missing}".`);
    const setting = await examine(curved ? pullBack(equation, curved) : equation, choices);
    const context = { setting, choices, clock, systems };
    const flux = await findFluxWithin(context);
    const pressure = await findPressure(context, flux);
    const assessment =
      choices.estimate === false ? undefined : await assess(context, flux, pressure);
    return { domain, setting, flux, pressure, assessment };
  });
}
