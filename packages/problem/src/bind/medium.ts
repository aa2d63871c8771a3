import type { Equation, Field } from '../equation.ts';
import { valueOf } from '../formula/expression.ts';
import { counted, pointText } from '../mistakes.ts';
import type { Binder } from './binder.ts';
import { conductivityDivergence, conductivityPiece, type Kappa } from './conductivity.ts';
import { piecewise } from './field.ts';
import { cellTable } from './inputs.ts';
import { Behaviour, centralValues, classifyCells, findInterfaces } from './jumps.ts';
import { type ByCell, byCell } from './materials.ts';

/** κ as the equation has it: smooth inside every cell. */
export interface Medium extends Pick<
  Equation,
  'conductivity' | 'conductivityDivergence' | 'cellwiseConstant' | 'interfaces'
> {
  readonly kappa: ByCell<Kappa>;
}

/** Undefined after a mistake. */
export function bindMedium(binder: Binder, given: ByCell<Kappa>): Medium | undefined {
  const { mesh } = binder;
  const components = given.items.reduce((most, { entries }) => Math.max(most, entries.length), 1);
  const pieces = given.items.map((item) =>
    binder.attempt(() => conductivityPiece(binder, item, components)),
  );
  if (pieces.includes(undefined)) return undefined;

  return binder.attempt(() => {
    const asGiven = piecewise(components, given, pieces);
    const kappa = given.items.every(isConstant) ? given : heldOnCells(binder, given, asGiven);
    const { items, parts } = kappa;
    const conductivity =
      kappa === given
        ? asGiven
        : piecewise(
            components,
            kappa,
            items.map((item) => conductivityPiece(binder, item, components)),
          );
    const divergences = items.map((item) => binder.limits(conductivityDivergence(item, mesh.dim)));
    return {
      kappa,
      conductivity,
      conductivityDivergence: piecewise(mesh.dim, kappa, divergences),
      cellwiseConstant: items.every((item) => isConstant(item) || item.key === HELD),
      interfaces: findInterfaces(
        mesh,
        conductivity,
        (a, b) => parts[a] !== parts[b] || items[parts[a]].mayJump,
      ),
    };
  });
}

/** The key of the κ that is read from a table of cells. No mistake can arise in it. */
const HELD = '';

function isConstant({ entries }: Kappa): boolean {
  return entries.every(({ expression }) => valueOf(expression) !== undefined);
}

/** Where κ is flat on a cell, or jumps inside it, the cell takes the value at its centroid. */
function heldOnCells(binder: Binder, given: ByCell<Kappa>, field: Field): ByCell<Kappa> {
  const { mesh } = binder;
  const table = centralValues(mesh, field);
  const suspects: number[] = [];
  given.parts.forEach((part, cell) => given.items[part].mayJump && suspects.push(cell));
  if (suspects.length === 0) return given;

  const behaviours = classifyCells(mesh, field, suspects);
  warnOfCuts(
    binder,
    given,
    suspects.filter((cell) => behaviours[cell] === Behaviour.cut),
  );
  const entries = table.map((column) => ({ key: HELD, label: 'κ', expression: cellTable(column) }));
  return byCell(
    mesh.cellCount,
    (cell) => (behaviours[cell] === Behaviour.smooth ? given.parts[cell] : -1),
    (part) => given.items[part] ?? { key: HELD, entries, mayJump: true },
  );
}

function warnOfCuts(
  { mesh, warnings }: Binder,
  given: ByCell<Kappa>,
  cut: readonly number[],
): void {
  for (const part of new Set(cut.map((cell) => given.parts[cell]))) {
    const cells = cut.filter((cell) => given.parts[cell] === part);
    const centre = pointText(
      mesh.cellCentroids.subarray(cells[0] * mesh.dim, (cells[0] + 1) * mesh.dim),
    );
    warnings.push(
      `${given.items[part].key} jumps inside ${counted(cells.length, 'cell')}, as near ${centre}: the mesh does not follow the material. ` +
        'Each such cell takes the value at its centre, which is accurate to first order only. Put mesh faces on the interface.',
    );
  }
}
