import { Doubles, Ints } from './arrays';
import {
  addProduct,
  addTransposed,
  solveLowerBlock,
  solveUpperBlock,
  subtractTwoProducts,
} from './block';

/**
 * The operations on one block row. `b` is the block size; callers pass 1 to 4 as constants, so
 * that one branch remains. `way` is the constant 1 or −1: a pass that descends through the rows must
 * descend within them too, or the processor fails to fetch ahead and takes three times as long.
 */
export class Row {
  /** out ← seed − Σ Aᵢⱼ xⱼ, over the blocks from `first` up to `last`. */
  @inline static gather(
    b: i32,
    way: i32,
    columns: Ints,
    values: Doubles,
    first: i32,
    last: i32,
    x: Doubles,
    seed: Doubles,
    out: Doubles,
  ): void {
    let k = way > 0 ? first : last - 1;
    const stop = way > 0 ? last : first - 1;
    let at = values.at(k * b * b);
    let s0 = f64x2.splat(0);
    let s1 = s0;
    if (b === 1) {
      let sum = seed[0];
      for (; k !== stop; k += way) sum -= values[k] * x[columns[k]];
      out[0] = sum;
    } else if (b === 2) {
      for (; k !== stop; k += way, at += 32 * way) {
        const xj = x.pair(2 * columns[k]);
        s0 = Lanes.madd(v128.load(at), xj, s0);
        s1 = Lanes.madd(v128.load(at, 16), xj, s1);
      }
      out.setPair(0, f64x2.sub(seed.pair(0), Lanes.sums(s0, s1)));
    } else if (b === 3) {
      // The nine entries make four pairs and a single; `mixed` takes the pair that spans two rows.
      let mixed = s0;
      let s2 = s0;
      let corner = 0.0;
      for (; k !== stop; k += way, at += 72 * way) {
        const xj = x.at(3 * columns[k]);
        const x01 = v128.load(xj);
        const x12 = v128.load(xj, 8);
        s0 = Lanes.madd(v128.load(at), x01, s0);
        mixed = Lanes.madd(v128.load(at, 16), f64x2.shuffle(x12, x01, 1, 2), mixed);
        s1 = Lanes.madd(v128.load(at, 32), x12, s1);
        s2 = Lanes.madd(v128.load(at, 48), x01, s2);
        corner += load<f64>(at, 64) * load<f64>(xj, 16);
      }
      out.setPair(0, f64x2.sub(seed.pair(0), f64x2.add(Lanes.sums(s0, s1), mixed)));
      out[2] = seed[2] - Lanes.sum(s2) - corner;
    } else if (b === 4) {
      let s2 = s0;
      let s3 = s0;
      for (; k !== stop; k += way, at += 128 * way) {
        const low = x.pair(4 * columns[k]);
        const high = x.pair(4 * columns[k] + 2);
        s0 = Row.addFour(at, low, high, s0);
        s1 = Row.addFour(at + 32, low, high, s1);
        s2 = Row.addFour(at + 64, low, high, s2);
        s3 = Row.addFour(at + 96, low, high, s3);
      }
      out.setPair(0, f64x2.sub(seed.pair(0), Lanes.sums(s0, s1)));
      out.setPair(2, f64x2.sub(seed.pair(2), Lanes.sums(s2, s3)));
    } else {
      for (let c = 0; c < b; c += 2) out.setSome(c, c + 1 < b, seed.pair(c));
      for (; k !== stop; k += way)
        addProduct(b, way, values.from(k * b * b), x.from(columns[k] * b), -1, out);
    }
  }

  /** sum + the products of four entries with two pairs. */
  @inline static addFour(at: usize, low: v128, high: v128, sum: v128): v128 {
    return Lanes.madd(v128.load(at, 16), high, Lanes.madd(v128.load(at), low, sum));
  }

  /** Two neighbouring entries of Bᵀv, for a block B of order 4. */
  @inline static transposedPair(at: usize, v0: v128, v1: v128, v2: v128, v3: v128): v128 {
    const upper = Lanes.madd(v128.load(at), v0, f64x2.mul(v128.load(at, 32), v1));
    return f64x2.add(upper, Lanes.madd(v128.load(at, 64), v2, f64x2.mul(v128.load(at, 96), v3)));
  }

