import { type Pieces, pieceTotals } from '@seqls/assembly';
import { joinedPiecesOf } from '@seqls/diffusion';
import { type Mesh, simplicialSubmesh, type Submesh } from '@seqls/mesh';
import type { Equation, Field } from '@seqls/problem';
import { type Rule, simplexRule } from '@seqls/spaces';
import { type Medium, mediumOf, type Sizes, sizesOf } from './cells/medium.ts';
import { partnersOf, vertexRanks } from './cells/pairs.ts';
import { sampleFaces, samplesOf } from './cells/sampling.ts';
import { counting, type OrderedSimplices, orderedSimplices } from './cells/simplices.ts';
import { sourceRuleDegreeOf, spareDegrees, spareOnFaces } from './cells/spare-degrees.ts';
import { onSubmesh } from './cells/submesh.ts';
import { pointsOf } from './reference/polynomials.ts';
import { type RaviartThomas, raviartThomas } from './reference/raviart-thomas.ts';

/** An equation's operator on the simplices that tile its mesh. It is plain memory. */
export interface Elements extends OrderedSimplices, Sizes {
  /** The mesh of the equation as given, and how the simplices lie in it. */
  readonly parent: Mesh;
  readonly submesh: Submesh;
  /** The equation on the simplices. */
  readonly equation: Equation;
  /** The degree k of the Raviart-Thomas fields. */
  readonly degree: number;
  readonly fluxBasis: RaviartThomas;
  /** The highest degree of a pressure that the quadrature allows. */
  readonly highestPressureDegree: number;
  readonly medium: Medium;
  /** Boundary data is sampled at this rule's points on each face. */
  readonly faceRule: Rule;
  readonly faceRuleDegree: number;
  readonly sourceRuleDegree: number;
  /** The Neumann faces, and then the Robin faces that transfer nothing. */
  readonly neumannFaces: Int32Array;
  readonly robinFaces: Int32Array;
  /** At each sample of those Robin faces, the transfer coefficient. */
  readonly transfers: Float64Array;
  /** The two sides of each contact, and its conductance at their samples. */
  readonly contacts: {
    readonly faces: Int32Array;
    readonly partners: Int32Array;
    readonly conductances: Float64Array;
  };
  /** For each face of a periodic side or a contact, the one that it is joined to; otherwise −1. */
  readonly partners: Int32Array;
  /** Those that float have no Dirichlet or Robin face. A reaction may still fix their level. */
  readonly pieces: Pieces;
  readonly reaction?: Reaction;
}

/** The coefficient c, for a pressure of some degree. */
export interface Reaction {
  readonly degree: number;
  readonly rule: Rule;
  /** At the rule's points on each simplex, c times the point's share of the measure. */
  readonly weights: Float64Array;
  /** ∫c on each piece. */
  readonly totals: Float64Array;
}

/**
 * Dirichlet data counts as its interpolant by polynomials this much higher than the pressure's.
 * @internal
 */
export const EXTRA_DATA_DEGREE = 2;

