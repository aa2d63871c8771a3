import {
  type ContinuousPressure,
  continuousField,
  pressureSpaces,
  solveContinuousPressure,
  solvePressure,
} from '@seqls/pressure';
import type { Equation } from '@seqls/problem';
import type { Piecewise } from '@seqls/spaces';
import type { Context, FluxStep } from './flux/step.ts';
import type { Report } from './report/report.ts';

export interface PressureStep {
  /** On the cells or on their simplices, whichever the pressure is polynomial on. */
  readonly equation: Equation;
  /** Its first polynomial is the pressure. */
  readonly field: Piecewise;
  readonly space: string;
  readonly continuous: boolean;
  readonly unknowns: number;
  readonly solvers: Report['solvers'];
  readonly warnings: readonly string[];
  /** Set in the default space, whose functions take the Dirichlet data and so can prove a bound. */
  readonly conforming?: ContinuousPressure;
}

/** The second step, in the space that was asked for. */
export async function findPressure(
  context: Context,
  flux: FluxStep,
): Promise<PressureStep | undefined> {
  const { setting, choices, clock: monitor, systems } = context;
  const { pressure: choice, solver, scheme } = choices;
  const degree =
    choices.pressureDegree ?? (choice === 'auto' ? flux.pressureDegree : choices.degree);
  if (flux.pressure || choice === 'none') return flux.pressure;

  if ((choice === 'auto' || choice === 'lagrange') && !flux.fitsOnCells) {
    const found = await solveContinuousPressure(flux.conservative(), {
      degree,
      solver,
      monitor,
      systems,
    });
    return {
      equation: found.elements.equation,
      field: await continuousField(found),
      space: setting.equation.mesh.simplicial ? 'lagrange' : 'continuous',
      continuous: true,
      unknowns: found.unknowns,
      solvers: { pressure: found.solver },
      warnings: [],
      conforming: found,
    };
  }
  const space = typeof choice === 'function' ? choice : pressureSpaces[choice];
  const found = await solvePressure(await flux.pressureData(degree), {
    degree,
    space,
    scheme,
    solver,
    monitor,
  });
  return {
    ...found,
    equation: setting.equation,
    field: found.pressure,
    solvers: { pressure: found.solver },
  };
}
