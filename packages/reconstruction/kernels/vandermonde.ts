import { Plan } from './plan';

// A table has a column for each component of each point, and rows `stride` bytes long:
// ξ_a for each axis, then ∂ξ_a/∂x_c for the column's component c, then the weighted monomials, and
// then, where samples are gradients, the monomials' weighted derivatives along c.

export function monomialRows(plan: Plan, table: usize, stride: usize): usize {
  return table + 2 * plan.dim * stride;
}

/** Where the row of monomial 0 lies among the rows that hold what a sample measures. */
function sampleRows(plan: Plan, table: usize, stride: usize): usize {
  return monomialRows(plan, table, stride) + plan.first * plan.monomials * stride;
}

/** Component c of M ∇ξ_a. */
function slope(plan: Plan, cell: i32, a: i32, c: i32): f64 {
  const dim = plan.dim;
  const gradient = plan.frames + 8 * (cell * dim + a) * dim;
  if (!plan.metrics) return load<f64>(gradient + 8 * c);
  const row = plan.metrics + 8 * (cell * dim + c) * dim;
  let sum: f64 = 0;
  for (let k = 0; k < dim; k++) sum += load<f64>(row + 8 * k) * load<f64>(gradient + 8 * k);
  return sum;
}

/** Tabulates the basis of `cell` at the listed points. Returns the end of the table. */
export function tabulate(
  plan: Plan,
  cell: i32,
  points: usize,
  list: usize,
  count: i32,
  decay: i32,
  table: usize,
  stride: usize,
): usize {
  const dim = plan.dim;
  const components = plan.components;
  const values = monomialRows(plan, table, stride);
  const samples = sampleRows(plan, table, stride);
  const frame = plan.frames + 8 * cell * dim * dim;
  const centre = plan.centroids + 8 * cell * dim;
  for (let row = table; row <= values; row += stride) {
    for (let j: usize = (8 * count * components) & ~15; j < stride; j += 16) {
      v128.store(row + j, f64x2.splat(0));
    }
  }

  for (let j = 0; j < count; j++) {
    const point = points + 8 * dim * load<i32>(list + 4 * j);
    const column = 8 * j * components;
    let square: f64 = 1;
    for (let a = 0; a < dim; a++) {
      let xi: f64 = 0;
      for (let c = 0; c < dim; c++) {
        const offset = load<f64>(point + 8 * c) - load<f64>(centre + 8 * c);
        xi += load<f64>(frame + 8 * (a * dim + c)) * offset;
      }
      square += xi * xi;
      for (let c = 0; c < components; c++) {
        const entry = table + a * stride + column + 8 * c;
        store<f64>(entry, xi);
        store<f64>(entry + dim * stride, slope(plan, cell, a, c));
      }
    }
    let power: f64 = decay & 1 ? sqrt(square) : 1;
    for (let k = 2; k <= decay; k += 2) power *= square;
    for (let c = 0; c < components; c++) store<f64>(values + column + 8 * c, 1 / power);
  }

  const gradients = samples != values;
  if (gradients)
    for (let j: usize = 0; j < stride; j += 16) v128.store(samples + j, f64x2.splat(0));
  for (let i = 1; i < plan.monomials; i++) {
    const parent = load<i32>(plan.recurrence + 8 * i) * stride;
    const axis = table + load<i32>(plan.recurrence + 8 * i, 4) * stride;
    const slopes = axis + dim * stride;
    const row = i * stride;
    for (let j: usize = 0; j < stride; j += 16) {
      const xi = v128.load(axis + j);
      const value = v128.load(values + parent + j);
      v128.store(values + row + j, f64x2.mul(xi, value));
      if (!gradients) continue;
      const carried = f64x2.mul(xi, v128.load(samples + parent + j));
      v128.store(samples + row + j, Lanes.madd(v128.load(slopes + j), value, carried));
    }
  }
  return samples + plan.monomials * stride;
}
