// A matrix is a stack of rows, each `stride` bytes long and padded with zeros to a whole vector.

/** row ← row − β (row·v) v for `count` rows, where v is zero before byte `from`. */
function reflect(v: usize, beta: f64, rows: usize, count: i32, from: usize, stride: usize): void {
  let r0 = rows;
  for (; count >= 3; count -= 3, r0 += 3 * stride) {
    const r1 = r0 + stride;
    const r2 = r1 + stride;
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    for (let j = from; j < stride; j += 16) {
      const x = v128.load(v + j);
      s0 = Lanes.madd(x, v128.load(r0 + j), s0);
      s1 = Lanes.madd(x, v128.load(r1 + j), s1);
      s2 = Lanes.madd(x, v128.load(r2 + j), s2);
    }
    s0 = f64x2.splat(-beta * Lanes.sum(s0));
    s1 = f64x2.splat(-beta * Lanes.sum(s1));
    s2 = f64x2.splat(-beta * Lanes.sum(s2));
    for (let j = from; j < stride; j += 16) {
      const x = v128.load(v + j);
      v128.store(r0 + j, Lanes.madd(x, s0, v128.load(r0 + j)));
      v128.store(r1 + j, Lanes.madd(x, s1, v128.load(r1 + j)));
      v128.store(r2 + j, Lanes.madd(x, s2, v128.load(r2 + j)));
    }
  }
  for (; count > 0; count--, r0 += stride) {
    const factor = f64x2.splat(-beta * dot(v, r0, from, stride));
    for (let j = from; j < stride; j += 16) {
      v128.store(r0 + j, Lanes.madd(v128.load(v + j), factor, v128.load(r0 + j)));
    }
  }
}

export function dot(x: usize, y: usize, from: usize, to: usize): f64 {
  let sum = f64x2.splat(0);
  for (let j = from; j < to; j += 16) sum = Lanes.madd(v128.load(x + j), v128.load(y + j), sum);
  return Lanes.sum(sum);
}

/** out ← Σ factors[i] · rows[i], the factors `step` bytes apart. `out` may be the first row. */
export function combine(
  out: usize,
  factors: usize,
  step: usize,
  rows: usize,
  count: i32,
  stride: usize,
): void {
  const end = factors + count * step;
  let j: usize = 0;
  for (; j + 64 <= stride; j += 64) {
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let f = factors, row = rows + j; f < end; f += step, row += stride) {
      const factor = v128.load64_splat(f);
      s0 = Lanes.madd(factor, v128.load(row), s0);
      s1 = Lanes.madd(factor, v128.load(row, 16), s1);
      s2 = Lanes.madd(factor, v128.load(row, 32), s2);
      s3 = Lanes.madd(factor, v128.load(row, 48), s3);
    }
    v128.store(out + j, s0);
    v128.store(out + j, s1, 16);
    v128.store(out + j, s2, 32);
    v128.store(out + j, s3, 48);
  }
  for (; j < stride; j += 16) {
    let sum = f64x2.splat(0);
    for (let f = factors, row = rows + j; f < end; f += step, row += stride) {
      sum = Lanes.madd(v128.load64_splat(f), v128.load(row), sum);
    }
    v128.store(out + j, sum);
  }
}

/**
 * X ← V⁺ = T⁻¹Qᵀ by Householder's QR, where `a` holds the n rows of Vᵀ and is overwritten.
 * `work` has room for n (n + 1) numbers. Without full rank, X is huge or not a number.
 */
export function pseudoInverse(a: usize, n: i32, stride: usize, x: usize, work: usize): void {
  const betas = work + 8 * n * n;
  for (let k = 0; k < n; k++) {
    const v = a + k * stride;
    const from: usize = 8 * (k & ~1);
    // Row i of `work` becomes the factors of back substitution: 1/T_ii, then −T_ik/T_ii.
    for (let i = 0; i < k; i++) {
      const row = work + 8 * n * i;
      store<f64>(row + 8 * k, -load<f64>(v + 8 * i) * load<f64>(row + 8 * i));
      store<f64>(v + 8 * i, 0);
    }
    const head = load<f64>(v + 8 * k);
    const diagonal = -copysign(sqrt(dot(v, v, from, stride)), head);
    const beta = 1 / (diagonal * (diagonal - head));
    store<f64>(v + 8 * k, head - diagonal);
    store<f64>(work + 8 * (n * k + k), 1 / diagonal);
    store<f64>(betas + 8 * k, beta);
    reflect(v, beta, v + stride, n - k - 1, from, stride);
  }
  for (let k = n - 1; k >= 0; k--) {
    const v = a + k * stride;
    const row = x + k * stride;
    const beta = load<f64>(betas + 8 * k);
    const factor = f64x2.splat(-beta * load<f64>(v + 8 * k));
    for (let j: usize = 0; j < stride; j += 16) {
      v128.store(row + j, f64x2.mul(factor, v128.load(v + j)));
    }
    store<f64>(row + 8 * k, load<f64>(row + 8 * k) + 1);
    reflect(v, beta, row + stride, n - k - 1, 8 * (k & ~1), stride);
  }
  for (let k = n - 1; k >= 0; k--) {
    const row = x + k * stride;
    combine(row, work + 8 * (n * k + k), 8, row, n - k, stride);
  }
}
