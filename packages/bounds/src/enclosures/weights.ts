// With the map's Jacobian J, its cofactors C and the body's density ρ, the gap of a simplex is ∫N·ωN, where
//
//     N = ρκC∇v − Jσ        and        ω = κ⁻¹/(ρ det J).
//
// N is a polynomial unless κ is a formula, and it is small. So the rule misses only a small share of the
// gap, and the parts of N of high degree. Each factor is taken over its value at the centroid.
import { centralMedium, type Elements, type Medium, sizesOf } from '@seqls/elements';
import { determinant } from '@seqls/mesh';
import type { CellWarp, Enclosure } from '@seqls/problem';
import { axes, times } from '../functionals/vectors.ts';
import { errorOffAxis, isNearAxis, nearAxis, radiiOf } from './axis.ts';
import type { Enclosed } from './enclosed.ts';
import { type Expansion, expansionOf, inverseOf, productOf, UNIT } from './expansions.ts';

/** How the factors vary within a simplex. */
export interface Variation {
  /** J, ρκC, C/det J, and ω. */
  readonly ofFlux: Expansion;
  readonly ofGradient: Expansion;
  readonly ofAdjoint: Expansion;
  readonly weight: Expansion;
  /** The degree of N where nothing varies but ρ, and the greatest root of 1/ω. */
  readonly degree: number;
  readonly scale: number;
  /** The highest degree for which `Weights.errors` holds, and the factor of the parts of N beyond that. */
  readonly highest: number;
  readonly reach: number;
  /** Set if σ had to be corrected, so that the rule says nothing of a product of two gaps. */
  readonly hasSideOnAxis?: boolean;
}

/** Arrays have a number for each simplex. */
export interface Weights {
  /** The share by which the rule may miss ∫N·ωN for a polynomial N. */
  readonly errors: Float64Array;
  /** The factors by which the squares of the constants of Poincaré and of the trace may exceed the samples'. */
  readonly spreads: Float64Array;
  /** The same for the energy of a polynomial pressure. */
  readonly stiffenings: Float64Array;
  /** The simplices of which more must be known, κ at their centroids, and that knowledge. */
  readonly cells: Int32Array;
  readonly central: Medium;
  readonly variations: readonly Variation[];
}

const known = new WeakMap<Elements, Map<number, Weights>>();

/** For the pressures of a degree. */
export function weightsOf(elements: Elements, enclosed: Enclosed, degree: number): Weights {
  const byDegree = known.get(elements) ?? new Map<number, Weights>();
  known.set(elements, byDegree);
  if (!byDegree.has(degree)) byDegree.set(degree, findWeights(elements, enclosed, degree));
  return byDegree.get(degree) as Weights;
}

function findWeights(elements: Elements, enclosed: Enclosed, pressureDegree: number): Weights {
  const { mesh, medium, diameters } = elements;
  const { conductivity, reaction, bending, isRevolved } = enclosed;
  const degree = Math.max(elements.degree + 1, pressureDegree - Number(!isRevolved));
  const errors = new Float64Array(mesh.cellCount);
  const [spreads, stiffenings] = [0, 1].map(() => new Float64Array(mesh.cellCount).fill(1));
  const kappaIn = (cell: number): Enclosure | undefined =>
    conductivity?.[cell]?.low === conductivity?.[cell]?.high ? undefined : conductivity?.[cell];

  const chosen: number[] = [];
  for (
    let cell = 0;
    (conductivity ?? reaction ?? bending ?? isRevolved) && cell < errors.length;
    cell++
  ) {
    const radii = isRevolved ? radiiOf(elements, cell) : undefined;
    if (kappaIn(cell) ?? reaction?.[cell] ?? bending?.bendOf(cell) ?? (radii && isNearAxis(radii)))
      chosen.push(cell);
    else if (radii) {
      errors[cell] = errorOffAxis(radii, medium.rule - 2 * degree);
      spreads[cell] = stiffenings[cell] = Math.max(...radii) / Math.min(...radii);
    }
  }

  const cells = Int32Array.from(chosen);
  const central = centralMedium(elements, cells);
  const sizes = isRevolved || bending ? sizesOf(central).diameters : undefined;
  const shared = new Map<Enclosure | undefined, ReturnType<typeof factorsOf>>();
  const variations = chosen.map((cell, k) => {
    const [kappa, warp] = [kappaIn(cell), bending?.bendOf(cell)?.warp()];
    const radii = isRevolved ? radiiOf(elements, cell) : undefined;
    const tensor = [
      ...central.samples.subarray(central.components * k, central.components * (k + 1)),
    ];
    const aspect = radii ? aspectOf(elements, cell, tensor) : 1;
    const own =
      warp || radii
        ? factorsOf(elements, degree, { kappa, warp, radii, aspect, tensor })
        : (shared.get(kappa) ?? factorsOf(elements, degree, { kappa, aspect, tensor }));
    if (!warp && !radii) shared.set(kappa, own);
    errors[cell] = own.error;
    spreads[cell] = Math.max(
      1,
      own.spread * (sizes && (warp || radii) ? sizes[k] / diameters[cell] : 1) ** 2,
    );
    stiffenings[cell] = own.stiffening;
    return own;
  });
  return { errors, spreads, stiffenings, cells, central, variations };
}

