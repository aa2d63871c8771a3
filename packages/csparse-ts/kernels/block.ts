// Operations on one row-major block of any order b. A triangular factor is packed by rows, and holds
// the reciprocals of its diagonal.
import { Doubles } from './arrays';

/** y ← y + sign · B x. The rows are read in the direction `way`. */
export function addProduct(
  b: i32,
  way: i32,
  block: Doubles,
  x: Doubles,
  sign: f64,
  y: Doubles,
): void {
  const even = b & ~1;
  const fours = b & ~3;
  const signs = f64x2.splat(sign);
  const step: usize = 8 * b;
  const end = x.at(even);
  if (way < 0) addLastRows(b, block, x, sign, y);
  for (let i = way > 0 ? 0 : fours - 4; u32(i) < u32(fours); i += 4 * way) {
    let s0 = f64x2.splat(0);
    let s1 = s0,
      s2 = s0,
      s3 = s0;
    let at = block.at(i * b);
    for (let from = x.at(0); from < end; from += 16, at += 16) {
      const pair = v128.load(from);
      s0 = Lanes.madd(v128.load(at), pair, s0);
      s1 = Lanes.madd(v128.load(at + step), pair, s1);
      s2 = Lanes.madd(v128.load(at + 2 * step), pair, s2);
      s3 = Lanes.madd(v128.load(at + 3 * step), pair, s3);
    }
    let upper = Lanes.sums(s0, s1);
    let lower = Lanes.sums(s2, s3);
    if (even < b) {
      const last = x.twice(even);
      upper = Lanes.madd(f64x2(load<f64>(at), load<f64>(at + step)), last, upper);
      lower = Lanes.madd(f64x2(load<f64>(at + 2 * step), load<f64>(at + 3 * step)), last, lower);
    }
    y.setPair(i, Lanes.madd(signs, upper, y.pair(i)));
    y.setPair(i + 2, Lanes.madd(signs, lower, y.pair(i + 2)));
  }
  if (way > 0) addLastRows(b, block, x, sign, y);
}

/** The same for the rows that fill no group of four. */
function addLastRows(b: i32, block: Doubles, x: Doubles, sign: f64, y: Doubles): void {
  const even = b & ~1;
  if (b & 2) {
    const upper = block.from((even - 2) * b);
    const lower = upper.from(b);
    let sums = Pairs.products(upper, lower, x, even);
    if (even < b) sums = Lanes.madd(f64x2(upper[even], lower[even]), x.twice(even), sums);
    y.setPair(even - 2, Lanes.madd(f64x2.splat(sign), sums, y.pair(even - 2)));
  }
  if (even === b) return;
  const row = block.from(even * b);
  y[even] += sign * (Pairs.product(row, x, even) + row[even] * x[even]);
}

/** u ← u − B x and v ← v − B y, for an even b, in one reading of B. */
export function subtractTwoProducts(
  b: i32,
  block: Doubles,
  x: Doubles,
  y: Doubles,
  u: Doubles,
  v: Doubles,
): void {
  const step: usize = 8 * b;
  for (let i = 0, at = block.at(0); i < b; i += 2, at += 2 * step) {
    let u0 = f64x2.splat(0);
    let u1 = u0,
      v0 = u0,
      v1 = u0;
    for (let j: usize = 0; j < step; j += 16) {
      const upper = v128.load(at + j);
      const lower = v128.load(at + step + j);
      const xj = v128.load(x.at(0) + j);
      const yj = v128.load(y.at(0) + j);
      u0 = Lanes.madd(upper, xj, u0);
      u1 = Lanes.madd(lower, xj, u1);
      v0 = Lanes.madd(upper, yj, v0);
      v1 = Lanes.madd(lower, yj, v1);
    }
    u.setPair(i, f64x2.sub(u.pair(i), Lanes.sums(u0, u1)));
    v.setPair(i, f64x2.sub(v.pair(i), Lanes.sums(v0, v1)));
  }
}

/** y ← y + sign · Bᵀ x. */
export function addTransposed(b: i32, block: Doubles, x: Doubles, sign: f64, y: Doubles): void {
  const even = b & ~1;
  const step: usize = 8 * b;
  const end = y.at(even);
  let i = 0;
  for (; i + 3 < b; i += 4) {
    const x0 = f64x2.splat(sign * x[i]);
    const x1 = f64x2.splat(sign * x[i + 1]);
    const x2 = f64x2.splat(sign * x[i + 2]);
    const x3 = f64x2.splat(sign * x[i + 3]);
    let at = block.at(i * b);
    for (let to = y.at(0); to < end; to += 16, at += 16) {
      let sum = Lanes.madd(v128.load(at), x0, v128.load(to));
      sum = Lanes.madd(v128.load(at + step), x1, sum);
      sum = Lanes.madd(v128.load(at + 2 * step), x2, sum);
      v128.store(to, Lanes.madd(v128.load(at + 3 * step), x3, sum));
    }
  }
  if (b & 2) {
    const upper = block.from(i * b);
    Pairs.addTwo(upper, sign * x[i], upper.from(b), sign * x[i + 1], y, even);
  }
  if (even === b) return;
  Pairs.add(block.from(even * b), sign * x[even], y, even);
  let sum = 0.0;
  for (let k = 0; k < b; k++) sum += block[k * b + even] * x[k];
  y[even] += sign * sum;
}

