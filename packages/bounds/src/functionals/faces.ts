import { constantSeries, magnitude, operations, type Series } from '@seqls/problem';
import { crossingOf } from './crossing.ts';
import { combined, seriesOn, valuesOn } from './fits.ts';
import { greenAt } from './green.ts';
import type { FaceLoad } from './loads.ts';
import { FLUX, type Pair, PRESSURE } from './pair.ts';
import { piecesOf } from './pieces.ts';
import {
  type Factor,
  meanError,
  multipleOn,
  normError,
  productOn,
  rmsOn,
  roughnessOf,
  smallnessOf,
  sumOn,
} from './quadrature.ts';
import { roughnessOfGreen } from './roughness.ts';
import { meanOf, type PatchedRule, ruleOn } from './rules.ts';
import { type Simplex, simplexOf } from './simplices.ts';
import { degreesFor, fitFor, type Integral, type Trial } from './trial.ts';
import { dot, type Vector } from './vectors.ts';

const { subtract, multiply } = operations;

/** Faces are cheap, and what is missed of their flows has far to go. */
export const ON_FACES = { core: 2 ** -30, edge: 0.12, accuracy: 1e-8 };

function ruleFor({ pair }: Trial, simplex: Simplex, core = ON_FACES.core): PatchedRule {
  return ruleOn(
    piecesOf(simplex, { ...ON_FACES, core }),
    degreesFor(pair.degree + 1, ON_FACES.accuracy),
  );
}

function normalOf({ pair }: Trial, face: number): Vector {
  const { dim, faceNormals } = pair.elements.mesh;
  return [...faceNormals.subarray(dim * face, dim * (face + 1))];
}

/** The transfer of a Robin face, and its values. */
function filmOn(pair: Pair, { ball }: Trial, simplex: Simplex, rule: PatchedRule) {
  const transfer = pair.transfer(simplex);
  const values = transfer?.sampled(rule.weights.length, simplex.batchOf(rule));
  return transfer && values && { ...transfer, vanishes: ball.isOnAxis, values };
}

/** What flows in through a wall, less σ·n, and the transfer. There is none on a face inside. */
function surplusOn(trial: Trial, simplex: Simplex, face: number, rule: PatchedRule) {
  const { pair, ball } = trial;
  const given = pair.ambient(simplex) ?? pair.inflow(simplex);
  if (!given) return undefined;
  const whole = fitFor(trial, simplex);
  const [pressure, flux] = [
    combined(whole, [[1]], PRESSURE),
    combined(whole, [normalOf(trial, face)], FLUX),
  ];
  const [pressures, fluxes] = [pressure, flux].map((own) => valuesOn(own, rule.points));
  const transfer = filmOn(pair, trial, simplex, rule);
  const values = given
    .sampled(fluxes.length, simplex.batchOf(rule))
    .map((own, q) => (transfer ? transfer.values[q] * (own - pressures[q]) : own) - fluxes[q]);
  const rise = transfer ? subtract(given, seriesOn(pressure)) : given;
  const scale: Series = transfer ?? constantSeries(1);
  const factor: Factor = {
    ...subtract(multiply(scale, rise), seriesOn(flux)),
    stray: (given.stray ?? 0) * magnitude(scale) + ((transfer?.stray ?? 0) * magnitude(rise) || 0),
    vanishes: ball.isOnAxis,
  };
  return { values, factor, film: transfer };
}

/** In 3D the shells of a face that lie within this share of the way from its apex count one by one. */
const DEEP = 2 ** -10;

/**
 * On a face that is shrunk by s about a point, ‖w − its mean on the simplex‖ is at most this times √s
 * times the trace constant: 1 for the shrunk simplex, and 2h√(|F|/|K|) over that constant for its mean.
 */
const SHRUNK = 4.6;

/**
 * The tested residual on a face, and the adjoint's load −[κ]S·n − αψ there, where κ's multiple `falls`
 * across it. Beside a simplex on the rim, the load's mean leaves out S·n.
 */
