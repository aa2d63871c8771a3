// Passes over the block rows `from` up to `to` of A = L + D + Lᵀ. Each reads the matrix once, and
// touches the vectors only at those rows and their columns. `inverses` is for `Row.solve`.
import { Blocks, Doubles } from './arrays';
import { factorizeBlock } from './block';
import { fetchAhead } from './fetch';
import { lower } from './signals';
import { Row } from './row';

/** y = A x. Rows ascend. */
export function multiply(from: i32, to: i32, a: Blocks, x: Doubles, y: Doubles): void {
  if (a.size === 1) Pass.multiply(1, from, to, a, x, y);
  else if (a.size === 2) Pass.multiply(2, from, to, a, x, y);
  else if (a.size === 3) Pass.multiply(3, from, to, a, x, y);
  else if (a.size === 4) Pass.multiply(4, from, to, a, x, y);
  else Pass.multiply(a.size, from, to, a, x, y);
}

/** z = (D + L)⁻¹ r, and its residual s = r − A z = −Lᵀ z. Rows ascend. */
export function forward(
  from: i32,
  to: i32,
  a: Blocks,
  inverses: Doubles,
  r: Doubles,
  z: Doubles,
  s: Doubles,
): void {
  if (a.size === 1) Pass.forward(1, from, to, a, inverses, r, z, s);
  else if (a.size === 2) Pass.forward(2, from, to, a, inverses, r, z, s);
  else if (a.size === 3) Pass.forward(3, from, to, a, inverses, r, z, s);
  else if (a.size === 4) Pass.forward(4, from, to, a, inverses, r, z, s);
  else Pass.forward(a.size, from, to, a, inverses, r, z, s);
}

/** z ← (D + Lᵀ)⁻¹ (r − L z), where s holds r at first and is overwritten. Rows descend. */
export function backward(
  from: i32,
  to: i32,
  a: Blocks,
  inverses: Doubles,
  z: Doubles,
  s: Doubles,
): void {
  if (a.size === 1) Pass.backward(1, from, to, a, inverses, z, s);
  else if (a.size === 2) Pass.backward(2, from, to, a, inverses, z, s);
  else if (a.size === 3) Pass.backward(3, from, to, a, inverses, z, s);
  else if (a.size === 4) Pass.backward(4, from, to, a, inverses, z, s);
  else Pass.backward(a.size, from, to, a, inverses, z, s);
}

/** The passes for a block size `b`, inlined so that a constant size gives its own copy. */
class Pass {
  @inline static multiply(b: i32, from: i32, to: i32, a: Blocks, x: Doubles, y: Doubles): void {
    const columns = a.columns;
    const values = a.values;
    for (let i = from; i < to; i++) {
      if (b > 4) fetchAhead(a, changetype<Doubles>(0), i, from, to, 1);
      const first = a.rowStart[i];
      const last = a.rowStart[i + 1] - 1;
      const yi = y.from(i * b);
      Row.clear(b, yi);
      Row.gather(b, 1, columns, values, first, last + 1, x, yi, yi);
      for (let c = 0; c < b; c++) yi[c] = -yi[c];
      Row.scatter(b, columns, values, first, last, x.from(i * b), 1, y);
    }
  }

  @inline static forward(
    b: i32,
    from: i32,
    to: i32,
    a: Blocks,
    inverses: Doubles,
    r: Doubles,
    z: Doubles,
    s: Doubles,
  ): void {
    const columns = a.columns;
    const values = a.values;
    for (let i = from; i < to; i++) {
      if (b > 4) fetchAhead(a, inverses, i, from, to, 1);
      const first = a.rowStart[i];
      const last = a.rowStart[i + 1] - 1;
      const si = s.from(i * b);
      Row.gather(b, 1, columns, values, first, last, z, r.from(i * b), si);
      Row.solve(b, inverses, i, si, z.from(i * b));
      Row.clear(b, si);
      Row.scatter(b, columns, values, first, last, z.from(i * b), -1, s);
    }
  }

  @inline static backward(
    b: i32,
    from: i32,
    to: i32,
    a: Blocks,
    inverses: Doubles,
    z: Doubles,
    s: Doubles,
  ): void {
    const columns = a.columns;
    const values = a.values;
    for (let i = to - 1; i >= from; i--) {
      if (b > 4) fetchAhead(a, inverses, i, from, to, -1);
      const first = a.rowStart[i];
      const last = a.rowStart[i + 1] - 1;
      const si = s.from(i * b);
      Row.gather(b, -1, columns, values, first, last, z, si, si);
      Row.solve(b, inverses, i, si, z.from(i * b));
      Row.scatter(b, columns, values, first, last, z.from(i * b), -1, s);
    }
  }
}

/**
 * Factorises the diagonal blocks, or inverts small ones by symmetric Gauss-Jordan elimination.
 * `failure` is lowered to the first unknown whose pivot is not positive.
 */
export function invertDiagonal(
  from: i32,
  to: i32,
  a: Blocks,
  inverses: Doubles,
  failure: usize,
): void {
  const b = a.size;
  for (let row = from; row < to; row++) {
    const block = a.values.from((a.rowStart[row + 1] - 1) * b * b);
    if (b > 3) {
      const lost = factorizeBlock(b, block, inverses.from(row * ((b * (b + 1)) >> 1)));
      if (lost >= 0) return lower(failure, row * b + lost);
      continue;
    }
    const inverse = inverses.from(row * b * b);
    for (let k = 0; k < b * b; k++) inverse[k] = -block[k];
    for (let k = 0; k < b; k++) {
      if (!(-inverse[k * b + k] > f64.EPSILON * block[k * b + k]))
        return lower(failure, row * b + k);
      sweepPivot(b, inverse, k);
    }
  }
}

/** One exchange step, which keeps m symmetric. All b of them take −S to S⁻¹. */
function sweepPivot(b: i32, m: Doubles, k: i32): void {
  const pivotRow = m.from(k * b);
  const reciprocal = -1 / pivotRow[k];
  for (let i = 0; i < b; i++) {
    if (i === k) continue;
    const row = m.from(i * b);
    const entry = pivotRow[i];
    for (let j = 0; j < b; j++) row[j] += entry * pivotRow[j] * reciprocal;
    row[k] = entry * reciprocal;
  }
  for (let j = 0; j < b; j++) pivotRow[j] *= reciprocal;
  pivotRow[k] = reciprocal;
}
