// What the leeway does to a functional itself. What it does to u is in the radius of `errorEitherWay`.
import {
  type Data,
  type Elements,
  excessAt,
  faceIntegrals,
  pointsOf,
  valuesAt,
} from '@seqls/elements';
import { cellTotal, faceTotal, greatest } from '@seqls/mesh/parts';
import { distanceFromPolynomials, measuresOf } from '@seqls/problem';
import { simplexRule } from '@seqls/spaces';
import { againstAmbient } from '../functionals/ambient.ts';
import { placer } from '../functionals/places.ts';
import { meanOf } from '../functionals/rules.ts';
import { times } from '../functionals/vectors.ts';
import type { Gap } from '../gap.ts';
import { once } from '../once.ts';
import { realError } from '../walls.ts';
import { changeOf, distortionOf, siteOf } from './distortion.ts';
import { rivalOf } from './rival.ts';
import { Surplus } from './surplus.ts';
import { swayOf } from './sway.ts';

/** A mean of v over some simplices or boundary faces, and their measure in the body. */
export interface Mean {
  readonly of: 'cells' | 'faces';
  readonly sites: Int32Array;
  readonly known: number;
  readonly measure: number;
}

/** On a site: the magnitude of a function's mean, and the root of the mean square of the rest. */
type Moments = readonly [mean: number, rest: number];

/**
 * If the weights w of a mean m change by δ, then it changes by ∫δ(u − m) over the new measure. With v for
 * u that is known, and the rest is a load that is tested with the error. An integral changes by ∫δu, as if m were 0.
 */
export function meanShift(gap: Gap, { of, sites, known, measure }: Mean): number {
  const { elements } = gap.flux;
  const { mesh, equation } = elements;
  if (!equation.leeway) return 0;
  const isFace = of === 'faces';
  const cells = isFace ? sites.map((face) => mesh.faceCells[2 * face]) : sites;
  const measures = isFace ? mesh.faceMeasures : mesh.cellMeasures;
  const total = (density: (k: number) => number): number =>
    cellTotal(
      mesh,
      Float64Array.from(sites, (site, k) => measures[site] * density(k)),
      cells,
    );

  const changes = weightChanges(gap, of, sites, cells);
  const moved = total((k) => changes[k][0]);
  if (total((k) => changes[k][0] + changes[k][1]) === 0) return 0;
  const values = isFace ? momentsOnFaces(gap, sites, known) : momentsInCells(gap, sites, known);
  const ofKnown = total((k) => changes[k][0] * values[k][0] + changes[k][1] * values[k][1]);

  const surplus = new Surplus(gap);
  measuresOf(equation, of, sites).forEach(({ low, high }, k) => {
    const [mean, rest] = changes[k];
    const evenly = (moved / measure) * high;
    if (isFace) surplus.addOnFace(sites[k], mean + evenly, mean + rest + evenly);
    else surplus.addInCell(sites[k], mean + evenly, rest + evenly * (1 - low / high));
  });
  const norm = Math.sqrt(
    cellTotal(
      mesh,
      surplus.norms().map((own) => own ** 2),
    ),
  );
  const held = heldChanges(gap);
  const misses = Float64Array.of(
    gap.dirichletExcess.reduce((most, own) => Math.max(most, Math.abs(own)), 0) +
      [...held.values()].reduce((most, own) => Math.max(most, own), 0),
  );
  const ofError = norm * realError(gap) + 2 * moved * greatest(mesh, misses)[0];
  const weights = isFace && held.size > 0 ? measuresOf(equation, of, sites) : [];
  const ofHeld = total(
    (k) =>
      (held.get(sites[k]) ?? 0) *
      (weights[k] ? weights[k].high + changes[k][0] + changes[k][1] : 0),
  );
  return (ofKnown + ofError + ofHeld) / Math.max(0, measure - moved);
}

/** The least rule for the change of a weight. What it misses is enclosed. */
const RULE = 6;

function weightChanges(gap: Gap, of: Mean['of'], sites: Int32Array, cells: Int32Array): Moments[] {
  const readings = [gap, rivalOf(gap)?.gap].flatMap((own) => own?.flux.elements ?? []);
  const [{ dim }, { density }] = [readings[0].mesh, readings[0].equation];
  // In a cell the weight is a polynomial, whose mean is taken exactly.
  const ofMaps = readings
    .map(placer)
    .map((place) => cells.reduce((most, cell) => Math.max(most, place.degreeIn(cell)), 1));
  const ofMap = Math.max(...ofMaps);
  const exact = of === 'faces' ? RULE : Math.max(RULE, dim * (ofMap - 1) + (density ? ofMap : 0));
  const rule = simplexRule(of === 'faces' ? dim - 1 : dim, exact);
  const samplers = readings.map((elements) => weigher(elements, of, pointsOf(rule)));

  return Array.from(sites, (site, k): Moments => {
    const isBent = readings.some(({ equation }) => equation.formulas?.bending?.bendOf(cells[k]));
    const played = readings.map((elements) => {
      const plays = distortionOf(elements)?.plays;
      return plays && siteOf(elements.mesh, plays, of, site);
    });
    if (!isBent && !played.some(Boolean)) return [0, 0];
    const series = readings.map(({ equation }) => measuresOf(equation, of, Int32Array.of(site))[0]);
    let [ofMean, ofRest] = [0, 0];
    played.forEach((own, r) => {
      if (!own) return;
      // The weight is 1, or a radius that may differ all over a site.
      const [weight, swell] = [series[r].high, density ? Infinity : own.swell];
      const change = changeOf(
        { size: 1, span: 0, change: own.play.radial, weight },
        { ...own, swell },
      );
      [ofMean, ofRest] = [ofMean + change.mean, ofRest + change.rms];
    });
    if (readings.length === 1) return [ofMean, ofRest];
    const [before, after] = samplers.map((weigh) => weigh(site));
    const mean = meanOf(rule, (q) => after[q] - before[q]);
    const rest = Math.sqrt(meanOf(rule, (q) => (after[q] - before[q] - mean) ** 2));
    const missed = (degree: number): number =>
      series.reduce((sum, own) => sum + 2 * distanceFromPolynomials(own, degree), 0);
    const ofRule = of === 'faces' ? missed(exact) : 0;
    return [Math.abs(mean) + ofRule + ofMean, rest + missed(exact / 2) + ofRest];
  });
}

