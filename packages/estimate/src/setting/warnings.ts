import type { Singularities } from '../singularities/corners.ts';
import { placesOf } from '../singularities/wedges.ts';

export function stepWarnings({ dirichletSteps }: Singularities): string[] {
  if (dirichletSteps.length === 0) return [];
  return [
    `The Dirichlet data jumps ${placesOf(dirichletSteps)}. The flux there is unbounded, and the ` +
      'outflows beside it grow without limit as the mesh is refined.',
  ];
}

export function contactWarnings({ pointContacts }: Singularities): string[] {
  if (pointContacts.length === 0) return [];
  return [
    `Good conductors touch without sharing a face ${placesOf(pointContacts)}. No practical mesh ` +
      'resolves the flow through such a contact: it comes out too small, and by more than the ' +
      'estimate says. Give the contact a width, or a gap.',
  ];
}
