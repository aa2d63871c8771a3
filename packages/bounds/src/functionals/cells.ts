import { constantSeries, magnitude, operations } from '@seqls/problem';
import { combined, type Fit, seriesOn, valuesOn } from './fits.ts';
import { greenAt } from './green.ts';
import type { Load } from './loads.ts';
import { type Medium, mediumOn } from './medium.ts';
import { type Datum, DIVERGENCE, FLUX, PRESSURE } from './pair.ts';
import { crossesEdge, piecesOf } from './pieces.ts';
import {
  type Factor,
  meanError,
  multipleOn,
  narrowedOn,
  normError,
  productOn,
  rmsOn,
  roughnessOf,
  smallnessOf,
  sumOn,
} from './quadrature.ts';
import { roughnessOfGreen } from './roughness.ts';
import { type Patch, type PatchedRule, ruleOn } from './rules.ts';
import { type Simplex, simplexOf } from './simplices.ts';
import { degreesFor, fitFor, type Integral, type Trial } from './trial.ts';
import { matrixProduct, rowsOf, type Vector } from './vectors.ts';

const { add, multiply } = operations;

/** How fine the rules are. They affect only how narrow a bound is. */
function settingsFor({ ball, green }: Trial, { dim }: Simplex, { isMatched }: Medium) {
  // On an axis the gap is not small beside the pole.
  if (dim === 2) return { core: 2 ** (ball.isOnAxis ? -30 : -20), edge: 0.18, accuracy: 1e-6 };
  const hasFilm = green.films.length > 0;
  return {
    core: 2 ** (isMatched ? -10 : -14),
    edge: hasFilm ? 0.16 : 0.25,
    accuracy: hasFilm || !isMatched ? 1e-5 : 1e-4,
  };
}

/** What a simplex adds to the value at a point. */
export interface InCell {
  /** The residual, tested with ψ. */
  readonly tested: Integral;
  /** φ − cψ. If the edge of the ball crosses the simplex, the mean leaves out φ. */
  readonly load: Load;
  readonly isOnRim: boolean;
  /** A bound on the energy norm of S − κ∇ψ. */
  readonly mismatch: number;
}

/** What the integrands in a simplex are made of. */
interface Parts {
  readonly simplex: Simplex;
  readonly fit: Fit;
  readonly medium: Medium;
  readonly source: Datum;
  readonly reaction?: Datum;
}

/** Gives nothing if the simplex lies beyond the ball. */
export function inCell(trial: Trial, cell: number): InCell | undefined {
  const { pair, ball, place } = trial;
  const simplex = simplexOf(ball, place, cell);
  const medium = mediumOn(trial, simplex);
  const settings = settingsFor(trial, simplex, medium);
  const pieces = piecesOf(simplex, settings).filter(({ near }) => near < 1);
  if (pieces.length === 0) return undefined;
  const rule = ruleOn(pieces, degreesFor(pair.degree, settings.accuracy));
  const parts = {
    simplex,
    fit: fitFor(trial, simplex),
    medium,
    source: pair.source(simplex),
    reaction: pair.reaction(simplex),
  };
  const isOnRim = pieces.some(crossesEdge);
  const samples = samplesOf(trial, parts, rule);
  const errors = errorsOf(trial, parts, rule, samples, isOnRim);

  const measure = pair.elements.mesh.cellMeasures[cell];
  // Where the source has a pole or a spike, the gap knows more of what the flux leaves of it.
  const whole = pair.surplusIn(cell) * errors.size;
  const { ofGap, ofSurplus, absorbed, spread } = samples.means;
  const surplus =
    whole < measure * errors.ofSurplus
      ? { value: 0, doubt: whole }
      : { value: measure * ofSurplus, doubt: measure * errors.ofSurplus };
  return {
    tested: {
      value: measure * ofGap + surplus.value,
      doubt: measure * errors.ofGap + surplus.doubt,
    },
    load: {
      ...rule,
      values: samples.loads,
      mean: (isOnRim ? 0 : spread) - absorbed,
      ...errors.load,
    },
    isOnRim,
    mismatch: Math.sqrt(measure * errors.mismatch),
  };
}

