import {
  type EquilibratedFlux,
  faceIntegrals,
  type Gaps,
  peaksOf,
  type Pressure,
  quadratureErrors,
  spectrumOf,
} from '@seqls/elements';
import { cellTotal } from '@seqls/mesh/parts';
import { type Enclosed, enclosedOf } from './enclosed.ts';
import { addAtCauses, carriedEffects } from './imbalances.ts';
import { missedLoads, type MissedLoads, onFaces } from './loads.ts';
import { missedGap, type MissedGap } from './medium.ts';
import { missedLiftings, valueErrors } from './values.ts';

/** What the samples of the data may have missed. All but the `spreads` grow in proportion to the pair. */
export interface Missed extends MissedGap, Omit<MissedLoads, 'effects' | 'crossings'> {
  /** For each Dirichlet face and each Robin face, the error of its value against a polynomial flux. */
  readonly dirichlet: Float64Array;
  readonly ambient: Float64Array;
}

/** The parts of a bound as samples give them, each with a number for each simplex. */
interface Sampled extends Gaps {
  readonly flux: EquilibratedFlux;
  readonly pressure: Pressure;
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
  const varies =
    enclosed.reaction ?? enclosed.conductivity?.some((own) => own && own.low !== own.high);
  const spectrum = varies ? spectrumOf(pressure) : [];
  const { spreads, slacks } = missedGap(elements, enclosed, sampled, spectrum);
  const {
    effects: ofLoads,
    crossings,
    ...loads
  } = missedLoads(enclosed, data, pressure, {
    spectrum,
    falls: fallsOf(sampled, enclosed),
    gap: Math.sqrt(cellTotal(mesh, gapEnergies)),
  });

  const [transfers, ambients] = [enclosed.transfer, data.sampled ? enclosed.ambient : []].map(
    (own) => onFaces(equation.robin.faces, own),
  );
  const ambientErrors = (degree: number): Float64Array =>
    valueErrors(
      elements,
      data.ambient,
      (k) => ambients.get(robinFaces[k]),
      transfers.size > 0 ? pressure.degree : degree,
    );
  const conductances = faceIntegrals(elements, robinFaces, (i) => elements.transfers[i]);
  ambientErrors(rule / 2).forEach((error, k) => {
    const [own, cell] = [transfers.get(robinFaces[k]), mesh.faceCells[2 * robinFaces[k]]];
    slacks[cell] +=
      (error / 2) *
      Math.sqrt(
        own ? own.high * (own.stretch ?? 1) * mesh.faceMeasures[robinFaces[k]] : conductances[k],
      );
    if (own && !sampled.byMean[k]) spreads[cell] = Math.max(spreads[cell], own.high / own.low);
  });
  for (const [face, { low, high }] of onFaces(elements.contacts.faces, enclosed.conductance)) {
    const cell = mesh.faceCells[2 * face];
    if (low > 0) spreads[cell] = Math.max(spreads[cell], high / low);
  }

  const isKnown = (cell: number): boolean =>
    !!enclosed.source?.[cell] && !enclosed.source[cell].stretch;
  const imbalances = quadratureErrors(elements, data, isKnown).map(
    (own, cell) => own + loads.imbalances[cell],
  );
  const norm = Math.sqrt(cellTotal(mesh, sampled.fluxEnergies));
  const carried =
    crossings || isFelt(elements, imbalances, norm)
      ? carriedEffects(elements, imbalances, crossings)
      : undefined;
  const missed =
    data.sampled && enclosed.dirichlet
      ? missedLiftings(pressure, data, enclosed.dirichlet)
      : undefined;
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const spread = spreads[cell];
    if (spread > 1 || slacks[cell] > 0)
      gapEnergies[cell] = spread * (Math.sqrt(gapEnergies[cell]) + 2 * slacks[cell]) ** 2;
    effects[cell] =
      Math.sqrt(spread) *
      Math.max(0, effects[cell] + ofLoads[cell] - (crossings?.reliefs[cell] ?? 0));
    liftings[cell] = spread * (Math.sqrt(liftings[cell]) + (missed?.[cell] ?? 0)) ** 2;
  }
  if (carried)
    addAtCauses(
      elements,
      effects,
      carried.map((own, cell) => Math.sqrt(spreads[cell]) * own),
      imbalances.map((own, cell) => own + (crossings?.flows[cell] ?? 0)),
    );
  return {
    ...loads,
    imbalances,
    spreads,
    slacks,
    spectrum,
    dirichlet: valueErrors(
      elements,
      data.dirichlet,
      (k) => (data.sampled ? enclosed.dirichlet?.[k] : undefined),
      rule - elements.degree,
    ),
    ambient: ambientErrors(rule - pressure.degree),
  };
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
export function scaledMissed({ spreads, spectrum, ...rest }: Missed, factor: number): Missed {
  const scaled = (values: Float64Array): Float64Array =>
    values.map((value) => Math.abs(factor) * value);
  const entries = Object.entries(rest).map(([name, values]) => [name, scaled(values)]);
  return {
    ...(Object.fromEntries(entries) as typeof rest),
    spreads,
    spectrum: spectrum.map(scaled),
  };
}
