import { nearestWeights } from '@seqls/curved';
import type { Elements } from '@seqls/elements';
import type { Gap } from '../gap.ts';
import { blurAt, pairWithin } from '../leeway/point.ts';
import type { Ball, Site } from './ball.ts';
import { inCell } from './cells.ts';
import { onFace, outOfStar } from './faces.ts';
import { filmsOf } from './films.ts';
import { greenIn } from './green.ts';
import { Loads } from './loads.ts';
import { boundaryMean } from './means.ts';
import { pairOf, PRESSURE } from './pair.ts';
import { placer, valuesAt } from './places.ts';
import { addRim } from './rim.ts';
import { rivalSurroundingsOf, type Surroundings, surroundingsOf } from './surroundings.ts';
import type { Integral, Trial } from './trial.ts';
import type { Functional } from './value.ts';
import { axes, type Vector } from './vectors.ts';

/** The cells within `radius` of a true place must be split until they are no wider than `width`. */
export interface TooCoarse {
  readonly centre: Vector;
  readonly radius: number;
  readonly width: number;
}

/** A ball is resolved by simplices that are this many times as wide as its radius, in 2D and in 3D. */
const WIDEST = [1.5, 2.5];

/** On an axis the singularity is that of 3D, and cells are as cheap as in 2D. */
const WIDEST_ON_AXIS = 0.5;

/**
 * What a point needs before its value can be bounded, if it needs anything.
 * @internal
 */
export function coarsenessAt(elements: Elements, site: Site): TooCoarse | undefined {
  const { ball } = surroundingsOf(elements, site);
  const own = ball && coarsenessOf(ball);
  const rival = own ? undefined : rivalSurroundingsOf(elements, site);
  const other = rival?.ball && coarsenessOf(rival.ball);
  if (!other) return own;
  // New vertices go where the solved map takes them, so that is where the other reading's ball will lie.
  const [[cell, weights]] = rival.star;
  return { ...other, centre: placer(elements).inCell(cell, [weights]).images[0] };
}

/**
 * The radius of the ball round a point, and the nearest place and the corners of the face that limits it.
 * @internal
 */
export function roomAt(elements: Elements, site: Site): { radius: number; beside: Site[] } {
  const { held, ball } = surroundingsOf(elements, site);
  const { radius = held === undefined ? 0 : Infinity, obstacle } = ball ?? {};
  if (!obstacle) return { radius, beside: [] };
  const { face, corners } = obstacle;
  const places = [nearestWeights(corners), ...axes(corners.length)];
  const { straight } = placer(elements).onFace(face, places);
  const cell = elements.mesh.faceCells[2 * face];
  return { radius, beside: straight.map((point) => ({ cell, point })) };
}

function coarsenessOf({ cells, centre, radius, whitening, isOnAxis }: Ball): TooCoarse | undefined {
  const widths = [...cells.values()]
    .filter(({ distance }) => distance <= radius)
    .map(({ width }) => width);
  const widest = widths.reduce((most, own) => Math.max(most, own), 0);
  const allowed = (isOnAxis ? WIDEST_ON_AXIS : WIDEST[centre.length - 2]) * radius;
  if (widest <= allowed) return undefined;
  // Beside a wall that bulges the radius may be 0, which only finer cells can tell.
  const stretch = Math.hypot(...whitening) / Math.sqrt(centre.length);
  return {
    centre,
    radius: (radius || widest / 3) * stretch,
    width: (radius > 0 ? 0.6 * allowed : widest / 2) / stretch,
  };
}

/**
 * The value at a point. With ψ the singular part of its Green's function and S ≈ κ∇ψ a field whose
 * divergence is φ − δ, the pressure's error e has
 *
 * e(p) = ∫(φ − cψ)e − ∫_faces (αψ + [S·n]) e + ∫(S − κ∇ψ)·∇e + the pair's residual, tested with ψ.
 *
 * The last term is known, and the others have a finite energy. All are taken on the real domain, where ψ is
 * what it should be, so that the walls' leeway acts on finite energies alone. Gives nothing where no ball serves,
 * or where the data is too rough for the integrals to be bounded.
 * @internal
 */
