import {
  contactJumpsOf,
  drivesNoFlow,
  type Elements,
  type EquilibratedFlux,
  excessAt,
  faceIntegrals,
  type Gaps,
  gapsBetween,
  gapsOf,
  gradientOf,
  liftingEnergies,
  normalFluxAt,
  type Pressure,
  roughMediumOf,
} from '@seqls/elements';
import { InputError } from '@seqls/mesh';
import { anywhere, cellTotal } from '@seqls/mesh/parts';
import { onFaces } from './enclosures/loads.ts';
import { type Missed, provenOf, widen } from './enclosures/widen.ts';
import { type RobinTraces, robinTraces, traceConstant } from './robin.ts';

/**
 * How far a conservative flux σ and a continuous pressure v lie apart. By the theorem of Prager and
 * Synge, ‖σ − κ∇v‖² = ‖σ − κ∇u‖² + ‖κ∇v − κ∇u‖² in the energy norm, if both take the data exactly.
 * What they miss of the data is the oscillation. Arrays have a number for each simplex.
 */
export interface Gap extends Gaps {
  readonly flux: EquilibratedFlux;
  readonly pressure: Pressure;
  /** The squared effect of the source and the boundary flows, and that of the Dirichlet values. */
  readonly oscillations: Float64Array;
  readonly liftings: Float64Array;
  /** The first as the samples alone show it, which is what an estimate goes by. */
  readonly sampledOscillations: Float64Array;
  /** The energy of σ within each simplex, without that of its Robin faces and contacts. */
  readonly bulkEnergies: Float64Array;
  /** What the samples of formulas may have missed. The energies above include it. */
  readonly missed: Missed;
  /** By how much a lower rule changes the two fields' energies, if κ varies and some data is only sampled. */
  readonly quadratureErrors?: Float64Array;
  /** At their faces' samples: the Neumann data less σ·n, and v less the Dirichlet data. */
  readonly neumannRest: Float64Array;
  readonly dirichletExcess: Float64Array;
  readonly robin: RobinTraces;
  /** At the samples of the contacts, the fall of v across them and that which σ·n calls for. */
  readonly contacts: Pick<RobinTraces, 'excess' | 'drop'>;
}

/** The energies include those of each simplex's Robin faces and contacts. */
export function gapBetween(flux: EquilibratedFlux, pressure: Pressure): Gap {
  if (!flux?.data || flux.elements !== pressure?.elements) {
    throw new InputError(
      'A bound needs a conservative flux, and the continuous pressure that was solved from it.',
    );
  }
  const { elements, data } = flux;
  if (data.reacting && data.reacting.pressure !== pressure) {
    throw new InputError(
      `With a reaction, a bound needs the pressure of degree ${data.reacting.pressure.degree} that the flux balances.`,
    );
  }
  const { mesh, equation, neumannFaces, robinFaces, transfers } = elements;
  const bulk = gapsBetween(flux, pressure);
  const { fluxEnergies: bulkEnergies, gapEnergies, fluxSquares, gapSquares } = bulk;
  const gaps = {
    fluxEnergies: bulkEnergies.slice(),
    gapEnergies: gapEnergies.slice(),
    fluxSquares,
    gapSquares,
  };
  const quadratureErrors = quadratureErrorsOf(flux, pressure, gaps);
  const formulas = onFaces(equation.robin.faces, provenOf(pressure).transfer);
  const robin = robinTraces(flux, pressure, (face) => {
    const { low = 1, high = 1 } = formulas.get(face) ?? {};
    return low > 0 ? high / low : Infinity;
  });
  const { faces: joints, conductances } = elements.contacts;
  const contacts = {
    excess: contactJumpsOf(pressure),
    drop: normalFluxAt(flux, joints).map((density, i) => -density / conductances[i]),
  };
  for (const [faces, coefficients, { excess, drop }] of [
    [robinFaces, transfers, robin],
    [joints, conductances, contacts],
  ] as const) {
    const add = (energies: Float64Array, fall: (sample: number) => number): void =>
      faceIntegrals(elements, faces, (i) => coefficients[i] * fall(i) ** 2).forEach(
        (energy, k) => (energies[mesh.faceCells[2 * faces[k]]] += energy),
      );
    add(gaps.fluxEnergies, (i) => drop[i]);
    add(gaps.gapEnergies, (i) => excess[i] - drop[i]);
  }

  const neumannRest = sharedBetweenSides(
    elements,
    normalFluxAt(flux, neumannFaces).map((own, i) => data.neumann[i] - own),
  );
  const dirichletExcess = excessAt(pressure, equation.dirichlet.faces, data.dirichlet);
  // Poincaré's inequality on a convex cell has the constant h/π.
  const effects = elements.diameters.map(
    (h, cell) => (h / Math.PI) * (data.remainders?.[cell] ?? 0),
  );
  addFaceEffects(elements, neumannFaces, neumannRest, effects);
  addFaceEffects(elements, robinFaces, robin.rest, effects);
  const sampledOscillations = effects.map((effect) => effect ** 2);
  const liftings = liftingEnergies(pressure, data);
  const falls = [robin.excess, contacts.excess] as const;
  const missed = widen({
    ...gaps,
    bulk,
    flux,
    pressure,
    effects,
    liftings,
    falls,
    byMean: robin.byMean,
  });
  return {
    ...gaps,
    flux,
    pressure,
    oscillations: effects.map((effect) => effect ** 2),
    liftings,
    sampledOscillations,
    bulkEnergies,
    missed,
    quadratureErrors,
    neumannRest,
    dirichletExcess,
    robin,
    contacts,
  };
}

