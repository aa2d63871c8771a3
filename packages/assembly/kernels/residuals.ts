import { Batch, Reduction, Row, ROW, Source, SOURCE, Summand, SUMMAND } from './batch';
import { computeJets, jetOf } from './jets';

// A site's weighted residuals are t + Σ_side Σ_i c_i B_i, for the coefficients c of the unknown.
// The table holds the line t and then the lines B_i of each side. Lines are padded with zeros.

/** Fills the table for one site of the batch, after `sumData`, and returns the bytes in a line. */
export function tabulate(batch: Batch, site: i32): usize {
  const first = load<i32>(batch.pointStart + 4 * site);
  const count = load<i32>(batch.pointStart + 4 * site, 4) - first;
  const rowsEnd = batch.rows + ROW * batch.rowCount;
  let used: usize = 0;
  for (let at = batch.rows; at < rowsEnd; at += ROW) {
    const row = changetype<Row>(at);
    row.start = used;
    used += row.reduction == Reduction.Pointwise ? 8 * count : 8;
  }
  const line = (used + 31) & ~31;
  const tableEnd = batch.table + line * (1 + batch.sides * batch.size);
  for (let at = batch.table; at <= tableEnd; at += 32) {
    v128.store(at, f64x2.splat(0));
    v128.store(at, f64x2.splat(0), 16);
  }
  let measure: f64 = 0;
  for (let p = 0; p < count; p++) measure += load<f64>(batch.weights + 8 * (first + p));

  // Points go in pairs. An odd one out is paired with itself, at weight zero.
  for (let p = 0; p < count; p += 2) {
    const here: usize = 8 * (first + p);
    const next = p + 1 < count ? here + 8 : here;
    let weights = Pair.at(batch.weights, here, next);
    if (next == here) weights = f64x2.replace_lane(weights, 1, 0);
    for (let at = batch.rows; at < rowsEnd; at += ROW) {
      const row = changetype<Row>(at);
      const weight = load<f64>(row.weights + 8 * site);
      if (row.reduction == Reduction.Pointwise) {
        row.scale = f64x2.sqrt(f64x2.mul(weights, f64x2.splat(weight)));
      } else {
        const factor = row.reduction == Reduction.Mean ? sqrt(weight / measure) : weight;
        row.scale = f64x2.mul(weights, f64x2.splat(factor));
      }
      if (!row.data) continue;
      const pointwise = row.reduction == Reduction.Pointwise;
      const data = f64x2.mul(row.scale, Pair.at(row.data, here, next));
      Pair.add(batch.table + row.start + (pointwise ? 8 * p : 0), data, pointwise);
    }
    const x = Pair.at(batch.x, here, next);
    const y = Pair.at(batch.y, here, next);
    const z = Pair.at(batch.z, here, next);
    for (let s = 0; s < batch.sourceCount; s++) {
      const source = changetype<Source>(batch.sources + SOURCE * s);
      const cell = load<i32>(batch.cells + 4 * (site * batch.sides + source.side));
      computeJets(batch, source, cell, x, y, z);
      addSummands(batch, source, p, here, next, line);
    }
  }
  return line;
}

function addSummands(
  batch: Batch,
  source: Source,
  point: i32,
  here: usize,
  next: usize,
  line: usize,
): void {
  const terms = source.monomials - source.first;
  const end = source.summands + SUMMAND * source.summandCount;
  for (let at = source.summands; at < end; at += SUMMAND) {
    const summand = changetype<Summand>(at);
    const row = changetype<Row>(batch.rows + ROW * summand.row);
    const pointwise = row.reduction == Reduction.Pointwise;
    let factor = f64x2.mul(row.scale, f64x2.splat(summand.scale));
    if (summand.column) factor = f64x2.mul(factor, Pair.at(summand.column, here, next));
    let to = batch.table + row.start + (pointwise ? 8 * point : 0);
    to += line * (1 + source.side * batch.size + summand.polynomial * terms);
    let jet = jetOf(batch, source, summand.derivative) + 16 * source.first;
    for (const jetEnd = jet + 16 * terms; jet < jetEnd; jet += 16, to += line) {
      Pair.add(to, f64x2.mul(factor, v128.load(jet)), pointwise);
    }
  }
}

class Pair {
  @inline static at(column: usize, here: usize, next: usize): v128 {
    return v128.load64_lane(column + next, v128.load64_splat(column + here), 1);
  }

  /** Adds the two points' shares, to a place each or to one place. */
  @inline static add(to: usize, shares: v128, pointwise: bool): void {
    if (pointwise) v128.store(to, f64x2.add(v128.load(to), shares));
    else store<f64>(to, load<f64>(to) + Lanes.sum(shares));
  }
}
