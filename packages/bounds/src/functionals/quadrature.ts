// The error of a product rule is a sum of errors along the lines of each coordinate. A rule with positive
// weights that is exact up to the degree R errs by at most twice the distance from the polynomials of
// that degree. A root mean square errs by at most twice that from those of the degree R/2.
import { ORDER, type Series } from '@seqls/problem';
import type { Rule } from '@seqls/spaces';
import { type Distances, distancesOf, multipleOf, productOf, sumOf } from './distances.ts';
import type { Patch } from './rules.ts';

/** A function's distances along each line of a patch. On a core they are all its bound at θ = 1. */
export type Roughness = readonly Distances[];

/**
 * Towards the apex of a core, no integrand grows faster than the sections shrink, but for a logarithm.
 * So its mean is at most this many times its bound at θ = 1, and so is that of its samples.
 */
const CORE = 3;

function errorOn(patch: Patch, own: Roughness, degreeOf: (exact: number) => number): number {
  if (patch.isCore) return 2 * CORE * own[0][0];
  return patch.degrees.reduce(
    (sum, exact, k) => sum + 2 * own[k][Math.max(0, degreeOf(exact) + 1)],
    0,
  );
}

/** The error of the mean on a patch, against a polynomial of a degree with the root mean square 1. */
export const meanError = (patch: Patch, own: Roughness, degree = 0): number =>
  errorOn(patch, own, (exact) => exact - degree);

/** The same for the root mean square, whatever polynomial of a low degree is subtracted first. */
export const normError = (patch: Patch, own: Roughness, degree = 0): number =>
  errorOn(patch, own, (exact) => Math.floor(exact / 2) - degree);

export function rmsOn(
  { start, end, share }: Patch,
  { weights }: Rule,
  values: Float64Array,
): number {
  let sum = 0;
  for (let q = start; q < end; q++) sum += weights[q] * values[q] * values[q];
  return sum && Math.sqrt(sum / share);
}

export const productOn = (f: Roughness, g: Roughness): Roughness =>
  f.map((own, k) => productOf(own, g[k]));

export const multipleOn = (factor: number, f: Roughness): Roughness =>
  f.map((own) => multipleOf(factor, own));

export const sumOn = (f: Roughness, g: Roughness, factor = 1): Roughness =>
  f.map((own, k) => sumOf(own, g[k], factor));

/** What is known of a function on a whole simplex. */
export interface Factor extends Series {
  /** Set if it is 0 at the apex, and has to be for its integral to exist. */
  readonly vanishes?: boolean;
  /** How far it may depart from its series, where the mesh follows a step only to within some depth. */
  readonly stray?: number;
}

/** A `sample` of the function within the patch tells if it is smaller there than elsewhere. */
export function roughnessOf(patch: Patch, factor: Factor, sample = Infinity): Roughness {
  const { lines, degrees, isCore, reach } = patch;
  const { low, high, terms, vanishes, stray = 0 } = factor;
  const span = isCore ? 2 * reach : 2 * lines.reduce((sum, { ratio }) => sum + ratio, 0);
  const nearby = Math.abs(sample) + (terms[0] ?? 0) * span;
  const most = isCore && vanishes ? nearby : Math.min(nearby, Math.max(-low, high));
  return lines.map(({ ratio }, k) => {
    let power = 2;
    return distancesOf(degrees[k] + 2, (j) => {
      if (j === 0 || j > ORDER || isCore) return stray + most;
      power *= ratio / 2;
      return stray + Math.min((high - low) / 2, (terms[j - 1] ?? 0) * power);
    });
  });
}

/**
 * The same for a difference that is far smaller than its series shows, as its samples tell. These
 * distances are root mean squares, so it has to stand first in a product.
 */
export function smallnessOf(
  patch: Patch,
  factor: Factor,
  rule: Rule,
  values: Float64Array,
): Roughness {
  const own = roughnessOf(patch, factor, values[patch.start]);
  if (patch.isCore) return own;
  const size = rmsOn(patch, rule, values) + normError(patch, own);
  return own.map((distances) => distances.map((distance) => Math.min(distance, size)));
}

/** A function's range on a patch, from its multilinear interpolant at the outermost samples. */
export function narrowedOn(patch: Patch, factor: Factor, sizeAt: (q: number) => number): Factor {
  let [corners, stride, lebesgue, sag] = [[patch.start], 1, 1, 0];
  patch.nodes.forEach((nodes, k) => {
    corners = corners.flatMap((q) => [q, q + stride * (nodes.length - 1)]);
    stride *= nodes.length;
    lebesgue /= Math.abs(1 - 2 * nodes[0]);
    sag += (factor.terms[1] ?? 0) * patch.lines[k].ratio ** 2;
  });
  const most = lebesgue * (Math.max(...corners.map(sizeAt)) + sag);
  return { ...factor, low: Math.max(factor.low, -most), high: Math.min(factor.high, most) };
}
