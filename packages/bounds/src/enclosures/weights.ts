import { type Elements, type Medium, mediumOn, sizesOf } from '@seqls/elements';
import type { Enclosure } from '@seqls/problem';
import { errorOffAxis, isNearAxis, radiiOf } from './axis.ts';
import type { Enclosed } from './enclosed.ts';
import { type Factors, type Variation, variationOf } from './variation.ts';

/** How the weight of the energy varies within the simplices. Plain arrays have a number for each. */
export interface Weights {
  /** The share by which the rule may miss the energy of a polynomial flux. */
  readonly errors: Float64Array;
  /** The factors by which the squares of the constants of Poincaré and of the trace may exceed the samples'. */
  readonly spreads: Float64Array;
  /** The same for the energy of a polynomial pressure. */
  readonly stiffenings: Float64Array;
  /** The simplices of which more must be known, κ at their centroids, and that knowledge. */
  readonly cells: Int32Array;
  readonly central: Medium;
  readonly variations: readonly Variation[];
  /** The degrees of the map, of ∇v, and of all of the gap's numerator on a curved simplex. */
  readonly mapDegree: number;
  readonly ofGradients: number;
  readonly whole: number;
}

const known = new WeakMap<Elements, Map<number, Weights>>();

/** For the pressures of a degree. */
export function weightsOf(elements: Elements, enclosed: Enclosed, degree: number): Weights {
  const byDegree = known.get(elements) ?? new Map<number, Weights>();
  known.set(elements, byDegree);
  if (!byDegree.has(degree)) byDegree.set(degree, findWeights(elements, enclosed, degree - 1));
  return byDegree.get(degree) as Weights;
}

function findWeights(elements: Elements, enclosed: Enclosed, ofGradients: number): Weights {
  const { mesh, medium, diameters } = elements;
  const { conductivity, reaction, bending, isRevolved } = enclosed;
  const degree = Math.max(elements.degree + 1, ofGradients + Number(!!isRevolved));
  const errors = new Float64Array(mesh.cellCount);
  const [spreads, stiffenings] = [0, 1].map(() => new Float64Array(mesh.cellCount).fill(1));
  const kappaIn = (cell: number): Enclosure | undefined =>
    conductivity?.[cell]?.low === conductivity?.[cell]?.high ? undefined : conductivity?.[cell];

  const chosen: number[] = [];
  const mayVary = conductivity ?? reaction ?? bending ?? isRevolved;
  for (let cell = 0; mayVary && cell < mesh.cellCount; cell++) {
    const radii = isRevolved ? radiiOf(elements, cell) : undefined;
    if (kappaIn(cell) ?? reaction?.[cell] ?? bending?.bendOf(cell) ?? (radii && isNearAxis(radii)))
      chosen.push(cell);
    else if (radii) {
      errors[cell] = errorOffAxis(radii, medium.rule - 2 * degree);
      spreads[cell] = stiffenings[cell] = Math.max(...radii) / Math.min(...radii);
    }
  }

  const cells = Int32Array.from(chosen);
  const central = mediumOn(elements, cells);
  const { components, samples } = central;
  const sizes = isRevolved || bending ? sizesOf(central).diameters : undefined;
  const shared = new Map<Enclosure | undefined, Variation>();
  const variations = chosen.map((cell, k) => {
    const [kappa, warp] = [kappaIn(cell), bending?.bendOf(cell)?.warp()];
    const isOwn = !!(warp ?? isRevolved);
    const factors = (): Factors => ({
      kappa,
      warp,
      radii: isRevolved ? radiiOf(elements, cell) : undefined,
      aspect: isRevolved ? aspectOf(elements, cell) : 1,
      tensor: [...samples.subarray(components * k, components * (k + 1))],
    });
    const own = (!isOwn && shared.get(kappa)) || variationOf(factors(), degree, medium.rule);
    if (!isOwn) shared.set(kappa, own);
    errors[cell] = own.error;
    spreads[cell] = own.spread * (sizes && isOwn ? sizes[k] / diameters[cell] : 1) ** 2;
    stiffenings[cell] = own.stiffening;
    return own;
  });

  const ofJacobian = variations.find(({ warp }) => warp)?.warp?.strain.terms.length ?? 0;
  const mapDegree = ofJacobian + 1;
  const whole = Math.max(
    ofJacobian + elements.degree + 1,
    (mesh.dim - 1) * ofJacobian + ofGradients + (isRevolved ? mapDegree : 0),
  );
  return {
    errors,
    spreads,
    stiffenings,
    cells,
    central,
    variations,
    mapDegree,
    ofGradients,
    whole,
  };
}

function aspectOf({ mesh, faces }: Elements, cell: number): number {
  const sides = [0, 1, 2].map((a) => mesh.faceMeasures[faces[3 * cell + a]]);
  return Math.max(...sides) / Math.min(...sides);
}
