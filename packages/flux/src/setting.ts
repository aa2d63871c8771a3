import { type Scales, scalesOf } from '@seqls/assembly';
import type { Equation } from '@seqls/problem';
import type { Scheme } from '@seqls/reconstruction';
import { type Features, featuresOf, isPointContact } from './corners.ts';
import { type Links, linksOf } from './links.ts';
import { placesOf } from './remedies.ts';
import { balancedLinks } from './solvability.ts';

/** An equation, with what is known of it before anything is solved. */
export interface Setting {
  /** The equation as given, less any small imbalance of a pure Neumann piece. */
  readonly equation: Equation;
  readonly scheme: Scheme;
  readonly degree: number;
  readonly scales: Scales;
  /** @internal */
  readonly features: Features;
  /** @internal */
  readonly links: Links;
  readonly warnings: readonly string[];
}

/** Examines an equation for a flux of some degree. Throws an `InputError` if it has no solution. */
export async function examine(
  given: Equation,
  options: { degree: number; scheme?: Scheme },
): Promise<Setting> {
  const { degree, scheme = 'robust' } = options;
  const scales = scalesOf(given, scheme);
  const features = featuresOf(given, scales);
  const curves = scheme === 'paper' ? [] : features.kinks.filter(({ resolved }) => !resolved);
  const chords = new Set(curves.flatMap(({ walls }) => walls));
  const rule = 2 * degree + (degree > 1 ? 1 : 0);
  const { links, warnings } = await balancedLinks(
    await linksOf(given, scales, chords, rule),
    features,
    rule,
  );
  if (features.jumps.length > 0) {
    warnings.push(
      `The Dirichlet data jumps ${placesOf(features.jumps)}. The flux there is unbounded, and the ` +
        'outflows beside it grow without limit as the mesh is refined.',
    );
  }
  const contacts = features.corners.filter((corner) => isPointContact(corner, scales));
  if (contacts.length > 0) {
    warnings.push(
      `Good conductors touch without sharing a face ${placesOf(contacts)}. No practical mesh ` +
        'resolves the flow through such a contact: it comes out too small, and by more than the ' +
        'estimate says. Give the contact a width, or a gap.',
    );
  }
  return { equation: links.equation, scheme, degree, scales, features, links, warnings };
}
