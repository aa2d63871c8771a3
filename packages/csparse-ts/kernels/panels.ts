// The supernodal Cholesky factor. A panel is a run of columns with the same rows below them; its
// first rows are its own columns. It is stored in strips of four rows, each strip column by column,
// which is the order in which the dense product reads both of its operands.
import { Doubles, Ints } from './arrays';

@unmanaged
export class Panels {
  /** Panel p holds the columns from columnStart[p] up to columnStart[p + 1]. */
  columnStart: Ints;
  /** Its rows are `heights[p]` entries of `rows`, from rowStart[p]. */
  rowStart: Ints;
  heights: Ints;
  rows: Ints;
  valueStart: Ints;
  values: Doubles;

  @inline width(p: i32): i32 {
    return this.columnStart[p + 1] - this.columnStart[p];
  }

  @inline rowsOf(p: i32): Ints {
    return this.rows.from(this.rowStart[p]);
  }

  @inline valuesOf(p: i32): Doubles {
    return this.values.from(this.valueStart[p]);
  }

  /** Where row i of a panel starts. Its entry in column k lies 4k further. */
  @inline static place(i: i32, width: i32): i32 {
    return (i & ~3) * width + (i & 3);
  }
}

/** x ← L⁻¹ x, for the panels `from` up to `to`. */
export function solveLower(from: i32, to: i32, l: Panels, x: Doubles): void {
  for (let p = from; p < to; p++) {
    const width = l.width(p);
    const height = l.heights[p];
    const rows = l.rowsOf(p);
    const own = x.from(l.columnStart[p]);
    for (let i = 0; i < height; i += 4) {
      const strip = l.valuesOf(p).from(i * width);
      const known = min(i, width);
      let top = f64x2.splat(0);
      let bottom = top;
      for (let k = 0; k < known; k++) {
        top = Lanes.madd(strip.pair(4 * k), own.twice(k), top);
        bottom = Lanes.madd(strip.pair(4 * k + 2), own.twice(k), bottom);
      }
      const count = min(4, height - i);
      x[rows[i]] -= f64x2.extract_lane(top, 0);
      if (count > 1) x[rows[i + 1]] -= f64x2.extract_lane(top, 1);
      if (count > 2) x[rows[i + 2]] -= f64x2.extract_lane(bottom, 0);
      if (count > 3) x[rows[i + 3]] -= f64x2.extract_lane(bottom, 1);
      for (let k = i; k < min(i + 4, width); k++) {
        own[k] /= strip[4 * k + k - i];
        for (let r = k - i + 1; r < count; r++) x[rows[i + r]] -= strip[4 * k + r] * own[k];
      }
    }
  }
}

/** x ← L⁻ᵀ x, for the panels below `to`, down to `from`. */
export function solveUpper(from: i32, to: i32, l: Panels, x: Doubles): void {
  for (let p = to - 1; p >= from; p--) {
    const width = l.width(p);
    const height = l.heights[p];
    const rows = l.rowsOf(p);
    const own = x.from(l.columnStart[p]);
    for (let i = (height - 1) & ~3; i >= 0; i -= 4) {
      const strip = l.valuesOf(p).from(i * width);
      const count = min(4, height - i);
      for (let k = min(i + 4, width) - 1; k >= i; k--) {
        for (let r = k - i + 1; r < count; r++) own[k] -= strip[4 * k + r] * x[rows[i + r]];
        own[k] /= strip[4 * k + k - i];
      }
      const top = f64x2(x[rows[i]], count > 1 ? x[rows[i + 1]] : 0);
      const bottom = f64x2(count > 2 ? x[rows[i + 2]] : 0, count > 3 ? x[rows[i + 3]] : 0);
      for (let k = 0, known = min(i, width); k < known; k++) {
        own[k] -= Lanes.sum(
          Lanes.madd(strip.pair(4 * k), top, f64x2.mul(strip.pair(4 * k + 2), bottom)),
        );
      }
    }
  }
}
