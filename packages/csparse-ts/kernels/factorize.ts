// Left-looking factorisation: a panel gathers the updates of earlier panels in a fixed order,
// waiting for each that another thread still holds, and is then factorised on its own.
import { Doubles, Ints } from './arrays';
import { threadIndex } from './env';
import { Panels } from './panels';
import { lower, raise, waitFor } from './signals';

@unmanaged
export class Factorization {
  panels: Panels;
  blockSize: i32;
  matrixValues: Doubles;
  /** A's blocks in each permuted block column: pairs of block row and index, ~index if transposed. */
  entryStart: Ints;
  entries: Ints;
  /** The updates of each panel: pairs of a source panel and its first row that belongs here. */
  updateStart: Ints;
  updates: Ints;
  /** One number, which each pivot must exceed as a fraction of A's diagonal entry. */
  tolerance: Doubles;
  /** Filled in for each column: that entry, and the fraction. */
  diagonal: Doubles;
  ratios: Doubles;
  done: Ints;
  failure: Ints;
  /** For each thread: a 4 × 4 tile, and then the place in the present panel of each row of L. */
  scratch: Ints;
  scratchLength: i32;
}

export function factorizePanels(from: i32, to: i32, f: Factorization): void {
  const scratch = f.scratch.from(threadIndex * f.scratchLength);
  const tile = changetype<Doubles>(scratch);
  const places = scratch.from(32);
  for (let p = from; p < to; p++) {
    assemble(f, p, places);
    for (let u = f.updateStart[p]; u < f.updateStart[p + 1]; u++) {
      waitFor(f.done.at(f.updates[2 * u]));
      if (f.failure[0] < f.panels.columnStart[p]) break;
      update(f.panels, p, f.updates[2 * u], f.updates[2 * u + 1], places, tile);
    }
    if (f.failure[0] >= f.panels.columnStart[p]) factorizePanel(f, p, tile);
    raise(f.done.at(p));
  }
}

/** Fills the panel with A's entries. */
function assemble(f: Factorization, p: i32, places: Ints): void {
  const l = f.panels;
  const b = f.blockSize;
  const first = l.columnStart[p];
  const width = l.width(p);
  const rows = l.rowsOf(p);
  const panel = l.valuesOf(p);
  memory.fill(panel.at(0), 0, (l.valueStart[p + 1] - l.valueStart[p]) << 3);
  for (let i = 0; i < l.heights[p]; i++) places[rows[i]] = Panels.place(i, width);
  for (let k = 0, column = first / b; k < width; k += b, column++) {
    for (let e = f.entryStart[column]; e < f.entryStart[column + 1]; e++) {
      const index = f.entries[2 * e + 1];
      const block = f.matrixValues.from((index < 0 ? ~index : index) * b * b);
      const down = index < 0 ? 1 : b;
      const across = index < 0 ? b : 1;
      for (let r = 0; r < b; r++) {
        const row = panel.from(places[f.entries[2 * e] * b + r] + 4 * k);
        for (let c = 0; c < b; c++) row[4 * c] = block[r * down + c * across];
      }
    }
  }
  for (let k = 0; k < width; k++)
    f.diagonal[first + k] = abs(panel[Panels.place(k, width) + 4 * k]);
}

/** tile = a bᵀ, column by column, over the first `depth` columns of two strips. */
function multiplyStrips(a: Doubles, b: Doubles, depth: i32, tile: Doubles): void {
  let t0 = f64x2.splat(0),
    t1 = t0,
    t2 = t0,
    t3 = t0,
    t4 = t0,
    t5 = t0,
    t6 = t0,
    t7 = t0;
  const end = a.at(4 * depth);
  for (let p = a.at(0), q = b.at(0); p < end; p += 32, q += 32) {
    const top = v128.load(p);
    const bottom = v128.load(p, 16);
    let factor = v128.load64_splat(q);
    t0 = Lanes.madd(top, factor, t0);
    t1 = Lanes.madd(bottom, factor, t1);
    factor = v128.load64_splat(q, 8);
    t2 = Lanes.madd(top, factor, t2);
    t3 = Lanes.madd(bottom, factor, t3);
    factor = v128.load64_splat(q, 16);
    t4 = Lanes.madd(top, factor, t4);
    t5 = Lanes.madd(bottom, factor, t5);
    factor = v128.load64_splat(q, 24);
    t6 = Lanes.madd(top, factor, t6);
    t7 = Lanes.madd(bottom, factor, t7);
  }
  const out = tile.at(0);
  v128.store(out, t0);
  v128.store(out, t1, 16);
  v128.store(out, t2, 32);
  v128.store(out, t3, 48);
  v128.store(out, t4, 64);
  v128.store(out, t5, 80);
  v128.store(out, t6, 96);
  v128.store(out, t7, 112);
}

