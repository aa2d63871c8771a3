// With the map's Jacobian J, its cofactors C and the body's density ρ, the gap of a simplex is ∫N·ωN, where
//
//     N = ρκC∇v − Jσ        and        ω = κ⁻¹/(ρ det J).
//
// N is a polynomial unless κ is a formula, and it is small. So the rule misses only a small share of the
// gap, and the parts of N of high degree. Each factor is taken over its value at the centroid.
import { determinant } from '@seqls/mesh';
import type { CellWarp, Enclosure } from '@seqls/problem';
import { axes, times } from '../functionals/vectors.ts';
import { errorOffAxis, isNearAxis, nearAxis } from './axis.ts';
import { type Expansion, expansionOf, inverseOf, productOf, UNIT } from './expansions.ts';

/** What varies within a simplex. */
export interface Factors {
  readonly kappa?: Enclosure;
  readonly warp?: CellWarp;
  /** In a body of revolution: those of its corners, and its longest side over its shortest. */
  readonly radii?: readonly number[];
  readonly aspect: number;
  /** The equation's own κ at the centroid. */
  readonly tensor: readonly number[];
}

export interface Variation {
  readonly warp?: CellWarp;
  /** J, ρκC, C/det J, and ω. */
  readonly ofFlux: Expansion;
  readonly ofGradient: Expansion;
  readonly ofAdjoint: Expansion;
  readonly weight: Expansion;
  /** The greatest norms of J and of J⁻¹. */
  readonly stretch: number;
  readonly inverse: number;
  /** The greatest ratio of two values of the pulled-back κ over the straight radius, and the `aspect` in its metric. */
  readonly skew: number;
  readonly aspect: number;
  /** The degree of N where nothing varies but ρ, and the greatest root of 1/ω. */
  readonly degree: number;
  readonly scale: number;
  /** The share by which the rule may miss ∫N·ωN up to the `highest` degree, and the factor of N's other parts. */
  readonly error: number;
  readonly highest: number;
  readonly reach: number;
  /** The same for the parts of a product with `ofGradient` or `ofFlux` beyond that degree. */
  readonly ofTail: number;
  /** As in `Weights`, but the first is relative to the constants at the centroid. */
  readonly spread: number;
  readonly stiffening: number;
  readonly isNearAxis: boolean;
  /** On a curved simplex: the `error` for a higher degree, of a rule of twice that. */
  errorUpTo(degree: number): number;
  /** Set if σ had to be corrected, so that the rule says nothing of a product of two gaps. */
  readonly hasSideOnAxis?: boolean;
}

export function variationOf(factors: Factors, degree: number, rule: number): Variation {
  const { kappa, warp, radii } = factors;
  const ofKappa = kappa ? expansionOf(kappa, kappa.low, rule) : UNIT;
  const kappaSpread = kappa?.spread ?? 1;
  const map = warp ? mapOf(warp, factors.tensor, rule) : IDENTITY;
  const density = radii ? densityOf(radii, warp, rule) : EVEN;

  // All but the straight radius counts by its spread.
  const others = kappaSpread * map.spread * density.spread;
  const skew = others * (map.stretch * map.inverse) ** 2;
  const aspect = radii ? factors.aspect * Math.sqrt(skew * conditionOf(factors.tensor, [1])) : 1;
  const isNear = !!radii && isNearAxis(radii);
  const highest = (kappa ?? warp) ? Math.min(rule / 2, isNear ? degree + 2 : rule) : degree;
  const axisFor = (own: number, exact: number) =>
    isNear
      ? nearAxis(radii, exact, {
          degree: own,
          highest: own + (kappa ? own : 0) + 2 * (warp?.bends[0].length ?? 0),
          aspect,
        })
      : undefined;
  const axis = axisFor(highest, rule);
  const ofRadius = axis?.error ?? (radii ? errorOffAxis(radii, rule - 2 * highest) : 0);
  const perKappa = inverseOf(ofKappa, kappaSpread, rule);
  const scale = Math.sqrt(others * density.outward);
  const reach = Math.sqrt(others) * (axis?.reach ?? Math.sqrt(density.inward));
  return {
    warp,
    ofFlux: map.jacobian,
    ofGradient: productOf(Infinity, ofKappa, map.cofactors, density.expansion),
    ofAdjoint: map.ofAdjoint,
    weight: productOf(rule, perKappa, map.perVolume, density.inverse),
    stretch: map.stretch,
    inverse: map.inverse,
    skew,
    aspect,
    degree,
    scale,
    error: others * (1 + ofRadius) - 1,
    highest,
    reach,
    // On a straight simplex the tail may be taken as ρ times that of κ∇v from one degree less, which cancels the
    // weight's pole. The sizes of those parts are among the tail's, times the slope of ρ.
    ofTail: isNear && !warp ? Math.min(reach, scale / density.expansion.pieces[1]) : reach,
    spread: others * map.stretch ** 2 * (axis?.hardy ?? density.inward),
    stiffening: skew * density.outward,
    isNearAxis: isNear,
    errorUpTo: (own) => others * (1 + (axisFor(own, 2 * own)?.error ?? ofRadius)) - 1,
    hasSideOnAxis: axis?.hasSideOnAxis,
  };
}

