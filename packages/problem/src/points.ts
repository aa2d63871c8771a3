/** A batch of points, in columns that may be longer than `count`. */
export interface Points {
  readonly count: number;
  /** `dim` columns. */
  readonly coordinates: readonly Float64Array[];
  /** The cell of each point. Where data jumps, a point takes the limit from inside its cell. */
  readonly cells: Int32Array;
  /** Each point's simplex in the mesh's `simplicialSubmesh`, where that is known. */
  readonly simplices?: Int32Array;
  /** The face of each point, on faces only. Boundary data needs it. */
  readonly faces?: Int32Array;
  /** `dim` columns of unit normals out of the face's first cell, on faces only. */
  readonly normals?: readonly Float64Array[];
  /** Set if its columns are never overwritten, so that what one field finds of it may serve the next. */
  readonly isFixed?: boolean;
}
