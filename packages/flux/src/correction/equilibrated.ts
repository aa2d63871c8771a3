import type { Approximation, Equilibration } from '@seqls/estimate';
import type { Piecewise } from '@seqls/spaces';

/** A flux together with the face flows near it that balance the source. */
export interface EquilibratedFlux {
  readonly potential: Piecewise;
  readonly approximation: Approximation;
  readonly balance: Equilibration;
}
