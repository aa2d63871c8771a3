import {
  type EquilibratedFlux,
  faceIntegrals,
  type Gaps,
  peaksOf,
  type Pressure,
  quadratureErrors,
} from '@seqls/elements';
import { cellTotal } from '@seqls/mesh/parts';
import { distanceFromPolynomials, type Enclosure } from '@seqls/problem';
import { type Enclosed, enclosedOf } from './enclosed.ts';
import { addAtCauses, imbalanceEffects } from './imbalances.ts';
import { missedLoads, type MissedLoads, onFaces } from './loads.ts';
import { missedGaps } from './medium.ts';
import { distortionIn, gradientNorm } from './misfits.ts';
import { type Spectra, spectraOf } from './residuals.ts';
import { missedLiftings, valueErrors } from './values.ts';
import { weightsOf } from './weights.ts';

/** What the samples of the data may have missed. All but the `spreads` grow in proportion to the pair. */
export interface Missed extends Spectra, Omit<MissedLoads, 'effects'> {
  /** The factor by which the squares of the constants of Poincaré and of the trace may exceed the samples'. */
  readonly spreads: Float64Array;
  /** The energy norm of the part of κ∇v − σ that is no polynomial which the rule integrates. */
  readonly slacks: Float64Array;
  /** That of what a misfit of the mesh and the ambient values add to the gap. */
  readonly strays: Float64Array;
  /** The root of what the rule may miss of the gap on the resistors. */
  readonly onResistors: Float64Array;
  /** For each Dirichlet face and each Robin face, the error of its value against a polynomial flux. */
  readonly dirichlet: Float64Array;
  readonly ambient: Float64Array;
}

/** The parts of a bound as samples give them, each with a number for each simplex. */
interface Sampled extends Gaps {
  readonly flux: EquilibratedFlux;
  readonly pressure: Pressure;
  /** The gap within each simplex, without that of its resistors. */
  readonly bulk: Pick<Gaps, 'gapEnergies'>;
  /** The root of each oscillation. */
  readonly effects: Float64Array;
  readonly liftings: Float64Array;
  /** At their samples: the fall of v across the Robin faces, and across the contacts. */
  readonly falls: readonly [Float64Array, Float64Array];
  /** The Robin faces whose gap has no division by the transfer. */
  readonly byMean: readonly boolean[];
}

/** Nothing is enclosed of a problem that has no bound, whose gap then serves as an estimate. */
export function provenOf({ elements }: Pressure): Enclosed {
  const enclosed = enclosedOf(elements.equation);
  return enclosed.obstacle ? { sampled: [] } : enclosed;
}

/** Raises the gap's energies, the effects and the liftings, until they hold for the formulas themselves. */
export function widen(sampled: Sampled): Missed {
  const { flux, pressure, gapEnergies, effects, liftings } = sampled;
  const { elements, data } = flux;
  const { mesh, equation, robinFaces, faceRuleDegree: rule } = elements;
  const enclosed = provenOf(pressure);
  const weights = weightsOf(elements, enclosed, pressure.degree);
  const spectra = spectraOf(flux, pressure, weights, sampled.bulk);
  const gap = Math.sqrt(cellTotal(mesh, gapEnergies));
  const { missed: ofGaps, slacks } = missedGaps(weights, { flux, pressure, spectra, gap });
  const { effects: ofLoads, ...loads } = missedLoads(enclosed, data, pressure, {
    spectrum: spectra.spectrum,
    falls: fallsOf(sampled, enclosed),
    gap,
  });

  const [transfers, ambients] = [enclosed.transfer, data.sampled ? enclosed.ambient : []].map(
    (own) => onFaces(equation.robin.faces, own),
  );
  const ambientErrors = (degree: number): Float64Array =>
    valueErrors(
      elements,
      data.ambient,
      (k) => beside(ambients.get(robinFaces[k]), transfers.get(robinFaces[k]), pressure.degree),
      degree,
    );
  const conductances = faceIntegrals(elements, robinFaces, (i) => elements.transfers[i]);
  const [strays, onResistors] = [0, 1].map(() => new Float64Array(mesh.cellCount));
  function addResistor(face: number, { low, high }: Enclosure): void {
    const cell = mesh.faceCells[2 * face];
    const own = Math.max(0, gapEnergies[cell] - sampled.bulk.gapEnergies[cell]);
    onResistors[cell] = Math.max(onResistors[cell], Math.sqrt((high / low - 1) * own));
  }
  ambientErrors(rule / 2).forEach((error, k) => {
    const face = robinFaces[k];
    const own = transfers.get(face);
    strays[mesh.faceCells[2 * face]] +=
      (error / 2) * Math.sqrt(own ? own.high * mesh.faceMeasures[face] : conductances[k]);
    if (own && !sampled.byMean[k]) addResistor(face, own);
  });
  for (const [face, own] of onFaces(elements.contacts.faces, enclosed.conductance))
    if (own.low > 0) addResistor(face, own);

  const imbalances = enclosed.isWhole
    ? loads.imbalances
    : quadratureErrors(elements, data, (cell) => !!enclosed.source?.[cell]).map(
        (own, cell) => own + loads.imbalances[cell],
      );
  const norm = Math.sqrt(cellTotal(mesh, sampled.fluxEnergies));
  const carried = isFelt(elements, imbalances, norm)
    ? imbalanceEffects(elements, imbalances)
    : undefined;
  const missed =
    data.sampled && enclosed.dirichlet
      ? missedLiftings(pressure, data, enclosed.dirichlet)
      : undefined;
  const spreads = weights.spreads.slice();
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const change = enclosed.misfits ? distortionIn(mesh, enclosed, cell) : 0;
    const spread = (1 + change) ** 2;
    gapEnergies[cell] += ofGaps[cell] + onResistors[cell] ** 2;
    if (change > 0) strays[cell] += change * gradientNorm(sampled, cell);
    if (strays[cell] > 0)
      gapEnergies[cell] = spread * (Math.sqrt(gapEnergies[cell]) + 2 * strays[cell]) ** 2;
    spreads[cell] *= spread;
    slacks[cell] += strays[cell];
    effects[cell] = Math.sqrt(spreads[cell]) * (effects[cell] + ofLoads[cell]);
    liftings[cell] =
      spread * weights.stiffenings[cell] * (Math.sqrt(liftings[cell]) + (missed?.[cell] ?? 0)) ** 2;
  }
  if (carried)
    addAtCauses(
      elements,
      effects,
      carried.map((own, cell) => Math.sqrt(spreads[cell]) * own),
      imbalances,
    );
  return {
    ...loads,
    imbalances,
    spreads,
    slacks,
    strays,
    onResistors,
    ...spectra,
    dirichlet: valueErrors(
      elements,
      data.dirichlet,
      (k) => (data.sampled ? enclosed.dirichlet?.[k] : undefined),
      rule - elements.degree,
    ),
    ambient: ambientErrors(rule - pressure.degree),
  };
}

