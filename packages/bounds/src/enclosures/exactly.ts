// Where a map is strongly or unevenly bent, Taylor's terms say little. But N is still a polynomial, so a
// rule of twice its degree leaves only the weight's range in doubt, and how near J⁻¹ is to polynomials.
import {
  type Elements,
  gapsOf,
  gapTimesMean,
  gradientOf,
  inversionErrors,
  type Medium,
  mediumOn,
  restricted,
  simplexParts,
} from '@seqls/elements';
import type { CellWarp } from '@seqls/problem';
import { simplexRule } from '@seqls/spaces';
import { pointIn } from '../functionals/vectors.ts';
import { beyond } from './expansions.ts';
import { byRange, type Pair, partsOf, steepestIn } from './residuals.ts';
import type { Weights } from './weights.ts';

/** The samples of κ that one mesh may take for this: about a second. */
const MOST_SAMPLES = 1e6;

/** Where det J varies by more than this factor, the simplex is integrated in parts. */
const UNEVEN = 4;

/** The eigenvalue of a simplex near the axis costs as much as the samples of so many. */
const NEAR_AXIS = 200;

/** Some of the `Weights.cells`, by their places there. */
interface Batch {
  readonly places: Int32Array;
  readonly cells: Int32Array;
  distances?: readonly number[];
  readonly parts: readonly Part[];
}

/** κ at the higher rule's points on one part of each simplex, and the share by which the rule may be off there. */
interface Part {
  readonly medium: Medium;
  readonly errors: readonly number[];
  readonly gaps: WeakMap<Float64Array, ReturnType<typeof gapsOf>>;
}

const warpAt = ({ variations }: Weights, place: number) => variations[place].warp as CellWarp;

/** For some curved simplices, how far J⁻¹ lies from the polynomials that the higher rule leaves room for. */
export function inverseDistances(weights: Weights, places: readonly number[]): number[] {
  if (places.length === 0) return [];
  const { variations, central, whole, mapDegree, ofGradients } = weights;
  const degrees = { degree: mapDegree - 1, target: whole - Math.max(mapDegree - 1, ofGradients) };
  const strains = places.map((k) => warpAt(weights, k).strainNet());
  return inversionErrors(central.dim, degrees, strains).map(
    (error, j) => error * variations[places[j]].inverse,
  );
}

const known = new WeakMap<Weights, Batch[]>();

/** The batches that hold some places, or as many of the first of them as the budget allows. */
function batchesWith(elements: Elements, weights: Weights, wanted: readonly number[]): Batch[] {
  const { dim } = elements.mesh;
  const batches = known.get(weights) ?? [];
  known.set(weights, batches);
  const done = new Set(batches.flatMap(({ places }) => [...places]));
  let room = MOST_SAMPLES / simplexRule(dim, 2 * weights.whole).weights.length;
  const isUneven = (k: number): boolean =>
    !weights.variations[k].isNearAxis &&
    warpAt(weights, k).measure.high > UNEVEN * warpAt(weights, k).measure.low;
  const costOf = (k: number): number =>
    weights.variations[k].isNearAxis ? NEAR_AXIS : isUneven(k) ? simplexParts(dim).length : 1;
  for (const k of done) room -= costOf(k);
  const [even, uneven]: number[][] = [[], []];
  for (const k of wanted.filter((own) => !done.has(own))) {
    room -= costOf(k);
    if (room >= 0) (isUneven(k) ? uneven : even).push(k);
  }
  if (even.length > 0) batches.push(batchOf(elements, weights, even, [undefined]));
  if (uneven.length > 0)
    batches.push(batchOf(elements, weights, uneven, [...simplexParts(dim).keys()]));
  const isWanted = new Set(wanted);
  return batches.filter((batch) => batch.places.some((k) => isWanted.has(k)));
}

