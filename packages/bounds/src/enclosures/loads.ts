import {
  type Data,
  type Elements,
  faceIntegrals,
  peaksOf,
  type Pressure,
  sampledMean,
} from '@seqls/elements';
import { distanceFromPolynomials, type Enclosure } from '@seqls/problem';
import { traceConstant } from '../robin.ts';
import { stretchedIn } from './edges.ts';
import { type Enclosed, type Enclosures, sliverShare } from './enclosed.ts';
import { type Crossings, crossLayers, strengthAcross } from './layers.ts';
import { type Errors, sharpenedSource } from './sharpening.ts';

// A rule with positive weights that is exact up to the degree R errs by at most 2E in the mean of a
// function that lies within E of a polynomial of that degree. Against a polynomial of the degree k, the
// same holds with R − k. The samples' distance from a projection is off by at most 2E, with R/2.

/** What quadrature may have missed of the flows into each simplex. */
export interface MissedLoads {
  /** Of their sum. */
  readonly imbalances: Float64Array;
  /** Of the L2 norm of what the projection of the source leaves. */
  readonly remainders: Float64Array;
  /** Of their effect on any function's departure from its mean, for each unit of its energy norm. */
  readonly effects: Float64Array;
  /** The same for a function that is a pressure of these elements. */
  readonly moments: Float64Array;
  /** Set if some of it is better carried out of thin layers. */
  readonly crossings?: Crossings;
}

/** A sliver acts as a load on a face, and the trace inequality makes that this much of a volume's. */
export const SLIVER = 8;

function errorsOf(
  own: Enclosure,
  degrees: readonly number[],
  share: number,
  sampled: () => number,
  mean?: () => number,
): Errors {
  const { pole, misfit } = own;
  const stray = misfit ? SLIVER * share * Math.max(-misfit.low, misfit.high) : 0;
  const [whole, moment, norm] = pole
    ? [pole.mean, pole.rms, pole.rms].map((size) => size + stray + sampled())
    : degrees.map((degree) => 2 * distanceFromPolynomials(own, degree) + stray);
  if (!pole?.means || !mean) return [whole, moment, norm];
  const [[low, high], taken] = [pole.means, mean()];
  return [Math.max(high - taken, taken - low) + stray, moment, norm];
}

/** A face's enclosure stands in the place that the face has among `all`. */
export function onFaces(all: Int32Array, enclosures: Enclosures = []): Map<number, Enclosure> {
  return new Map(enclosures.flatMap((own, k) => (own ? [[all[k], own] as const] : [])));
}

export function missedLoads(
  enclosed: Enclosed,
  data: Data,
  pressure: Pressure,
  known: {
    readonly spectrum: readonly Float64Array[];
    readonly falls: ReadonlyMap<number, number>;
    readonly gap: number;
  },
): MissedLoads {
  const { elements } = pressure;
  const { mesh, equation, diameters, neumannFaces, faceRuleDegree: rule } = elements;
  const [imbalances, remainders, effects, moments] = [0, 1, 2, 3].map(
    () => new Float64Array(mesh.cellCount),
  );
  function addInCell(cell: number, [mean, moment, norm]: Errors): void {
    const root = Math.sqrt(mesh.cellMeasures[cell]);
    imbalances[cell] += mean * mesh.cellMeasures[cell];
    remainders[cell] += norm * root;
    effects[cell] += (diameters[cell] / Math.PI) * norm * root;
    moments[cell] += (diameters[cell] / Math.PI) * moment * root;
  }
  function addOnFace(face: number, [mean, moment, norm]: Errors, factor = 1): void {
    const cell = mesh.faceCells[2 * face];
    const trace = factor * traceConstant(elements, face) * Math.sqrt(mesh.faceMeasures[face]);
    imbalances[cell] += factor * mean * mesh.faceMeasures[face];
    effects[cell] += trace * norm;
    moments[cell] += trace * moment;
  }
  const shareOn = (face: number, depth = 0): number =>
    Math.min(
      1,
      (mesh.dim * depth * mesh.faceDiameters[face] ** (mesh.dim - 2)) / mesh.faceMeasures[face],
    );

  if (data.sampled) missedSources(elements, enclosed, data, known.gap, addInCell);
  if (enclosed.reaction && elements.reaction)
    missedReactions(pressure, enclosed.reaction, known.spectrum, addInCell);
  const crossings = crossLayers(elements, enclosed, data, { imbalances, remainders }, known.gap);

  const degrees = [rule, rule - pressure.degree, rule / 2];
  const squares = faceIntegrals(elements, neumannFaces, (i) => data.neumann[i] ** 2);
  const flows = faceIntegrals(elements, neumannFaces, (i) => data.neumann[i]);
  neumannFaces.forEach((face, k) => {
    const size = (): number => Math.sqrt(squares[k] / mesh.faceMeasures[face]);
    const mean = (): number => flows[k] / mesh.faceMeasures[face];
    const own = data.sampled ? enclosed.neumann?.[k] : undefined;
    if (own) addOnFace(face, errorsOf(own, degrees, shareOn(face, own.misfit?.depth), size, mean));
    const misfit = enclosed.misfits?.[mesh.faceCells[2 * face]];
    if (misfit) addOnFace(face, [1, 1, 1], SLIVER * shareOn(face, misfit) * size());
  });

  // What a resistor's coefficient departs from polynomials passes a flow that goes with the fall across it.
  const resistors = [
    ...onFaces(equation.robin.faces, enclosed.transfer),
    ...onFaces(elements.contacts.faces, enclosed.conductance),
    ...onFaces(elements.contacts.partners, enclosed.conductance),
  ];
  const lowered = degrees.map((degree) => degree - pressure.degree);
  for (const [face, own] of resistors)
    addOnFace(
      face,
      errorsOf({ ...own, pole: undefined }, lowered, shareOn(face, own.misfit?.depth), () => 0),
      known.falls.get(face),
    );
  return { imbalances, remainders, effects, moments, crossings };
}

