/** out ← Σ_i c_i × line i of a table, whose lines have so many bytes, a multiple of 32. */
export function combine(table: usize, count: i32, bytes: usize, c: usize, out: usize): void {
  for (let r: usize = 0; r < bytes; r += 32) {
    let low = f64x2.splat(0);
    let high = low;
    for (let i = 0, from = table + r; i < count; i++, from += bytes) {
      const factor = v128.load64_splat(c + 8 * i);
      low = Lanes.madd(factor, v128.load(from), low);
      high = Lanes.madd(factor, v128.load(from, 16), high);
    }
    v128.store(out + r, low);
    v128.store(out + r, high, 16);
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