  /** Two ascending gathers in place: u ← u − Σ Aᵢⱼ xⱼ and v ← v − Σ Aᵢⱼ yⱼ. */
  @inline static gatherTwo(
    b: i32,
    columns: Ints,
    values: Doubles,
    first: i32,
    last: i32,
    x: Doubles,
    y: Doubles,
    u: Doubles,
    v: Doubles,
  ): void {
    if (b === 1) {
      let sums = f64x2(u[0], v[0]);
      for (let k = first; k < last; k++) {
        const j = columns[k];
        sums = f64x2.sub(sums, f64x2.mul(values.twice(k), f64x2(x[j], y[j])));
      }
      u[0] = f64x2.extract_lane(sums, 0);
      v[0] = f64x2.extract_lane(sums, 1);
    } else if (b === 2) {
      let u0 = f64x2.splat(0),
        u1 = u0,
        v0 = u0,
        v1 = u0;
      for (let k = first, at = values.at(4 * first); k < last; k++, at += 32) {
        const j = 2 * columns[k];
        const upper = v128.load(at);
        const lower = v128.load(at, 16);
        const xj = x.pair(j);
        const yj = y.pair(j);
        u0 = Lanes.madd(upper, xj, u0);
        u1 = Lanes.madd(lower, xj, u1);
        v0 = Lanes.madd(upper, yj, v0);
        v1 = Lanes.madd(lower, yj, v1);
      }
      u.setPair(0, f64x2.sub(u.pair(0), Lanes.sums(u0, u1)));
      v.setPair(0, f64x2.sub(v.pair(0), Lanes.sums(v0, v1)));
    } else if (b > 4 && !(b & 1)) {
      for (let k = first; k < last; k++) {
        const j = columns[k] * b;
        subtractTwoProducts(b, values.from(k * b * b), x.from(j), y.from(j), u, v);
      }
    } else {
      Row.gather(b, 1, columns, values, first, last, x, u, u);
      Row.gather(b, 1, columns, values, first, last, y, v, v);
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
    } else if (b === 4) {
      const v0 = f64x2.splat(sign * v[0]);
      const v1 = f64x2.splat(sign * v[1]);
      const v2 = f64x2.splat(sign * v[2]);
      const v3 = f64x2.splat(sign * v[3]);
      for (let k = first; k < last; k++, at += 128) {
        const yj = y.from(4 * columns[k]);
        yj.setPair(0, f64x2.add(yj.pair(0), Row.transposedPair(at, v0, v1, v2, v3)));
        yj.setPair(2, f64x2.add(yj.pair(2), Row.transposedPair(at + 16, v0, v1, v2, v3)));
      }
    } else {
      for (let k = first; k < last; k++) {
        addTransposed(b, values.from(k * b * b), v, sign, y.from(columns[k] * b));
      }
    }
  }

  /**
   * out = Dᵢ⁻¹ v. Up to order 3, `inverses` holds each block's inverse. Beyond, it holds the packed
   * Cholesky factor, which is half as much to read.
   */
  @inline static solve(b: i32, inverses: Doubles, i: i32, v: Doubles, out: Doubles): void {
    if (b <= 3) {
      Row.diagonal(b, inverses.from(i * b * b), v, out);
    } else if (b === 4) {
      Row.solveFour(inverses.from(10 * i), v, out);
    } else {
      const factor = inverses.from(i * ((b * (b + 1)) >> 1));
      solveLowerBlock(b, factor, v, out);
      solveUpperBlock(b, factor, out);
    }
  }

  /** Both substitutions with a packed factor of order 4. */
  @inline static solveFour(c: Doubles, v: Doubles, out: Doubles): void {
    const y0 = v[0] * c[0];
    const y1 = (v[1] - c[1] * y0) * c[2];
    const y2 = (v[2] - c[3] * y0 - c[4] * y1) * c[5];
    const y3 = (v[3] - c[6] * y0 - c[7] * y1 - c[8] * y2) * c[9];
    const x3 = y3 * c[9];
    const x2 = (y2 - c[8] * x3) * c[5];
    const x1 = (y1 - c[7] * x3 - c[4] * x2) * c[2];
    const x0 = (y0 - c[6] * x3 - c[3] * x2 - c[1] * x1) * c[0];
    out.setPair(0, f64x2(x0, x1));
    out.setPair(2, f64x2(x2, x3));
  }

  /** out = S v, for one symmetric block S of order up to 3. */
  @inline static diagonal(b: i32, s: Doubles, v: Doubles, out: Doubles): void {
    if (b === 1) {
      out[0] = s[0] * v[0];
    } else {
      let top = Lanes.madd(s.pair(0), v.twice(0), f64x2.mul(s.pair(b), v.twice(1)));
      if (b === 3) {
        top = Lanes.madd(s.pair(6), v.twice(2), top);
        out[2] = s[2] * v[0] + s[5] * v[1] + s[8] * v[2];
      }
      out.setPair(0, top);
    }
  }

  /** v = 0. It is written in pairs, since reading a pair just after writing its halves stalls. */
  @inline static clear(b: i32, v: Doubles): void {
    if (b > 3) for (let c = 2; c + 1 < b; c += 2) v.setPair(c, f64x2.splat(0));
    if (b > 1) v.setPair(0, f64x2.splat(0));
    if (b & 1) v[b - 1] = 0;
  }

  /** v ← v + u. */
  @inline static add(b: i32, u: Doubles, v: Doubles): void {
    if (b > 3) for (let c = 2; c + 1 < b; c += 2) v.setPair(c, f64x2.add(u.pair(c), v.pair(c)));
    if (b > 1) v.setPair(0, f64x2.add(u.pair(0), v.pair(0)));
    if (b & 1) v[b - 1] += u[b - 1];
  }
}