/** Subtracts from panel p the product of the source's rows from `begin` with those that are p's columns. */
function update(l: Panels, p: i32, source: i32, begin: i32, places: Ints, tile: Doubles): void {
  const depth = l.width(source);
  const height = l.heights[source];
  const rows = l.rowsOf(source);
  const strips = l.valuesOf(source);
  const first = l.columnStart[p];
  const panel = l.valuesOf(p);
  let end = begin;
  while (end < height && rows[end] < l.columnStart[p + 1]) end++;
  for (let i = begin & ~3; i < height; i += 4) {
    const whole = i >= begin && i + 4 <= height;
    const r0 = whole ? places[rows[i]] : 0;
    const r1 = whole ? places[rows[i + 1]] : 0;
    const r2 = whole ? places[rows[i + 2]] : 0;
    const r3 = whole ? places[rows[i + 3]] : 0;
    for (let j = begin & ~3; j < end && j <= i; j += 4) {
      multiplyStrips(strips.from(i * depth), strips.from(j * depth), depth, tile);
      for (let c = max(j, begin), stop = min(j + 4, end); c < stop; c++) {
        const column = panel.from(4 * (rows[c] - first));
        const terms = tile.from(4 * (c - j));
        if (whole) {
          column[r0] -= terms[0];
          column[r1] -= terms[1];
          column[r2] -= terms[2];
          column[r3] -= terms[3];
        } else {
          for (let r = max(i, begin); r < min(i + 4, height); r++)
            column[places[rows[r]]] -= terms[r - i];
        }
      }
    }
  }
}

/** Dense Cholesky of the panel's top, and the triangular solve below it, a tile at a time. */
function factorizePanel(f: Factorization, p: i32, tile: Doubles): void {
  const l = f.panels;
  const width = l.width(p);
  const first = l.columnStart[p];
  for (let i = 0; i < l.heights[p]; i += 4) {
    const strip = l.valuesOf(p).from(i * width);
    for (let j = 0; j < width && j <= i; j += 4) {
      const pivots = l.valuesOf(p).from(j * width);
      multiplyStrips(strip, pivots, j, tile);
      for (let c = 0, count = min(4, width - j); c < count; c++) {
        const at = 4 * (j + c);
        let top = f64x2.sub(strip.pair(at), tile.pair(4 * c));
        let bottom = f64x2.sub(strip.pair(at + 2), tile.pair(4 * c + 2));
        for (let k = 4 * j; k < at; k += 4) {
          top = f64x2.sub(top, f64x2.mul(strip.pair(k), pivots.twice(k + c)));
          bottom = f64x2.sub(bottom, f64x2.mul(strip.pair(k + 2), pivots.twice(k + c)));
        }
        let root = pivots[at + c];
        if (i === j) {
          strip.setPair(at, top);
          strip.setPair(at + 2, bottom);
          const column = first + j + c;
          f.ratios[column] = strip[at + c] / f.diagonal[column];
          if (!(f.ratios[column] > f.tolerance[0])) return lower(f.failure.at(0), column);
          root = sqrt(strip[at + c]);
        }
        const scale = f64x2.splat(1 / root);
        strip.setPair(at, f64x2.mul(top, scale));
        strip.setPair(at + 2, f64x2.mul(bottom, scale));
      }
    }
  }
}
