// One term of a functional on some of its sites (cells or faces).

@unmanaged
export class Batch {
  dim: i32;
  siteCount: i32;
  sides: i32;
  /** Each site's number in the mesh, its first point, and its cell on each side. */
  sites: usize;
  pointStart: usize;
  cells: usize;
  centroids: usize;
  /** Columns, with a number for each point: the quadrature weights, then the coordinates. */
  weights: usize;
  x: usize;
  y: usize;
  z: usize;
  /** The record from which `place` fills the columns, or 0 once it has. */
  placement: usize;
  /** The coefficients of the unknown on a cell, or 0 if the term has no unknown. */
  size: i32;
  rowCount: i32;
  rows: usize;
  sourceCount: i32;
  sources: usize;
  /** Scratch: the monomials' derivatives at two points, and the site's residuals. */
  jets: usize;
  table: usize;
}

export const enum Reduction {
  /** One residual for each point. */
  Pointwise,
  /** One residual, the mean over the site. */
  Mean,
  Integral,
}

/** A scalar component of a residual. */
@unmanaged
export class Row {
  /** Scratch: the factor of this row at the two present points. */
  scale: v128;
  reduction: i32;
  /** A weight for each site. */
  weights: usize;
  /** Where `measure` adds its result, by the site's place in the batch. */
  out: usize;
  /** Scratch: the byte at which this row starts in each line of the table. */
  start: usize;
}
export const ROW: usize = offsetof<Row>();

/** A function on one side, with the summands that use it. Plain data has no monomials. */
@unmanaged
export class Source {
  side: i32;
  monomials: i32;
  first: i32;
  size: i32;
  recurrence: usize;
  frames: usize;
  /** 0 for the unknown. */
  coefficients: usize;
  /** Bit k is set if derivative k is needed: the value, the gradient, then ∂a∂b for b ≤ a. */
  derivatives: i32;
  summandCount: i32;
  summands: usize;
}
export const SOURCE: usize = offsetof<Source>();

/** scale × column × a derivative of one polynomial of the source. */
@unmanaged
export class Summand {
  scale: f64;
  /** 0 for a column of ones. */
  column: usize;
  row: i32;
  derivative: i32;
  polynomial: i32;
}
export const SUMMAND: usize = offsetof<Summand>();
