// What the walls' leeway adds to the bounds. The real problem is one on the same straight mesh, with other
// coefficients and data. So the same theorems hold for it, with the same pairs and a greater gap.
import { faceIntegrals, normalFluxAt, peaksOf } from '@seqls/elements';
import { cellTotal, faceTotal } from '@seqls/mesh/parts';
import { errorBound, type Gap } from './gap.ts';
import { bulkNorm, type Parts, productOfGaps, skinNorm } from './leeway/norms.ts';
import { rivalOf } from './leeway/rival.ts';
import { swayOf } from './leeway/sway.ts';
import { once } from './once.ts';

/**
 * How much wider a functional's interval must be, since the map misses the walls. Its midpoint moves by the
 * change of ∫∇v·κ∇z and of the data against the adjoint, and its radius is that of the greater gaps.
 */
export function wallRadius(own: Gap, adjoint: Gap): number {
  const [u, z] = [own, adjoint].map(swayOf);
  if (!u || !z) return 0;
  const { elements, data } = own.flux;
  const { mesh, equation } = elements;
  const { plays, dirichlet } = u.distortion;
  const peaks = peaksOf(adjoint.pressure);
  const productIn = (x: Parts, y: Parts, cell: number): number =>
    Math.sqrt(x.gapEnergies[cell] * y.gapEnergies[cell]);
  const shifts = u.surplus.flows.map((flow, cell) => {
    const { share = 0 } = plays.get(cell) ?? {};
    const inside = u.inside[cell] + u.surplus.effects[cell] + share * bulkNorm(own, cell);
    return (
      flow * peaks[cell] +
      inside * bulkNorm(adjoint, cell) +
      u.outside[cell] * skinNorm(adjoint, cell) +
      Math.abs(productIn(u, z, cell) - productIn(own, adjoint, cell)) / 2
    );
  });
  const held = equation.dirichlet.faces.filter(
    (face) => data.sampled && dirichlet.get(face)?.change,
  );
  const tau = normalFluxAt(adjoint.flux, held);
  const squares = faceIntegrals(elements, held, (i) => tau[i] ** 2);
  const ofValues = faceTotal(
    mesh,
    held,
    (face, k) =>
      (dirichlet.get(face)?.change ?? 0) * Math.sqrt(squares[k] * mesh.faceMeasures[face]),
  );
  const growth = Math.max(0, productOfGaps(u, z) - productOfGaps(own, adjoint));
  return cellTotal(mesh, shifts) + ofValues + growth;
}

/** The same for the energy error, in both readings, and with the change of the flux's norm on any cells. */
export function wallError(gap: Gap): number {
  const rival = rivalOf(gap)?.gap;
  if (!rival) return swayError(gap);
  const changes = rival.bulkEnergies.map(
    (energy, cell) => (Math.sqrt(energy) - Math.sqrt(gap.bulkEnergies[cell])) ** 2,
  );
  const ofNorm = Math.sqrt(cellTotal(gap.flux.elements.mesh, changes));
  return swayError(gap) + swayError(rival) + errorBound(rival) - errorBound(gap) + ofNorm;
}

/** The bound on the energy error, on the real domain. */
export const realError = once((gap: Gap): number => errorBound(gap) + wallError(gap));

function swayError(gap: Gap): number {
  const sway = swayOf(gap);
  if (!sway) return 0;
  const { mesh } = gap.flux.elements;
  const { plays } = sway.distortion;
  const total = (of: (energy: number, cell: number) => number): number =>
    cellTotal(mesh, gap.bulkEnergies.map(of));
  const norm = Math.sqrt(cellTotal(mesh, gap.fluxEnergies));
  // The flux's norm in a simplex changes as the pressure's does, but for the gap.
  const ofNorm = Math.sqrt(
    total((_, cell) => {
      const [factor, eta] = [sway.factors[cell], Math.sqrt(gap.gapEnergies[cell])];
      return (factor * (sway.inside[cell] + (factor - 1) * eta)) ** 2;
    }),
  );
  const inDoubt = norm && total((energy, cell) => energy * (plays.get(cell)?.share ?? 0)) / norm;
  return Math.max(0, errorBound({ ...gap, ...sway }) - errorBound(gap)) + ofNorm + inDoubt;
}
