// A pair is a pair for the distorted equation too. If κ changes by δκ, and by at most a factor k, then the
// gap of a simplex grows to at most √k (η + ‖δκ∇v‖). The change of the loads is left unbalanced.
import { faceIntegrals, peaksOf } from '@seqls/elements';
import type { Drift } from '@seqls/problem';
import type { Gap } from '../gap.ts';
import { once } from '../once.ts';
import { type Distortion, distortionOf } from './distortion.ts';
import { bulkNorm, type Parts, skinNorm } from './norms.ts';
import { steepnessOf } from './steepness.ts';
import { Surplus } from './surplus.ts';
import { restore, totalsOf } from './totals.ts';

/** A pair on the real domain. Arrays have a number for each simplex. */
export interface Sway extends Parts {
  readonly distortion: Distortion;
  /** The greatest factor of its κ and its resistors. */
  readonly factors: Float64Array;
  /** The energy norms of the change of the pressure's flux: within it, and through its resistors. */
  readonly inside: Float64Array;
  readonly outside: Float64Array;
  readonly surplus: Surplus;
  /** For each of the `totalsOf`, the share by which its density changes. */
  readonly shares: readonly number[];
}

export const swayOf = once((gap: Gap): Sway | undefined => {
  const { elements, data } = gap.flux;
  const distortion = distortionOf(elements);
  if (!distortion) return undefined;
  const { plays, conductivity, resistors } = distortion;
  const { cellCount, faceCells } = elements.mesh;

  const [factors, inside] = [1, 0].map((start) => new Float64Array(cellCount).fill(start));
  for (const [cell, { factor, norm }] of conductivity) {
    factors[cell] = factor;
    inside[cell] = Math.min((factor - 1) * bulkNorm(gap, cell), norm * steepnessOf(gap)(cell));
  }
  for (const [face, { factor }] of resistors)
    factors[faceCells[2 * face]] = Math.max(factors[faceCells[2 * face]], factor);
  const outside = throughResistors(gap, distortion);
  const excited = inside.map((own, cell) => Math.hypot(own, outside[cell]));
  for (const [cell, { ripple }] of plays) excited[cell] += Math.sqrt(ripple) * bulkNorm(gap, cell);

  const surplus = unbalanced(gap, distortion);
  const shares = restoreTotals(gap, distortion, surplus);
  const lifted = data.sampled ? liftingsOf(gap, distortion.dirichlet) : undefined;
  const raised = (squares: Float64Array, more?: Float64Array): Float64Array =>
    squares.map((square, cell) => factors[cell] * (Math.sqrt(square) + (more?.[cell] ?? 0)) ** 2);
  return {
    flux: gap.flux,
    gapEnergies: raised(gap.gapEnergies, excited),
    oscillations: raised(gap.oscillations, surplus.norms()),
    liftings: raised(gap.liftings, lifted),
    distortion,
    factors,
    inside,
    outside,
    surplus,
    shares,
  };
});

/** The fall across a Robin face lies within its diameter times |∇v|, and the ambient's span, of any sample. */
function throughResistors(gap: Gap, { resistors, ambient }: Distortion): Float64Array {
  const { elements, data } = gap.flux;
  const { mesh, robinFaces, transfers, contacts, faceRule } = elements;
  const norms = new Float64Array(mesh.cellCount);
  const byFactor = (face: number): number =>
    ((resistors.get(face)?.factor ?? 1) - 1) * skinNorm(gap, mesh.faceCells[2 * face]);
  for (const face of contacts.faces) norms[mesh.faceCells[2 * face]] += byFactor(face);

  const each = faceRule.weights.length;
  faceIntegrals(elements, robinFaces, (i) => transfers[i]).forEach((conductance, k) => {
    const [face, cell] = [robinFaces[k], mesh.faceCells[2 * robinFaces[k]]];
    const own = resistors.get(face);
    if (!own) return;
    const { span = 0, change = 0 } = (data.sampled && ambient.get(face)) || {};
    const least = Math.min(...gap.robin.excess.subarray(each * k, each * (k + 1)).map(Math.abs));
    const fall = least + span + steepnessOf(gap)(cell) * mesh.faceDiameters[face];
    norms[cell] +=
      Math.min(byFactor(face), own.norm * fall) + own.factor * change * Math.sqrt(conductance);
  });
  return norms;
}

