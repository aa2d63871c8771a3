// Products of lines: runs of `line` bytes, a multiple of 32, that hold a site's residuals.

/**
 * Adds Σ_i R_ij B_i to the line whose address is `targets[j]`, for an n × width matrix R. It works
 * on four columns at a time, so three more targets must follow, which receive rubbish.
 */
export function addCombinations(
  targets: usize,
  matrix: usize,
  n: i32,
  width: i32,
  lines: usize,
  line: usize,
): void {
  const step: usize = 8 * width;
  const end = lines + n * line;
  for (let j = 0; j < width; j += 4, targets += 16, matrix += 32) {
    for (let r: usize = 0; r < line; r += 32) {
      let a0 = f64x2.splat(0);
      let a1 = a0,
        b0 = a0,
        b1 = a0,
        c0 = a0,
        c1 = a0,
        d0 = a0,
        d1 = a0;
      for (let from = lines + r, entry = matrix; from < end; from += line, entry += step) {
        const low = v128.load(from);
        const high = v128.load(from, 16);
        let factor = v128.load64_splat(entry);
        a0 = Lanes.madd(factor, low, a0);
        a1 = Lanes.madd(factor, high, a1);
        factor = v128.load64_splat(entry, 8);
        b0 = Lanes.madd(factor, low, b0);
        b1 = Lanes.madd(factor, high, b1);
        factor = v128.load64_splat(entry, 16);
        c0 = Lanes.madd(factor, low, c0);
        c1 = Lanes.madd(factor, high, c1);
        factor = v128.load64_splat(entry, 24);
        d0 = Lanes.madd(factor, low, d0);
        d1 = Lanes.madd(factor, high, d1);
      }
      Add.four(load<usize>(targets) + r, a0, a1);
      Add.four(load<usize>(targets, 4) + r, b0, b1);
      Add.four(load<usize>(targets, 8) + r, c0, c1);
      Add.four(load<usize>(targets, 12) + r, d0, d1);
    }
  }
}

/** Adds the dot products of two lines from x with two from y to a tile with rows `step` apart. */
export function addTile2(tile: usize, step: usize, x: usize, y: usize, line: usize): void {
  let a0 = f64x2.splat(0);
  let a1 = a0,
    b0 = a0,
    b1 = a0;
  for (const end = x + line; x < end; x += 16, y += 16) {
    const y0 = v128.load(y);
    const y1 = v128.load(y + line);
    const a = v128.load(x);
    const b = v128.load(x + line);
    a0 = Lanes.madd(a, y0, a0);
    a1 = Lanes.madd(a, y1, a1);
    b0 = Lanes.madd(b, y0, b0);
    b1 = Lanes.madd(b, y1, b1);
  }
  Add.sums(tile, a0, a1);
  Add.sums(tile + step, b0, b1);
}

/** The same for three lines by three. */
export function addTile3(tile: usize, step: usize, x: usize, y: usize, line: usize): void {
  let a0 = f64x2.splat(0);
  let a1 = a0,
    a2 = a0,
    b0 = a0,
    b1 = a0,
    b2 = a0,
    c0 = a0,
    c1 = a0,
    c2 = a0;
  const twice = 2 * line;
  for (const end = x + line; x < end; x += 16, y += 16) {
    const y0 = v128.load(y);
    const y1 = v128.load(y + line);
    const y2 = v128.load(y + twice);
    let factor = v128.load(x);
    a0 = Lanes.madd(factor, y0, a0);
    a1 = Lanes.madd(factor, y1, a1);
    a2 = Lanes.madd(factor, y2, a2);
    factor = v128.load(x + line);
    b0 = Lanes.madd(factor, y0, b0);
    b1 = Lanes.madd(factor, y1, b1);
    b2 = Lanes.madd(factor, y2, b2);
    factor = v128.load(x + twice);
    c0 = Lanes.madd(factor, y0, c0);
    c1 = Lanes.madd(factor, y1, c1);
    c2 = Lanes.madd(factor, y2, c2);
  }
  Add.threeSums(tile, a0, a1, a2);
  Add.threeSums(tile + step, b0, b1, b2);
  Add.threeSums(tile + 2 * step, c0, c1, c2);
}

class Add {
  @inline static four(to: usize, low: v128, high: v128): void {
    v128.store(to, f64x2.add(v128.load(to), low));
    v128.store(to, f64x2.add(v128.load(to, 16), high), 16);
  }

  /** Adds the sum of each vector's lanes. */
  @inline static sums(to: usize, a: v128, b: v128): void {
    v128.store(to, f64x2.add(v128.load(to), Lanes.sums(a, b)));
  }

  @inline static threeSums(to: usize, a: v128, b: v128, c: v128): void {
    Add.sums(to, a, b);
    store<f64>(to, load<f64>(to, 16) + Lanes.sum(c), 16);
  }
}
