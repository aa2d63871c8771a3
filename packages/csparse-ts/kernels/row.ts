import { Doubles, Ints } from './arrays';

/**
 * The operations on one block row. `b` is the block size; callers pass 1, 2 and 3 as constants, so
 * that one branch remains. The row's blocks left of the diagonal are those from `first` to `last`.
 */
export class Row {
  /** out ← seed − Σ Aᵢⱼ xⱼ. */
  @inline static gather(
    b: i32,
    columns: Ints,
    values: Doubles,
    first: i32,
    last: i32,
    x: Doubles,
    seed: Doubles,
    out: Doubles,
  ): void {
    let at = values.at(first * b * b);
    let s0 = f64x2.splat(0);
    let s1 = s0;
    if (b === 1) {
      let sum = seed[0];
      for (let k = first; k < last; k++) sum -= values[k] * x[columns[k]];
      out[0] = sum;
    } else if (b === 2) {
      for (let k = first; k < last; k++, at += 32) {
        const xj = x.pair(2 * columns[k]);
        s0 = Lanes.madd(v128.load(at), xj, s0);
        s1 = Lanes.madd(v128.load(at, 16), xj, s1);
      }
      out.setPair(0, f64x2.sub(seed.pair(0), Row.sums(s0, s1)));
    } else if (b === 3) {
      // The nine entries make four pairs and a single; `mixed` takes the pair that spans two rows.
      let mixed = s0;
      let s2 = s0;
      let corner = 0.0;
      for (let k = first; k < last; k++, at += 72) {
        const xj = x.at(3 * columns[k]);
        const x01 = v128.load(xj);
        const x12 = v128.load(xj, 8);
        s0 = Lanes.madd(v128.load(at), x01, s0);
        mixed = Lanes.madd(v128.load(at, 16), f64x2.shuffle(x12, x01, 1, 2), mixed);
        s1 = Lanes.madd(v128.load(at, 32), x12, s1);
        s2 = Lanes.madd(v128.load(at, 48), x01, s2);
        corner += load<f64>(at, 64) * load<f64>(xj, 16);
      }
      out.setPair(0, f64x2.sub(seed.pair(0), f64x2.add(Row.sums(s0, s1), mixed)));
      out[2] = seed[2] - Lanes.sum(s2) - corner;
    } else {
      for (let c = 0; c < b; c++) out[c] = seed[c];
      for (let k = first; k < last; k++) {
        addProduct(b, values.from(k * b * b), x.from(columns[k] * b), -1, out);
      }
    }
  }

  /** yⱼ ← yⱼ + sign · Aᵢⱼᵀ v. */
  @inline static scatter(
    b: i32,
    columns: Ints,
    values: Doubles,
    first: i32,
    last: i32,
    v: Doubles,
    sign: f64,
    y: Doubles,
  ): void {
    let at = values.at(first * b * b);
    if (b === 1) {
      const v0 = sign * v[0];
      for (let k = first; k < last; k++) {
        const j = columns[k];
        y[j] += values[k] * v0;
      }
    } else if (b === 2) {
      const v0 = f64x2.splat(sign * v[0]);
      const v1 = f64x2.splat(sign * v[1]);
      for (let k = first; k < last; k++, at += 32) {
        const yj = y.at(2 * columns[k]);
        const term = Lanes.madd(v128.load(at), v0, f64x2.mul(v128.load(at, 16), v1));
        v128.store(yj, f64x2.add(v128.load(yj), term));
      }
    } else if (b === 3) {
      const v0 = sign * v[0];
      const v1 = sign * v[1];
      const v2 = sign * v[2];
      const w0 = f64x2.splat(v0);
      const w1 = f64x2.splat(v1);
      const w2 = f64x2.splat(v2);
      for (let k = first; k < last; k++, at += 72) {
        const yj = y.at(3 * columns[k]);
        const term = Lanes.madd(
          v128.load(at),
          w0,
          Lanes.madd(v128.load(at, 24), w1, v128.load(yj)),
        );
        v128.store(yj, Lanes.madd(v128.load(at, 48), w2, term));
        const third = load<f64>(at, 16) * v0 + load<f64>(at, 40) * v1 + load<f64>(at, 64) * v2;
        store<f64>(yj, load<f64>(yj, 16) + third, 16);
      }
    } else {
      for (let k = first; k < last; k++) {
        addTransposed(b, values.from(k * b * b), v, sign, y.from(columns[k] * b));
      }
    }
  }

  /** out ← out + S v, or S v unless `add`, for one symmetric block S. */
  @inline static diagonal(b: i32, s: Doubles, v: Doubles, out: Doubles, add: bool): void {
    if (b === 1) {
      out[0] = add ? out[0] + s[0] * v[0] : s[0] * v[0];
    } else if (b <= 3) {
      let top = Lanes.madd(s.pair(0), v.twice(0), f64x2.mul(s.pair(b), v.twice(1)));
      if (b === 3) {
        top = Lanes.madd(s.pair(6), v.twice(2), top);
        const third = s[2] * v[0] + s[5] * v[1] + s[8] * v[2];
        out[2] = add ? out[2] + third : third;
      }
      out.setPair(0, add ? f64x2.add(out.pair(0), top) : top);
    } else {
      if (!add) for (let c = 0; c < b; c++) out[c] = 0;
      addProduct(b, s, v, 1, out);
    }
  }

  /** The sum of a's lanes beside the sum of b's. */
  @inline static sums(a: v128, b: v128): v128 {
    return f64x2.add(f64x2.shuffle(a, b, 0, 2), f64x2.shuffle(a, b, 1, 3));
  }
}

/** y ← y + sign · B x, for a row-major block of order b. */
function addProduct(b: i32, block: Doubles, x: Doubles, sign: f64, y: Doubles): void {
  const even = b & ~1;
  for (let i = 0; i < even; i += 2) {
    const upper = block.from(i * b);
    const lower = upper.from(b);
    let s0 = f64x2.splat(0);
    let s1 = s0;
    for (let j = 0; j < even; j += 2) {
      s0 = Lanes.madd(upper.pair(j), x.pair(j), s0);
      s1 = Lanes.madd(lower.pair(j), x.pair(j), s1);
    }
    let sum = Row.sums(s0, s1);
    if (even < b) sum = Lanes.madd(f64x2(upper[even], lower[even]), x.twice(even), sum);
    y.setPair(i, Lanes.madd(f64x2.splat(sign), sum, y.pair(i)));
  }
  if (even === b) return;
  let sum = 0.0;
  for (let j = 0; j < b; j++) sum += block[even * b + j] * x[j];
  y[even] += sign * sum;
}

/** y ← y + sign · Bᵀ x. */
function addTransposed(b: i32, block: Doubles, x: Doubles, sign: f64, y: Doubles): void {
  const even = b & ~1;
  for (let i = 0; i < even; i += 2) {
    const upper = block.from(i * b);
    const lower = upper.from(b);
    const x0 = f64x2.splat(sign * x[i]);
    const x1 = f64x2.splat(sign * x[i + 1]);
    for (let j = 0; j < even; j += 2) {
      y.setPair(j, Lanes.madd(upper.pair(j), x0, Lanes.madd(lower.pair(j), x1, y.pair(j))));
    }
    if (even < b) y[even] += sign * (upper[even] * x[i] + lower[even] * x[i + 1]);
  }
  if (even < b) for (let j = 0; j < b; j++) y[j] += sign * x[even] * block[even * b + j];
}