type Samples = ReturnType<typeof samplesOf>;

/** out = matrix·vector, or the transpose's. */
function apply(
  matrix: Float64Array,
  vector: Float64Array,
  out: Float64Array,
  isTransposed = false,
) {
  const n = vector.length;
  const down = isTransposed ? 1 : n;
  const across = isTransposed ? n : 1;
  for (let r = 0; r < n; r++) {
    let sum = 0;
    for (let c = 0; c < n; c++) sum += matrix[down * r + across * c] * vector[c];
    out[r] = sum;
  }
}

const VECTORS = [2, 3].map((dim) => [0, 1, 2].map(() => new Float64Array(dim)));

/**
 * The lengths of the gap σ − κ∇v and of the mismatch, the surplus f − cv + ∇·σ, and the load, at a
 * rule's points.
 */
function samplesOf(
  { green }: Trial,
  { simplex, fit, medium, source, reaction }: Parts,
  rule: PatchedRule,
) {
  const { dim } = simplex;
  const { multiple, isMatched } = medium;
  const { points, weights } = rule;
  const [count, batch] = [weights.length, simplex.batchOf(rule)];
  const places = valuesOn(simplex.map, points);
  const { values, loads, rates, drifts } = greenAt(green, places, count);
  const fields = valuesOn(fit, points);
  const surpluses = source.sampled(count, batch);
  const absorptions = reaction?.sampled(count, batch);
  const localAt = medium.sampled(batch);
  const [gaps, mismatches] = [0, 1].map(() => new Float64Array(count));
  const [gradient, first, second] = VECTORS[dim - 2];
  const means = { ofGap: 0, ofSurplus: 0, absorbed: 0, spread: 0 };
  const samples = { gaps, surpluses, values, loads, mismatches, absorptions, means, localAt };
  for (let q = 0, at = 0; q < count; q++, at += FLUX + 2 * dim) {
    const { conductivity, frame, measure } = localAt(q);
    for (let i = 0; i < dim; i++) {
      gradient[i] = rates[q] * places[dim * q + i] + drifts[dim * q + i];
      first[i] = fields[at + FLUX + dim + i];
    }
    apply(conductivity, first, second);
    for (let i = 0; i < dim; i++) second[i] = fields[at + FLUX + i] - second[i];
    apply(frame, second, first);
    let square = 0;
    for (let i = 0; i < dim; i++) {
      square += first[i] * first[i];
      means.ofGap += weights[q] * first[i] * gradient[i];
    }
    gaps[q] = Math.sqrt(square);

    if (!isMatched) {
      apply(frame, gradient, first, true);
      apply(conductivity, first, second);
      apply(frame, second, first);
      square = 0;
      for (let i = 0; i < dim; i++) square += (first[i] - multiple * measure * gradient[i]) ** 2;
      mismatches[q] = square && Math.sqrt(square / measure);
    }

    const absorption = absorptions ? absorptions[q] : 0;
    surpluses[q] += fields[at + DIVERGENCE] - absorption * fields[at + PRESSURE];
    means.ofSurplus += weights[q] * surpluses[q] * values[q];
    means.absorbed += weights[q] * absorption * values[q];
    means.spread += weights[q] * multiple * measure * loads[q];
    loads[q] = multiple * measure * loads[q] - absorption * values[q];
  }
  return samples;
}