/** A lower rule changes the integrals by far more than their error. The gap is raised by its change. */
function quadratureErrorsOf(
  flux: EquilibratedFlux,
  pressure: Pressure,
  gaps: Gaps,
): Float64Array | undefined {
  const medium = !provenOf(pressure).isWhole && roughMediumOf(flux.elements);
  if (!medium) return undefined;
  const rough = gapsOf(flux, gradientOf(pressure), medium);
  return gaps.gapEnergies.map((energy, cell) => {
    const [ofGap, ofFlux] = [
      rough.gapEnergies[cell] - energy,
      rough.fluxEnergies[cell] - gaps.fluxEnergies[cell],
    ];
    gaps.gapEnergies[cell] += Math.abs(ofGap);
    // The cross term is integrated exactly, so the rest of the gap's change is the pressure's.
    return Math.abs(ofFlux) + Math.abs(ofGap - ofFlux);
  });
}

/** At the samples of the Neumann faces. Where two are joined, only their sum is asked for, so each gets half. */
function sharedBetweenSides(
  { neumannFaces, partners }: Elements,
  rest: Float64Array,
): Float64Array {
  const each = rest.length / neumannFaces.length;
  const joined = new Map<number, number>();
  neumannFaces.forEach((face, k) => partners[face] >= 0 && joined.set(face, k));
  for (const [face, k] of joined) {
    const other = joined.get(partners[face]) as number;
    for (let q = 0; q < each; q++)
      rest[each * k + q] = rest[each * other + q] =
        (rest[each * k + q] + rest[each * other + q]) / 2;
  }
  return rest;
}

function addFaceEffects(
  elements: Elements,
  faces: Int32Array,
  rest: Float64Array,
  effects: Float64Array,
): void {
  faceIntegrals(elements, faces, (i) => rest[i] ** 2).forEach((square, k) => {
    effects[elements.mesh.faceCells[2 * faces[k]]] +=
      traceConstant(elements, faces[k]) * Math.sqrt(square);
  });
}

/** The bound on the energy error of either field. */
export const errorBound = ({ flux, gapEnergies, oscillations, liftings }: Gap): number => {
  const total = (squares: Float64Array): number => cellTotal(flux.elements.mesh, squares);
  return Math.sqrt(total(gapEnergies)) + Math.sqrt(total(oscillations) + total(liftings));
};

/** Each simplex's part in the square of that bound, roughly, which is what refinement goes by. */
export const indicatorsOf = ({ gapEnergies, oscillations, liftings }: Gap): Float64Array =>
  gapEnergies.map((energy, cell) => energy + oscillations[cell] + liftings[cell]);

/**
 * Whether u is constant on each piece: the samples drive no flow, and nothing may lie between them.
 * @internal
 */
export function isStill({ flux: { elements, data }, pressure, missed }: Gap): boolean {
  const { dirichlet = [], ambient = [] } = provenOf(pressure);
  const mayVary = [...dirichlet, ...ambient].some((own) => own && own.low !== own.high);
  const mayFlow = anywhere(elements.mesh, mayVary || missed.imbalances.some(Boolean));
  return !mayFlow && drivesNoFlow(elements, data);
}
