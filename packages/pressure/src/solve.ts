import {
  assemble,
  functionOf,
  minimizer,
  type Monitor,
  piecesOf,
  pinTerm,
  withZeroMeans,
  type SolverChoice,
  type SolverReport,
  spacePreconditioner,
} from '@seqls/assembly';
import type { Scheme } from '@seqls/reconstruction';
import { checkContinuity, type Piecewise } from '@seqls/spaces';
import { checkData, checkLevels } from './checks.ts';
import { type PressureData, pressureFunctional } from './functional.ts';
import { withMeansOf } from './means.ts';
import { robinTerm } from './robin.ts';
import { checkShape, type PressureSpace, pressureSpaces } from './spaces.ts';

export interface PressureOptions {
  readonly degree: number;
  readonly space?: PressureSpace;
  readonly scheme?: Scheme;
  readonly solver?: SolverChoice;
  readonly monitor?: Monitor;
}

export interface PressureSolution {
  readonly pressure: Piecewise;
  /** The name of its space. */
  readonly space: string;
  readonly continuous: boolean;
  readonly unknowns: number;
  readonly solver: SolverReport;
  readonly warnings: readonly string[];
}

/** The second step of the method. Where nothing fixes the pressure's level, its mean is zero. */
export async function solvePressure(
  data: PressureData,
  options: PressureOptions,
): Promise<PressureSolution> {
  checkData(data);
  const { equation, scales, trace, reference } = data;
  const { mesh, interfaces, dirichlet } = equation;
  const {
    degree,
    space: make = pressureSpaces.auto,
    scheme = 'robust',
    solver = 'auto',
    monitor,
  } = options;
  const assembling = monitor?.stage?.('pressure assembly');
  const space = await make(mesh, degree, { scheme, interfaces });
  const owned: { dispose?(): void }[] = [space];
  try {
    checkShape(space, mesh);
    if (!Object.values<PressureSpace>(pressureSpaces).includes(make)) checkContinuity(space);
    const robin = await robinTerm(space, data);
    const pieces = piecesOf(mesh, dirichlet.faces, robin.sites, ...(trace ? [trace.faces] : []));
    if (!trace) checkLevels(equation, pieces);
    const functional = [...pressureFunctional(space, data), robin, pinTerm(pieces, space, scales)];
    const system = await assemble(space, functional, { tick: assembling });
    owned.unshift(system.matrix);
    await monitor?.system?.('pressure', system);

    const engine = await minimizer(system, {
      solver,
      accuracy: scales.accuracy,
      preconditioner: () => spacePreconditioner(system),
      tick: monitor?.stage?.('pressure solve'),
    });
    owned.unshift(engine);
    const fit = functionOf(system, await engine.minimize(system));
    const pressure = await (reference
      ? withMeansOf(pieces, fit, reference)
      : withZeroMeans(pieces, fit));
    return {
      pressure,
      space: space.name,
      continuous: space.continuous,
      unknowns: engine.unknowns ?? system.load.length,
      solver: { kind: engine.kind, steps: engine.steps },
      warnings: space.warnings ?? [],
    };
  } finally {
    owned.forEach((resource) => resource?.dispose?.());
  }
}
