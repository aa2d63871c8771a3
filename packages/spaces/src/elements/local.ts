import type { CellShape } from '@seqls/mesh';
import type { EntityKind } from '../entities.ts';

/** An element on one cell. Its unknowns follow `kinds`, and within a kind go entity by entity. */
export interface LocalElement {
  /** For each unknown, the coefficients of its shape function. */
  readonly functions: readonly Float64Array[];
  /** For each kind, how many unknowns each of the cell's entities owns. */
  readonly counts: readonly (readonly number[])[];
}

/** Places an element on the cells of a mesh. */
export interface Placement {
  /** The kinds of entity that own unknowns. */
  readonly kinds: readonly EntityKind[];
  on(cell: number, shape: CellShape, affine: boolean): LocalElement;
}
