import { addLine, addToFour, combineApart, scaleLine } from './lines';
import {
  entry,
  factorize,
  FACTORS,
  mapVectors,
  Medium,
  OF_FLUX,
  OF_GRADIENT,
  sampleCount,
} from './medium';

/** The energy matrix A of a basis of vector fields, and which of its unknowns to solve for. */
@unmanaged
export class LocalProblem {
  medium: usize;
  /** 1 for a basis of fluxes, and 0 for one of gradients. */
  ofFlux: i32;
  size: i32;
  /** Only the first `rows` rows of A are formed. Each is padded to `rowBytes`. */
  rows: i32;
  rowBytes: usize;
  pivots: i32;
  /** A line for each function: its vectors at the points, times the roots of the weights. */
  table: usize;
  /** For each b ≤ a, those rows of A for the tensor with ones at (a, b) and (b, a). */
  parts: usize;
  /** Receives 1 + the number of a simplex whose matrix is not definite. */
  failure: usize;
}

/** The byte from which a row is needed. Before it, the row holds stale finite numbers. */
function formedFrom(problem: LocalProblem, row: i32): usize {
  return 8 * (min(row, problem.pivots) & ~3);
}

/** Forms A after the scratch's factors and one vector, and returns its address. */
function energyMatrix(problem: LocalProblem, cell: i32, scratch: usize): usize {
  const medium = changetype<Medium>(problem.medium);
  const dim = medium.dim;
  const factor = scratch + (problem.ofFlux ? OF_FLUX : OF_GRADIENT);
  const matrix = scratch + FACTORS + 64 + problem.rowBytes;
  const bytes = problem.rows * problem.rowBytes;
  if (sampleCount(medium, cell) == 1) {
    factorize(medium, cell, 0, scratch);
    let tensor = scratch + FACTORS;
    for (let a = 0; a < dim; a++) {
      for (let b = 0; b <= a; b++, tensor += 8) {
        let sum: f64 = 0;
        for (let i = 0; i < dim; i++) sum += entry(factor, i, a) * entry(factor, i, b);
        store<f64>(tensor, sum);
      }
    }
    const count = (dim * (dim + 1)) / 2;
    for (let i = 0; i < problem.rows; i++) {
      const from = formedFrom(problem, i);
      const at = i * problem.rowBytes + from;
      const rest = problem.rowBytes - from;
      combineApart(problem.parts + at, count, bytes, rest, scratch + FACTORS, matrix + at);
    }
    return matrix;
  }

  const lines = matrix + 2 * bytes + 3 * problem.rowBytes;
  const line: usize = 8 * dim * medium.padded;
  for (let q = 0; q < medium.points; q++) {
    factorize(medium, cell, q, scratch);
    for (let i = 0, at: usize = 8 * q; i < problem.size; i++, at += line) {
      mapVectors(medium, factor, problem.table + at, lines + at, 1);
    }
  }
  for (let i = 0; i < problem.rows; i++) {
    for (let j = i; j < problem.size; j++) {
      const product = Lanes.dot(lines + i * line, lines + j * line, line);
      store<f64>(matrix + i * problem.rowBytes + 8 * j, product);
      if (j < problem.rows) store<f64>(matrix + j * problem.rowBytes + 8 * i, product);
    }
  }
  return matrix;
}

/**
 * Gaussian elimination of the first `pivots` places I. Their rows become D Lᵀ, for A_II = L D Lᵀ, and
 * the other rows the Schur complement. An explicit inverse would lose twice the digits in a thin cell.
 */
function eliminated(problem: LocalProblem, cell: i32, scratch: usize): usize {
  const matrix = energyMatrix(problem, cell, scratch);
  const step = problem.rowBytes;
  const rows = problem.rows;
  const pivots = problem.pivots;
  // Row k of this is the pivot's row over minus the pivot.
  const factors = matrix + ((rows + 3) & ~3) * step;
  for (let first = 0; first < rows; first += 4) {
    const from = formedFrom(problem, first);
    const panel = matrix + first * step + from;
    const bytes = step - from;
    addToFour(factors + 8 * first, matrix + from, min(first, pivots), step, panel, bytes);
    const end = min(first + 4, rows);
    for (let k = first; k < min(end, pivots); k++) {
      const pivotRow = matrix + k * step + from;
      const pivot = load<f64>(matrix + k * step + 8 * k);
      if (!(pivot > 0)) store<i32>(problem.failure, cell + 1);
      scaleLine(-1 / pivot, pivotRow, factors + k * step + from, bytes);
      for (let i = k + 1; i < end; i++) {
        addLine(load<f64>(factors + k * step + 8 * i), pivotRow, matrix + i * step + from, bytes);
      }
    }
  }
  return matrix;
}

