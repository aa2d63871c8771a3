import {
  type Elements,
  type EquilibratedFlux,
  fluxSpectrumOf,
  type Gaps,
  type Pressure,
  spectrumOf,
} from '@seqls/elements';
import type { Enclosed } from './enclosed.ts';
import { beyond, type Expansion, productOf, sumOf } from './expansions.ts';
import type { Variation, Weights } from './weights.ts';

/** What it takes to bound the errors of quadrature in a pair's integrals. Each has a number for each simplex. */
export interface Spectra {
  /** The root of the gap within it, as the rule has it. */
  readonly residuals: Float64Array;
  /** The norms of the parts of v of each degree from 1, and of σ from 0, with κ as it is at the centroid. */
  readonly spectrum: readonly Float64Array[];
  readonly fluxSpectrum: readonly Float64Array[];
}

export function spectraOf(
  flux: EquilibratedFlux,
  pressure: Pressure,
  { cells, central }: Weights,
  { bending }: Enclosed,
  { gapEnergies }: Pick<Gaps, 'gapEnergies'>,
): Spectra {
  function scattered(norms: Float64Array): Float64Array {
    const all = new Float64Array(gapEnergies.length);
    cells.forEach((cell, k) => (all[cell] = norms[k]));
    return all;
  }
  return {
    residuals: gapEnergies.map(Math.sqrt),
    spectrum: cells.length > 0 ? spectrumOf(pressure, cells, central).map(scattered) : [],
    fluxSpectrum:
      bending && cells.length > 0 ? fluxSpectrumOf(flux, cells, central).map(scattered) : [],
  };
}

const partsIn = (spectrum: readonly Float64Array[], cell: number): Expansion => ({
  pieces: spectrum.map((norms) => norms[cell]),
  rest: 0,
});

/**
 * The N of a pair. Its parts of high degree are products of those of its factors. The others nearly
 * cancel, and the rule shows what is left of them.
 */
function residualOf(own: Variation, pair: Spectra, cell: number, rule: number) {
  const parts = sumOf(
    productOf(rule, own.ofFlux, partsIn(pair.fluxSpectrum, cell)),
    productOf(rule, own.ofGradient, partsIn(pair.spectrum, cell)),
  );
  const least = own.scale * pair.residuals[cell] + beyond(parts, own.degree);
  const pieces = Array.from({ length: Math.max(own.degree + 1, parts.pieces.length) }, (_, k) =>
    k < own.degree ? 0 : k === own.degree ? least : parts.pieces[k],
  );
  const slack = own.reach * beyond(parts, own.highest);
  return { expansion: { pieces, rest: parts.rest }, slack, norm: pair.residuals[cell] + slack };
}

/** For each simplex, how far the rule may miss the integrals of two pairs, which may be the same. */
export interface MissedProducts {
  /** The product of their gaps. */
  readonly ofGaps: Float64Array;
  /** The first one's gap, tested with the second one's pressure. */
  readonly ofPressure: Float64Array;
  /** The energy norm of the part of the first gap that is no polynomial which the rule integrates. */
  readonly slacks: Float64Array;
}

/** For the square of one gap only an excess counts, which matters where σ was corrected on the axis. */
export function missedProducts(
  elements: Elements,
  { errors, cells, variations }: Weights,
  first: Spectra,
  second?: Spectra,
): MissedProducts {
  const { rule } = elements.medium;
  const other = second ?? first;
  const ofGaps = errors.map((error, cell) => error * first.residuals[cell] * other.residuals[cell]);
  const [ofPressure, slacks] = [0, 1].map(() => new Float64Array(errors.length));
  cells.forEach((cell, k) => {
    const [own, error] = [variations[k], errors[cell]];
    const u = residualOf(own, first, cell, rule);
    const z = second ? residualOf(own, second, cell, rule) : u;
    const byRange =
      (error + (second && own.hasSideOnAxis ? 2 : 0)) * u.norm * z.norm +
      (1 + Math.sqrt(1 + error)) * (u.norm * z.slack + u.slack * z.norm) +
      2 * u.slack * z.slack;
    const bySeries = 2 * productOf(rule, u.expansion, z.expansion, own.weight).rest;
    ofGaps[cell] = bySeries < byRange ? bySeries : byRange;
    slacks[cell] = u.slack;
    if (second)
      ofPressure[cell] =
        2 * productOf(rule, u.expansion, own.ofAdjoint, partsIn(second.spectrum, cell)).rest;
  });
  return { ofGaps, ofPressure, slacks };
}
