import { Batch, Source } from './batch';

// Jets hold, for two points at once, derivative k of monomial i in vector k · monomials + i.
// They follow from the product rule, since each monomial is an earlier one times some ξ_a, and
// ∂ξ_a/∂x_c is the entry F_ac of the cell's frame. The first three vectors of the scratch hold ξ.

export function jetOf(batch: Batch, source: Source, derivative: i32): usize {
  return batch.jets + 48 + 16 * derivative * source.monomials;
}

export function computeJets(
  batch: Batch,
  source: Source,
  cell: i32,
  x: v128,
  y: v128,
  z: v128,
): void {
  const dim = batch.dim;
  const xi = batch.jets;
  const frame = source.frames + 8 * cell * dim * dim;
  const centre = batch.centroids + 8 * cell * dim;
  const dx = f64x2.sub(x, v128.load64_splat(centre));
  const dy = f64x2.sub(y, v128.load64_splat(centre, 8));
  for (let a = 0; a < dim; a++) {
    const row = frame + 8 * a * dim;
    let sum = Lanes.madd(dy, v128.load64_splat(row, 8), f64x2.mul(dx, v128.load64_splat(row)));
    if (dim == 3) {
      sum = Lanes.madd(
        f64x2.sub(z, v128.load64_splat(centre, 16)),
        v128.load64_splat(row, 16),
        sum,
      );
    }
    v128.store(xi + 16 * a, sum);
  }

  const values = xi + 48;
  const bytes: usize = 16 * source.monomials;
  const recurrence = source.recurrence;
  const derivatives = source.derivatives;
  v128.store(values, f64x2.splat(1));
  if (derivatives <= 1) {
    for (let i: usize = 16, step = recurrence + 8; i < bytes; i += 16, step += 8) {
      const factor = v128.load(xi + 16 * load<i32>(step, 4));
      v128.store(values + i, f64x2.mul(factor, v128.load(values + 16 * load<i32>(step))));
    }
    return;
  }

  for (let c = 1; c <= dim; c++) v128.store(values + c * bytes, f64x2.splat(0));
  for (let i: usize = 16, step = recurrence + 8; i < bytes; i += 16, step += 8) {
    const parent = values + 16 * load<i32>(step);
    const axis = load<i32>(step, 4);
    const factor = v128.load(xi + 16 * axis);
    const slopes = frame + 8 * axis * dim;
    const value = v128.load(parent);
    const to = values + i;
    v128.store(to, f64x2.mul(factor, value));
    v128.store(to + bytes, Product.rule(factor, parent + bytes, slopes, value));
    v128.store(to + 2 * bytes, Product.rule(factor, parent + 2 * bytes, slopes + 8, value));
    if (dim == 3) {
      v128.store(to + 3 * bytes, Product.rule(factor, parent + 3 * bytes, slopes + 16, value));
    }
  }

  for (let a = 0, k = dim + 1; derivatives >> k; a++) {
    for (let b = 0; b <= a; b++, k++) {
      if (!((derivatives >> k) & 1)) continue;
      const second = values + k * bytes;
      const alongA = values + (1 + a) * bytes;
      const alongB = values + (1 + b) * bytes;
      v128.store(second, f64x2.splat(0));
      for (let i: usize = 16, step = recurrence + 8; i < bytes; i += 16, step += 8) {
        const parent: usize = 16 * load<i32>(step);
        const axis = load<i32>(step, 4);
        const slopes = frame + 8 * axis * dim;
        const factor = v128.load(xi + 16 * axis);
        const sum = Product.rule(
          factor,
          second + parent,
          slopes + 8 * a,
          v128.load(alongB + parent),
        );
        const slope = v128.load64_splat(slopes + 8 * b);
        v128.store(second + i, Lanes.madd(slope, v128.load(alongA + parent), sum));
      }
    }
  }
}

class Product {
  /** ∂(ξ m) = ξ ∂m + ∂ξ m, from the addresses of ∂m and ∂ξ. */
  @inline static rule(xi: v128, derivative: usize, slope: usize, m: v128): v128 {
    return Lanes.madd(xi, v128.load(derivative), f64x2.mul(v128.load64_splat(slope), m));
  }
}
