import { type Scales, scalesOf } from '@seqls/assembly';
import type { Equation } from '@seqls/problem';
import type { Scheme } from '@seqls/reconstruction';
import { type Singularities, singularitiesOf } from '../singularities/corners.ts';
import { type TwoPointData, twoPointData } from '../two-point/data.ts';
import { madeSolvable } from './solvability.ts';
import { contactWarnings, sourceWarnings, stepWarnings } from './warnings.ts';

/** An equation, with what is known of it before anything is solved. */
export interface Setting {
  /** The equation as given, less any small imbalance of a pure Neumann piece. */
  readonly equation: Equation;
  readonly scheme: Scheme;
  readonly degree: number;
  readonly scales: Scales;
  readonly singularities: Singularities;
  /** What holds whichever method solves the equation. */
  readonly warnings: readonly string[];
  /** What holds only for the methods that minimise residuals: the patch flux and DLS. */
  readonly leastSquaresWarnings: readonly string[];
  /** The equation on the two-point network. It is computed on the first call. */
  twoPoint(): Promise<TwoPointData>;
}

/** Examines an equation for a flux of some degree. Throws an `InputError` if it has no solution. */
export async function examine(
  given: Equation,
  options: { degree: number; scheme?: Scheme },
): Promise<Setting> {
  const { degree, scheme = 'robust' } = options;
  const rule = 2 * degree + (degree > 1 ? 1 : 0);
  const scales = scalesOf(given, scheme);
  const singularities = singularitiesOf(given, scales);
  const { equation, warnings } = await madeSolvable(given, singularities.kinks, rule);
  let data: Promise<TwoPointData> | undefined;
  return {
    equation,
    scheme,
    degree,
    scales,
    singularities,
    warnings: [...warnings, ...(await sourceWarnings(given, rule)), ...stepWarnings(singularities)],
    leastSquaresWarnings: contactWarnings(singularities),
    twoPoint: () =>
      (data ??= twoPointData(equation, scales, chordsOf(singularities, scheme), rule)),
  };
}

/** The faces that stand for a curve. The paper's scheme takes every face as straight. */
function chordsOf({ kinks }: Singularities, scheme: Scheme): Set<number> {
  const curves = scheme === 'paper' ? [] : kinks.filter(({ resolved }) => !resolved);
  return new Set(curves.flatMap(({ walls }) => walls));
}
