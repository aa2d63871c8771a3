import { Doubles, Ints } from './arrays';

function inner(x: Doubles, y: Doubles, count: i32): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  let i = 0;
  for (; i + 3 < count; i += 4) {
    even = Lanes.madd(x.pair(i), y.pair(i), even);
    odd = Lanes.madd(x.pair(i + 2), y.pair(i + 2), odd);
  }
  let sum = Lanes.sum(f64x2.add(even, odd));
  for (; i < count; i++) sum += x[i] * y[i];
  return sum;
}

/** out[0] = x·y, over the entries `from` up to `to`. */
export function dot(from: i32, to: i32, x: Doubles, y: Doubles, out: Doubles): void {
  out[0] = inner(x.from(from), y.from(from), to - from);
}

/**
 * Householder QR of a column-major matrix, for the columns `from` up to `to`. Column k is zero from
 * row `ends[k]` on, which must exceed k. Its reflection is I − τₖ v vᵀ, where v is 1 in row k and
 * has the rest stored below the diagonal.
 */
export function householder(
  from: i32,
  to: i32,
  rows: i32,
  columns: i32,
  a: Doubles,
  ends: Ints,
  taus: Doubles,
): void {
  for (let k = from; k < to; k++) {
    const v = a.from(k * rows + k);
    const count = ends[k] - k;
    const tau = makeReflection(v, count);
    taus[k] = tau;
    for (let j = k + 1; j < columns && tau !== 0; j++) reflect(v, tau, a.from(j * rows + k), count);
  }
}

function makeReflection(v: Doubles, count: i32): f64 {
  let largest = 0.0;
  for (let i = 1; i < count; i++) largest = max(largest, abs(v[i]));
  if (largest === 0) return 0;
  largest = max(largest, abs(v[0]));
  // Dividing first keeps the squares from overflowing or vanishing.
  for (let i = 0; i < count; i++) v[i] /= largest;
  const norm = copysign(sqrt(inner(v, v, count)), v[0]);
  const head = v[0] + norm;
  for (let i = 1; i < count; i++) v[i] /= head;
  v[0] = -norm * largest;
  return head / norm;
}

function reflect(v: Doubles, tau: f64, x: Doubles, count: i32): void {
  const weight = -tau * (x[0] + inner(v.from(1), x.from(1), count - 1));
  const weights = f64x2.splat(weight);
  x[0] += weight;
  let i = 1;
  for (; i + 1 < count; i += 2) x.setPair(i, Lanes.madd(weights, v.pair(i), x.pair(i)));
  if (i < count) x[i] += weight * v[i];
}

/**
 * Overwrites the lower triangle of a row-major matrix with its Cholesky factor. Returns the first row
 * whose pivot does not exceed `floor` times its diagonal entry, or −1.
 */
export function choleskyRows(n: i32, a: Doubles, floor: f64): i32 {
  for (let i = 0; i < n; i++) {
    const row = a.from(i * n);
    for (let j = 0; j < i; j++) row[j] = (row[j] - inner(row, a.from(j * n), j)) / a[j * n + j];
    const pivot = row[i] - inner(row, row, i);
    if (!(pivot > floor * abs(row[i]))) return i;
    row[i] = sqrt(pivot);
    for (let j = i + 1; j < n; j++) row[j] = 0;
  }
  return -1;
}
