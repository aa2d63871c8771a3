import { crossingOf } from './crossing.ts';
import { ON_FACES } from './faces.ts';
import type { Loads } from './loads.ts';
import { piecesOf } from './pieces.ts';
import { meanError } from './quadrature.ts';
import { roughnessOfGreen } from './roughness.ts';
import { meanOf, ruleOn } from './rules.ts';
import { simplexOf } from './simplices.ts';
import type { Integral, Trial } from './trial.ts';

/** A face's flow may err by this share of a typical simplex's effect, and by less if it has to be carried off. */
const [LOCAL, CARRIED] = [0.03, 3e-4];

/**
 * The rules that are tried in turn: their degrees, and half the length of their pieces at the
 * ball's edge. A segment skips the first.
 */
const GRADES = [
  [8, 0.25],
  [14, 0.25],
  [14, 0.1],
  [14, 0.04],
  [14, 0.015],
];

/** ∫S·n through a face, for a unit of κ. */
function flowThrough(trial: Trial, face: number, tolerance: number): Integral {
  const { faceCells, faceMeasures } = trial.pair.elements.mesh;
  const simplex = simplexOf(trial.ball, trial.place, faceCells[2 * face], face);
  const { sampled, isNone } = crossingOf(trial, simplex);
  let flow = { value: 0, doubt: 0 };
  for (const [degree, edge] of isNone ? [] : GRADES.slice(simplex.dim === 1 ? 1 : 0)) {
    const pieces = piecesOf(simplex, { ...ON_FACES, edge }).filter(({ near }) => near < 1);
    const rule = ruleOn(pieces, () => degree);
    const { fluxes, roughnessOn } = sampled(rule);
    let error = 0;
    for (const patch of rule.patches)
      error +=
        patch.share * meanError(patch, roughnessOn(patch, roughnessOfGreen(trial.green, patch)));
    const value = meanOf(rule, (q) => fluxes[q]);
    flow = { value: faceMeasures[face] * value, doubt: faceMeasures[face] * error };
    if (flow.doubt <= tolerance) break;
  }
  return flow;
}

/**
 * Adds ∫φ in the simplices that the edge of the ball crosses, where φ has its kink. It is the flow of S
 * out of each, so that what one gains by an error its neighbour loses, and none has to reach an outlet.
 * What a wall or an interface takes as its load is left out. `reached` are all that have a load.
 */
export function addRim(
  trial: Trial,
  loads: Loads,
  rim: ReadonlySet<number>,
  reached: ReadonlySet<number>,
): void {
  const { ball } = trial;
  const { mesh, diameters } = trial.solved.elements;
  const typical = Math.sqrt(
    [...reached].reduce((sum, cell) => sum + loads.effects[cell] ** 2, 0) / reached.size,
  );
  // The means of w on a simplex and on a face differ by at most this times its energy norm.
  const leverOf = (cell: number): number =>
    diameters[cell] / (mesh.dim * Math.sqrt(mesh.cellMeasures[cell]));
  for (const [cell, { conductivity, angle }] of ball.cells)
    if (rim.has(cell)) loads.addEvenly(cell, (conductivity * angle) / ball.weight);

  for (const [face, { distance }] of ball.faces) {
    const sides = [...mesh.faceCells.subarray(2 * face, 2 * face + 2)];
    const own = sides.filter((cell) => rim.has(cell));
    if (distance >= ball.radius || own.length === 0 || !sides.every((cell) => reached.has(cell)))
      continue;
    const multiple = ball.cells.get(sides[1])?.conductivity as number;
    const allowed = (own.length === 2 ? LOCAL : CARRIED) * typical;
    const { value, doubt } = flowThrough(
      trial,
      face,
      allowed / (multiple * Math.max(...own.map(leverOf))),
    );
    for (const cell of own) {
      loads.addEvenly(cell, (cell === sides[0] ? multiple : -multiple) * value);
      if (own.length === 2) loads.effects[cell] += multiple * doubt * leverOf(cell);
      else loads.imbalances[cell] += multiple * doubt;
    }
  }
}
