/** out ← Σ_i c_i × line i of a table, whose lines have so many bytes, a multiple of 32. */
export function combine(table: usize, count: i32, bytes: usize, c: usize, out: usize): void {
  combineApart(table, count, bytes, bytes, c, out);
}

/** The same for lines that start `step` bytes apart. */
export function combineApart(
  table: usize,
  count: i32,
  step: usize,
  bytes: usize,
  c: usize,
  out: usize,
): void {
  const end = c + 8 * count;
  let r: usize = 0;
  // Eight sums at once hide the latency of each.
  for (; r + 128 <= bytes; r += 128) {
    let a0 = f64x2.splat(0);
    let a1 = a0,
      a2 = a0,
      a3 = a0,
      a4 = a0,
      a5 = a0,
      a6 = a0,
      a7 = a0;
    for (let at = c, from = table + r; at < end; at += 8, from += step) {
      const factor = v128.load64_splat(at);
      a0 = Lanes.madd(factor, v128.load(from), a0);
      a1 = Lanes.madd(factor, v128.load(from, 16), a1);
      a2 = Lanes.madd(factor, v128.load(from, 32), a2);
      a3 = Lanes.madd(factor, v128.load(from, 48), a3);
      a4 = Lanes.madd(factor, v128.load(from, 64), a4);
      a5 = Lanes.madd(factor, v128.load(from, 80), a5);
      a6 = Lanes.madd(factor, v128.load(from, 96), a6);
      a7 = Lanes.madd(factor, v128.load(from, 112), a7);
    }
    Four.store(out + r, a0, a1);
    Four.store(out + r + 32, a2, a3);
    Four.store(out + r + 64, a4, a5);
    Four.store(out + r + 96, a6, a7);
  }
  for (; r < bytes; r += 32) {
    let low = f64x2.splat(0);
    let high = low;
    for (let at = c, from = table + r; at < end; at += 8, from += step) {
      const factor = v128.load64_splat(at);
      low = Lanes.madd(factor, v128.load(from), low);
      high = Lanes.madd(factor, v128.load(from, 16), high);
    }
    Four.store(out + r, low, high);
  }
}

/** y ← xᵀM for the vectors from `first` up to `end`. The rows of M are padded to `bytes`. */
export function transform(
  first: i32,
  end: i32,
  scratch: usize,
  matrix: usize,
  rows: i32,
  columns: i32,
  bytes: usize,
  x: usize,
  y: usize,
): void {
  for (let k = first; k < end; k++) {
    combine(matrix, rows, bytes, x + 8 * rows * k, scratch);
    for (let j = 0; j < columns; j++)
      store<f64>(y + 8 * (columns * k + j), load<f64>(scratch + 8 * j));
  }
}

/** y ← y + factor × x, on so many bytes, a multiple of 32. */
export function addLine(factor: f64, x: usize, y: usize, bytes: usize): void {
  const a = f64x2.splat(factor);
  for (const end = x + bytes; x < end; x += 32, y += 32) {
    v128.store(y, Lanes.madd(a, v128.load(x), v128.load(y)));
    v128.store(y, Lanes.madd(a, v128.load(x, 16), v128.load(y, 16)), 16);
  }
}

/** y ← factor × x. */
export function scaleLine(factor: f64, x: usize, y: usize, bytes: usize): void {
  const a = f64x2.splat(factor);
  for (const end = x + bytes; x < end; x += 32, y += 32) {
    Four.store(y, f64x2.mul(a, v128.load(x)), f64x2.mul(a, v128.load(x, 16)));
  }
}

/** y_i ← y_i + Σ_k c_ki x_k for four lines y and `count` lines x. All lines, of c too, are `step` apart. */
export function addToFour(
  c: usize,
  x: usize,
  count: i32,
  step: usize,
  y: usize,
  bytes: usize,
): void {
  if (count == 0) return;
  const last = c + count * step;
  for (const end = x + bytes; x < end; x += 32, y += 32) {
    let a0 = v128.load(y),
      a1 = v128.load(y, 16),
      b0 = v128.load(y + step),
      b1 = v128.load(y + step, 16),
      c0 = v128.load(y + 2 * step),
      c1 = v128.load(y + 2 * step, 16),
      d0 = v128.load(y + 3 * step),
      d1 = v128.load(y + 3 * step, 16);
    for (let at = c, from = x; at < last; at += step, from += step) {
      const low = v128.load(from);
      const high = v128.load(from, 16);
      let factor = v128.load64_splat(at);
      a0 = Lanes.madd(factor, low, a0);
      a1 = Lanes.madd(factor, high, a1);
      factor = v128.load64_splat(at, 8);
      b0 = Lanes.madd(factor, low, b0);
      b1 = Lanes.madd(factor, high, b1);
      factor = v128.load64_splat(at, 16);
      c0 = Lanes.madd(factor, low, c0);
      c1 = Lanes.madd(factor, high, c1);
      factor = v128.load64_splat(at, 24);
      d0 = Lanes.madd(factor, low, d0);
      d1 = Lanes.madd(factor, high, d1);
    }
    Four.store(y, a0, a1);
    Four.store(y + step, b0, b1);
    Four.store(y + 2 * step, c0, c1);
    Four.store(y + 3 * step, d0, d1);
  }
}

class Four {
  @inline static store(to: usize, low: v128, high: v128): void {
    v128.store(to, low);
    v128.store(to, high, 16);
  }
}