function missedSources(
  elements: Elements,
  { source, misfits }: Enclosed,
  data: Data,
  gap: number,
  add: (cell: number, errors: Errors) => void,
): void {
  const {
    mesh,
    degree,
    fluxBasis: { cellMoments },
  } = elements;
  const rule = elements.sourceRuleDegree;
  const degrees = [rule, rule - degree, rule / 2];
  function sizeIn(cell: number): number {
    const own = data.moments.subarray(cellMoments * cell, cellMoments * (cell + 1));
    const total = Math.hypot(...own) + 2 * Math.abs(data.reacting?.absorbed[cell] ?? 0);
    return (
      total / mesh.cellMeasures[cell] +
      (data.remainders?.[cell] ?? 0) / Math.sqrt(mesh.cellMeasures[cell])
    );
  }
  const sharpened = source && sharpenedSource(elements, source, gap);
  const isStretched = stretchedIn(elements);
  let errors: Errors = [0, 0, 0];
  source?.forEach((own, cell) => {
    if (!own) return;
    const share = sliverShare(mesh, cell, own.misfit?.depth);
    if (own !== source[cell - 1])
      errors = errorsOf(
        own,
        degrees,
        share,
        () => sizeIn(cell),
        () => sampledMean(elements, cell),
      );
    const across = own.pole?.across;
    if (across && !own.misfit && isStretched(cell)) {
      const [mean, moment, norm] = errors;
      add(cell, [mean, Math.min(moment, strengthAcross(across) + sizeIn(cell)), norm]);
    } else add(cell, sharpened?.get(cell) ?? errors);
  });
  misfits?.forEach((misfit, cell) => {
    const error = misfit && SLIVER * sliverShare(mesh, cell, misfit) * sizeIn(cell);
    if (error) add(cell, [error, error, error]);
  });
}

/** The part of v of the degree l takes that much from the degree to which c is integrated. */
function missedReactions(
  pressure: Pressure,
  reaction: Enclosures,
  spectrum: readonly Float64Array[],
  add: (cell: number, errors: Errors) => void,
): void {
  const { mesh, diameters, degree } = pressure.elements;
  const rule = 2 * pressure.degree + 2;
  const peaks = peaksOf(pressure);
  reaction.forEach((own, cell) => {
    if (!own) return;
    const share = sliverShare(mesh, cell, own.misfit?.depth);
    const poincare = diameters[cell] / Math.PI / Math.sqrt(mesh.cellMeasures[cell]);
    [peaks[cell], ...spectrum.map((norms) => poincare * norms[cell])].forEach((size, l) => {
      const degrees = [rule - l, rule - degree - l, rule / 2 - l];
      const [mean, moment, norm] = errorsOf({ ...own, pole: undefined }, degrees, share, () => 0);
      add(cell, [size * mean, size * moment, size * norm]);
    });
  });
}
