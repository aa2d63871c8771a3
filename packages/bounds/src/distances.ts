// A field that is not one of the pair is within its distance from σ, and σ's error, of the truth. These are
// proven bounds on the square of that distance, in the energy norm of each simplex.
import { gapsOf, type Gradient, mediumOn, restricted } from '@seqls/elements';
import { nearAxis, radiiOf } from './enclosures/axis.ts';
import { inverseDistances } from './enclosures/exactly.ts';
import { beyond, productOf } from './enclosures/expansions.ts';
import { distortionIn, gradientNorm } from './enclosures/misfits.ts';
import { byRange, expansionIn, partsOf, steepestIn } from './enclosures/residuals.ts';
import type { Variation } from './enclosures/variation.ts';
import { type Weights, weightsOf } from './enclosures/weights.ts';
import { provenOf } from './enclosures/widen.ts';
import type { Gap } from './gap.ts';

/** The squares as a rule of some degree gives them on some ascending simplices. */
export type SquaresOn = (cells: Int32Array, rule: number) => Float64Array | Promise<Float64Array>;

/** So many curved simplices are sampled at a time. */
const RUN = 256;

/**
 * For κg, where g is a polynomial of some degree on each straight simplex.
 * @internal
 */
export async function gradientDistances(
  gap: Gap,
  gradient: Gradient,
  degree: number,
): Promise<Float64Array> {
  const { flux } = gap;
  const weights = weightsFor(gap, degree);
  const squares = gapsOf(flux, gradient).gapEnergies;
  raise(gap, weights, degree, squares);
  const squaresOn: SquaresOn = (cells, rule) =>
    gapsOf(...restricted([flux, gradient], cells), mediumOn(flux.elements, cells, rule))
      .gapEnergies;
  for await (const [k, square] of onCurved(weights, squaresOn, 2 * weights.whole)) {
    const [cell, own] = [weights.cells[k], weights.variations[k]];
    if (!own.isNearAxis)
      squares[cell] = Math.min(
        squares[cell],
        raised(gap, own, cell, square, degree, weights.whole),
      );
  }
  return withMisfits(gap, squares);
}

/**
 * The same where g is a polynomial in the true coordinates. On a curved simplex its distance from ∇v is a polynomial,
 * but for what J⁻¹ departs from one, and the gap leads from there to σ.
 * @internal
 */
export async function trueDistances(
  gap: Gap,
  squaresOn: SquaresOn,
  degree: number,
): Promise<Float64Array> {
  const { mesh, medium } = gap.flux.elements;
  const weights = weightsFor(gap, degree);
  const all = new Int32Array(mesh.cellCount).map((_, cell) => cell);
  const squares = await squaresOn(all, Math.max(medium.rule, 2 * degree + 2));
  raise(gap, weights, degree, squares);
  const highest = Math.max(weights.whole, weights.mapDegree * degree);
  const tails = weights.variations.map(
    ({ ofAdjoint }, k) =>
      productOf(highest, ofAdjoint, expansionIn(gap.missed.spectrum, weights.cells[k])).rest,
  );
  const loose = [...tails.keys()].filter((k) => tails[k] ** 2 > gap.gapEnergies[weights.cells[k]]);
  inverseDistances(weights, loose).forEach((distance, j) => {
    const steepest = steepestIn(gap.missed, weights.cells[loose[j]], mesh.dim);
    tails[loose[j]] = Math.min(tails[loose[j]], distance * steepest);
  });
  for await (const [k, square] of onCurved(weights, squaresOn, 2 * highest)) {
    const [cell, own] = [weights.cells[k], weights.variations[k]];
    const [eta, root] = [gap.gapEnergies[cell], 1 + own.error].map(Math.sqrt);
    const slack = own.reach * beyond(partsOf(own, gap.missed, cell), highest);
    const toPressure = Math.sqrt(square) + root * (eta + slack) + slack;
    squares[cell] = (eta + root * (toPressure + 2 * own.reach * tails[k])) ** 2;
  }
  return withMisfits(gap, squares);
}

/**
 * For a flux that is a polynomial of σ's degree and vanishes on the axis, from the squares that a symmetric
 * rule gives.
 * @internal
 */
export function axisDistances(gap: Gap, squares: Float64Array, rule: number): Float64Array {
  const { elements } = gap.flux;
  const { cells, variations } = weightsFor(gap, 0);
  const degree = elements.degree + 1;
  const bounds = squares.slice();
  cells.forEach((cell, k) => {
    if (squares[cell] === 0) return;
    const { skew, aspect } = variations[k];
    const { error } = nearAxis(radiiOf(elements, cell), rule, { degree, highest: degree, aspect });
    bounds[cell] *= (1 + error) * skew;
  });
  return bounds;
}

const weightsFor = ({ flux, pressure }: Gap, degree: number): Weights =>
  weightsOf(flux.elements, provenOf(pressure), Math.max(pressure.degree, degree + 1));

/** Raises the squares that the usual rule gives. */
function raise(gap: Gap, weights: Weights, degree: number, squares: Float64Array): void {
  const { errors, cells, variations } = weights;
  const own = variations.map((of, k) =>
    raised(gap, of, cells[k], squares[cells[k]], degree, of.highest),
  );
  errors.forEach((error, cell) => (squares[cell] *= 1 + error));
  cells.forEach((cell, k) => (squares[cell] = own[k]));
}

/** The parts of κg − σ beyond the `highest` degree are those of the gap, and those of κ(g − ∇v). */
function raised(
  { missed, gapEnergies }: Gap,
  own: Variation,
  cell: number,
  square: number,
  degree: number,
  highest: number,
): number {
  const between = own.reach * own.stretch * (Math.sqrt(square) + Math.sqrt(gapEnergies[cell]));
  const lowest = Math.max(degree, missed.spectrum.length - 1);
  const slack =
    own.ofTail *
    (beyond(partsOf(own, missed, cell), highest) +
      between * beyond(own.ofGradient, highest - lowest));
  const residual = { slack, norm: Math.sqrt(square) + slack };
  return square + byRange(own.error, residual, residual);
}

/** Each curved simplex's place in `Weights.cells`, and its square by a rule. */
async function* onCurved({ cells, variations }: Weights, squaresOn: SquaresOn, rule: number) {
  const places = cells.map((_, k) => k).filter((k) => variations[k].warp);
  for (let first = 0; first < places.length; first += RUN) {
    const some = places.subarray(first, first + RUN);
    const squares = await squaresOn(
      some.map((k) => cells[k]),
      rule,
    );
    for (let j = 0; j < some.length; j++) yield [some[j], squares[j]] as const;
  }
}

function withMisfits(gap: Gap, squares: Float64Array): Float64Array {
  const enclosed = provenOf(gap.pressure);
  if (!enclosed.misfits) return squares;
  return squares.map((square, cell) => {
    const change = distortionIn(gap.flux.elements.mesh, enclosed, cell);
    const distance = Math.sqrt(square);
    return ((1 + change) * (distance + 2 * change * (gradientNorm(gap, cell) + distance))) ** 2;
  });
}