/** Replaces the first `rows` entries of each simplex's vector (r_I, y_J) by those of (y_I, r_J). */
export function solveLocal(first: i32, end: i32, scratch: usize, at: usize, vectors: usize): void {
  const problem = changetype<LocalProblem>(at);
  const step = problem.rowBytes;
  const y = scratch + FACTORS + 64;
  for (let cell = first; cell < end; cell++) {
    const r = vectors + 8 * problem.size * cell;
    let given = false;
    for (let j = 0; j < problem.size; j++) {
      given = given || load<f64>(r + 8 * j) != 0;
      store<f64>(y + 8 * j, j < problem.pivots ? 0 : load<f64>(r + 8 * j));
    }
    if (!given) continue;
    const matrix = eliminated(problem, cell, scratch);
    for (let i = problem.pivots; i < problem.rows; i++) {
      store<f64>(r + 8 * i, Lanes.dot(matrix + i * step, y, step));
    }
    for (let k = 0; k < problem.pivots; k++) {
      const row = matrix + k * step;
      const factor = load<f64>(r + 8 * k) / load<f64>(row + 8 * k);
      for (let i = k + 1; i < problem.rows; i++) {
        const term = factor * load<f64>(row + 8 * i);
        store<f64>(r + 8 * i, load<f64>(r + 8 * i) + (i < problem.pivots ? -term : term));
      }
    }
    // The entries of y that are still zero mask what is left of A below the diagonal.
    for (let k = problem.pivots - 1; k >= 0; k--) {
      const row = matrix + k * step;
      const value = (load<f64>(r + 8 * k) - Lanes.dot(row, y, step)) / load<f64>(row + 8 * k);
      store<f64>(y + 8 * k, value);
      store<f64>(r + 8 * k, value);
    }
  }
}

/**
 * For a range of the `cells`, writes each one's matrix on its m boundary unknowns. The last m − 1
 * rows of the local problem give it in terms of differences: the first unknown is subtracted from
 * that of every node. It is their Schur complement, or the inverse of that if they are pivots too.
 */
export function condense(
  first: i32,
  end: i32,
  scratch: usize,
  at: usize,
  m: i32,
  blockSize: i32,
  cells: usize,
  out: usize,
): void {
  const problem = changetype<LocalProblem>(at);
  const step = problem.rowBytes;
  for (let k = first; k < end; k++, out += 8 * m * m) {
    const matrix = eliminated(problem, load<i32>(cells + 4 * k), scratch);
    const corner = matrix + (problem.rows - m + 1) * (step + 8);
    if (problem.pivots == problem.rows) invert(corner, m - 1, step, matrix + problem.rows * step);
    for (let i = 1; i < m; i++) {
      for (let j = i; j < m; j++) {
        const value = load<f64>(corner + (i - 1) * step + 8 * (j - 1));
        store<f64>(out + 8 * (m * i + j), value);
        store<f64>(out + 8 * (m * j + i), value);
      }
    }
    for (let i = m - 1; i >= 0; i--) {
      let sum: f64 = 0;
      for (let j = blockSize; j < m; j += blockSize) sum -= load<f64>(out + 8 * (m * i + j));
      store<f64>(out + 8 * m * i, sum);
      store<f64>(out + 8 * i, sum);
    }
  }
}

/** Takes the upper triangle D Lᵀ to that of (L D Lᵀ)⁻¹ = W Wᵀ, with W = L⁻ᵀ D^(−1/2) formed in `w`. */
function invert(u: usize, n: i32, step: usize, w: usize): void {
  const bytes: usize = 8 * ((n + 3) & ~3);
  memory.fill(w, 0, n * bytes);
  for (let i = n - 1; i >= 0; i--) {
    const pivot = load<f64>(u + i * step + 8 * i);
    store<f64>(w + i * bytes + 8 * i, 1 / sqrt(pivot));
    for (let k = i + 1; k < n; k++) {
      const from: usize = 8 * (k & ~3);
      const factor = -load<f64>(u + i * step + 8 * k) / pivot;
      addLine(factor, w + k * bytes + from, w + i * bytes + from, bytes - from);
    }
  }
  for (let j = 0; j < n; j++) {
    const from: usize = 8 * (j & ~3);
    for (let i = 0; i <= j; i++) {
      const product = Lanes.dot(w + i * bytes + from, w + j * bytes + from, bytes - from);
      store<f64>(u + i * step + 8 * j, product);
    }
  }
}
