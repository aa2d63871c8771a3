import type { SolverReport } from '@seqls/assembly';
import { sampleFaces } from '../cells/sampling.ts';
import { type Elements, faceIntegrals, unfixedPieces } from '../elements.ts';
import type { Pressure } from '../fields/pressure.ts';
import { type Point, pointsOf } from '../reference/polynomials.ts';
import type { Skeleton } from '../skeleton/skeleton.ts';
import { addPointSources } from './points.ts';
import { type Source, sourceOf } from './source.ts';

/** The right sides of an equation, as the elements integrate them. */
export interface Data extends Source {
  /** At the samples of the Dirichlet faces, of `neumannFaces` and of `robinFaces`. */
  readonly dirichlet: Float64Array;
  readonly neumann: Float64Array;
  readonly ambient: Float64Array;
  /** The Dirichlet data at any other points of its faces. */
  dirichletAt(points: readonly Point[]): Float64Array;
  /** Set if this is the equation's own data, of which samples were taken. */
  readonly sampled?: boolean;
  /** Of each periodic pair of sides, and of each floating boundary. */
  readonly jumps: readonly number[];
  readonly inflows: readonly number[];
  /** Set once the source is f − cv: that pressure v, and ∫cv on each simplex. */
  readonly reacting?: {
    readonly pressure: Pressure & { readonly unknowns: number; readonly solver: SolverReport };
    readonly absorbed: Float64Array;
  };
}

/** The data of the elements' own equation. */
export function dataOf(elements: Elements): Data {
  const { equation, faceRule, neumannFaces, robinFaces } = elements;
  const { dirichlet, neumann, robin } = equation;
  const points = pointsOf(faceRule);
  const fluxes = new Float64Array(neumannFaces.length * points.length);
  fluxes.set(sampleFaces(elements, neumann.flux, neumann.faces, points));
  const dirichletAt = (at: readonly Point[]): Float64Array =>
    sampleFaces(elements, dirichlet.value, dirichlet.faces, at);
  const data = {
    ...sourceOf(elements),
    dirichlet: dirichletAt(points),
    dirichletAt,
    sampled: true,
    neumann: fluxes,
    ambient: sampleFaces(elements, robin.ambient, robinFaces, points),
    jumps: (equation.periodic ?? []).map(({ jump }) => jump),
    inflows: (equation.floating ?? []).map(({ inflow }) => inflow),
  };
  addPointSources(elements, data.moments);
  makeCompatible(elements, data);
  return data;
}

/** The data "1 on the chosen Dirichlet and Robin faces and periodic sides, and all else 0". */
export function unitData(elements: Elements, isChosen: (face: number) => boolean): Data {
  const { equation, mesh, fluxBasis, faceRule, neumannFaces, robinFaces } = elements;
  const points = faceRule.weights.length;
  const ones = (faces: Int32Array, each = points): Float64Array =>
    new Float64Array(each * faces.length).map((_, i) => +isChosen(faces[Math.floor(i / each)]));
  return {
    moments: new Float64Array(mesh.cellCount * fluxBasis.cellMoments),
    dirichlet: ones(equation.dirichlet.faces),
    dirichletAt: (at) => ones(equation.dirichlet.faces, at.length),
    neumann: new Float64Array(points * neumannFaces.length),
    ambient: ones(robinFaces),
    jumps: (equation.periodic ?? []).map(
      ({ faces, partners }) => +isChosen(faces[0]) - +isChosen(partners[0]),
    ),
    inflows: (equation.floating ?? []).map(() => 0),
  };
}

/**
 * A piece with only Neumann conditions has a solution if its source equals its outflow. Data that
 * has passed `examine` does so up to the error of quadrature, which is taken from the source here.
 */
function makeCompatible(elements: Elements, data: Data): void {
  const { mesh, fluxBasis } = elements;
  const { labels, floats } = unfixedPieces(elements);
  if (!floats.includes(1)) return;
  const surplus = suppliesOf(elements, data);
  const measures = new Float64Array(floats.length);
  labels.forEach((piece, cell) => (measures[piece] += mesh.cellMeasures[cell]));
  labels.forEach((piece, cell) => {
    const share = (floats[piece] * mesh.cellMeasures[cell]) / measures[piece];
    data.moments[fluxBasis.cellMoments * cell] -= share * surplus[piece];
  });
}

/** What the sources and the Neumann and floating boundaries bring to each piece. */
export function suppliesOf(elements: Elements, { moments, neumann, inflows }: Data): Float64Array {
  const { mesh, equation, fluxBasis, neumannFaces, pieces } = elements;
  const supplies = new Float64Array(pieces.floats.length);
  const pieceAt = (face: number): number => pieces.labels[mesh.faceCells[2 * face]];
  pieces.labels.forEach(
    (piece, cell) => (supplies[piece] += moments[fluxBasis.cellMoments * cell]),
  );
  faceIntegrals(elements, neumannFaces, (i) => neumann[i]).forEach(
    (inflow, k) => (supplies[pieceAt(neumannFaces[k])] += inflow),
  );
  equation.floating?.forEach(({ faces }, k) => (supplies[pieceAt(faces[0])] += inflows[k]));
  return supplies;
}

/** A load for each unknown of a skeleton's nodes, from the flows into the floating boundaries. */
export function inflowLoads(
  { nodeCount, blockSize, constantNodes }: Skeleton,
  { inflows }: Data,
): Float64Array {
  const loads = new Float64Array(blockSize * nodeCount);
  constantNodes.forEach((node, k) => (loads[blockSize * node] += inflows[k]));
  return loads;
}

/** ∫f over the whole mesh, less what a reaction absorbs. */
export function totalSource({ elements, data }: { elements: Elements; data: Data }): number {
  let total = 0;
  for (let i = 0; i < data.moments.length; i += elements.fluxBasis.cellMoments)
    total += data.moments[i];
  return total;
}

/** Whether u is constant on each piece of the mesh. */
export function drivesNoFlow(
  elements: Elements,
  { moments, neumann, jumps, inflows, dirichlet, ambient }: Data,
): boolean {
  if ([moments, neumann, jumps, inflows].some((values) => values.some((value) => value !== 0)))
    return false;
  const { mesh, equation, robinFaces, faceRule } = elements;
  const { labels, floats } = elements.pieces;
  const levels = new Float64Array(floats.length).fill(NaN);
  const agree = (samples: Float64Array, faces: Int32Array): boolean =>
    samples.every((value, i) => {
      const piece = labels[mesh.faceCells[2 * faces[Math.floor(i / faceRule.weights.length)]]];
      if (Number.isNaN(levels[piece])) levels[piece] = value;
      return value === levels[piece];
    });
  return agree(dirichlet, equation.dirichlet.faces) && agree(ambient, robinFaces);
}
