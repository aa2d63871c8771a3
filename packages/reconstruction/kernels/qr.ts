// A matrix is a stack of rows, each `stride` bytes long and padded with zeros to whole chunks.

export const CHUNK: usize = 64;

/** A row that has shrunk to 10⁻¹⁰ of its length keeps under six digits, and counts as dependent. */
const DEPENDENT: f64 = 1e-20;

/**
 * Replaces the n rows of Vᵀ by those of V⁺ = T⁻¹Qᵀ, where V = QT by the modified Gram-Schmidt method
 * on two rows at a time. A spare row follows them, and then room for (n + 5) × (n + 1)
 * numbers. Without full rank, the result is not a number.
 */
export function pseudoInverse(rows: usize, n: i32, stride: usize, spare: usize): void {
  for (let j: usize = 0; j < stride; j += 16) v128.store(spare + j, f64x2.splat(0));
  const squares = spare + stride;
  for (let k = 0; k < n; k++) {
    store<f64>(squares + 8 * k, Lanes.dot(rows + k * stride, rows + k * stride, stride));
  }
  // For the pair of rows from k on, entry j of its list holds T_kj and T_(k+1)j, with 1/T_kk for T_kk.
  const lists = squares + 8 * n;
  const length: usize = 8 * (n + 4);
  for (let k = 0; k < n; k += 2) {
    const u = rows + k * stride;
    const v = u + stride;
    const list = lists + k * length;
    v128.store(list, f64x2(normalize(u, stride, squares + 8 * k), 0));
    if (k + 1 == n) break;
    const share = Lanes.dot(u, v, stride);
    const factor = f64x2.splat(-share);
    for (let j: usize = 0; j < stride; j += 16) {
      v128.store(v + j, Lanes.madd(factor, v128.load(u + j), v128.load(v + j)));
    }
    v128.store(list, f64x2(share, normalize(v, stride, squares + 8 * k + 8)), 16);
    for (let row = v + stride, out = list + 32; row < spare; row += 4 * stride, out += 64) {
      project(u, row, spare, stride, out);
    }
  }
  for (let k = (n - 1) & ~1; k >= 0; k -= 2) {
    const list = lists + k * length;
    if (k + 1 < n) toSubstitution(list, n - k);
    combineTwo(rows + k * stride, list, 16, rows + k * stride, n - k, stride);
  }
}

/** Scales a row to length 1 and returns the factor, unless only rounding is left of its `first` square. */
function normalize(row: usize, stride: usize, first: usize): f64 {
  const square = Lanes.dot(row, row, stride);
  const factor = square > DEPENDENT * load<f64>(first) ? 1 / sqrt(square) : NaN;
  for (let j: usize = 0; j < stride; j += 16) {
    v128.store(row + j, f64x2.mul(v128.load(row + j), f64x2.splat(factor)));
  }
  return factor;
}

/**
 * Takes from four rows their parts along the two orthonormal rows from `u` on, and writes the four
 * pairs of products to `out`. The zero row `last` stands in for any row beyond it.
 */
