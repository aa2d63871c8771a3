/** Values to draw or write: `components` numbers for each point, or for each cell. */
export interface NamedValues {
  readonly name: string;
  /** 1 for a scalar, `dim` for a vector. */
  readonly components: number;
  readonly values: Float64Array;
}

/**
 * Fields sampled on a subdivision of a mesh, fine enough that linear interpolation shows them.
 * No point is shared between two cells of the mesh, so a field may jump from one to the next.
 */
export interface SampledFields {
  readonly dim: 2 | 3;
  readonly points: Float64Array;
  /** `dim + 1` points for each small simplex, positively oriented. */
  readonly simplices: Int32Array;
  /** The cell of the mesh that holds each simplex, ascending. */
  readonly cells: Int32Array;
  /** `pressure` (where it was computed), `flux` and `velocity`. */
  readonly pointData: readonly NamedValues[];
  /** Values for each cell of the mesh, such as `estimate`. */
  readonly cellData: readonly NamedValues[];
}
