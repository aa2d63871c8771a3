// The vector work of conjugate gradients, in two forms that agree up to rounding.
import { StepRecord } from '../kernels.generated.ts';
import { submit } from '../kernels.ts';
import type { Arena } from '../runtime/arena.ts';
import { finish } from '../runtime/queue.ts';
import { clear, combine, copy, dot } from '../vectors.ts';
import type { Preconditioner } from './preconditioner.ts';
import { Level } from './two-level.ts';

/** The solution, its residual, the direction and q = A p, in kernel memory. */
type Vectors = Readonly<Record<'x' | 'r' | 'p' | 'q', Float64Array>>;

interface Recurrence {
  /** z = M r. Returns r·z. */
  start(): number;
  /** p ← z + βp. Returns p·Ap. */
  turn(beta: number): number;
  /** x ← x + αp, r ← r − αAp and z = M r. Returns r·z. */
  advance(alpha: number): number;
}

export function plainRecurrence(
  arena: Arena,
  { x, r, p, q }: Vectors,
  multiply: (x: Float64Array, y: Float64Array) => void,
  preconditioner: Pick<Preconditioner, 'apply'> = { apply: copy },
): Recurrence {
  const z = arena.float64(r.length);
  function start(): number {
    preconditioner.apply(r, z);
    return dot(r, z);
  }
  return {
    start,
    turn(beta) {
      combine(1, z, beta, p);
      multiply(p, q);
      return dot(p, q);
    },
    advance(alpha) {
      combine(alpha, p, 1, x);
      combine(-alpha, q, 1, r);
      return start();
    },
  };
}

/** Whether the preconditioner is one sweep each way on this very matrix. */
export function isFusible(matrix: object, preconditioner: unknown): preconditioner is Level {
  return (
    preconditioner instanceof Level &&
    preconditioner.matrix === matrix &&
    preconditioner.options.sweeps === 1
  );
}

/** Takes the product with A out of the sweeps, so that a step reads the matrix twice, not thrice. */
export function fusedRecurrence(arena: Arena, { x, r, p, q }: Vectors, level: Level): Recurrence {
  level.checkAlive();
  const { resident, inverses, residual: s } = level;
  const factors = arena.float64(2);
  const step = StepRecord.create(arena, {
    matrix: resident.record,
    inverses,
    x,
    r,
    p,
    q,
    factors,
    upper: arena.float64(r.length),
    s,
  });
  const shares = arena.float64(1.5 * resident.stages.flat().length);
  let [z, y] = [arena.float64(r.length), arena.float64(r.length)];
  let pAp = 0;
  const total = (which: number): number =>
    shares.reduce((sum, share, k) => (k % 3 === which ? sum + share : sum), 0);

  function completeCycle(): number {
    level.correct(z);
    clear(s);
    let task = 0;
    for (const stage of resident.stages.toReversed()) {
      for (let k = 0; k < stage.length; k += 2)
        submit('stepBackward', stage[k], stage[k + 1], step, z, shares.subarray(3 * task++));
      finish();
    }
    return total(0);
  }

  return {
    start() {
      resident.ascend('forward', resident.record, inverses, r, z, s);
      return completeCycle();
    },
    turn(beta) {
      factors[1] = beta;
      return (pAp = total(1) + beta * (2 * total(2) + beta * pAp));
    },
    advance(alpha) {
      level.checkAlive();
      factors[0] = alpha;
      resident.ascend('stepForward', step, z, y);
      [z, y] = [y, z];
      return completeCycle();
    },
  };
}
