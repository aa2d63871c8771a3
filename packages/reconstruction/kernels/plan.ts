/** What all fits of a space share. */
@unmanaged
export class Plan {
  dim: i32;
  /** The numbers in a sample: 1 for a value, `dim` for a gradient. */
  components: i32;
  monomials: i32;
  /** The first monomial of the basis. */
  first: i32;
  /** Whether the fit passes through the cell's own sample. */
  anchored: i32;
  recurrence: usize;
  centroids: usize;
  frames: usize;
  vertices: usize;
  vertexOffsets: usize;
  vertexIndices: usize;
  /** For each cell, the matrix M by which a gradient has the length |M g|, or 0 for |g|. */
  metrics: usize;
}

/** One cell's fit. */
@unmanaged
export class Job {
  cell: i32;
  /** The cells of the patch, the cell itself first. */
  patch: usize;
  /** 0 when the cell has no patch, and keeps its coefficients as unknowns. */
  count: i32;
  /** Where the cell's matrix goes, or 0. */
  out: usize;
  /** A sample at ξ has the weight (1 + |ξ|²)^(−decay/2). */
  decay: i32;
}
