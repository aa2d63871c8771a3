/**
 * Adds `count` square matrices, each on `width` nodes of `b` unknowns, to the lower triangle of a
 * block matrix. `rows` has the block row of each node, or −1 for one that is left out. After those it
 * has room for `width` more integers.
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
  const order = rows + 4 * width * count;
  for (let k = 0; k < count; k++, rows += 4 * width, matrices += 8 * m * m) {
    const kept = sortByRow(rows, width, order);
    for (let p = 0, end = 0; p < kept; p++) {
      const i = load<i32>(order + 4 * p);
      const row = load<i32>(rows + 4 * i);
      // Nodes that are tied to each other have the same row.
      while (end < kept && load<i32>(rows + 4 * load<i32>(order + 4 * end)) == row) end++;
      const first = load<i32>(rowStart + 4 * row);
      const length = load<i32>(rowStart + 4 * row, 4) - first;
      for (let q = 0; q < end; q++) {
        const j = load<i32>(order + 4 * q);
        const place = Row.find(columns, first, length, load<i32>(rows + 4 * j));
        const from = matrices + 8 * b * (m * i + j);
        const to = values + 8 * b * b * usize(place);
        if (b == 1) store<f64>(to, load<f64>(to) + load<f64>(from));
        else addBlock(from, 8 * m, b, to);
      }
    }
  }
}

/** Lists the nodes that have a row, by rising row, and returns their number. */
function sortByRow(rows: usize, width: i32, order: usize): i32 {
  let missing = 0;
  for (let i = 0; i < width; i++) missing += i32(load<i32>(rows + 4 * i) < 0);
  for (let i = 0; i < width; i++) {
    const row = load<i32>(rows + 4 * i);
    if (row < 0) continue;
    // Counting takes more comparisons than insertion, but no branch that could be mispredicted.
    let rank = -missing;
    for (let j = 0; j < width; j++) rank += i32(load<i32>(rows + 4 * j) < row + i32(j < i));
    store<i32>(order + 4 * rank, i);
  }
  return width - missing;
}

function addBlock(from: usize, step: usize, b: i32, to: usize): void {
  const even: usize = 8 * (b & ~1);
  for (let r = 0; r < b; r++, from += step, to += 8 * b) {
    for (let c: usize = 0; c < even; c += 16) {
      v128.store(to + c, f64x2.add(v128.load(to + c), v128.load(from + c)));
    }
    if (b & 1) store<f64>(to + even, load<f64>(to + even) + load<f64>(from + even));
  }
}

class Row {
  /** The place of a column among those from `low` on, by bisection. */
  @inline static find(columns: usize, low: i32, length: i32, column: i32): i32 {
    while (length > 1) {
      const half = length >> 1;
      low += half & -i32(load<i32>(columns + 4 * (low + half)) <= column);
      length -= half;
    }
    return low;
  }
}
