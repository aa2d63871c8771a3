import type { Ball } from './ball.ts';
import { type Fit, lessValueAt } from './fits.ts';
import type { Green } from './green.ts';
import { FLUX, type Pair } from './pair.ts';
import { crossesEdge, type Line, type Piece } from './pieces.ts';
import type { Placer } from './places.ts';
import type { Simplex } from './simplices.ts';

/** A pair whose residual is tested with the ψ of a ball. */
export interface Trial {
  readonly pair: Pair;
  /** The same with the equation that it solves, as the adjoint will. */
  readonly solved: Pair;
  readonly ball: Ball;
  readonly green: Green;
  readonly place: Placer;
}

/** An integral, and how far its quadrature may be off. */
export interface Integral {
  readonly value: number;
  readonly doubt: number;
}

/**
 * The residual's terms in σ sum to 0, and only make its integrands small. On the axis of a body of
 * revolution they have no integral round the centre, so there σ's value at the centre is taken off.
 */
export function fitFor({ pair, ball }: Trial, simplex: Simplex): Fit {
  const fit = pair.fitOn(simplex);
  const { apex } = simplex;
  return ball.isOnAxis && apex ? lessValueAt(fit, apex, FLUX, FLUX + 2) : fit;
}

/**
 * Half the length of a line on which the cut-off calls for two more degrees: within the ball, and
 * twice at its edge.
 */
const LONG = 0.04;

/**
 * A degree at which a rule is exact for the squares of polynomials of a `degree`, and misses about the
 * share `accuracy` of their products with the pole.
 */
export const degreesFor =
  (degree: number, accuracy: number) =>
  (piece: Piece, { path: [stride] }: Line): number => {
    if (piece.isCore || piece.near >= 1) return 2 * degree;
    const rate = Math.min(0.5, stride / (2 * piece.near));
    const forPole = degree - 1 + Math.ceil(Math.log(accuracy / piece.scale) / Math.log(rate));
    return Math.max(forPole, 2 * degree + (stride < LONG ? 0 : crossesEdge(piece) ? 4 : 2));
  };
