// A transpose in two passes over the rows in order, with a running sum of `out.start` in between.
// Its entries are used one place on, so that filling the rows leaves their starts in place.
import { Ints, Rows } from './arrays';

export function countColumns(from: i32, to: i32, rows: Rows, out: Rows): void {
  for (let k = rows.start[from], end = rows.start[to]; k < end; k++)
    out.start.bump(rows.indices[k] + 2);
}

/** Without `values`, only the pattern is transposed. */
export function fillColumns(from: i32, to: i32, rows: Rows, out: Rows): void {
  const hasValues = rows.values.at(0) !== 0;
  for (let i = from; i < to; i++) {
    for (let k = rows.start[i], end = rows.start[i + 1]; k < end; k++) {
      const at = out.start.bump(rows.indices[k] + 1);
      out.indices[at] = i;
      if (hasValues) out.values[at] = rows.values[k];
    }
  }
}

/** list ← labels[list]. */
export function relabel(from: i32, to: i32, list: Ints, labels: Ints): void {
  for (let k = from; k < to; k++) list[k] = labels[list[k]];
}

/**
 * Copies each row up to its diagonal entry, as long as the matrix has the form of most symmetric
 * ones: sorted rows, finite values, a whole diagonal, and every entry equal to its mirror image.
 * `next` is work space. The matrix is not trusted, except that its starts rise within its arrays.
 */
export function takeLower(from: i32, to: i32, a: Rows, next: Ints, lower: Rows): bool {
  for (let i = from; i < to; i++) {
    let at = lower.start[i];
    for (let k = a.start[i], previous = -1; previous < i; k++, at++) {
      const j = a.indices[k];
      if (k === a.start[i + 1] || j <= previous || j > i || !isFinite(a.values[k])) return false;
      if (j === i) next[i] = k + 1;
      else {
        const mirror = next.bump(j);
        if (
          mirror === a.start[j + 1] ||
          a.indices[mirror] !== i ||
          a.values[mirror] !== a.values[k]
        )
          return false;
      }
      lower.indices[at] = previous = j;
      lower.values[at] = a.values[k];
    }
    lower.start[i + 1] = at;
  }
  return true;
}
