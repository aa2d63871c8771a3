import type { Elements } from '@seqls/elements';
import { anywhere } from '@seqls/mesh/parts';
import { enclosedOf, placeOf } from '../enclosures/enclosed.ts';
import { distortionOf } from './distortion.ts';
import { rivalElements } from './rival.ts';

/** Why what the walls' leeway adds is only an estimate. */
export interface Doubt {
  readonly reason: string;
  /** Set if it arises only in the other reading of unsettled walls. */
  readonly isOfRival: boolean;
}

export function wallDoubt(elements: Elements): Doubt | undefined {
  const own = doubtIn(elements);
  if (own) return { reason: own, isOfRival: false };
  const rival = rivalElements(elements);
  if (!rival) return undefined;
  const other = anywhere(rival.mesh, !!rival.equation.formulas?.stepsAtCurve)
    ? 'boundary data that steps at the curve may take its other branch'
    : (enclosedOf(rival.equation).obstacle ?? doubtIn(rival));
  return other ? { reason: other, isOfRival: true } : undefined;
}

function doubtIn(elements: Elements): string | undefined {
  const { mesh } = elements;
  const { plays = [], conductivity = [] } = distortionOf(elements) ?? {};
  const faults = [
    [
      [...plays].find(([, own]) => own.isFolding),
      'the cells cannot follow their curved wall without folding',
    ],
    [
      [...conductivity].find(([, own]) => own.isUnbounded),
      'the conductivity may fall to 0 beside a curved wall',
    ],
  ] as const;
  const [found, reason] = faults.find(([own]) => anywhere(mesh, !!own)) ?? [];
  if (!found || mesh.part) return reason;
  return `near (${placeOf(mesh, mesh.cellCentroids, found[0])}), ${reason}`;
}
