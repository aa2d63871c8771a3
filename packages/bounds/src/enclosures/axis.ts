// In a body of revolution the gap of a triangle is ∫|N|²/r, for the polynomial N = 2πrκ∇v − σ.
import { type Elements, ruleNearAxis } from '@seqls/elements';

/** A corner is on the axis if it is nearer than this share of the farthest one's radius. */
const ON_AXIS = 1e-9;

export function radiiOf({ mesh: { vertices }, corners }: Elements, cell: number): number[] {
  const radii = [0, 1, 2].map((a) => vertices[2 * corners[3 * cell + a]]);
  const least = ON_AXIS * Math.max(...radii);
  return radii.map((r) => (r > least ? r : 0));
}

/** Whether r varies so much within a triangle that no polynomial of a low degree is near 1/r. */
export const isNearAxis = (radii: readonly number[]): boolean =>
  Math.max(...radii) > 2.5 * Math.min(...radii);

/**
 * The share by which a rule may miss the gap, if it has some degrees to spare. By Chebyshev's theorem 1/r
 * lies within the share 1/T(x) of a polynomial, where T has one degree more and x is the image of r = 0.
 */
export function errorOffAxis(radii: readonly number[], spare: number): number {
  const [low, high] = [Math.min(...radii), Math.max(...radii)];
  return 2 / (Math.cosh((spare + 1) * Math.acosh((high + low) / (high - low))) - 1);
}

/** The weights are relative to that at the centroid. */
export interface NearAxis {
  /** The share by which the rule may miss the gap, if N has the given degree. */
  readonly error: number;
  /** The factor by which a further part of N counts more than with the centroid's weight. */
  readonly reach: number;
  /** The weight that takes the place of the greatest in the inequalities of Poincaré and of the trace. */
  readonly hardy: number;
  readonly hasSideOnAxis: boolean;
}

/**
 * With λ the barycentric coordinate of a face's outer end, r is at least λ times that end's radius. Poincaré's
 * inequality holds with the weight λ, which is log-concave, and Hardy's along the rays from the inner end takes
 * the weight off w: ‖w − its mean‖² on the face is below 10.7 h²|e|/|K| ∫λ|∇w|². So the usual constants hold if this
 * share of the middle radius stands for the least, or of the greatest where a side is on the axis.
 */
const HARDY = 1 / 26;

/**
 * On a side that lies on the axis, σ has no normal component, but a tangential one t, and so no finite energy.
 * The curl of t·r(1 − r/w), in a strip of the width w that narrows to its ends, cancels t and changes no flow or
 * divergence. By Markov's inequality N hardly changes across a strip as thin as the one taken here, and the
 * corrected gap is then below 1.01 ∫|N|²/(r + w/64). `highest` is the degree of all of N, and `aspect` at least
 * the triangle's diameter over that side, in κ's metric.
 */
export function nearAxis(
  radii: readonly number[],
  rule: number,
  { degree, highest, aspect }: Record<'degree' | 'highest' | 'aspect', number>,
): NearAxis {
  const [least, middle, most] = radii.toSorted((a, b) => a - b);
  const centre = (least + middle + most) / 3;
  const hasSideOnAxis = middle === 0;
  const strip = hasSideOnAxis ? most / (64 * aspect * (highest + 1) ** 3) : 0;
  const { error, weight } = ruleNearAxis(radii, strip / 64, degree, rule);
  const margin = hasSideOnAxis ? 1.01 : 1;
  // A polynomial is at most as many times its root mean square as its space has dimensions.
  const peak = ((degree + 1) * (degree + 2)) / 2;
  return {
    error: margin * (1 + error) - 1,
    reach: Math.sqrt(centre * Math.min(1 / least, margin * weight * peak ** 2)),
    hardy: centre / Math.max(least, HARDY * (middle || most)),
    hasSideOnAxis,
  };
}