/** What varies within a simplex. The `tensor` is the equation's own κ at the centroid. */
interface Varying {
  readonly kappa?: Enclosure;
  readonly warp?: CellWarp;
  readonly radii?: readonly number[];
  readonly aspect: number;
  readonly tensor: readonly number[];
}

/** Its `spread` is relative to the constants at the centroid. */
function factorsOf(
  { mesh: { dim }, medium: { rule } }: Elements,
  degree: number,
  { kappa, warp, radii, aspect, tensor }: Varying,
): Variation & Record<'error' | 'spread' | 'stiffening', number> {
  const ofKappa = kappa ? expansionOf(kappa, kappa.low, rule) : UNIT;
  const kappaSpread = kappa?.spread ?? 1;
  const volume = warp ? expansionOf(warp.measure, warp.measure.low, rule) : UNIT;
  const volumeSpread = warp ? warp.measure.high / warp.measure.low : 1;
  const perVolume = inverseOf(volume, volumeSpread, rule);
  const anisotropy = warp ? Math.sqrt(conditionOf(tensor, warp.jacobian)) : 0;
  const strain = anisotropy * (warp?.strain.high ?? 0);
  const ofFlux = {
    pieces: [1, ...(warp?.strain.terms ?? []).map((own) => anisotropy * own)],
    rest: 0,
  };
  const cofactors = dim === 2 ? ofFlux : productOf(rule, ofFlux, ofFlux);
  const density = radii && densityOf(radii, warp, rule);

  // All but the straight radius counts by its spread.
  const others = kappaSpread * volumeSpread * (density?.spread ?? 1);
  const skew =
    (1 + strain) ** 2 *
    Math.min(
      strain < 1 ? (1 - strain) ** -2 : Infinity,
      (volumeSpread * (1 + strain) ** (dim - 1)) ** 2,
    );
  const varies = !!(kappa ?? warp);
  const isNear = !!radii && isNearAxis(radii);
  const highest = !varies ? degree : Math.min(rule / 2, isNear ? degree + 2 : rule);
  const axis = isNear
    ? nearAxis(radii, rule, {
        degree: highest,
        highest: highest + (kappa ? highest : 0) + 2 * (warp?.bends[0].length ?? 0),
        aspect: aspect * Math.sqrt(others * skew),
      })
    : undefined;
  const ofRadius = axis?.error ?? (radii ? errorOffAxis(radii, rule - 2 * highest) : 0);
  return {
    ofFlux,
    ofGradient: productOf(rule, ofKappa, cofactors, density?.expansion ?? UNIT),
    ofAdjoint: productOf(rule, cofactors, perVolume),
    weight: productOf(
      rule,
      inverseOf(ofKappa, kappaSpread, rule),
      perVolume,
      density?.inverse ?? UNIT,
    ),
    degree,
    scale: Math.sqrt(others * (density?.outward ?? 1)),
    highest,
    reach: Math.sqrt(others) * (axis?.reach ?? Math.sqrt(density?.inward ?? 1)),
    hasSideOnAxis: axis?.hasSideOnAxis,
    error: others * (1 + ofRadius) - 1,
    spread: others * (1 + strain) ** 2 * (axis?.hardy ?? density?.inward ?? 1),
    stiffening: others * skew * (density?.outward ?? 1),
  };
}

/** The true radius, and the factors by which the straight one may lie `inward` and `outward` of the centroid's. */
function densityOf(radii: readonly number[], warp: CellWarp | undefined, rule: number) {
  const [least, most] = [Math.min(...radii), Math.max(...radii)];
  const centre = (radii[0] + radii[1] + radii[2]) / 3;
  const [low, high] = warp?.radii() ?? [1, 1];
  const [bend = 0, ...bends] = warp?.bends[0] ?? [];
  const terms = [Math.max(most - centre, centre - least) + bend, ...bends];
  const expansion = { pieces: [1, ...terms.map((term) => term / (low * centre))], rest: 0 };
  return {
    expansion,
    inverse: inverseOf(expansion, (high * most) / (low * least), rule),
    spread: low > 0 ? high / low : Infinity,
    inward: centre / least,
    outward: most / centre,
  };
}

/** At least the longest side of a triangle over the shortest, in the metric of a tensor. */
function aspectOf({ mesh, faces }: Elements, cell: number, tensor: readonly number[]): number {
  const sides = [0, 1, 2].map((a) => mesh.faceMeasures[faces[3 * cell + a]]);
  return (Math.sqrt(conditionOf(tensor, [1])) * Math.max(...sides)) / Math.min(...sides);
}

/** At least the ratio of the extreme eigenvalues of J T Jᵀ, from its invariants. */
function conditionOf(tensor: readonly number[], jacobian: readonly number[]): number {
  const dim = Math.sqrt(Math.max(tensor.length, jacobian.length));
  const entries = axes(dim).flatMap((axis) =>
    times(jacobian, times(tensor, times(jacobian, axis, true))),
  );
  const mean = entries.reduce((sum, own, c) => (c % (dim + 1) ? sum : sum + own), 0) / dim;
  const deviation = Math.hypot(
    ...entries.map((own, c) => own / mean - Number(c % (dim + 1) === 0)),
  );
  const radius = Math.sqrt(1 - 1 / dim) * deviation;
  const minors = dim === 2 ? 2 : 3 - deviation ** 2 / 2;
  const least =
    dim === 1 ? 1 : Math.max(1 - radius, determinant(dim, entries) / mean ** dim / minors);
  return (1 + radius) / least;
}
