import { type Singularities, placesOf } from '@seqls/estimate';
import type { Scales } from '@seqls/assembly';
import { InputError } from '@seqls/mesh';
import type { Equation } from '@seqls/problem';
import type { Scheme } from '@seqls/reconstruction';
import { contrastFreedoms, domainCuts, type Freedoms } from './freedoms.ts';
import { cornerDamping } from './weights.ts';

/** What the printed functional needs on this problem in order to be right. */
export interface Remedies {
  readonly damping: Float64Array;
  readonly freedoms: Freedoms;
  readonly warnings: readonly string[];
}

/** Each constraint costs a solve on the network and a pass of the preconditioner. */
const MOST_CONTRAST_CONSTRAINTS = 2000;

/** The paper's scheme takes no remedy, so it refuses or warns where it would need one. */
export function remediesFor(
  equation: Equation,
  scales: Scales,
  singularities: Singularities,
  scheme: Scheme,
): Remedies {
  const { mesh } = equation;
  const cuts = domainCuts(equation, singularities);
  const contrast = contrastFreedoms(equation, scales, singularities);
  const none = { cuts: [], leaks: [] };
  const count = contrast.cuts.length + contrast.leaks.length;
  if (scheme === 'paper') {
    if (cuts.length > 0) {
      throw new InputError(
        'The scheme "paper" is singular on this problem: its functional cannot see the circulation ' +
          'around a hole, or the difference in level between separate Dirichlet parts. ' +
          'Use the default scheme, "robust".',
      );
    }
    const corners = singularities.corners.filter(({ singular }) => singular);
    const warnings = [
      corners.length > 0 &&
        `The scheme "paper" may converge to a wrong answer, since the flux need not be in H1 at the corner ${placesOf(corners)}. The default scheme, "robust", handles it.`,
      count > 0 &&
        'The scheme "paper" is inaccurate around inclusions of high contrast. The default scheme, "robust", handles them.',
    ];
    const damping = cornerDamping(mesh, scales, []);
    return { damping, freedoms: none, warnings: warnings.filter((text) => text !== false) };
  }

  const damping = cornerDamping(mesh, scales, singularities.corners);
  if (count <= MOST_CONTRAST_CONSTRAINTS) {
    return {
      damping,
      freedoms: { cuts: [...cuts, ...contrast.cuts], leaks: contrast.leaks },
      warnings: [],
    };
  }
  const warning =
    `The conductivity has ${count} inclusions, more than the ${MOST_CONTRAST_CONSTRAINTS} that can be ` +
    'balanced exactly, so the flux may be inaccurate. Check the error estimate.';
  return { damping, freedoms: { cuts, leaks: [] }, warnings: [warning] };
}
