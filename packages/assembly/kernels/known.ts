// The known part of each residual, as a column over all the batch's points. A known function is
// differentiated on its coefficients, so that the points need only the monomials' values.
import { Batch, DATUM, Datum, PART, Part, ROW, Row, SOURCE, Source } from './batch';

/** The bytes of the eight points that are taken at once. What spills over a site's end is overwritten. */
const RUN: usize = 64;

/** Fills each row's `data`. */
export function sumData(batch: Batch): void {
  for (let k = 0; k < batch.knownCount; k++) {
    evaluate(batch, changetype<Source>(batch.knowns + SOURCE * k));
  }
  const bytes: usize = 8 * load<i32>(batch.pointStart + 4 * batch.siteCount);
  for (let k = 0, last = -1; k < batch.dataCount; k++) {
    const datum = changetype<Datum>(batch.data + DATUM * k);
    addDatum(datum, changetype<Row>(batch.rows + ROW * datum.row).data, bytes, datum.row == last);
    last = datum.row;
  }
}

function addDatum(datum: Datum, sums: usize, bytes: usize, adds: bool): void {
  const scale = f64x2.splat(datum.scale);
  const column = datum.column;
  const values = datum.values;
  for (let p: usize = 0; p < bytes; p += 16) {
    let term = scale;
    if (column) term = f64x2.mul(term, v128.load(column + p));
    if (values) term = f64x2.mul(term, v128.load(values + p));
    if (adds) term = f64x2.add(term, v128.load(sums + p));
    v128.store(sums + p, term);
  }
}

/** The scratch holds a run of each ξ_a, then one of each monomial, and then the parts' coefficients. */
function evaluate(batch: Batch, source: Source): void {
  const monomials = batch.jets + 3 * RUN;
  const partsEnd = source.parts + PART * source.partCount;
  let needed = 0;
  for (let at = source.parts; at < partsEnd; at += PART) {
    const part = changetype<Part>(at);
    part.from = part.order == 0 ? source.first : 0;
    part.to = countUpTo(source.degree - part.order, batch.dim);
    needed = max(needed, part.to);
  }
  for (let j: usize = 0; j < RUN; j += 16) v128.store(monomials + j, f64x2.splat(1));

  for (let site = 0; site < batch.siteCount; site++) {
    const cell = load<i32>(batch.cells + 4 * (site * batch.sides + source.side));
    findCoefficients(batch, source, cell, monomials + RUN * source.monomials);
    const end: usize = 8 * load<i32>(batch.pointStart + 4 * site, 4);
    for (let p: usize = 8 * load<i32>(batch.pointStart + 4 * site); p < end; p += RUN) {
      toCellCoordinates(batch, source, cell, p);
      tabulateMonomials(source.recurrence, needed, batch.jets, monomials);
      for (let at = source.parts; at < partsEnd; at += PART) {
        combine(changetype<Part>(at), monomials, p);
      }
    }
  }
}

/** The number of monomials up to a degree, which is zero for −1 and −2. */
function countUpTo(degree: i32, dim: i32): i32 {
  const plane = ((degree + 1) * (degree + 2)) / 2;
  return dim == 2 ? plane : (plane * (degree + 3)) / 3;
}

function findCoefficients(batch: Batch, source: Source, cell: i32, room: usize): void {
  const dim = batch.dim;
  const frame = source.frames + 8 * cell * dim * dim;
  const terms = source.monomials - source.first;
  const own = source.coefficients + 8 * (cell * source.size - source.first);
  for (let k = 0; k < source.partCount; k++) {
    const part = changetype<Part>(source.parts + PART * k);
    let from = own + 8 * part.polynomial * terms;
    for (let n = 0; n < part.order; n++, room += 8 * source.monomials) {
      const slopes = frame + 8 * (n == 0 ? part.firstAxis : part.secondAxis);
      const count = n + 1 == part.order ? part.to : countUpTo(source.degree - 1, dim);
      differentiate(from, source.multiples, count, dim, slopes, room);
      from = room;
    }
    part.coefficients = from;
  }
}

