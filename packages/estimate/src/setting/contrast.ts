import { type Scales, SolveError } from '@seqls/assembly';

/** A poor conductor's entries are added to a good one's, and at this contrast keep four digits. */
const HIGHEST_CONTRAST = 1e12;

/** Throws a `SolveError` where rounding would decide a least-squares flux or its equilibration. */
export function refuseExtremeContrast({ contrast }: Scales): void {
  if (contrast <= HIGHEST_CONTRAST) return;
  throw new SolveError(
    `The conductivity has a contrast of ${contrast.toExponential(1)}. Above ${HIGHEST_CONTRAST.toExponential(0)}, ` +
      'rounding hides the poor conductor from the patch flux and from DLS. Use the conservative flux.',
  );
}