/** Writes C, where S = C Cᵀ. Returns the first row whose pivot is lost to rounding, or −1. */
export function factorizeBlock(b: i32, s: Doubles, factor: Doubles): i32 {
  for (let i = 0; i < b; i++) {
    const row = Pairs.packedRow(factor, i);
    solveLowerBlock(i, factor, s.from(i * b), row);
    let pivot = s[i * b + i] - Pairs.product(row, row, i & ~1);
    if (i & 1) pivot -= row[i - 1] * row[i - 1];
    if (!(pivot > f64.EPSILON * s[i * b + i])) return i;
    row[i] = 1 / sqrt(pivot);
  }
  return -1;
}

/** y = C⁻¹ v, for the first n rows of C. */
export function solveLowerBlock(n: i32, factor: Doubles, v: Doubles, y: Doubles): void {
  let upper = factor;
  let i = 0;
  for (; i + 1 < n; i += 2) {
    const lower = upper.from(i + 1);
    const rest = f64x2.sub(v.pair(i), Pairs.products(upper, lower, y, i));
    const first = f64x2.extract_lane(rest, 0) * upper[i];
    y.setPair(i, f64x2(first, (f64x2.extract_lane(rest, 1) - lower[i] * first) * lower[i + 1]));
    upper = lower.from(i + 2);
  }
  if (i < n) y[i] = (v[i] - Pairs.product(upper, y, i)) * upper[i];
}

/** y ← C⁻ᵀ y. */
export function solveUpperBlock(b: i32, factor: Doubles, y: Doubles): void {
  const even = b & ~1;
  if (even < b) {
    const row = Pairs.packedRow(factor, even);
    y[even] *= row[even];
    Pairs.add(row, -y[even], y, even);
  }
  for (let i = even - 2; i >= 0; i -= 2) {
    const upper = Pairs.packedRow(factor, i);
    const lower = upper.from(i + 1);
    const second = y[i + 1] * lower[i + 1];
    const first = (y[i] - lower[i] * second) * upper[i];
    y.setPair(i, f64x2(first, second));
    Pairs.addTwo(upper, -first, lower, -second, y, i);
  }
}

/** Loops over an even count of entries. */
class Pairs {
  @inline static packedRow(factor: Doubles, i: i32): Doubles {
    return factor.from((i * (i + 1)) >> 1);
  }

  @inline static product(u: Doubles, x: Doubles, count: i32): f64 {
    let sum = f64x2.splat(0);
    for (let j = 0; j < count; j += 2) sum = Lanes.madd(u.pair(j), x.pair(j), sum);
    return Lanes.sum(sum);
  }

  /** u·x beside v·x. */
  @inline static products(u: Doubles, v: Doubles, x: Doubles, count: i32): v128 {
    let first = f64x2.splat(0);
    let second = first;
    for (let j: usize = 0, end: usize = 8 * count; j < end; j += 16) {
      const pair = v128.load(x.at(0) + j);
      first = Lanes.madd(v128.load(u.at(0) + j), pair, first);
      second = Lanes.madd(v128.load(v.at(0) + j), pair, second);
    }
    return Lanes.sums(first, second);
  }

  /** y ← y + a u. */
  @inline static add(u: Doubles, a: f64, y: Doubles, count: i32): void {
    const factor = f64x2.splat(a);
    for (let j = 0; j < count; j += 2) y.setPair(j, Lanes.madd(u.pair(j), factor, y.pair(j)));
  }

  /** y ← y + a u + c v. */
  @inline static addTwo(u: Doubles, a: f64, v: Doubles, c: f64, y: Doubles, count: i32): void {
    const first = f64x2.splat(a);
    const second = f64x2.splat(c);
    for (let j: usize = 0, end: usize = 8 * count; j < end; j += 16) {
      const sum = Lanes.madd(v128.load(v.at(0) + j), second, v128.load(y.at(0) + j));
      v128.store(y.at(0) + j, Lanes.madd(v128.load(u.at(0) + j), first, sum));
    }
  }
}
