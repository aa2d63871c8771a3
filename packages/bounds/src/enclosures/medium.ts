import { cellCountOf } from '@seqls/mesh/parts';
import { sharpenGaps, sharpenProducts } from './exactly.ts';
import { productOf } from './expansions.ts';
import { byRange, expansionIn, type Pair, residualOf } from './residuals.ts';
import type { Variation } from './variation.ts';
import type { Weights } from './weights.ts';

type Residual = ReturnType<typeof residualOf>;

/** How far the rule may miss ∫N·ωN′: by the expansion of the weight, or by its range. */
function ofGaps(rule: number, own: Variation, error: number, u: Residual, z: Residual): number {
  const [bySeries, plain] = [2 * productOf(rule, u, z, own.weight).rest, byRange(error, u, z)];
  return bySeries < plain ? bySeries : plain;
}

/** For each simplex, by how much a pair's gap may exceed what the rule gives. */
export function missedGaps(weights: Weights, pair: Pair): Float64Array {
  const { errors, cells, variations } = weights;
  const { residuals } = pair.spectra;
  const missed = errors.map((error, cell) => error * residuals[cell] ** 2);
  cells.forEach((cell, k) => {
    const own = residualOf(variations[k], pair.spectra, cell);
    missed[cell] = ofGaps(pair.flux.elements.medium.rule, variations[k], errors[cell], own, own);
  });
  sharpenGaps(weights, pair, loosest(weights, [pair, pair], missed), missed);
  return missed;
}

/**
 * For each simplex, how far the rule may miss the product of one pair's gap with another's mean, which it has
 * as `sampled`. That is the gap tested with the second pressure, less half the product of the two gaps.
 */
export function missedProducts(
  weights: Weights,
  pairs: readonly [Pair, Pair],
  sampled: Float64Array,
): Float64Array {
  const { errors, cells, variations } = weights;
  const [first, second] = pairs.map(({ spectra }) => spectra);
  const { rule } = pairs[0].flux.elements.medium;
  const missed = errors.map(
    (error, cell) => (error * first.residuals[cell] * second.residuals[cell]) / 2,
  );
  cells.forEach((cell, k) => {
    const own = variations[k];
    const [u, z] = [residualOf(own, first, cell), residualOf(own, second, cell)];
    const error = errors[cell] + (own.hasSideOnAxis ? 2 : 0);
    missed[cell] =
      2 * productOf(rule, u, own.ofAdjoint, expansionIn(second.spectrum, cell)).rest +
      ofGaps(rule, own, error, u, z) / 2;
  });
  sharpenProducts(weights, pairs, loosest(weights, pairs, missed), { sampled, missed });
  return missed;
}

/** A simplex is integrated again if more than this share of its gap is in doubt, and of its part of the whole. */
const FAINT = 0.25;

/** The places in `Weights.cells` of the curved simplices that are worth it, the worst first. */
function loosest(
  { cells, variations, errors }: Weights,
  pairs: readonly Pair[],
  missed: Float64Array,
): number[] {
  const { mesh } = pairs[0].flux.elements;
  const [first, second] = pairs.map(({ spectra }) => spectra.residuals);
  const curved = cells.filter((_, k) => variations[k].warp);
  const mean = (pairs[0].gap * pairs[1].gap) / cellCountOf(mesh, curved);
  const gainAt = (k: number, cell = cells[k]): number =>
    missed[cell] - (FAINT + errors[cell]) * first[cell] * second[cell] - FAINT * mean;
  return [...cells.keys()]
    .filter((k) => variations[k].warp && gainAt(k) > 0)
    .sort((a, b) => gainAt(b) - gainAt(a));
}