export function elementsOf(given: Equation, degree: number, pressureDegree = degree + 1): Elements {
  const equation = onSubmesh(given);
  const { mesh, neumann, robin } = equation;
  const simplices = orderedSimplices(mesh, vertexRanks(equation));
  const highestPressureDegree = Math.max(degree + 2, pressureDegree);
  const mediumDegree = highestPressureDegree - 1 + spareDegrees(equation, 'conductivity') / 2;
  const medium = mediumOf(simplices, equation, counting(mesh.cellCount), mediumDegree);
  const faceRuleDegree = 2 * (highestPressureDegree + EXTRA_DATA_DEGREE) + spareOnFaces(equation);
  const faceRule = simplexRule(mesh.dim - 1, faceRuleDegree);

  const points = faceRule.weights.length;
  const transfers = sampleFaces(simplices, robin.transfer, robin.faces, pointsOf(faceRule));
  const isOpen = Array.from(robin.faces, (_, k) =>
    transfers.subarray(points * k, points * (k + 1)).some((transfer) => transfer > 0),
  );
  const robinFaces = robin.faces.filter((_, k) => isOpen[k]);
  const pieces = joinedPiecesOf(equation, robinFaces);
  const {
    faces = new Int32Array(),
    partners = faces,
    conductance = robin.transfer,
  } = equation.contacts ?? {};
  return {
    ...simplices,
    ...sizesOf(medium),
    parent: given.mesh,
    submesh: simplicialSubmesh(given.mesh),
    equation,
    degree,
    fluxBasis: raviartThomas(mesh.dim, degree),
    highestPressureDegree,
    medium,
    faceRule,
    faceRuleDegree,
    sourceRuleDegree: sourceRuleDegreeOf(equation, degree),
    neumannFaces: Int32Array.from([...neumann.faces, ...robin.faces.filter((_, k) => !isOpen[k])]),
    robinFaces,
    transfers: transfers.filter((_, i) => isOpen[Math.floor(i / points)]),
    contacts: {
      faces,
      partners,
      conductances: sampleFaces(simplices, conductance, faces, pointsOf(faceRule)),
    },
    partners: partnersOf(equation),
    pieces,
    reaction:
      equation.reaction &&
      reactionOf(simplices, equation.reaction, pieces, Math.max(degree + 1, pressureDegree)),
  };
}

function reactionOf(
  simplices: OrderedSimplices,
  field: Field,
  pieces: Pieces,
  degree: number,
): Reaction {
  const rule = simplexRule(
    simplices.mesh.dim,
    2 * degree + (field.constant || field.cellwise ? 0 : 2),
  );
  return sampledReaction(pieces, degree, rule, samplesOf(simplices, field, rule));
}

/**
 * The reaction that has these values at the rule's points.
 * @internal
 */
export function sampledReaction(
  pieces: Pieces,
  degree: number,
  rule: Rule,
  samples: Float64Array,
): Reaction {
  const { cellCount, cellMeasures } = pieces.mesh;
  const [totals, weights] = [new Float64Array(cellCount), new Float64Array(samples.length)];
  for (let cell = 0, i = 0; cell < cellCount; cell++) {
    for (let q = 0; q < rule.weights.length; q++, i++)
      totals[cell] += weights[i] = samples[i] * rule.weights[q] * cellMeasures[cell];
  }
  return { degree, rule, weights, totals: pieceTotals(pieces, totals) };
}

/** The pieces on which nothing fixes the level of u. */
export const unfixedPieces = ({ pieces, reaction }: Elements): Pieces => ({
  ...pieces,
  floats: pieces.floats.map((floats, piece) => (reaction?.totals[piece] ? 0 : floats)),
});

/** ∫ over each of the faces, of a quantity that is given at their samples. */
export function faceIntegrals(
  { mesh, faceRule: { weights } }: Elements,
  faces: Int32Array,
  valueAt: (sample: number, k: number) => number,
): Float64Array {
  const integrals = new Float64Array(faces.length);
  for (let k = 0, sample = 0; k < faces.length; k++) {
    for (let q = 0; q < weights.length; q++) integrals[k] += weights[q] * valueAt(sample++, k);
    integrals[k] *= mesh.faceMeasures[faces[k]];
  }
  return integrals;
}

/** ∫transfer on each Robin face. */
export const robinConductances = (elements: Elements): Float64Array =>
  faceIntegrals(elements, elements.robinFaces, (sample) => elements.transfers[sample]);

/** A number for each simplex, summed on each cell of the parent mesh. It may be the same array. */
export function onCells({ parent, submesh }: Elements, values: Float64Array): Float64Array {
  if (submesh.mesh === parent) return values;
  const totals = new Float64Array(parent.cellCount);
  for (let k = 0; k < values.length; k++) totals[submesh.cells[k]] += values[k];
  return totals;
}