function project(u: usize, a: usize, last: usize, stride: usize, out: usize): void {
  const v = u + stride;
  const b = a + stride;
  const c = min(b + stride, last);
  const d = min(c + stride, last);
  let au = f64x2.splat(0);
  let av = au,
    bu = au,
    bv = au,
    cu = au,
    cv = au,
    du = au,
    dv = au;
  for (let j: usize = 0; j < stride; j += 16) {
    const x = v128.load(u + j);
    const y = v128.load(v + j);
    let entry = v128.load(a + j);
    au = Lanes.madd(entry, x, au);
    av = Lanes.madd(entry, y, av);
    entry = v128.load(b + j);
    bu = Lanes.madd(entry, x, bu);
    bv = Lanes.madd(entry, y, bv);
    entry = v128.load(c + j);
    cu = Lanes.madd(entry, x, cu);
    cv = Lanes.madd(entry, y, cv);
    entry = v128.load(d + j);
    du = Lanes.madd(entry, x, du);
    dv = Lanes.madd(entry, y, dv);
  }
  v128.store(out, Lanes.sums(au, av));
  v128.store(out, Lanes.sums(bu, bv), 16);
  v128.store(out, Lanes.sums(cu, cv), 32);
  v128.store(out, Lanes.sums(du, dv), 48);
  au = f64x2.neg(v128.load64_splat(out));
  av = f64x2.neg(v128.load64_splat(out, 8));
  bu = f64x2.neg(v128.load64_splat(out, 16));
  bv = f64x2.neg(v128.load64_splat(out, 24));
  cu = f64x2.neg(v128.load64_splat(out, 32));
  cv = f64x2.neg(v128.load64_splat(out, 40));
  du = f64x2.neg(v128.load64_splat(out, 48));
  dv = f64x2.neg(v128.load64_splat(out, 56));
  for (let j: usize = 0; j < stride; j += 16) {
    const x = v128.load(u + j);
    const y = v128.load(v + j);
    v128.store(a + j, Lanes.madd(av, y, Lanes.madd(au, x, v128.load(a + j))));
    v128.store(b + j, Lanes.madd(bv, y, Lanes.madd(bu, x, v128.load(b + j))));
    v128.store(c + j, Lanes.madd(cv, y, Lanes.madd(cu, x, v128.load(c + j))));
    v128.store(d + j, Lanes.madd(dv, y, Lanes.madd(du, x, v128.load(d + j))));
  }
}

/** Turns a pair's list into the factors that give its rows of V⁺ from its own of Qᵀ and V⁺'s later. */
function toSubstitution(list: usize, count: i32): void {
  const first = load<f64>(list);
  const second = load<f64>(list, 24);
  const mixed = -first * load<f64>(list, 16) * second;
  store<f64>(list, mixed, 16);
  for (let at = list + 32; at < list + 16 * count; at += 16) {
    const lower = load<f64>(at, 8);
    v128.store(at, f64x2(-first * load<f64>(at) - mixed * lower, -second * lower));
  }
}

/**
 * The two rows from `out` on ← Σ factors[i] · rows[i], for pairs of factors `step` bytes apart.
 * They may be the first of the rows.
 */
export function combineTwo(
  out: usize,
  factors: usize,
  step: usize,
  rows: usize,
  count: i32,
  stride: usize,
): void {
  const end = factors + count * step;
  for (let j: usize = 0; j < stride; j += CHUNK) {
    let a0 = f64x2.splat(0);
    let a1 = a0,
      a2 = a0,
      a3 = a0,
      b0 = a0,
      b1 = a0,
      b2 = a0,
      b3 = a0;
    for (let f = factors, row = rows + j; f < end; f += step, row += stride) {
      const a = v128.load64_splat(f);
      const b = v128.load64_splat(f, 8);
      let entry = v128.load(row);
      a0 = Lanes.madd(a, entry, a0);
      b0 = Lanes.madd(b, entry, b0);
      entry = v128.load(row, 16);
      a1 = Lanes.madd(a, entry, a1);
      b1 = Lanes.madd(b, entry, b1);
      entry = v128.load(row, 32);
      a2 = Lanes.madd(a, entry, a2);
      b2 = Lanes.madd(b, entry, b2);
      entry = v128.load(row, 48);
      a3 = Lanes.madd(a, entry, a3);
      b3 = Lanes.madd(b, entry, b3);
    }
    Chunk.set(out + j, a0, a1, a2, a3);
    Chunk.set(out + stride + j, b0, b1, b2, b3);
  }
}

class Chunk {
  @inline static set(at: usize, a: v128, b: v128, c: v128, d: v128): void {
    v128.store(at, a);
    v128.store(at, b, 16);
    v128.store(at, c, 32);
    v128.store(at, d, 48);
  }
}