/** The `spread` is that of det J. `stretch` and `inverse` are the greatest norms of J and J⁻¹, in κ's metric. */
function mapOf(warp: CellWarp, tensor: readonly number[], rule: number) {
  const { measure, strain, jacobian: central } = warp;
  const dim = Math.sqrt(central.length);
  const volume = determinant(dim, central);
  const anisotropy = Math.sqrt(conditionOf(tensor, central));
  const jacobian = { pieces: [1, ...strain.terms.map((term) => anisotropy * term)], rest: 0 };
  const cofactors = dim === 2 ? jacobian : productOf(Infinity, jacobian, jacobian);
  const change = anisotropy * strain.high;
  const inverse = Math.min(
    1 / Math.max(0, 1 - change),
    (anisotropy * volume * (1 + strain.high) ** (dim - 1)) / measure.low,
  );
  const spread = measure.high / measure.low;
  return {
    jacobian,
    cofactors,
    ofAdjoint: inverseOf(jacobian, 1 + 2 * inverse, rule),
    perVolume: inverseOf(expansionOf(measure, volume, rule), spread, rule),
    spread,
    stretch: 1 + change,
    inverse,
  };
}

const IDENTITY: ReturnType<typeof mapOf> = {
  jacobian: { pieces: [1], rest: 0 },
  cofactors: UNIT,
  ofAdjoint: UNIT,
  perVolume: UNIT,
  spread: 1,
  stretch: 1,
  inverse: 1,
};

/**
 * The true radius. The `spread` is that of its ratio to the straight one, which may lie `inward` and `outward`
 * of the centroid's by some factors.
 */
function densityOf(radii: readonly number[], warp: CellWarp | undefined, rule: number) {
  const [least, most] = [Math.min(...radii), Math.max(...radii)];
  const centre = (radii[0] + radii[1] + radii[2]) / 3;
  const [low, high] = warp?.radii() ?? [1, 1];
  const [bend = 0, ...bends] = warp?.bends[0] ?? [];
  const terms = [Math.max(most - centre, centre - least) + bend, ...bends];
  const expansion: Expansion = {
    pieces: [1, ...terms.map((term) => term / (low * centre))],
    rest: 0,
  };
  return {
    expansion,
    inverse: inverseOf(expansion, (high * most) / (low * least), rule),
    spread: low > 0 ? high / low : Infinity,
    inward: centre / least,
    outward: most / centre,
  };
}

const EVEN = { expansion: UNIT, inverse: UNIT, spread: 1, inward: 1, outward: 1 };

/** At least the ratio of the extreme eigenvalues of J T Jᵀ, from its invariants. */
function conditionOf(tensor: readonly number[], jacobian: readonly number[]): number {
  const dim = Math.sqrt(tensor.length);
  if (dim === 1) return 1;
  const entries = axes(dim).flatMap((axis) =>
    times(jacobian, times(tensor, times(jacobian, axis, true))),
  );
  const mean = entries.reduce((sum, own, c) => (c % (dim + 1) ? sum : sum + own), 0) / dim;
  const deviation = Math.hypot(
    ...entries.map((own, c) => own / mean - Number(c % (dim + 1) === 0)),
  );
  const radius = Math.sqrt(1 - 1 / dim) * deviation;
  const minors = dim === 2 ? 1 + radius : 3 - deviation ** 2 / 2;
  return (1 + radius) / Math.max(1 - radius, determinant(dim, entries) / mean ** dim / minors);
}
