// A step of conjugate gradients with Gauss-Seidel smoothing, in two passes over A = L + D + Lᵀ in
// place of three. The backward sweep also yields (D + Lᵀ) z, which fixes the step's length; the next
// forward sweep completes A z with L z, takes the step, and smooths the new residual row by row.
import { Blocks, Doubles } from './arrays';
import { fetchAhead } from './fetch';
import { Row } from './row';

@unmanaged
export class Step {
  matrix: Blocks;
  inverses: Doubles;
  x: Doubles;
  r: Doubles;
  p: Doubles;
  /** A p. */
  q: Doubles;
  /** α and β. */
  factors: Doubles;
  /** −(D + Lᵀ) z after a backward pass. */
  upper: Doubles;
  /** The residual of the forward sweep. The backward pass needs it zero, and overwrites it. */
  s: Doubles;
}

/** Finishes z = M r by a backward sweep, and writes these rows' share of r·z, z·Az and z·q. */
export function stepBackward(from: i32, to: i32, step: Step, z: Doubles, sums: Doubles): void {
  const b = step.matrix.size;
  if (b === 1) Fused.backward(1, from, to, step, z, sums);
  else if (b === 2) Fused.backward(2, from, to, step, z, sums);
  else if (b === 3) Fused.backward(3, from, to, step, z, sums);
  else if (b === 4) Fused.backward(4, from, to, step, z, sums);
  else Fused.backward(b, from, to, step, z, sums);
}

/** p ← z + βp, q ← Az + βq, x ← x + αp, r ← r − αq, y = (D + L)⁻¹ r and s = r − A y. */
export function stepForward(from: i32, to: i32, step: Step, z: Doubles, y: Doubles): void {
  const b = step.matrix.size;
  if (b === 1) Fused.forward(1, from, to, step, z, y);
  else if (b === 2) Fused.forward(2, from, to, step, z, y);
  else if (b === 3) Fused.forward(3, from, to, step, z, y);
  else if (b === 4) Fused.forward(4, from, to, step, z, y);
  else Fused.forward(b, from, to, step, z, y);
}

class Fused {
  @inline static backward(b: i32, from: i32, to: i32, step: Step, z: Doubles, sums: Doubles): void {
    const a = step.matrix;
    const columns = a.columns;
    const values = a.values;
    let rz = 0.0;
    let zAz = 0.0;
    let zq = 0.0;
    for (let i = to - 1; i >= from; i--) {
      if (b > 4) fetchAhead(a, step.inverses, i, from, to, -1);
      const first = a.rowStart[i];
      const last = a.rowStart[i + 1] - 1;
      const zi = z.from(i * b);
      const ri = step.r.from(i * b);
      const si = step.s.from(i * b);
      const ui = step.upper.from(i * b);
      // Here sᵢ = −(Lᵀz)ᵢ, and uᵢ first serves as the right side of the row.
      Row.gather(b, -1, columns, values, first, last, z, ri, ui);
      Row.add(b, si, ui);
      Row.solve(b, step.inverses, i, ui, zi);
      Row.scatter(b, columns, values, first, last, zi, -1, step.s);
      // Substitution leaves Dᵢzᵢ = uᵢ to rounding, which a product with an inverse does not.
      if (b <= 3) Row.diagonal(b, values.from(last * b * b), zi, ui);
      for (let c = 0; c < b; c++) {
        const upper = si[c] - ui[c];
        ui[c] = upper;
        rz += zi[c] * ri[c];
        zAz -= zi[c] * (upper + si[c]);
        zq += zi[c] * step.q[i * b + c];
      }
    }
    sums[0] = rz;
    sums[1] = zAz;
    sums[2] = zq;
  }

  @inline static forward(b: i32, from: i32, to: i32, step: Step, z: Doubles, y: Doubles): void {
    const a = step.matrix;
    const columns = a.columns;
    const values = a.values;
    for (let i = from; i < to; i++) {
      if (b > 4) fetchAhead(a, step.inverses, i, from, to, 1);
      const first = a.rowStart[i];
      const last = a.rowStart[i + 1] - 1;
      const si = step.s.from(i * b);
      Row.clear(b, si);
      Row.gatherTwo(b, columns, values, first, last, z, y, step.upper.from(i * b), si);
      if (b > 1) Fused.advance(step, z, i * b, true);
      if (b > 3) for (let c = 2; c + 1 < b; c += 2) Fused.advance(step, z, i * b + c, true);
      if (b & 1) Fused.advance(step, z, i * b + b - 1, false);
      Row.solve(b, step.inverses, i, si, y.from(i * b));
      Row.clear(b, si);
      Row.scatter(b, columns, values, first, last, y.from(i * b), -1, step.s);
    }
  }

  /** Takes the step at unknown k, and at k + 1 if `both`, and adds the new residual to s. */
  @inline static advance(step: Step, z: Doubles, k: i32, both: bool): void {
    const alpha = step.factors.twice(0);
    const beta = step.factors.twice(1);
    const p = Lanes.madd(beta, step.p.some(k, both), z.some(k, both));
    const q = f64x2.sub(f64x2.mul(beta, step.q.some(k, both)), step.upper.some(k, both));
    const r = f64x2.sub(step.r.some(k, both), f64x2.mul(alpha, q));
    step.x.setSome(k, both, Lanes.madd(alpha, p, step.x.some(k, both)));
    step.p.setSome(k, both, p);
    step.q.setSome(k, both, q);
    step.r.setSome(k, both, r);
    step.s.setSome(k, both, f64x2.add(step.s.some(k, both), r));
  }
}