export function pointValue(gap: Gap, site: Site): Functional | undefined {
  const { elements } = gap.flux;
  const own = valueIn(gap, surroundingsOf(elements, site));
  const other = own && rivalSurroundingsOf(elements, site);
  if (!other) return own;
  const rival = valueIn(gap, other);
  return rival && { ...own, rival };
}

function valueIn(gap: Gap, around: Surroundings): Functional | undefined {
  const { elements, site, held, ball } = around;
  if (held !== undefined) return heldValue(gap, around, held);
  if (!ball || coarsenessOf(ball)) return undefined;

  const place = placer(elements);
  const green = greenIn(ball, filmsOf(elements, place, ball));
  const trial = { pair: pairWithin(gap, around, ball), solved: pairOf(gap), ball, place, green };
  const loads = new Loads(gap.flux.elements);
  const terms = testedInBall(trial, loads);
  const start = trial.pair.valuesIn(site.cell, site.point)[PRESSURE];
  const known = terms.reduce((sum, { value }) => sum + value, start);
  const doubt = terms.reduce((sum, own) => sum + own.doubt, 0);
  const isBounded = [...ball.cells.keys()].every((cell) =>
    Number.isFinite(doubt + loads.effects[cell] + loads.imbalances[cell]),
  );
  return isBounded ? { known, doubt, ofWalls: blurAt(gap, around), loads } : undefined;
}

/** On a Dirichlet face, or on a floating one. */
function heldValue(gap: Gap, around: Surroundings, face: number): Functional | undefined {
  const { elements, star } = around;
  const { mesh, equation, submesh, faceRule } = elements;
  const k = equation.dirichlet.faces.indexOf(face);
  if (k < 0) {
    const level = boundaryMean(gap, Int32Array.of(submesh.faces[face]));
    return level && { ...level, ofWalls: level.ofWalls + blurAt(gap, around) };
  }
  const cell = mesh.faceCells[2 * face];
  const places = placer(elements).inCell(cell, [star.get(cell) as Vector], face);
  const [[known]] = valuesAt(equation.dirichlet.value, places);
  // Its place is rounded too, which goes with the values beside it.
  const each = faceRule.weights.length;
  const beside = gap.flux.data.dirichlet.subarray(each * k, each * (k + 1));
  const size = Math.max(...[known, ...beside].map(Math.abs));
  return { known, doubt: 4 * Number.EPSILON * size, ofWalls: blurAt(gap, around) };
}

/** The terms of the tested residual. The adjoint's data is added to the `loads`. */
function testedInBall(trial: Trial, loads: Loads): Integral[] {
  const { ball } = trial;
  const { mesh, faces } = trial.pair.elements;
  const terms: Integral[] = [];
  const [reached, rim] = [new Set<number>(), new Set<number>()];
  for (const [cell, { distance }] of ball.cells) {
    const own = distance < ball.radius && inCell(trial, cell);
    if (!own) continue;
    reached.add(cell);
    if (own.isOnRim) rim.add(cell);
    terms.push(own.tested);
    loads.addInCell(cell, own.load);
    loads.effects[cell] += own.mismatch;
  }
  for (const [face, { distance }] of ball.faces) {
    const sides = mesh.faceCells.subarray(2 * face, 2 * face + 2);
    const [inner, outer] = Array.from(sides, (cell) => ball.cells.get(cell)?.conductivity ?? 0);
    if (inner === outer || distance >= ball.radius || !reached.has(sides[0])) continue;
    const own = onFace(trial, face, { fall: inner - outer, isOnRim: rim.has(sides[0]) });
    terms.push(own.tested);
    loads.addOnFace(face, own.load);
  }
  addRim(trial, loads, rim, reached);
  for (const [cell, { apex }] of ball.isOnAxis ? ball.cells : []) {
    for (const face of apex ? faces.subarray(3 * cell, 3 * cell + 3) : []) {
      const reach = ball.faces.get(face);
      if (apex && reach && !reach.apex) terms.push(outOfStar(trial, cell, face, apex));
    }
  }
  return terms;
}