function batchOf(
  elements: Elements,
  weights: Weights,
  chosen: readonly number[],
  parts: readonly (number | undefined)[],
): Batch {
  const { dim, vertices } = elements.mesh;
  const places = Int32Array.from(chosen).sort();
  const cells = places.map((k) => weights.cells[k]);
  function errorOn(part: number | undefined, k: number, cell: number): number {
    if (part === undefined) return weights.variations[k].errorUpTo(weights.whole);
    const corners = Array.from(
      elements.corners.subarray((dim + 1) * cell, (dim + 1) * (cell + 1)),
      (v) => [...vertices.subarray(dim * v, dim * (v + 1))],
    );
    const { measure, measureOn } = warpAt(weights, k);
    const own = measureOn(simplexParts(dim)[part].map((point) => pointIn(corners, point)));
    return ((1 + weights.errors[cell]) * own.high * measure.low) / (own.low * measure.high) - 1;
  }
  return {
    places,
    cells,
    parts: parts.map((part) => ({
      medium: mediumOn(elements, cells, 2 * weights.whole, part),
      errors: Array.from(places, (k, j) => errorOn(part, k, cells[j])),
      gaps: new WeakMap(),
    })),
  };
}

const fieldsIn = ({ cells }: Batch, { flux, pressure }: Pair) =>
  restricted([flux, gradientOf(pressure)], cells);

/** For each part of each simplex of a batch, the norms of a pair's N and of its ∇v, as the higher rule has them. */
function normsIn(batch: Batch, weights: Weights, pair: Pair) {
  const { coefficients } = pair.flux;
  const all = batch.parts.map(({ medium, gaps }) => {
    if (!gaps.has(coefficients)) gaps.set(coefficients, gapsOf(...fieldsIn(batch, pair), medium));
    return gaps.get(coefficients) as ReturnType<typeof gapsOf>;
  });
  return Array.from(batch.places, (k, j) => {
    const own = weights.variations[k];
    const slack = own.reach * beyond(partsOf(own, pair.spectra, batch.cells[j]), weights.whole);
    return all.map(({ gapEnergies, gradientEnergies }, part) => ({
      error: batch.parts[part].errors[j],
      square: gapEnergies[j],
      slack,
      norm: Math.sqrt(gapEnergies[j]) + slack,
      slope: Math.sqrt(gradientEnergies[j]),
    }));
  });
}

/** Lowers the bounds on what the usual rule misses of a gap, at some places of `Weights.cells`. */
export function sharpenGaps(
  weights: Weights,
  pair: Pair,
  wanted: readonly number[],
  missed: Float64Array,
): void {
  for (const batch of batchesWith(pair.flux.elements, weights, wanted)) {
    normsIn(batch, weights, pair).forEach((parts, j) => {
      const cell = batch.cells[j];
      const most = parts.reduce((sum, own) => sum + own.square + byRange(own.error, own, own), 0);
      missed[cell] = Math.min(missed[cell], Math.max(0, most - pair.spectra.residuals[cell] ** 2));
    });
  }
}

/** The same for the products of one pair's gap with another's mean, which the usual rule has as `sampled`. */
export function sharpenProducts(
  weights: Weights,
  pairs: readonly Pair[],
  wanted: readonly number[],
  { sampled, missed }: Record<'sampled' | 'missed', Float64Array>,
): void {
  const { elements } = pairs[0].flux;
  for (const batch of batchesWith(elements, weights, wanted)) {
    const [own, adjoint] = pairs.map((pair) => normsIn(batch, weights, pair));
    const [first, second] = pairs.map((pair) => fieldsIn(batch, pair));
    const products = batch.parts.map(({ medium }) => gapTimesMean(first, second, medium));
    const distances = (batch.distances ??= inverseDistances(weights, [...batch.places]));
    batch.cells.forEach((cell, j) => {
      const { scale, isNearAxis, hasSideOnAxis } = weights.variations[batch.places[j]];
      let [product, bySpread, square, rest] = [0, isNearAxis ? Infinity : 0, 0, 0];
      own[j].forEach((u, part) => {
        const z = adjoint[j][part];
        product += products[part][j];
        bySpread += u.error * u.norm * z.slope;
        square += u.norm ** 2;
        rest +=
          (2 + u.error) * u.slack * z.slope + byRange(u.error + (hasSideOnAxis ? 2 : 0), u, z) / 2;
      });
      const steepest = steepestIn(pairs[1].spectra, cell, elements.mesh.dim);
      const byDistance = 2 * scale * Math.sqrt(square) * distances[j] * steepest;
      const most = Math.abs(product - sampled[cell]) + Math.min(bySpread, byDistance) + rest;
      missed[cell] = Math.min(missed[cell], most);
    });
  }
}
