import { type Expression, gradient, value } from '@seqls/assembly';
import type { Piecewise } from '@seqls/spaces';

/** An approximation of ∇u, and of u up to a constant on each cell. */
export interface Approximation {
  readonly potential: Expression;
  readonly gradient: Expression;
  /** The degree of the gradient. */
  readonly degree: number;
  /** Whether `gradient` is by construction the gradient of `potential`. */
  readonly exactGradient: boolean;
}

/** The approximation whose gradient is that of a polynomial on each cell. */
export function approximationOf(field: Piecewise): Approximation {
  const u = value(field);
  return {
    potential: u,
    gradient: gradient(u),
    degree: field.basis.degree - 1,
    exactGradient: true,
  };
}
