// The products of all pairs of a site's lines, by tiles of four by four. Turning the lines into
// columns first spares each tile the sums across lanes, which cost as much as a short line.

/**
 * Writes G = B Bᵀ for the `count` lines of B, with rows that are padded to a multiple of four
 * numbers. `turned` is scratch for as many lines as a padded row has numbers. Returns a row's bytes.
 */
export function gram(lines: usize, count: i32, line: usize, turned: usize, out: usize): usize {
  const step: usize = 8 * ((count + 3) & ~3);
  const panel = 4 * line;
  turn(lines, count, line, turned);
  for (let i: usize = 0, x = turned; i < step; i += 32, x += panel) {
    for (let j: usize = 0, y = turned; j <= i; j += 32, y += panel) {
      writeTile(out + (i >> 3) * step + j, out + (j >> 3) * step + i, step, x, y, panel);
    }
  }
  return step;
}

/** Interleaves each four lines into a panel. The last line stands in for any that are missing. */
function turn(lines: usize, count: i32, line: usize, turned: usize): void {
  for (let i = 0; i < ((count + 3) & ~3); i += 2) {
    const first = lines + min(i, count - 1) * line;
    const second = lines + min(i + 1, count - 1) * line;
    let to = turned + (i & ~3) * line + 8 * (i & 2);
    for (let r: usize = 0; r < line; r += 16, to += 64) {
      Tile.turned(to, 32, v128.load(first + r), v128.load(second + r));
    }
  }
}

/** Writes the products of two panels to a tile, and their transpose to its mirror image. */
function writeTile(
  tile: usize,
  mirror: usize,
  step: usize,
  x: usize,
  y: usize,
  panel: usize,
): void {
  let a0 = f64x2.splat(0);
  let a1 = a0,
    b0 = a0,
    b1 = a0,
    c0 = a0,
    c1 = a0,
    d0 = a0,
    d1 = a0;
  for (const end = x + panel; x < end; x += 32, y += 32) {
    const low = v128.load(y);
    const high = v128.load(y, 16);
    let factor = v128.load64_splat(x);
    a0 = Lanes.madd(factor, low, a0);
    a1 = Lanes.madd(factor, high, a1);
    factor = v128.load64_splat(x, 8);
    b0 = Lanes.madd(factor, low, b0);
    b1 = Lanes.madd(factor, high, b1);
    factor = v128.load64_splat(x, 16);
    c0 = Lanes.madd(factor, low, c0);
    c1 = Lanes.madd(factor, high, c1);
    factor = v128.load64_splat(x, 24);
    d0 = Lanes.madd(factor, low, d0);
    d1 = Lanes.madd(factor, high, d1);
  }
  Tile.row(tile, a0, a1);
  Tile.row(tile + step, b0, b1);
  Tile.row(tile + 2 * step, c0, c1);
  Tile.row(tile + 3 * step, d0, d1);
  Tile.turned(mirror, step, a0, b0);
  Tile.turned(mirror + 16, step, c0, d0);
  Tile.turned(mirror + 2 * step, step, a1, b1);
  Tile.turned(mirror + 2 * step + 16, step, c1, d1);
}

class Tile {
  @inline static row(to: usize, low: v128, high: v128): void {
    v128.store(to, low);
    v128.store(to, high, 16);
  }

  /** Writes the transpose of the two rows a and b. */
  @inline static turned(to: usize, step: usize, a: v128, b: v128): void {
    v128.store(to, f64x2.shuffle(a, b, 0, 2));
    v128.store(to + step, f64x2.shuffle(a, b, 1, 3));
  }
}
