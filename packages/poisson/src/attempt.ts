import { withSystems } from '@seqls/elements';
import { examine, type Setting } from '@seqls/estimate';
import { InputError, type Mesh } from '@seqls/mesh';
import { bindProblem } from '@seqls/problem';
import { assess, type Assessment } from './assessment.ts';
import type { Clock } from './clock.ts';
import { type ChosenFlux, findFlux } from './flux/choice.ts';
import { findPressure, type PressureStep } from './pressure.ts';
import type { Choices } from './problem/problem.ts';

/** The solution on one mesh. */
export interface Attempt {
  readonly setting: Setting;
  readonly flux: ChosenFlux;
  readonly pressure?: PressureStep;
  readonly assessment?: Assessment;
}

/** The method on one mesh: first the flux, then the pressure, and then what is known of their error. */
export function attemptOn(mesh: Mesh, choices: Choices, clock: Clock): Promise<Attempt> {
  return withSystems(undefined, async (systems) => {
    clock.cells = mesh.cellCount;
    clock.stage('setup');
    const equation = bindProblem(mesh, choices);
    const missing = (
      ['density', 'reaction', 'points', 'floating', 'periodic', 'contacts'] as const
    ).find((key) => equation[key]);
    if (missing) throw new InputError(`No method takes the equation's "${missing}".`);
    const setting = await examine(equation, choices);
    const context = { setting, choices, clock, systems };
    const flux = await findFlux(context);
    const pressure = await findPressure(context, flux);
    const assessment =
      choices.estimate === false ? undefined : await assess(context, flux, pressure);
    return { setting, flux, pressure, assessment };
  });
}