/** In the ball's metric the gap is Jσ − κ cof(J)∇v, and the cofactors are products of d − 1 columns. */
function factorsOf(
  { ball }: Trial,
  { simplex: { dim, apex }, fit, medium, source, reaction }: Parts,
) {
  const { whitening, shape, isOnAxis } = ball;
  const seriesFrom = (start: number, matrix: Vector = [1]) =>
    seriesOn(combined(fit, rowsOf(matrix), start));
  const { jacobian, conductivity, distortion } = medium;
  function varyingGap(): Factor {
    const cofactors = dim === 2 ? jacobian : multiply(jacobian, { ...jacobian });
    const slope = seriesFrom(FLUX + dim, matrixProduct(whitening, shape));
    const driven = multiply(conductivity, multiply(cofactors, slope));
    const series = add(multiply(jacobian, seriesFrom(FLUX, whitening)), driven);
    return { ...series, stray: distortion * magnitude(driven), vanishes: isOnAxis };
  }
  // Of a polynomial, the samples and the degree tell enough, but in a core.
  const isPlain = !apex && jacobian.terms.length + conductivity.terms.length + distortion === 0;
  const gap = isPlain
    ? { low: -Infinity, high: Infinity, terms: Array<number>(fit.degree).fill(Infinity) }
    : varyingGap();
  const pressure = reaction ? seriesFrom(PRESSURE) : constantSeries(0);
  const absorbed = multiply(reaction ?? pressure, pressure);
  const surplus: Factor = {
    ...add(operations.subtract(source, absorbed), seriesFrom(DIVERGENCE)),
    stray: (source.stray ?? 0) + (reaction?.stray ?? 0) * magnitude(pressure),
  };
  return { gap, surplus };
}

/** The errors of the means, and bounds on the root mean square of ψ and on the mean energy of the mismatch. */
function errorsOf(
  trial: Trial,
  parts: Parts,
  rule: PatchedRule,
  samples: Samples,
  isOnRim: boolean,
) {
  const { pair, ball, green } = trial;
  const { medium, reaction } = parts;
  const { multiple, departure } = medium;
  const { gap, surplus } = factorsOf(trial, parts);
  let [ofGap, ofSurplus, size, mismatch, ofMean, ofMoments, ofNorm] = [0, 0, 0, 0, 0, 0, 0];

  function addOn(patch: Patch): void {
    const { share, start, isCore } = patch;
    const own = roughnessOfGreen(green, patch);
    const gradient = own.gradient();
    const value = own.value(gradient);
    const small = (factor: Factor, values: Float64Array) =>
      smallnessOf(patch, factor, rule, values);
    ofGap += share * meanError(patch, productOn(small(gap, samples.gaps), gradient));
    ofSurplus += share * meanError(patch, productOn(small(surplus, samples.surpluses), value));
    size += share * (rmsOn(patch, rule, samples.values) + normError(patch, value)) ** 2;
    if (isCore && ball.isOnAxis) size = Infinity;

    const measure = roughnessOf(patch, medium.measure, samples.localAt(start).measure);
    const spread = multipleOn(multiple, productOn(own.load(), measure));
    const sunk = reaction && { ...reaction, vanishes: ball.isOnAxis };
    const absorbed =
      sunk && productOn(value, roughnessOf(patch, sunk, samples.absorptions?.[start]));
    const whole = absorbed ? sumOn(spread, absorbed) : spread;
    const counted = isOnRim ? absorbed : whole;
    ofMean += counted ? share * meanError(patch, counted) : 0;
    ofMoments += share * meanError(patch, whole, pair.elements.degree) ** 2;
    ofNorm += share * normError(patch, whole) ** 2;

    if (medium.isMatched) return;
    const square = rmsOn(patch, rule, samples.mismatches) ** 2;
    const departureAt = (q: number): number => medium.departureAt(samples.localAt(q));
    const apart = roughnessOf(patch, narrowedOn(patch, departure, departureAt), departureAt(start));
    const field = productOn(gradient, apart);
    const error = meanError(patch, productOn(productOn(field, field), measure));
    mismatch += (share * (square + error)) / Math.max(medium.least, multiple - apart[0][0]);
  }
  rule.patches.forEach(addOn);
  const load = { ofMean, ofMoments: Math.sqrt(ofMoments), ofNorm: Math.sqrt(ofNorm) };
  return { ofGap, ofSurplus, size: Math.sqrt(size), mismatch, load };
}
