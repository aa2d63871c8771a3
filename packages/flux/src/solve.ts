import {
  flowTerms,
  differenceTerms,
  twoPointNetwork,
  type Setting,
  type TwoPointData,
} from '@seqls/estimate';
import {
  assemble,
  assembleLoad,
  faceForm,
  type Functional,
  functionOf,
  minimizer,
  type Monitor,
  type SolverChoice,
  type SolverReport,
  type System,
  value,
} from '@seqls/assembly';
import { type PatchSpace, patchSpace } from '@seqls/reconstruction';
import type { CellBases, Piecewise } from '@seqls/spaces';
import { normalFlux, robinTerms } from './boundary.ts';
import { type FaceForms, fluxConstraints } from './constraints.ts';
import { fluxFunctional, ruleFor } from './functional.ts';
import { fluxPreconditioner } from './preconditioner.ts';
import { remediesFor } from './remedies.ts';
import { settleRobinFlows } from './robin.ts';
import { type Weights, weightsOf } from './weights.ts';

export interface FluxOptions {
  readonly solver?: SolverChoice;
  readonly monitor?: Monitor;
}

export interface FluxSolution {
  /** A polynomial on each cell whose gradient approximates ∇u. The flux is κ times that. */
  readonly potential: Piecewise;
  /** The degree of the gradient, which a small mesh may have lowered. */
  readonly degree: number;
  readonly unknowns: number;
  readonly solver: SolverReport;
  readonly warnings: readonly string[];
}

/** The first step of the method: minimises the flux functional over the irrotational patch space. */
export async function solveFlux(
  setting: Setting,
  { solver = 'auto', monitor }: FluxOptions = {},
): Promise<FluxSolution> {
  const { equation, scales, singularities, scheme, degree } = setting;
  const { mesh, interfaces: barriers } = equation;
  const { damping, freedoms, warnings } = remediesFor(equation, scales, singularities, scheme);
  const twoPoint = await setting.twoPoint();
  const weights = weightsOf(mesh, scales, damping);
  const owned: { dispose(): void }[] = [];
  const own = <T extends { dispose(): void }>(resource: T): T => (
    owned.unshift(resource),
    resource
  );
  try {
    const tick = monitor?.stage?.('fit');
    const metrics = scheme === 'robust' ? scales.metrics : undefined;
    const space = own(
      await patchSpace(mesh, { kind: 'irrotational', degree, scheme, barriers, metrics, tick }),
    );
    const averaged = averagedFaces(setting, twoPoint, space);
    const enough = sufficientRule(setting, space);
    const functionalOn = (on: CellBases): Functional => [
      ...fluxFunctional(on, equation, weights, averaged, Math.min(ruleFor(on, equation), enough)),
      ...robinTerms(on, equation, weights, averaged),
    ];
    const system = await assemble(space, functionalOn(space), {
      tick: monitor?.stage?.('flux assembly'),
    });
    own(system.matrix);
    await monitor?.system?.('flux', system);

    const solving = monitor?.stage?.('flux solve');
    const constrained = freedoms.cuts.length + freedoms.leaks.length > 0;
    const robin = twoPoint.robinFaces.length > 0;
    const forms = constrained || robin ? await faceForms(twoPoint, space) : undefined;
    const constraints =
      forms && constrained
        ? fluxConstraints(
            freedoms,
            system,
            twoPoint,
            own(twoPointNetwork(twoPoint, { insulateRobin: true })),
            forms,
          )
        : undefined;
    const shift = constraints && massShift(setting, system, damping);
    // A constant has no divergence, unless the conductivity varies within the cell.
    const lowOrder = (on: CellBases): Functional =>
      functionalOn(on).filter((term) => term.on !== 'cells' || !equation.cellwiseConstant);
    const engine = own(
      await minimizer(system, {
        solver,
        constraints,
        shift,
        accuracy: scales.accuracy,
        preconditioner: () => fluxPreconditioner(system, lowOrder, shift),
        tick: solving,
      }),
    );

    let x: Float64Array | undefined;
    async function solveWith(robinFlows: Float64Array, reduction?: number): Promise<Float64Array> {
      const load = robin
        ? await withRobinFlows(setting, system, weights, averaged, robinFlows)
        : system;
      x = await engine.minimize({
        ...load,
        values: constraints?.values(robinFlows),
        start: x,
        reduction,
      });
      return functionOf(system, x).coefficients;
    }
    const coefficients = await solveWith(
      forms && robin
        ? await settleRobinFlows(twoPoint, forms, scales.accuracy / 10, (flows) =>
            solveWith(flows, 1e-3),
          )
        : new Float64Array(mesh.faceCount),
    );

    return {
      potential: { mesh, basis: space.basis, frames: space.frames, coefficients },
      degree: space.degree,
      unknowns: system.load.length - (space.idleUnknowns?.length ?? 0),
      solver: { kind: engine.kind, steps: engine.steps },
      warnings: [...warnings, ...space.warnings],
    };
  } finally {
    owned.forEach((resource) => resource.dispose());
  }
}

/** A cell without a patch has more unknowns than the means on its faces can fix. */
function averagedFaces(
  { scheme, equation }: Setting,
  twoPoint: TwoPointData,
  { freeCells }: PatchSpace,
): Set<number> {
  const { boundaryFaces, faceCells } = equation.mesh;
  const free = new Set(freeCells);
  const walls = scheme === 'paper' ? equation.robin.faces : [...boundaryFaces, ...twoPoint.chords];
  return new Set(
    walls.filter((face) => !free.has(faceCells[2 * face]) && !free.has(faceCells[2 * face + 1])),
  );
}

/**
 * Patches have far fewer unknowns than there are residuals, so a rule need not integrate their
 * squares. One of degree m + 1 finds the mean of their leading term, and gives the same error.
 */
function sufficientRule({ scheme, equation }: Setting, { freeCells, degree }: PatchSpace): number {
  if (scheme === 'paper' || freeCells.length > 0) return Infinity;
  return degree + (equation.cellwiseConstant ? 1 : 2);
}

async function faceForms(twoPoint: TwoPointData, space: CellBases): Promise<FaceForms> {
  const { equation } = twoPoint;
  const rule = ruleFor(space, equation);
  const flux = normalFlux(space, equation);
  return {
    differences: await faceForm(space, differenceTerms(twoPoint, value(space), flux, rule)),
    flows: await faceForm(space, flowTerms(twoPoint, flux, rule)),
  };
}

async function withRobinFlows(
  { equation }: Setting,
  system: System,
  weights: Weights,
  averaged: ReadonlySet<number>,
  flows: Float64Array,
): Promise<{ load: Float64Array; constant: number }> {
  const densities = flows.map((flow, face) => flow / equation.mesh.faceMeasures[face]);
  const added = await assembleLoad(
    system,
    robinTerms(system.space, equation, weights, averaged, densities),
  );
  return {
    load: added.load.map((entry, i) => entry + system.load[i]),
    constant: added.constant + system.constant,
  };
}

/** A hundredth of ∫κ|g|²/L², well below the functional on any field that the constraints allow. */
function massShift(
  { equation, scales }: Setting,
  { rows }: System,
  damping: Float64Array,
): Float64Array {
  const shift = new Float64Array(rows.length);
  equation.mesh.cellMeasures.forEach((size, cell) => {
    shift[rows[cell]] =
      (0.01 * size * damping[cell] * scales.conductivity[cell]) / scales.length ** 2;
  });
  return shift;
}
