import {
  type EquilibratedFlux,
  fluxSpectrumOf,
  type Gaps,
  type Pressure,
  spectrumOf,
} from '@seqls/elements';
import { beyond, type Expansion, productOf, sumOf } from './expansions.ts';
import type { Variation } from './variation.ts';
import type { Weights } from './weights.ts';

/** What it takes to bound the errors of quadrature in a pair's integrals. Each has a number for each simplex. */
export interface Spectra {
  /** The root of the gap within it, as the rule has it. */
  readonly residuals: Float64Array;
  /** The norms of the parts of v of each degree from 1, and of σ from 0, with κ as it is at the centroid. */
  readonly spectrum: readonly Float64Array[];
  readonly fluxSpectrum: readonly Float64Array[];
}

export interface Pair {
  readonly flux: EquilibratedFlux;
  readonly pressure: Pressure;
  readonly spectra: Spectra;
  /** About the root of its gap on the whole mesh. */
  readonly gap: number;
}

export function spectraOf(
  flux: EquilibratedFlux,
  pressure: Pressure,
  { cells, central, variations }: Weights,
  { gapEnergies }: Pick<Gaps, 'gapEnergies'>,
): Spectra {
  function scattered(norms: Float64Array): Float64Array {
    const all = new Float64Array(gapEnergies.length);
    cells.forEach((cell, k) => (all[cell] = norms[k]));
    return all;
  }
  const isCurved = variations.some(({ warp }) => warp);
  return {
    residuals: gapEnergies.map(Math.sqrt),
    spectrum: cells.length > 0 ? spectrumOf(pressure, cells, central).map(scattered) : [],
    fluxSpectrum: isCurved ? fluxSpectrumOf(flux, cells, central).map(scattered) : [],
  };
}

export const expansionIn = (spectrum: readonly Float64Array[], cell: number): Expansion => ({
  pieces: spectrum.map((norms) => norms[cell]),
  rest: 0,
});

/** The greatest |∇v|. No polynomial exceeds its root mean square by more than the dimension of its space. */
export function steepestIn({ spectrum }: Spectra, cell: number, dim: number): number {
  let [peak, size] = [0, 1];
  spectrum.forEach((norms, l) => {
    peak += size * norms[cell];
    size *= (l + 1 + dim) / (l + 1);
  });
  return peak;
}

/** The parts of N, as products of those of its factors. */
export const partsOf = (own: Variation, spectra: Spectra, cell: number): Expansion =>
  sumOf(
    productOf(Infinity, own.ofFlux, expansionIn(spectra.fluxSpectrum, cell)),
    productOf(Infinity, own.ofGradient, expansionIn(spectra.spectrum, cell)),
  );

/** N as a polynomial with this `norm` for the rule, and a rest with the norm `slack`. */
export interface Residual {
  readonly norm: number;
  readonly slack: number;
}

/** The parts of low degree nearly cancel, and the rule shows what is left of them. */
export function residualOf(own: Variation, spectra: Spectra, cell: number) {
  const parts = partsOf(own, spectra, cell);
  const pieces = parts.pieces.map((piece, k) => (k > own.degree ? piece : 0));
  while (pieces.length <= own.degree) pieces.push(0);
  pieces[own.degree] = own.scale * spectra.residuals[cell] + beyond(parts, own.degree);
  const slack = own.ofTail * beyond(parts, own.highest);
  return { pieces, rest: parts.rest, slack, norm: spectra.residuals[cell] + slack };
}

/** How far a rule may miss the product of two gaps, if it misses that of polynomials by the share `error`. */
export const byRange = (error: number, u: Residual, z: Residual): number =>
  error * u.norm * z.norm +
  (1 + Math.sqrt(1 + error)) * (u.norm * z.slack + u.slack * z.norm) +
  2 * u.slack * z.slack;
