import type { Mesh } from '@seqls/mesh';
import type { ProblemData } from '../data.ts';
import type { Equation } from '../equation.ts';
import { ProblemError } from '../mistakes.ts';
import { byArrayNames } from '../prepare.ts';
import { checkData } from '../schema/data.ts';
import { revolved } from './axisymmetry.ts';
import { Binder, type TrueCells } from './binder.ts';
import { bindBoundary } from './boundary.ts';
import { bindConditions } from './conditions.ts';
import { bindContacts, refusePointsOn } from './contacts.ts';
import { warnOfFluxJumps } from './continuity.ts';
import { settledOnLevels } from './levels.ts';
import { bindEvolving } from './evolving.ts';
import { bindFloating } from './floating.ts';
import { joinedSides } from './inflows.ts';
import { bindInterior } from './interior.ts';
import { bindMaterials } from './materials.ts';
import { bindMedium } from './medium.ts';
import { bindPeriodic, refuseBrokenJumps } from './periodic.ts';
import { bindPoints } from './points.ts';
import { openSheets } from './sheets.ts';
import { warnOfInsulatedValues } from './vanishing.ts';

/**
 * Resolves a problem's names on a mesh and prepares its formulas. Throws a `ProblemError` that
 * lists every mistake. Keys other than those of `ProblemData` are passed over. The mesh is one that
 * `prepareMesh` has returned for this data, or a refinement of it. If its cells stand for curved
 * ones, a region's `power` is spread over the `trueCells`, and point sources are sought in them.
 */
export function bindProblem(whole: Mesh, given: ProblemData, trueCells?: TrueCells): Equation {
  checkData({ ...given });
  const data = { instant: 0, ...given };
  const opened = openSheets(whole, data, trueCells);
  const { mesh } = opened;
  const binder = new Binder(mesh, data, trueCells);
  const exact = data.exact === undefined ? undefined : binder.read(data.exact, 'exact');
  const materials = bindMaterials(binder, byArrayNames(mesh, data));
  const medium = bindMedium(binder, materials.kappa);
  const conditions = bindConditions(binder, opened, data, exact);
  const evolving = bindEvolving(binder, data, materials, conditions);
  const points = bindPoints(binder, data.points);
  const floating = bindFloating(binder, conditions);
  const settled = settledOnLevels(binder, conditions);
  const contacts = binder.attempt(() => bindContacts(binder, opened, settled));
  if (contacts) refusePointsOn(binder, contacts, points);
  // Sides are matched only once it is certain which faces they have.
  const periodic =
    binder.mistakes.length > 0
      ? []
      : [...bindPeriodic(binder, conditions), ...joinedSides(opened, conditions.entries)];
  if (!medium || binder.mistakes.length > 0) throw new ProblemError(binder.mistakes);

  if (exact) warnOfFluxJumps(binder, medium, exact);
  const { kappa, ...conductivity } = medium;
  const equation = {
    mesh,
    ...conductivity,
    ...bindInterior(binder, { ...materials, kappa }, exact),
    ...bindBoundary(binder, settled, kappa),
    ...evolving,
    ...(points.length > 0 && { points }),
    ...(floating.length > 0 && { floating }),
    ...(periodic.length > 0 && { periodic }),
    ...(contacts && { contacts }),
    conditions: conditions.owners,
    conditionNames: conditions.entries.map(({ name }) => name),
    formulas: {
      data: binder.data,
      misfits: new Map([...opened.finder.misfits, ...binder.misfits]),
      stepsAtCurve: binder.stepsAtCurve,
      sampled: [...binder.sampled],
      obstacle: binder.obstacle ?? opened.finder.obstacle,
    },
    warnings: binder.warnings,
  };
  refuseBrokenJumps(equation, conditions);
  warnOfInsulatedValues(binder, equation);
  return data.axisymmetric ? revolved(equation) : equation;
}
