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
} from '@seqls/elements';
import type { CellWarp } from '@seqls/problem';
import { simplexRule } from '@seqls/spaces';
import { beyond } from './expansions.ts';
import { byRange, type Pair, partsOf, steepestIn } from './residuals.ts';
import type { Weights } from './weights.ts';

/** The samples of κ that one mesh may take for this: about a second. */
const MOST_SAMPLES = 1e6;

/** Some of the `Weights.cells`, by their places there, with κ at the points of the higher rule. */
interface Batch {
  readonly places: Int32Array;
  readonly cells: Int32Array;
  readonly medium: Medium;
  readonly distances: readonly number[];
  readonly gaps: WeakMap<Float64Array, ReturnType<typeof gapsOf>>;
}

/** For some curved simplices, how far J⁻¹ lies from the polynomials that the higher rule leaves room for. */
export function inverseDistances(weights: Weights, places: readonly number[]): number[] {
  if (places.length === 0) return [];
  const { variations, central, whole, mapDegree, ofGradients } = weights;
  const degrees = { degree: mapDegree - 1, target: whole - Math.max(mapDegree - 1, ofGradients) };
  const strains = places.map((k) => (variations[k].warp as CellWarp).strainNet());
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
  const room = MOST_SAMPLES / simplexRule(dim, 2 * weights.whole).weights.length - done.size;
  const places = Int32Array.from(wanted.filter((k) => !done.has(k)).slice(0, room)).sort();
  if (places.length > 0) {
    const cells = places.map((k) => weights.cells[k]);
    batches.push({
      places,
      cells,
      medium: mediumOn(elements, cells, 2 * weights.whole),
      distances: inverseDistances(weights, [...places]),
      gaps: new WeakMap(),
    });
  }
  const isWanted = new Set(wanted);
  return batches.filter((batch) => batch.places.some((k) => isWanted.has(k)));
}

const fieldsIn = ({ cells }: Batch, { flux, pressure }: Pair) =>
  restricted([flux, gradientOf(pressure)], cells);

/** For each simplex of a batch, the norms of a pair's N and of its ∇v, as the higher rule has them. */
function normsIn(batch: Batch, weights: Weights, pair: Pair) {
  const { coefficients } = pair.flux;
  const gaps = batch.gaps.get(coefficients) ?? gapsOf(...fieldsIn(batch, pair), batch.medium);
  batch.gaps.set(coefficients, gaps);
  return Array.from(batch.places, (k, j) => {
    const own = weights.variations[k];
    const slack = own.reach * beyond(partsOf(own, pair.spectra, batch.cells[j]), weights.whole);
    const residual = Math.sqrt(gaps.gapEnergies[j]);
    return { residual, slack, norm: residual + slack, slope: Math.sqrt(gaps.gradientEnergies[j]) };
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
    normsIn(batch, weights, pair).forEach((own, j) => {
      const cell = batch.cells[j];
      const most = own.residual ** 2 + byRange(weights.errors[cell], own, own);
      missed[cell] = Math.min(missed[cell], Math.max(0, most - pair.spectra.residuals[cell] ** 2));
    });
  }
}

/** The same for the products of one pair's gap with another's mean, which the usual rule has as `sampled`. */
export function sharpenProducts(
  weights: Weights,
  [first, second]: readonly Pair[],
  wanted: readonly number[],
  { sampled, missed }: Record<'sampled' | 'missed', Float64Array>,
): void {
  const { elements } = first.flux;
  const { dim } = elements.mesh;
  for (const batch of batchesWith(elements, weights, wanted)) {
    const [u, z] = [first, second].map((pair) => normsIn(batch, weights, pair));
    const products = gapTimesMean(fieldsIn(batch, first), fieldsIn(batch, second), batch.medium);
    batch.cells.forEach((cell, j) => {
      const [{ scale }, error] = [weights.variations[batch.places[j]], weights.errors[cell]];
      const peak = steepestIn(second.spectra, cell, dim);
      const ofPressure =
        Math.min(error * z[j].slope, 2 * scale * batch.distances[j] * peak) * u[j].norm +
        (2 + error) * u[j].slack * z[j].slope;
      const own =
        Math.abs(products[j] - sampled[cell]) + ofPressure + byRange(error, u[j], z[j]) / 2;
      missed[cell] = Math.min(missed[cell], own);
    });
  }
}
