import type { Given } from './binder.ts';
import type { Selection } from './selection.ts';

/** `value` is u, flux·n or the ambient value, or else the exact solution that gives it. */
export type FaceData = { readonly value: Given; readonly fromExact: boolean } & (
  { readonly kind: 'dirichlet' | 'neumann' } | { readonly kind: 'robin'; readonly transfer: Given }
);

export type Condition =
  | FaceData
  | { readonly kind: 'floating'; readonly inflow: number }
  | { readonly kind: 'contact'; readonly resistance: Given }
  | { readonly kind: 'periodic'; readonly partner: string; readonly jump: number };

/** An entry of the boundary table, and the faces that it picks. */
export interface Entry extends Selection {
  readonly name: string;
  readonly condition: Condition;
}