/**
 * An ambient value as a varying transfer α weighs it. What the value has beyond the pressure's degree is
 * no part of the fall that α's own error counts with, so α's departure counts with that too.
 */
function beside(ambient?: Enclosure, transfer?: Enclosure, lowest = 0): Enclosure | undefined {
  if (!ambient || !transfer) return ambient;
  const unseen = distanceFromPolynomials(ambient, lowest);
  const terms = ambient.terms.map((_, degree) => {
    let least = distanceFromPolynomials(ambient, Math.min(lowest, degree));
    for (let own = lowest + 1; own <= degree; own++) {
      const departure = distanceFromPolynomials(transfer, degree - own);
      const share = departure && (2 * departure) / Math.max(0, transfer.low);
      least = Math.min(least, distanceFromPolynomials(ambient, own) + (unseen && share * unseen));
    }
    return least;
  });
  return { ...ambient, terms };
}

/** Whether carrying the imbalances through every simplex in turn could cost more than rounding does. */
function isFelt(
  { mesh, diameters }: Sampled['flux']['elements'],
  imbalances: Float64Array,
  norm: number,
): boolean {
  const resistance = cellTotal(
    mesh,
    diameters.map((h, cell) => (h * h) / mesh.cellMeasures[cell]),
  );
  return cellTotal(mesh, imbalances) * Math.sqrt(resistance) > 1e-14 * norm;
}

/** The greatest fall across each resistor whose coefficient is a formula. */
function fallsOf(
  { flux: { elements, data }, pressure, falls }: Sampled,
  { transfer, conductance }: Enclosed,
): Map<number, number> {
  const found = new Map<number, number>();
  if (!transfer && !conductance) return found;
  const { mesh, equation, robinFaces, contacts, faceRule } = elements;
  // A face that transfers nothing at its samples has none of its fall.
  const peaks = peaksOf(pressure);
  const ambient = data.ambient.reduce((most, own) => Math.max(most, Math.abs(own)), 0);
  for (const face of equation.robin.faces)
    found.set(face, peaks[mesh.faceCells[2 * face]] + ambient);
  const each = faceRule.weights.length;
  [robinFaces, contacts.faces, contacts.partners].forEach((faces, kind) =>
    faces.forEach((face, k) =>
      found.set(
        face,
        2 * Math.max(...falls[Math.min(kind, 1)].subarray(each * k, each * (k + 1)).map(Math.abs)),
      ),
    ),
  );
  return found;
}

/** The same for the pair times a factor. */
export function scaledMissed(
  { spreads, spectrum, fluxSpectrum, ...rest }: Missed,
  factor: number,
): Missed {
  const scaled = (values: Float64Array): Float64Array =>
    values.map((value) => Math.abs(factor) * value);
  const entries = Object.entries(rest).map(([name, values]) => [name, scaled(values)]);
  return {
    ...(Object.fromEntries(entries) as typeof rest),
    spreads,
    spectrum: spectrum.map(scaled),
    fluxSpectrum: fluxSpectrum.map(scaled),
  };
}
