// The lower triangle of C + Cᵀ. Each entry of C is filed under its row there, as a 64-bit term: its
// column above its block's address, whose lowest bit says that the block is to be transposed.
import { Blocks, Doubles, Ints, sort } from './arrays';

@unmanaged
export class Terms {
  /** The length of each row of C. */
  lengths: Ints;
  /** The row of the result that each index of C goes to. */
  rows: Ints;
  /** As in a transpose, counts are kept two places on and then used one place on. */
  start: Ints;
  terms: Ints;
}

/** Raises each index's `reach` to the homes of those that it is coupled to. */
export function spreadHomes(
  from: i32,
  to: i32,
  lengths: Ints,
  indices: Ints,
  homes: usize,
  reach: usize,
): void {
  for (let i = from, k = 0; i < to; i++) {
    const home = load<u8>(homes + i);
    for (const end = k + lengths[i]; k < end; k++) {
      const j = indices[k];
      const other = load<u8>(homes + j);
      if (other === home) continue;
      const earlier = reach + (home < other ? i : j);
      store<u8>(earlier, max(load<u8>(earlier), max(home, other)));
    }
  }
}

export function countTerms(from: i32, to: i32, t: Terms, indices: Ints): void {
  for (let i = from, k = 0; i < to; i++) {
    for (const end = k + t.lengths[i]; k < end; k++)
      t.start.bump(max(t.rows[i], t.rows[indices[k]]) + 2);
  }
}

export function fileTerms(
  from: i32,
  to: i32,
  t: Terms,
  indices: Ints,
  values: Doubles,
  area: i32,
): void {
  for (let i = from, k = 0; i < to; i++) {
    const row = t.rows[i];
    for (const end = k + t.lengths[i]; k < end; k++) {
      const column = t.rows[indices[k]];
      const at = t.start.bump(max(row, column) + 1);
      t.terms[2 * at] = i32(values.at(k * area)) | i32(row < column);
      t.terms[2 * at + 1] = min(row, column);
    }
  }
}

/** Sorts each row's terms, and writes its number of blocks, a diagonal one included. */
export function sortTerms(from: i32, to: i32, t: Terms, rowStart: Ints): void {
  for (let row = from; row < to; row++) {
    sort<i64>(t.terms.at(2 * t.start[row]), t.start[row + 1] - t.start[row]);
    let count = 1;
    for (let k = t.start[row + 1] - 1, previous = row; k >= t.start[row]; k--) {
      count += i32(t.terms[2 * k + 1] !== previous);
      previous = t.terms[2 * k + 1];
    }
    rowStart[row + 1] = count;
  }
}

export function listColumns(from: i32, to: i32, t: Terms, rowStart: Ints, columns: Ints): void {
  for (let row = from; row < to; row++) {
    let at = rowStart[row + 1] - 1;
    columns[at] = row;
    for (let k = t.start[row + 1] - 1; k >= t.start[row]; k--) {
      at -= i32(t.terms[2 * k + 1] !== columns[at]);
      columns[at] = t.terms[2 * k + 1];
    }
  }
}

/** A block has two terms at most, so their order, which their addresses decide, does not matter. */
export function sumTerms(from: i32, to: i32, t: Terms, out: Blocks): void {
  const b = out.size;
  for (let row = from; row < to; row++) {
    for (let k = t.start[row], at = out.rowStart[row]; k < t.start[row + 1]; k++) {
      at += i32(t.terms[2 * k + 1] !== out.columns[at]);
      const term = changetype<Doubles>(t.terms[2 * k] & ~1);
      const down = select(1, b, t.terms[2 * k] & 1);
      const across = b + 1 - down;
      const block = out.values.from(at * b * b);
      for (let r = 0; r < b; r++) {
        for (let c = 0; c < b; c++) {
          block[r * b + c] += term[r * down + c * across];
          if (out.columns[at] === row) block[r * b + c] += term[c * b + r];
        }
      }
    }
  }
}
