/**
 * Adds `count` square matrices, each on `width` nodes of `b` unknowns, to the lower triangle of a
 * block matrix. `rows` has the block row of each node, or −1 for one that is left out.
 */
export function addMatrices(
  count: i32,
  width: i32,
  b: i32,
  rows: usize,
  matrices: usize,
  rowStart: usize,
  columns: usize,
  values: usize,
): void {
  const m = width * b;
  for (let k = 0; k < count; k++, rows += 4 * width, matrices += 8 * m * m) {
    for (let i = 0; i < width; i++) {
      const row = load<i32>(rows + 4 * i);
      for (let j = 0; j < width; j++) {
        const column = load<i32>(rows + 4 * j);
        if (column < 0 || column > row) continue;
        let to = values + 8 * b * b * usize(find(rowStart + 4 * row, columns, column));
        for (let r = 0, from = matrices + 8 * b * (m * i + j); r < b; r++, from += 8 * m) {
          for (let c = 0; c < b; c++, to += 8)
            store<f64>(to, load<f64>(to) + load<f64>(from + 8 * c));
        }
      }
    }
  }
}

/** The place of a column in a row, by bisection. */
function find(range: usize, columns: usize, column: i32): i32 {
  let low = load<i32>(range);
  for (let length = load<i32>(range, 4) - low; length > 1;) {
    const half = length >> 1;
    low += select(half, 0, load<i32>(columns + 4 * (low + half)) <= column);
    length -= half;
  }
  return low;
}
