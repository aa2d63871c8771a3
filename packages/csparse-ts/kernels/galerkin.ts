// Rows of C = Pᵀ (L + D/2) P, so that PᵀAP = C + Cᵀ needs only the stored triangle of A.
import { Blocks, Doubles, Ints, Rows } from './arrays';
import { threadIndex } from './env';

/** A sparse row being summed: entry k has index `indices[k]`, and `places[index]` is k + 1. */
@unmanaged
export class Sum {
  places: Ints;
  indices: Ints;
  values: Doubles;
  capacity: i32;
}

@unmanaged
export class Product {
  matrix: Blocks;
  prolongation: Rows;
  restriction: Rows;
  /** 1 if P acts on single unknowns, or the block size if it acts on whole blocks. */
  width: i32;
  /** Two sums for each thread, for a row of Pᵀ(L + D/2) and a row of C. */
  sums: Ints;
  lengths: Ints;
}

/** Sums whose entries have `area` numbers, inlined so that a constant area gives its own copy. */
class Entries {
  /** Adds weight × `term` to the entry `index`, and returns the new number of entries. */
  @inline static add(
    area: i32,
    places: Ints,
    indices: Ints,
    values: Doubles,
    count: i32,
    index: i32,
    weight: f64,
    term: Doubles,
  ): i32 {
    // Written without branches, since whether an entry is new cannot be predicted.
    const fresh = places[index] === 0;
    indices[count] = index;
    count += i32(fresh);
    const place = select(count, places[index], fresh);
    places[index] = place;
    const entry = values.from((place - 1) * area);
    let c = 0;
    for (; c + 1 < area; c += 2)
      entry.setPair(c, Lanes.madd(f64x2.splat(weight), term.pair(c), entry.pair(c)));
    if (c < area) entry[c] += weight * term[c];
    return count;
  }

  /** Sums row `row` of Pᵀ(L + D/2), and returns its length, or ~length so far if it does not fit. */
  @inline static restrictRow(area: i32, p: Product, row: i32, sum: Sum): i32 {
    const a = p.matrix;
    const r = p.restriction;
    const reached = p.prolongation.start;
    const places = sum.places;
    const indices = sum.indices;
    const values = sum.values;
    const b = a.size / p.width;
    let count = 0;
    for (let e = r.start[row]; e < r.start[row + 1]; e++) {
      const i = b === 1 ? r.indices[e] : r.indices[e] / b;
      const within = r.indices[e] - i * b;
      const first = a.rowStart[i];
      const last = a.rowStart[i + 1] - 1;
      if (count + (last + 1 - first) * b >= sum.capacity) return ~count;
      for (let k = first; k <= last; k++) {
        const weight = k < last ? r.values[e] : r.values[e] / 2;
        for (let c = 0; c < b; c++) {
          // Of a face's polynomial, say, P reaches only the first few unknowns.
          if (b > 1 && reached[a.columns[k] * b + c] === reached[a.columns[k] * b + c + 1])
            continue;
          const term = a.values.from(((k * b + within) * b + c) * area);
          count = Entries.add(
            area,
            places,
            indices,
            values,
            count,
            a.columns[k] * b + c,
            weight,
            term,
          );
        }
      }
    }
    return count;
  }

  @inline static productRows(area: i32, from: i32, to: i32, p: Product, out: Sum): void {
    const fine = changetype<Sum>(p.sums[2 * threadIndex]);
    const places = changetype<Sum>(p.sums[2 * threadIndex + 1]).places;
    const start = p.prolongation.start;
    const columns = p.prolongation.indices;
    const weights = p.prolongation.values;
    for (let row = from, used = 0; row < to; row++) {
      const indices = out.indices.from(used);
      const values = out.values.from(used * area);
      const terms = Entries.restrictRow(area, p, row, fine);
      let fits = terms >= 0;
      let count = 0;
      for (let t = 0; t < max(terms, ~terms); t++) {
        const j = fine.indices[t];
        const term = fine.values.from(t * area);
        const end = start[j + 1];
        fits = fits && used + count + end - start[j] < out.capacity;
        for (let k = start[j]; fits && k < end; k++) {
          count = Entries.add(area, places, indices, values, count, columns[k], weights[k], term);
        }
        fine.places[j] = 0;
        for (let c = 0; c < area; c++) term[c] = 0;
      }
      for (let k = 0; k < count; k++) places[indices[k]] = 0;
      p.lengths[row] = fits ? count : -1;
      if (!fits) return;
      used += count;
    }
  }
}

/** Writes rows of C one after another to `out`. A length of −1 asks for more room. */
export function galerkinRows(from: i32, to: i32, p: Product, out: Sum): void {
  if (p.width === 1) Entries.productRows(1, from, to, p, out);
  else if (p.width === 2) Entries.productRows(4, from, to, p, out);
  else Entries.productRows(p.width * p.width, from, to, p, out);
}
