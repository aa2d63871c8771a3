import type { BlockMatrix } from 'csparse-ts';
import type { Space } from '@seqls/spaces';

// What the assembler hands to the solvers.

/** Where a space's unknowns lie in the vectors of a system. */
export interface Numbering {
  readonly space: Space;
  /** The block row of each node. */
  readonly rows: Int32Array;
  /** `space.cellNodes.indices` as block rows. */
  readonly cellRows: Int32Array;
}

/** The part of J(x) = xᵀA x − 2 loadᵀx + constant that the data decides. */
export interface Load {
  readonly load: Float64Array;
  readonly constant: number;
}

/** A functional as a quadratic in the unknowns. Dispose of its matrix after use. */
export interface System extends Numbering, Load {
  readonly matrix: BlockMatrix;
}
