import { Job, Plan } from './plan';
import { CHUNK, combineTwo, pseudoInverse } from './qr';
import { monomialRows, tabulate } from './vandermonde';

/**
 * Fits `count` patches, and writes each fit's amplification: the root mean square, over the cell's
 * vertices, of the length of the row that takes the samples to the fit's value there. It replaces a
 * limit, above which the cell's matrix is not written.
 */
export function fitPatches(
  planAt: usize,
  jobs: usize,
  count: i32,
  amplifications: usize,
  scratch: usize,
): void {
  const plan = changetype<Plan>(planAt);
  for (let k = 0; k < count; k++) {
    const job = changetype<Job>(jobs + offsetof<Job>() * k);
    const result = amplifications + 8 * k;
    if (job.count == 0) writeFreeCell(plan, job);
    else store<f64>(result, fit(plan, job, load<f64>(result), scratch));
  }
}

/** An anchored fit takes its constants from the own sample, and fits the differences to it. */
function fit(plan: Plan, job: Job, limit: f64, table: usize): f64 {
  const b = plan.components;
  const fixed = plan.anchored * b;
  const n = plan.monomials - plan.first - fixed;
  const samples = job.count - plan.anchored;
  if (samples * b < n) return Infinity;
  const stride: usize = (8 * samples * b + CHUNK - 1) & ~(CHUNK - 1);
  const patch = job.patch + 4 * plan.anchored;

  const work = tabulate(plan, job.cell, plan.centroids, patch, samples, job.decay, table, stride);
  const x = work - n * stride;
  // The weights are the row of monomial 0, which the factorisation may overwrite.
  const weights = table;
  const constant = monomialRows(plan, table, stride);
  for (let j: usize = 0; j < stride; j += 16) v128.store(weights + j, v128.load(constant + j));
  pseudoInverse(x, n, stride, work);
  for (let row = x; row < work; row += stride) {
    for (let j: usize = 0; j < stride; j += 16) {
      v128.store(row + j, f64x2.mul(v128.load(row + j), v128.load(weights + j)));
    }
  }
  const result = amplification(plan, job.cell, x, n, stride, work);
  if (!job.out || !(result <= limit)) return result;
  for (let row = x; plan.metrics && row < work; row += stride) {
    applyMetric(plan, job.cell, row, samples);
  }
  writeMatrix(plan, job, x, n, stride);
  return result;
}

/** Makes a row that acts on each sample's M g act on g. M is upper triangular. */
function applyMetric(plan: Plan, cell: i32, row: usize, samples: i32): void {
  const dim = plan.dim;
  const metric = plan.metrics + 8 * cell * dim * dim;
  for (let j = 0; j < samples; j++, row += 8 * dim) {
    for (let c = dim - 1; c >= 0; c--) {
      let sum: f64 = 0;
      for (let k = 0; k <= c; k++) {
        sum += load<f64>(row + 8 * k) * load<f64>(metric + 8 * (k * dim + c));
      }
      store<f64>(row + 8 * c, sum);
    }
  }
}

function amplification(plan: Plan, cell: i32, x: usize, n: i32, stride: usize, table: usize): f64 {
  const start = load<i32>(plan.vertexOffsets + 4 * cell);
  const count = load<i32>(plan.vertexOffsets + 4 * cell, 4) - start;
  const columns = count * plan.components;
  const step: usize = 8 * ((columns + 1) & ~1);
  const list = plan.vertexIndices + 4 * start;
  const row = tabulate(plan, cell, plan.vertices, list, count, 0, table, step);
  let sum: f64 = 0;
  for (let j = 0; j < columns; j += 2) {
    combineTwo(row, row - n * step + 8 * j, step, x, n, stride);
    sum += Lanes.dot(row, row, 2 * stride);
  }
  return sqrt(sum / columns);
}

function writeMatrix(plan: Plan, job: Job, x: usize, n: i32, stride: usize): void {
  const b = plan.components;
  const fixed = plan.anchored * b;
  const width = job.count * b;
  if (fixed) writeConstants(plan, job, width);
  for (let i = 0; i < n; i++) {
    const from = x + i * stride - 8 * fixed;
    const to = job.out + 8 * (fixed + i) * width;
    let j = fixed;
    for (; j + 1 < width; j += 2) v128.store(to + 8 * j, v128.load(from + 8 * j));
    if (j < width) store<f64>(to + 8 * j, load<f64>(from + 8 * j));
    for (let c = 0; c < fixed; c += 2) {
      let sums = f64x2.splat(0);
      for (j = fixed + c; j < width; j += b) sums = f64x2.sub(sums, v128.load(from + 8 * j));
      if (c + 1 < b) v128.store(to + 8 * c, sums);
      else v128.store64_lane(to + 8 * c, sums, 0);
    }
  }
}

/** The own sample, and then one unknown for each further coefficient, padded to whole nodes. */
function writeFreeCell(plan: Plan, job: Job): void {
  const b = plan.components;
  const size = plan.monomials - plan.first;
  const width = ((size + b - 1) / b) * b;
  for (let j = 0; j < size * width; j++) store<f64>(job.out + 8 * j, 0);
  writeConstants(plan, job, width);
  for (let i = b; i < size; i++) store<f64>(job.out + 8 * (i * width + i), 1);
}

/** The rows that take the own sample to the lowest coefficients: 1, or F⁻ᵀ for a gradient. */
function writeConstants(plan: Plan, job: Job, width: i32): void {
  const b = plan.components;
  for (let j = 0; j < b * width; j++) store<f64>(job.out + 8 * j, 0);
  const frame = plan.frames + 8 * job.cell * b * b;
  if (b == 1) {
    store<f64>(job.out, 1);
    return;
  }
  let determinant: f64 = 0;
  for (let c = 0; c < b; c++) determinant += load<f64>(frame + 8 * c) * cofactor(frame, b, 0, c);
  for (let a = 0; a < b; a++) {
    for (let c = 0; c < b; c++) {
      store<f64>(job.out + 8 * (a * width + c), cofactor(frame, b, a, c) / determinant);
    }
  }
}

function cofactor(matrix: usize, dim: i32, row: i32, column: i32): f64 {
  if (dim == 2) return load<f64>(matrix + 8 * (3 - 2 * row - column)) * (row == column ? 1 : -1);
  const i = matrix + 24 * ((row + 1) % 3);
  const j = matrix + 24 * ((row + 2) % 3);
  const k = 8 * ((column + 1) % 3);
  const l = 8 * ((column + 2) % 3);
  return load<f64>(i + k) * load<f64>(j + l) - load<f64>(i + l) * load<f64>(j + k);
}