/** The body's measure for each unit of the straight one, at some points of a site. */
function weigher(elements: Elements, of: Mean['of'], points: ReturnType<typeof pointsOf>) {
  const { mesh, equation } = elements;
  const place = placer(elements);
  return (site: number): number[] => {
    const { images, map } =
      of === 'faces' ? place.onFace(site, points) : place.inCell(site, points);
    const normal = [...mesh.faceNormals.subarray(mesh.dim * site, mesh.dim * (site + 1))];
    return images.map(([radius], q) => {
      const { volume = 1, inverse = [1] } = map?.[q] ?? {};
      const tilt = of === 'faces' ? Math.hypot(...times(inverse, normal, true)) : 1;
      return volume * tilt * (equation.density ? 2 * Math.PI * radius : 1);
    });
  };
}

function momentsOf(values: Float64Array, weights: Float64Array, k: number, zero: number): Moments {
  const own = values.subarray(weights.length * k, weights.length * (k + 1));
  const mean = own.reduce((sum, value, q) => sum + weights[q] * (value - zero), 0);
  const square = own.reduce((sum, value, q) => sum + weights[q] * (value - zero - mean) ** 2, 0);
  return [Math.abs(mean), Math.sqrt(square)];
}

function momentsInCells({ pressure }: Gap, cells: Int32Array, zero: number): Moments[] {
  const rule = simplexRule(pressure.elements.mesh.dim, 2 * pressure.degree);
  const values = valuesAt(pressure, rule);
  return Array.from(cells, (cell) => momentsOf(values, rule.weights, cell, zero));
}

function momentsOnFaces({ pressure }: Gap, faces: Int32Array, zero: number): Moments[] {
  const { weights } = pressure.elements.faceRule;
  const values = excessAt(pressure, faces, new Float64Array(weights.length * faces.length));
  return Array.from(faces, (_, k) => momentsOf(values, weights, k, zero));
}

/** For Dirichlet faces, how far the real data may lie from the solved one. */
export const heldChanges = once((gap: Gap): Map<number, number> => {
  const { elements, data } = gap.flux;
  const [rival, each] = [rivalOf(gap)?.gap, elements.faceRule.weights.length];
  const changes = new Map<number, number>();
  elements.equation.dirichlet.faces.forEach((face, k) => {
    let change = 0;
    for (let i = each * k; rival && i < each * (k + 1); i++)
      change = Math.max(change, Math.abs(rival.flux.data.dirichlet[i] - data.dirichlet[i]));
    if (change > 0) change += rival?.missed.dirichlet[k] ?? 0;
    for (const own of rival ? [gap, rival] : [gap])
      change += distortionOf(own.flux.elements)?.dirichlet.get(face)?.change ?? 0;
    if (change > 0) changes.set(face, change);
  });
  return changes;
});

/**
 * An adjoint takes a load on a Robin face as an ambient value a, so its radius is that of the flow ∫a·α(u −
 * ambient). The functional differs from that by the change of α and of the ambient value.
 */
export function loadShift(gap: Gap, data: Data): number {
  const { ambient } = data;
  const { elements } = gap.flux;
  const { mesh, equation, robinFaces, transfers } = elements;
  if (!equation.leeway) return 0;
  const total = (parts: Float64Array): number => faceTotal(mesh, robinFaces, (_, k) => parts[k]);
  const integrals = (of: (sample: number) => number) => faceIntegrals(elements, robinFaces, of);
  const norms = integrals((i) => transfers[i] * ambient[i] ** 2).map(Math.sqrt);
  if (total(norms) === 0) return 0;
  const [rival, error] = [rivalOf(gap)?.gap, realError(gap)];

  const ofPlay = (own: Gap): number => {
    const sway = swayOf(own);
    return total(
      norms.map((norm, k) => {
        const cell = mesh.faceCells[2 * robinFaces[k]];
        const { factor = 1 } = sway?.distortion.resistors.get(robinFaces[k]) ?? {};
        return norm * ((sway?.outside[cell] ?? 0) + (factor - 1) * error);
      }),
    );
  };
  if (!rival) return ofPlay(gap);
  const others = rival.flux.elements.transfers;
  const restOf = ({ flux, robin }: Gap, i: number): number =>
    flux.elements.transfers[i] * (robin.excess[i] - robin.drop[i]);
  const known = integrals((i) => ambient[i] * (restOf(rival, i) - restOf(gap, i))).map(Math.abs);
  const squares = integrals(
    (i) => others[i] && (ambient[i] * (others[i] - transfers[i])) ** 2 / others[i],
  );
  return (
    ofPlay(gap) +
    ofPlay(rival) +
    total(known) +
    againstAmbient(rival, data).doubt +
    Math.sqrt(total(squares)) * error
  );
}