function unbalanced(gap: Gap, { source, neumann, reaction, resistors }: Distortion): Surplus {
  const { elements, data } = gap.flux;
  const { mesh, faces, robinFaces, contacts, partners } = elements;
  const surplus = new Surplus(gap);
  if (data.sampled) {
    source.forEach(({ mean, rms }, cell) => surplus.addInCell(cell, mean, rms));
    neumann.forEach(({ mean, rms }, face) => surplus.addOnFace(face, mean, rms));
  }
  const peaks = reaction.size > 0 ? peaksOf(gap.pressure) : [];
  for (const [cell, { rms }] of reaction) {
    const sides = faces.subarray((mesh.dim + 1) * cell, (mesh.dim + 1) * (cell + 1));
    const diameter = Math.max(...Array.from(sides, (face) => mesh.faceDiameters[face]));
    const rise = rms && steepnessOf(gap)(cell) * diameter;
    surplus.addInCell(cell, rms * (peaks[cell] + rise));
  }
  for (const [own, { excess }] of [
    [robinFaces, gap.robin],
    [contacts.faces, gap.contacts],
  ] as const) {
    faceIntegrals(elements, own, (i) => excess[i] ** 2).forEach((square, k) => {
      const rest = resistors.get(own[k])?.rest;
      for (const side of rest ? [own[k], partners[own[k]]].filter((face) => face >= 0) : [])
        surplus.addOnFace(side, (rest as number) * Math.sqrt(square / mesh.faceMeasures[side]));
    });
  }
  return surplus;
}

function restoreTotals(gap: Gap, { source, neumann }: Distortion, surplus: Surplus): number[] {
  const { faceMeasures, cellMeasures } = gap.flux.elements.mesh;
  return totalsOf(gap).map((total) => {
    const [changes, measures] = total.faces ? [neumann, faceMeasures] : [source, cellMeasures];
    const flowAt = (site: number): number => (changes.get(site)?.mean ?? 0) * measures[site];
    return restore(gap, total, Float64Array.from(total.faces ?? total.cells, flowAt), surplus);
  });
}

/**
 * On each simplex, the energy norm of a function that has the change w of the Dirichlet data. That is 0 at
 * the vertices. From a side it is extended as s·w(λ/s), where s is the sum of the side's λ. Its derivative
 * by each of those is at most twice the swing. A simplex has that of each face, and of each edge at most once.
 */
function liftingsOf({ flux, missed }: Gap, drifts: ReadonlyMap<number, Drift>): Float64Array {
  const { mesh, stiffnesses } = flux.elements;
  const { dim, faceVertices, faceCells, cellVertices } = mesh;
  const [swings, atVertices] = [mesh.cellCount, mesh.vertexCount].map((n) => new Float64Array(n));
  for (const [face, { swing }] of drifts) {
    swings[faceCells[2 * face]] += swing;
    for (const v of dim === 3 ? faceVertices.indices.subarray(3 * face, 3 * face + 3) : [])
      atVertices[v] = Math.max(atVertices[v], swing);
  }
  if (!swings.some(Boolean)) return swings;
  return swings.map((swing, cell) => {
    let steepness = 0;
    for (let a = (dim + 1) * cell; a < (dim + 1) * (cell + 1); a++) {
      steepness += Math.sqrt(stiffnesses[a] * missed.spreads[cell]);
      for (let b = (dim + 1) * cell; b < a; b++)
        swing += Math.min(atVertices[cellVertices.indices[a]], atVertices[cellVertices.indices[b]]);
    }
    return 2 * swing * steepness;
  });
}