export function onFace(
  trial: Trial,
  face: number,
  { fall, isOnRim }: { readonly fall: number; readonly isOnRim: boolean },
): { tested: Integral; load: FaceLoad } {
  const { mesh } = trial.pair.elements;
  const simplex = simplexOf(trial.ball, trial.place, mesh.faceCells[2 * face], face);
  const { sampled, isNone } = crossingOf(trial, simplex);
  // A flat wall with no film or inflow has next to nothing to integrate.
  const inflow = trial.pair.inflow(simplex);
  const isIdle = isNone && !trial.pair.transfer(simplex) && !(inflow && magnitude(inflow) > 0);
  const rule = ruleFor(trial, simplex, isIdle ? DEEP : undefined);
  const { fluxes, values, roughnessOn } = sampled(rule);
  const surplus = surplusOn(trial, simplex, face, rule);
  const film = surplus?.film;
  const passed = values.map((value, q) => (film ? -film.values[q] * value : 0));
  const loads = passed.map((own, q) => own - fall * fluxes[q]);
  const mean = meanOf(rule, (q) => (isOnRim ? passed : loads)[q]);

  let [doubt, ofMean, ofNorm] = [0, 0, 0];
  const shells = new Map<number, number>();
  for (const patch of rule.patches) {
    const { share, start, end, scale } = patch;
    const own = roughnessOfGreen(trial.green, patch);
    const value = own.value();
    const small = surplus && smallnessOf(patch, surplus.factor, rule, surplus.values);
    if (small) doubt += share * meanError(patch, productOn(small, value));
    const crossing = multipleOn(fall, roughnessOn(patch, own));
    const ofFilm = film && productOn(value, roughnessOf(patch, film, film.values[start]));
    const whole = ofFilm ? sumOn(crossing, ofFilm) : crossing;
    const counted = isOnRim ? ofFilm : whole;
    if (counted) ofMean += share * meanError(patch, counted);
    const error = normError(patch, whole);
    // A load that goes as 1/r has no L2 norm. A core's error covers the sum over all its shells.
    if (mesh.dim === 3 && scale <= DEEP) {
      shells.set(
        scale,
        (shells.get(scale) ?? 0) + share * (rmsOn(patch, rule, loads) + error) ** 2,
      );
      loads.fill(0, start, end);
    } else ofNorm += share * error ** 2;
  }
  const deep = [...shells].reduce((sum, [s, square]) => sum + SHRUNK * Math.sqrt(s * square), 0);
  const measure = mesh.faceMeasures[face];
  const tested = surplus ? meanOf(rule, (q) => surplus.values[q] * values[q]) : 0;
  return {
    tested: { value: measure * tested, doubt: measure * doubt },
    load: {
      ...rule,
      values: loads,
      mean,
      ofMean,
      ofNorm: Math.sqrt(ofNorm) + deep,
      film: trial.solved === trial.pair ? film : filmOn(trial.solved, trial, simplex, rule),
    },
  };
}

/** On an axis: ∫σ·n ψ out of a simplex through a face, for the σ at the centre that `fitFor` took off. */
export function outOfStar(trial: Trial, cell: number, face: number, apex: Vector): Integral {
  const { pair, ball, place, green } = trial;
  const { faceCells, faceMeasures } = pair.elements.mesh;
  const simplex = simplexOf(ball, place, faceCells[2 * face], face);
  const rule = ruleFor(trial, simplex);
  const own = pair.valuesIn(cell, place.inCell(cell, [apex]).straight[0]);
  const flow = faceMeasures[face] * dot(normalOf(trial, face), own.slice(FLUX));
  const { values } = greenAt(green, valuesOn(simplex.map, rule.points), rule.weights.length);
  const mean = meanOf(rule, (q) => values[q]);
  const error = rule.patches.reduce(
    (sum, patch) => sum + patch.share * meanError(patch, roughnessOfGreen(green, patch).value()),
    0,
  );
  return {
    value: (faceCells[2 * face] === cell ? flow : -flow) * mean,
    doubt: Math.abs(flow) * error,
  };
}
