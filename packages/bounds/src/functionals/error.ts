import { faceIntegrals, flowsOf, normalFluxAt, peaksOf, remaindersOf } from '@seqls/elements';
import { cellTotal, faceTotal } from '@seqls/mesh/parts';
import { missedProducts } from '../enclosures/medium.ts';
import { distortionIn, gradientNorm } from '../enclosures/misfits.ts';
import type { Pair } from '../enclosures/residuals.ts';
import { weightsOf } from '../enclosures/weights.ts';
import { provenOf } from '../enclosures/widen.ts';
import type { Gap } from '../gap.ts';
import { productOfGaps } from '../leeway/norms.ts';
import { once } from '../once.ts';
import { wallRadius } from '../walls.ts';
import { correctionsOf, productsOf } from './corrections.ts';

/** The share of a sum's terms that the rounding in the reference elements may come to. */
export const ROUNDING = 1e-13;

/**
 * Where a linear functional of the true solution lies, from that of the pair: within `radius` of that
 * plus `correction`. The adjoint pair (τ, z) solves the problem with the functional for its data. For
 * the outflow through a boundary that is "1 on it, and all else 0".
 *
 * The functional's error is −(κ∇v − σ, κ∇z*) for the true adjoint z*, and κ∇z* lies on a sphere about
 * (κ∇z + τ)/2 whose diameter is the adjoint's gap. Hence the radius η η_z/2, and more for oscillation.
 */
export function functionalError(
  own: Gap,
  adjoint: Gap,
  imbalances: Float64Array,
): { correction: number; radius: number; ofWalls: number } {
  const products = productsOf(own, adjoint);
  const ofWalls = wallRadius(own, adjoint);
  return {
    correction: cellTotal(own.flux.elements.mesh, correctionsOf(own, adjoint, products)),
    radius:
      productOfGaps(own, adjoint) +
      unseenSource(own, adjoint) +
      unseenMedium(own, adjoint, products) +
      unseenValues(own, adjoint) +
      reaching(imbalances, adjoint) +
      ofWalls,
    ofWalls,
  };
}

/** |∫(f − Πf) z| at most, with what quadrature may miss of the loads' moments. */
function unseenSource({ flux: { elements, data }, missed }: Gap, adjoint: Gap): number {
  const isExact = !data.remainders && !missed.remainders.some(Boolean);
  const rests = isExact ? undefined : remaindersOf(adjoint.pressure);
  const effects = missed.moments.map(
    (moment, cell) =>
      (rests?.[cell] ?? 0) * ((data.remainders?.[cell] ?? 0) + missed.remainders[cell]) +
      moment * (Math.sqrt(adjoint.fluxEnergies[cell]) + Math.sqrt(adjoint.gapEnergies[cell])),
  );
  return cellTotal(elements.mesh, effects);
}

/**
 * What quadrature may miss of the correction, whose parts within the simplices it has as `sampled`. What
 * strays from the gap counts with the other gap, but never for more than the product of the two.
 */
function unseenMedium(own: Gap, adjoint: Gap, sampled: Float64Array): number {
  const { elements } = own.flux;
  const [u, z, enclosed] = [own.missed, adjoint.missed, provenOf(own.pressure)];
  const degree = Math.max(own.pressure.degree, adjoint.pressure.degree);
  const errors = missedProducts(
    weightsOf(elements, enclosed, degree),
    [pairOf(own), pairOf(adjoint)],
    sampled,
  );
  for (let cell = 0; cell < errors.length; cell++) {
    const change = distortionIn(elements.mesh, enclosed, cell);
    const spread = (1 + change) ** 2;
    const [eta, etaZ] = [Math.sqrt(own.gapEnergies[cell]), Math.sqrt(adjoint.gapEnergies[cell])];
    const second =
      (u.onResistors[cell] * z.onResistors[cell] + (spread - 1) * eta * etaZ) / 2 +
      2 * spread * (u.strays[cell] * etaZ + z.strays[cell] * eta);
    const moved = change && change * gradientNorm(own, cell) * gradientNorm(adjoint, cell);
    const checked = (own.quadratureErrors?.[cell] ?? 0) * (adjoint.quadratureErrors?.[cell] ?? 0);
    errors[cell] =
      spread * (errors[cell] + moved) + Math.min(second, eta * etaZ) + Math.sqrt(checked);
  }
  return cellTotal(elements.mesh, errors);
}

const pairOf = ({ flux, pressure, missed, gapEnergies }: Gap): Pair => ({
  flux,
  pressure,
  spectra: missed,
  gap: Math.sqrt(cellTotal(flux.elements.mesh, gapEnergies)),
});

/**
 * For each simplex, how far quadrature may miss the energy of σ. That is half the gap less the pair's product with
 * its own mean, and a polynomial's integral.
 * @internal
 */
export const missedEnergies = once((gap: Gap): Float64Array => {
  const { flux, pressure, gapEnergies, bulkEnergies } = gap;
  const enclosed = provenOf(pressure);
  const weights = weightsOf(flux.elements, enclosed, pressure.degree);
  const pair = pairOf(gap);
  return missedProducts(weights, [pair, pair], productsOf(gap, gap)).map(
    (own, cell) =>
      (own && own + gapEnergies[cell] / 2) +
      distortionIn(flux.elements.mesh, enclosed, cell) * bulkEnergies[cell],
  );
});

/** An error in a Dirichlet or ambient value counts with the adjoint's flow through its face. */
function unseenValues({ flux: { elements }, missed }: Gap, { robin, flux }: Gap): number {
  const { mesh, equation, robinFaces, transfers } = elements;
  const tau = normalFluxAt(flux, equation.dirichlet.faces);
  const over = (
    faces: Int32Array,
    errors: Float64Array,
    density: (i: number) => number,
  ): number => {
    const squares = faceIntegrals(elements, faces, (i) => density(i) ** 2);
    return faceTotal(
      mesh,
      faces,
      (face, k) => errors[k] * Math.sqrt(squares[k] * mesh.faceMeasures[face]),
    );
  };
  return (
    over(equation.dirichlet.faces, missed.dirichlet, (i) => tau[i]) +
    over(robinFaces, missed.ambient, (i) => (transfers[i] * (robin.excess[i] + robin.drop[i])) / 2)
  );
}

/** For each simplex, how much flow it may gain or lose through quadrature and rounding. */
export function imbalancesOf({ flux, missed }: Gap): Float64Array {
  const { faceCells } = flux.elements.mesh;
  const absorbed = flux.data.reacting?.absorbed;
  const imbalances = missed.imbalances.map(
    (own, cell) => own + ROUNDING * Math.abs(absorbed?.[cell] ?? 0),
  );
  flowsOf(flux).forEach(
    (flow, face) => (imbalances[faceCells[2 * face]] += ROUNDING * Math.abs(flow)),
  );
  return imbalances;
}

/** What a simplex gains reaches the boundary in proportion to z. */
function reaching(imbalances: Float64Array, { pressure }: Gap): number {
  const effects = peaksOf(pressure).map((peak, cell) => imbalances[cell] * peak);
  return cellTotal(pressure.elements.mesh, effects);
}
