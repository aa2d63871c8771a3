import { piecesOf } from '@seqls/assembly';
import { components } from '@seqls/mesh';
import { sampleFaces } from '../cells/sampling.ts';
import { type Elements, faceIntegrals } from '../elements.ts';
import { type Point, pointsOf } from '../reference/polynomials.ts';
import { type Source, sourceOf } from './source.ts';

/** The right sides of an equation, as the elements integrate them. */
export interface Data extends Source {
  /** At the samples of the Dirichlet faces, of `neumannFaces` and of `robinFaces`. */
  readonly dirichlet: Float64Array;
  readonly neumann: Float64Array;
  readonly ambient: Float64Array;
  /** The Dirichlet data at any other points of its faces. */
  dirichletAt(points: readonly Point[]): Float64Array;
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
    neumann: fluxes,
    ambient: sampleFaces(elements, robin.ambient, robinFaces, points),
  };
  makeCompatible(elements, data);
  return data;
}

/** The data "1 on the chosen Dirichlet and Robin faces, and all else 0". */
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
  };
}

/**
 * A piece with only Neumann conditions has a solution if its source equals its outflow. Data that
 * has passed `examine` does so up to the error of quadrature, which is taken from the source here.
 */
function makeCompatible(elements: Elements, { moments, neumann }: Data): void {
  const { mesh, equation, fluxBasis, neumannFaces, robinFaces } = elements;
  const { labels, floats } = piecesOf(mesh, equation.dirichlet.faces, robinFaces);
  if (!floats.includes(1)) return;
  const [surplus, measures] = [0, 1].map(() => new Float64Array(floats.length));
  labels.forEach((piece, cell) => {
    surplus[piece] += moments[fluxBasis.cellMoments * cell];
    measures[piece] += mesh.cellMeasures[cell];
  });
  faceIntegrals(elements, neumannFaces, (sample) => neumann[sample]).forEach((inflow, k) => {
    surplus[labels[mesh.faceCells[2 * neumannFaces[k]]]] += inflow;
  });
  labels.forEach((piece, cell) => {
    const share = (floats[piece] * mesh.cellMeasures[cell]) / measures[piece];
    moments[fluxBasis.cellMoments * cell] -= share * surplus[piece];
  });
}

/** ∫f over the whole mesh. */
export function totalSource({ elements, data }: { elements: Elements; data: Data }): number {
  let total = 0;
  for (let i = 0; i < data.moments.length; i += elements.fluxBasis.cellMoments)
    total += data.moments[i];
  return total;
}

/** Whether u is constant on each piece of the mesh. */
export function drivesNoFlow(
  elements: Elements,
  { moments, neumann, dirichlet, ambient }: Data,
): boolean {
  if ([moments, neumann].some((values) => values.some((value) => value !== 0))) return false;
  const { mesh, equation, robinFaces, faceRule } = elements;
  const { count, labels } = components(mesh);
  const levels = new Float64Array(count).fill(NaN);
  const agree = (samples: Float64Array, faces: Int32Array): boolean =>
    samples.every((value, i) => {
      const piece = labels[mesh.faceCells[2 * faces[Math.floor(i / faceRule.weights.length)]]];
      if (Number.isNaN(levels[piece])) levels[piece] = value;
      return value === levels[piece];
    });
  return agree(dirichlet, equation.dirichlet.faces) && agree(ambient, robinFaces);
}
