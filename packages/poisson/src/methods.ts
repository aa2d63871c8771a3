import { partsOf, solveDls } from '@seqls/dls';
import {
  type Approximation,
  type Balance,
  balanceFlows,
  balanceFlux,
  cornerDamping,
  corrected,
  type Setting,
  solveFlux,
  wallTrace,
} from '@seqls/flux';
import { pressureSpaces, solvePressure } from '@seqls/pressure';
import { type Evaluator, evaluator, type Piecewise } from '@seqls/spaces';
import type { Clock } from './clock.ts';
import type { Choices } from './problem.ts';
import type { Report } from './report.ts';

/** What either method has found once it has the flux. */
export interface FluxStep {
  readonly setting: Setting;
  readonly approximation: Approximation;
  readonly balance: Balance;
  readonly unknowns: number;
  readonly solvers: Report['solvers'];
  readonly warnings: readonly string[];
  /** Writes ∇u from place 1 on. */
  readonly gradientAt: Evaluator;
  /** Goes on to the pressure, which adaptivity needs only on its last mesh. */
  pressure(): Promise<PressureStep | undefined>;
}

export interface PressureStep {
  /** Its first polynomial is the pressure. */
  readonly field: Piecewise;
  readonly space: string;
  readonly continuous: boolean;
  readonly unknowns: number;
  readonly solvers: Report['solvers'];
  readonly warnings: readonly string[];
}

/** First the flux, and then the pressure from it. */
async function sequential(setting: Setting, choices: Choices, monitor: Clock): Promise<FluxStep> {
  const { equation, scales, scheme } = setting;
  const { solver, pressure: choice } = choices;
  const flux = await solveFlux(setting, { solver, monitor });
  const balanced = await balanceFlux(setting, flux.potential, {
    graded: monitor.steps.length > 0,
    tick: monitor.stage('balance'),
  });
  const { approximation, balance } = balanced;
  const { unknowns, warnings } = flux;

  async function pressure(): Promise<PressureStep | undefined> {
    if (choice === 'none') return undefined;
    const space = typeof choice === 'function' ? choice : pressureSpaces[choice];
    // From a flux that balances the source, the pressure's long waves are of second order.
    const potential = scheme === 'robust' ? corrected(setting, balanced) : balanced.potential;
    const data = { equation, scales, potential, trace: wallTrace(setting, balanced) };
    const options = {
      degree: choices.pressureDegree ?? choices.degree,
      space,
      scheme,
      solver,
      monitor,
    };
    const found = await solvePressure(data, options);
    return { ...found, field: found.pressure, solvers: { pressure: found.solver } };
  }

  const solvers = { flux: flux.solver };
  return {
    setting,
    approximation,
    balance,
    unknowns,
    solvers,
    warnings,
    gradientAt: evaluator(balanced.potential),
    pressure,
  };
}

/** Both at once. The robust scheme measures lengths by the domain's, and gives way at corners. */
async function dls(setting: Setting, choices: Choices, monitor: Clock): Promise<FluxStep> {
  const { equation, scales, features, degree, scheme } = setting;
  const { mesh } = equation;
  const remedies = scheme === 'robust' && {
    length: scales.length / Math.sqrt(mesh.dim),
    damping: cornerDamping(mesh, scales, features.corners),
  };
  const { fields, unknowns, solver } = await solveDls(equation, {
    degree,
    scales,
    ...remedies,
    solver: choices.solver,
    monitor,
  });
  const parts = partsOf(fields);
  const approximation = {
    potential: parts.pressure,
    gradient: parts.gradient,
    degree,
    exactGradient: false,
  };
  const components = Array.from({ length: mesh.dim }, (_, axis) => evaluator(fields, 1 + axis));
  const jet = new Float64Array(1 + mesh.dim);
  const pressure = {
    field: fields,
    space: 'discontinuous',
    continuous: false,
    unknowns: unknowns.pressure,
  };
  return {
    setting,
    approximation,
    balance: await balanceFlows(setting, approximation, monitor.stage('balance')),
    unknowns: unknowns.flux,
    solvers: { dls: solver },
    warnings: [],
    gradientAt(cell, point, out) {
      for (let axis = 0; axis < mesh.dim; axis++) {
        components[axis](cell, point, jet);
        out[1 + axis] = jet[0];
      }
    },
    pressure: async () => ({ ...pressure, solvers: {}, warnings: [] }),
  };
}

export const methods = { sequential, dls };
