// What a Robin face or a contact adds to the gap, where its coefficient or its ambient value varies.
import {
  type EquilibratedFlux,
  excessAt,
  faceIntegrals,
  type Pressure,
  samplesOf,
} from '@seqls/elements';
import { distanceFromPolynomials, type Enclosure } from '@seqls/problem';
import type { Enclosed } from './enclosed.ts';
import { onFaces } from './loads.ts';
import { valueErrors } from './values.ts';

/** A pair on its resistors. */
export interface Resistors {
  readonly flux: EquilibratedFlux;
  readonly pressure: Pressure;
  /** At their samples: the fall of v across the Robin faces, and across the contacts. */
  readonly falls: readonly [Float64Array, Float64Array];
  /** The Robin faces whose gap has no division by the transfer. */
  readonly byMean: readonly boolean[];
}

export interface MissedOnResistors {
  /** For each simplex, the share by which the rule may miss the gap on its resistors. */
  readonly shares: Float64Array;
  /** And the energy norm of what the samples miss of the ambient values. */
  readonly strays: Float64Array;
  /** For each Robin face, the error of its ambient value against a polynomial flux. */
  readonly ambient: Float64Array;
}

export function missedOnResistors(own: Resistors, enclosed: Enclosed): MissedOnResistors {
  const { elements, data } = own.flux;
  const { mesh, equation, robinFaces, contacts, faceRuleDegree: rule } = elements;
  const { degree } = own.pressure;
  const [transfers, ambients] = [enclosed.transfer, data.sampled ? enclosed.ambient : []].map(
    (all) => onFaces(equation.robin.faces, all),
  );
  const values = Array.from(robinFaces, (face) =>
    weighed(ambients.get(face), transfers.get(face), degree),
  );
  const errorsAt = (exact: number): Float64Array =>
    valueErrors(elements, data.ambient, (k) => values[k], exact);

  const [shares, strays] = [0, 1].map(() => new Float64Array(mesh.cellCount));
  function addShare(face: number, { low, high }: Enclosure): void {
    const cell = mesh.faceCells[2 * face];
    if (low > 0) shares[cell] = Math.max(shares[cell], high / low - 1);
  }
  const conductances = faceIntegrals(elements, robinFaces, (i) => elements.transfers[i]);
  errorsAt(rule / 2).forEach((error, k) => {
    const face = robinFaces[k];
    const transfer = transfers.get(face);
    const conductance = transfer ? transfer.high * mesh.faceMeasures[face] : conductances[k];
    strays[mesh.faceCells[2 * face]] += (error / 2) * Math.sqrt(conductance);
    if (transfer && !own.byMean[k]) addShare(face, transfer);
  });
  onFaces(contacts.faces, enclosed.conductance).forEach((of, face) => addShare(face, of));
  return { shares, strays, ambient: errorsAt(rule - degree) };
}

/**
 * An ambient value as a varying transfer α weighs it. What the value has beyond the `lowest` degree is no
 * part of the fall that α's own error counts with, so α's departure from polynomials counts with that too.
 */
function weighed(ambient?: Enclosure, transfer?: Enclosure, lowest = 0): Enclosure | undefined {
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

/**
 * The root mean square of the fall across each resistor whose coefficient varies. On a Robin face that is
 * the fall to a polynomial of the pressure's degree that is near the ambient value.
 */
export function fallsOf(own: Resistors, enclosed: Enclosed): Map<number, number> {
  const found = new Map<number, number>();
  if (!enclosed.transfer && !enclosed.conductance) return found;
  const { flux, pressure, falls } = own;
  const { elements, data } = flux;
  const { mesh, equation, robinFaces, neumannFaces, contacts, faceRule } = elements;
  // A face may transfer nothing at its samples, and something between them.
  const closed = neumannFaces.subarray(equation.neumann.faces.length);
  const beyond = samplesOf(elements, equation.robin.ambient, faceRule, closed);
  const ambients = onFaces(equation.robin.faces, data.sampled ? enclosed.ambient : []);
  for (const [faces, samples] of [
    [robinFaces, falls[0]],
    [closed, excessAt(pressure, closed, data.sampled ? beyond : beyond.fill(0))],
    [contacts.faces, falls[1]],
    [contacts.partners, falls[1]],
  ] as const) {
    faceIntegrals(elements, faces, (i) => samples[i] ** 2).forEach((square, k) => {
      const ambient = ambients.get(faces[k]);
      const unseen = ambient ? distanceFromPolynomials(ambient, pressure.degree) : 0;
      found.set(faces[k], Math.sqrt(square / mesh.faceMeasures[faces[k]]) + unseen);
    });
  }
  return found;
}
