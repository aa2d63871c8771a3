/** Cells and their matrices R. */
@unmanaged
class Transfer {
  size: i32;
  blockSize: i32;
  cellStart: usize;
  cellRows: usize;
  unknowns: usize;
  coefficients: usize;
  count: i32;
  cells: usize;
  matrices: usize;
  /** Scratch for one cell's unknowns. */
  local: usize;
}

/** Each cell's coefficients ← R × its unknowns. */
export function expand(at: usize): void {
  const job = changetype<Transfer>(at);
  for (let k = 0; k < job.count; k++) {
    const cell = load<i32>(job.cells + 4 * k);
    const end = load<i32>(job.cellStart + 4 * cell, 4);
    let bytes: usize = 0;
    for (let p = load<i32>(job.cellStart + 4 * cell); p < end; p++) {
      const node = job.unknowns + 8 * job.blockSize * load<i32>(job.cellRows + 4 * p);
      for (let c = 0; c < job.blockSize; c++, bytes += 8) {
        store<f64>(job.local + bytes, load<f64>(node + 8 * c));
      }
    }
    const local = job.local;
    let row = load<usize>(job.matrices + 4 * k);
    for (let i = 0; i < job.size; i++, row += bytes) {
      let sums = f64x2.splat(0);
      let j: usize = 0;
      for (; j + 8 < bytes; j += 16)
        sums = Lanes.madd(v128.load(row + j), v128.load(local + j), sums);
      const rest = j < bytes ? load<f64>(row + j) * load<f64>(local + j) : 0;
      store<f64>(job.coefficients + 8 * (cell * job.size + i), Lanes.sum(sums) + rest);
    }
  }
}

/** Each cell's unknowns += Rᵀ × its coefficients. Two such tasks must not run at once. */
export function restrict(at: usize): void {
  const job = changetype<Transfer>(at);
  for (let k = 0; k < job.count; k++) {
    const cell = load<i32>(job.cells + 4 * k);
    const start = load<i32>(job.cellStart + 4 * cell);
    const end = load<i32>(job.cellStart + 4 * cell, 4);
    const bytes: usize = 8 * job.blockSize * (end - start);
    const local = job.local;
    for (let j: usize = 0; j < bytes; j += 16) v128.store(local + j, f64x2.splat(0));
    let row = load<usize>(job.matrices + 4 * k);
    for (let i = 0; i < job.size; i++, row += bytes) {
      const factor = v128.load64_splat(job.coefficients + 8 * (cell * job.size + i));
      for (let j: usize = 0; j < bytes; j += 16) {
        v128.store(local + j, Lanes.madd(factor, v128.load(row + j), v128.load(local + j)));
      }
    }
    for (let p = start, from = local; p < end; p++) {
      const node = job.unknowns + 8 * job.blockSize * load<i32>(job.cellRows + 4 * p);
      for (let c = 0; c < job.blockSize; c++, from += 8) {
        store<f64>(node + 8 * c, load<f64>(node + 8 * c) + load<f64>(from));
      }
    }
  }
}
