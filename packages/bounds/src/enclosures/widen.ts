import { type Elements, type Gaps, type Pressure, quadratureErrors } from '@seqls/elements';
import { cellTotal } from '@seqls/mesh/parts';
import { type Enclosed, enclosedOf } from './enclosed.ts';
import { addAtCauses, carriedEffects } from './imbalances.ts';
import { missedLoads, type MissedLoads } from './loads.ts';
import { missedGaps } from './medium.ts';
import { distortionIn, gradientNorm } from './misfits.ts';
import { type Spectra, spectraOf } from './residuals.ts';
import { fallsOf, missedOnResistors, type Resistors } from './resistors.ts';
import { missedLiftings, valueErrors } from './values.ts';
import { weightsOf } from './weights.ts';

/** What the samples of the data may have missed. All but the `spreads` grow in proportion to the pair. */
export interface Missed extends Spectra, Omit<MissedLoads, 'effects' | 'crossings'> {
  /** The factor by which the squares of the constants of Poincaré and of the trace may exceed the samples'. */
  readonly spreads: Float64Array;
  /** The energy norm of what a misfit of the mesh and the ambient values add to the gap. */
  readonly strays: Float64Array;
  /** The root of what the rule may miss of the gap on the resistors. */
  readonly onResistors: Float64Array;
  /** For each Dirichlet face and each Robin face, the error of its value against a polynomial flux. */
  readonly dirichlet: Float64Array;
  readonly ambient: Float64Array;
}

/** The parts of a bound as samples give them, each with a number for each simplex. */
interface Sampled extends Gaps, Resistors {
  /** The gap within each simplex, without that of its resistors. */
  readonly bulk: Pick<Gaps, 'gapEnergies'>;
  /** The root of each oscillation. */
  readonly effects: Float64Array;
  readonly liftings: Float64Array;
}

/** Nothing is enclosed of a problem that has no bound, whose gap then serves as an estimate. */
export function provenOf({ elements }: Pressure): Enclosed {
  const enclosed = enclosedOf(elements.equation);
  return enclosed.obstacle ? { sampled: [] } : enclosed;
}

/** Raises the gap's energies, the effects and the liftings, until they hold for the formulas themselves. */
export function widen(sampled: Sampled): Missed {
  const { flux, pressure, bulk, gapEnergies, effects, liftings } = sampled;
  const { elements, data } = flux;
  const { mesh } = elements;
  const enclosed = provenOf(pressure);
  const weights = weightsOf(elements, enclosed, pressure.degree);
  const spectra = spectraOf(flux, pressure, weights, bulk);
  const gap = Math.sqrt(cellTotal(mesh, gapEnergies));
  const ofGaps = missedGaps(weights, { flux, pressure, spectra, gap });
  const { shares, strays, ambient } = missedOnResistors(sampled, enclosed);
  const {
    effects: ofLoads,
    crossings,
    ...loads
  } = missedLoads(enclosed, data, pressure, {
    spectrum: spectra.spectrum,
    falls: fallsOf(sampled, enclosed),
    gap,
  });
  const imbalances = enclosed.isWhole
    ? loads.imbalances
    : quadratureErrors(elements, data, (cell) => !!enclosed.source?.[cell]).map(
        (own, cell) => own + loads.imbalances[cell],
      );
  const values = data.sampled ? enclosed.dirichlet : undefined;
  const ofValues = values && missedLiftings(pressure, data, values);

  const spreads = weights.spreads.slice();
  const onResistors = new Float64Array(mesh.cellCount);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const change = distortionIn(mesh, enclosed, cell);
    const spread = (1 + change) ** 2;
    const ofResistors = shares[cell] * (gapEnergies[cell] - bulk.gapEnergies[cell]);
    onResistors[cell] = Math.sqrt(ofResistors);
    gapEnergies[cell] += ofGaps[cell] + ofResistors;
    if (change > 0) strays[cell] += change * gradientNorm(sampled, cell);
    if (strays[cell] > 0)
      gapEnergies[cell] = spread * (Math.sqrt(gapEnergies[cell]) + 2 * strays[cell]) ** 2;
    spreads[cell] *= spread;
    const inPlace = effects[cell] + ofLoads[cell] - (crossings?.reliefs[cell] ?? 0);
    effects[cell] = Math.sqrt(spreads[cell]) * Math.max(0, inPlace);
    const lifted = Math.sqrt(liftings[cell]) + (ofValues?.[cell] ?? 0);
    liftings[cell] = spread * weights.stiffenings[cell] * lifted ** 2;
  }
  if (crossings || isFelt(elements, imbalances, Math.sqrt(cellTotal(mesh, sampled.fluxEnergies)))) {
    const carried = carriedEffects(elements, imbalances, crossings).map(
      (own, cell) => Math.sqrt(spreads[cell]) * own,
    );
    const causes = imbalances.map((own, cell) => own + (crossings?.flows[cell] ?? 0));
    addAtCauses(elements, effects, carried, causes);
  }
  const exact = elements.faceRuleDegree - elements.degree;
  const dirichlet = valueErrors(elements, data.dirichlet, (k) => values?.[k], exact);
  return {
    ...loads,
    ...spectra,
    imbalances,
    spreads,
    strays,
    onResistors,
    dirichlet,
    ambient,
  };
}

/** Whether carrying the imbalances through every simplex in turn could cost more than rounding does. */
function isFelt({ mesh, diameters }: Elements, imbalances: Float64Array, norm: number): boolean {
  const resistance = cellTotal(
    mesh,
    diameters.map((h, cell) => (h * h) / mesh.cellMeasures[cell]),
  );
  return cellTotal(mesh, imbalances) * Math.sqrt(resistance) > 1e-14 * norm;
}

/** The same for the pair times a factor. */
export function scaledMissed(missed: Missed, factor: number): Missed {
  const { spreads, spectrum, fluxSpectrum, ...rest } = missed;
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