/** ∂/∂x_c = Σ F_ac ∂/∂ξ_a, where `slopes` is the start of the frame's column c. */
function differentiate(
  from: usize,
  multiples: usize,
  count: i32,
  dim: i32,
  slopes: usize,
  to: usize,
): void {
  const first = load<f64>(slopes);
  const second = load<f64>(slopes + 8 * dim);
  const third = dim == 3 ? load<f64>(slopes, 48) : 0;
  for (let j = 0; j < count; j++, multiples += 8 * dim) {
    let sum = first * Run.slope(from, multiples) + second * Run.slope(from, multiples + 8);
    if (dim == 3) sum += third * Run.slope(from, multiples + 16);
    store<f64>(to + 8 * j, sum);
  }
}

function toCellCoordinates(batch: Batch, source: Source, cell: i32, p: usize): void {
  const dim = batch.dim;
  const frame = source.frames + 8 * cell * dim * dim;
  const centre = batch.centroids + 8 * cell * dim;
  const x = batch.x + p;
  const y = batch.y + p;
  const z = batch.z + p;
  const xi = batch.jets;
  for (let j: usize = 0; j < RUN; j += 16) {
    const dx = f64x2.sub(v128.load(x + j), v128.load64_splat(centre));
    const dy = f64x2.sub(v128.load(y + j), v128.load64_splat(centre, 8));
    if (dim == 2) {
      v128.store(xi + j, Run.inPlane(frame, dx, dy));
      v128.store(xi + j, Run.inPlane(frame + 16, dx, dy), RUN);
    } else {
      const dz = f64x2.sub(v128.load(z + j), v128.load64_splat(centre, 16));
      v128.store(xi + j, Run.inSpace(frame, dx, dy, dz));
      v128.store(xi + j, Run.inSpace(frame + 24, dx, dy, dz), RUN);
      v128.store(xi + j, Run.inSpace(frame + 48, dx, dy, dz), 2 * RUN);
    }
  }
}

function tabulateMonomials(recurrence: usize, count: i32, xi: usize, monomials: usize): void {
  for (let i = 1; i < count; i++) {
    const parent = monomials + RUN * load<i32>(recurrence + 8 * i);
    const factor = xi + RUN * load<i32>(recurrence + 8 * i, 4);
    const to = monomials + RUN * i;
    v128.store(to, f64x2.mul(v128.load(parent), v128.load(factor)));
    v128.store(to, f64x2.mul(v128.load(parent, 16), v128.load(factor, 16)), 16);
    v128.store(to, f64x2.mul(v128.load(parent, 32), v128.load(factor, 32)), 32);
    v128.store(to, f64x2.mul(v128.load(parent, 48), v128.load(factor, 48)), 48);
  }
}

function combine(part: Part, monomials: usize, p: usize): void {
  let a = f64x2.splat(0);
  let b = a,
    c = a,
    d = a;
  const end = part.coefficients + 8 * part.to;
  let run = monomials + RUN * part.from;
  for (let at = part.coefficients + 8 * part.from; at < end; at += 8, run += RUN) {
    const coefficient = v128.load64_splat(at);
    a = Lanes.madd(coefficient, v128.load(run), a);
    b = Lanes.madd(coefficient, v128.load(run, 16), b);
    c = Lanes.madd(coefficient, v128.load(run, 32), c);
    d = Lanes.madd(coefficient, v128.load(run, 48), d);
  }
  const to = part.values + p;
  v128.store(to, a);
  v128.store(to, b, 16);
  v128.store(to, c, 32);
  v128.store(to, d, 48);
}

class Run {
  /** A coefficient of the derivative along one ξ_a, from its entry of `multiples`. */
  @inline static slope(coefficients: usize, multiple: usize): f64 {
    return load<f64>(coefficients + 8 * load<i32>(multiple)) * f64(load<i32>(multiple, 4));
  }

  @inline static inPlane(row: usize, dx: v128, dy: v128): v128 {
    return Lanes.madd(dy, v128.load64_splat(row, 8), f64x2.mul(dx, v128.load64_splat(row)));
  }

  @inline static inSpace(row: usize, dx: v128, dy: v128, dz: v128): v128 {
    return Lanes.madd(dz, v128.load64_splat(row, 16), Run.inPlane(row, dx, dy));
  }
}
