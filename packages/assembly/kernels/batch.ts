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
  /** The unknown on each side that uses it, the known functions, and the summands without the unknown. */
  sourceCount: i32;
  sources: usize;
  knownCount: i32;
  knowns: usize;
  dataCount: i32;
  data: usize;
  /** Scratch: the monomials at a few points, and the site's residuals. */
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
  /** The column for the sum of its data, or 0 if it has none. */
  data: usize;
  /** Where `measure` adds its result, by the site's place in the batch. */
  out: usize;
  /** Scratch: the byte at which this row starts in each line of the table. */
  start: usize;
}
export const ROW: usize = offsetof<Row>();

/** A function on one side: the unknown with the summands that use it, or a known one with its parts. */
@unmanaged
export class Source {
  side: i32;
  degree: i32;
  monomials: i32;
  first: i32;
  size: i32;
  recurrence: usize;
  /** For each monomial m below the degree and each axis a, the index of ξ_a m and its power of ξ_a. */
  multiples: usize;
  frames: usize;
  /** 0 for the unknown. */
  coefficients: usize;
  /** Bit k is set if derivative k is needed: the value, the gradient, then ∂a∂b for b ≤ a. */
  derivatives: i32;
  summandCount: i32;
  summands: usize;
  partCount: i32;
  parts: usize;
}
export const SOURCE: usize = offsetof<Source>();

/** scale × column × a derivative of one polynomial of the unknown. */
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

/** A derivative of one polynomial of a known function, and the column for its values. */
@unmanaged
export class Part {
  polynomial: i32;
  order: i32;
  firstAxis: i32;
  secondAxis: i32;
  values: usize;
  /** Scratch: on the present cell, its coefficients of the monomials `from` up to `to`. */
  coefficients: usize;
  from: i32;
  to: i32;
}
export const PART: usize = offsetof<Part>();

/** A summand without the unknown: scale × column × values. Either column is 0 if it is all ones. */
@unmanaged
export class Datum {
  scale: f64;
  column: usize;
  values: usize;
  row: i32;
}
export const DATUM: usize = offsetof<Datum>();
