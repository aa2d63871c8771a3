// Each kernel covers the entries from `from` up to `to`.
import { Doubles, Rows } from './arrays';

/** y ← a x + b y, where `factors` holds a and b. */
export function combine(from: i32, to: i32, factors: Doubles, x: Doubles, y: Doubles): void {
  const a = factors.twice(0);
  const b = factors.twice(1);
  let i = from;
  for (; i + 1 < to; i += 2) y.setPair(i, Lanes.madd(a, x.pair(i), f64x2.mul(b, y.pair(i))));
  if (i < to) y[i] = factors[0] * x[i] + factors[1] * y[i];
}

export function copy(from: i32, to: i32, x: Doubles, y: Doubles): void {
  memory.copy(y.at(from), x.at(from), (to - from) << 3);
}

export function clear(from: i32, to: i32, x: Doubles): void {
  memory.fill(x.at(from), 0, (to - from) << 3);
}

/** y ← (P ⊗ I) x, or y + (P ⊗ I) x if `add`, where I has order `width`. */
export function transfer(
  from: i32,
  to: i32,
  p: Rows,
  width: i32,
  x: Doubles,
  y: Doubles,
  add: bool,
): void {
  const start = p.start;
  const indices = p.indices;
  const values = p.values;
  for (let i = from; i < to; i++) {
    const end = start[i + 1];
    let c = 0;
    for (; c + 1 < width; c += 2) {
      let sum = add ? y.pair(i * width + c) : f64x2.splat(0);
      for (let k = start[i]; k < end; k++) {
        sum = Lanes.madd(values.twice(k), x.pair(indices[k] * width + c), sum);
      }
      y.setPair(i * width + c, sum);
    }
    if (c === width) continue;
    let sum = add ? y[i * width + c] : 0;
    for (let k = start[i]; k < end; k++) sum += values[k] * x[indices[k] * width + c];
    y[i * width + c] = sum;
  }
}
