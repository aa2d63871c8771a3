import { pieceTotals, sum } from '@seqls/assembly';
import type { Gap } from '../gap.ts';

/** The parts of a pair's bound, squared on each simplex. */
export type Parts = Pick<Gap, 'flux' | 'gapEnergies' | 'oscillations' | 'liftings'>;

/** The radius that two gaps leave. Separate pieces of the mesh do not feel each other's errors. */
export function productOfGaps(own: Parts, adjoint: Parts): number {
  const normsOf = (squares: Float64Array): Float64Array =>
    pieceTotals(own.flux.elements.pieces, squares).map(Math.sqrt);
  const [eta, mu, lift] = [own.gapEnergies, own.oscillations, own.liftings].map(normsOf);
  const [etaZ, muZ] = [adjoint.gapEnergies, adjoint.oscillations].map(normsOf);
  return sum(
    eta.map((_, i) => eta[i] * (etaZ[i] / 2 + muZ[i]) + (mu[i] + lift[i]) * (etaZ[i] + 2 * muZ[i])),
  );
}

/** At least the energy norms of both fields: within a simplex, and on its Robin faces and contacts. */
export const bulkNorm = ({ bulkEnergies, gapEnergies }: Gap, cell: number): number =>
  Math.sqrt(bulkEnergies[cell]) + Math.sqrt(gapEnergies[cell]);

export function skinNorm({ fluxEnergies, bulkEnergies, gapEnergies }: Gap, cell: number): number {
  return (
    Math.sqrt(Math.max(0, fluxEnergies[cell] - bulkEnergies[cell])) + Math.sqrt(gapEnergies[cell])
  );
}
