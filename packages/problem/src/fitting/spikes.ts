import { enclosedConductivity, isTurning } from '../enclosure/conductivities.ts';
import type { Sites } from '../enclosure/enclosure.ts';
import type { Hull } from '../enclosure/hulls.ts';
import { DEGREE, layerIn, Piece } from '../enclosure/pieces.ts';
import {
  distanceFromPolynomials,
  isSmooth,
  leastMagnitude,
  magnitude,
  type Series,
} from '../enclosure/series.ts';
import { measureOf, resolutionOf, Simplex } from '../enclosure/sites.ts';
import { heightOf } from '../enclosure/standing.ts';
import type { Finding } from '../enclosure/survey.ts';
import type { Branch } from '../enclosure/switches.ts';
import type { Demands } from './demands.ts';
import { turnsFast } from './turns.ts';

/** Some sites that share a formula, and what was found on each. */
export interface Surveyed {
  readonly key: string;
  readonly sites: Sites;
  readonly findings: readonly Finding[];
}

/** Says whether data with these series is left unresolved on a measure, once that is `stricter`. */
type Test = (branch: Branch, piece: Piece, series: readonly Series[], stricter: number) => boolean;

/** In 2D and in 3D, what polynomials may miss of a load: over its whole mass, and over its peak. */
const OF_MASS = [1e-4, 1e-3];
const OF_PEAK = [1e-3, 1e-2];

/** In time nothing is proven, and quadrature misses far less than enclosures allow for. So they may be this much wider. */
const IN_TIME = 100;

/** The greatest ratio of κ within a cell, and what polynomials of degree 5 may miss of it. */
const SPREAD = 4;
const OF_CONDUCTIVITY = 1e-3;

/** Layers are cut no thinner than this share of their cells, which rounding could not bear. */
const THINNEST = 3e-6;

/** The last layer that larger cells left is within this factor of that. Cut again, it would leave flat simplices with no short edge. */
const THIN_ENOUGH = 16;

/** Has cells put round a load's spikes, layers and poles. */
export function resolveLoad(demands: Demands, parts: readonly Surveyed[], inTime = false): void {
  const lenience = inTime ? IN_TIME : 1;
  let [mass, peak, doubt, worst] = [0, 0, 0, 0];
  const suspects: [Surveyed, number][] = [];
  for (const part of parts) {
    const { sites, findings } = part;
    let [last, least, departure] = [undefined as Finding | undefined, 0, 0];
    findings.forEach((finding, k) => {
      const [series] = finding.series;
      if (finding !== last)
        [last, least, departure] = [
          finding,
          leastMagnitude(series),
          distanceFromPolynomials(series, DEGREE),
        ];
      const isSuspect = departure > 1e-9 * magnitude(series) || departure === Infinity;
      const size = isSuspect
        ? sampleOf(finding.branch, new Simplex(sites, sites.members[k]).hull)
        : 0;
      const measure = measureOf(sites, sites.members[k]);
      // Where the series has converged, the function comes near to its bound.
      const guess = isSuspect ? size : (least + magnitude(series)) / 2;
      [mass, peak] = [mass + measure * guess, Math.max(peak, guess)];
      if (!isSuspect || finding.crossings.length > 0) return;
      const missed = measure * (departure < Infinity ? departure : 4 * size);
      [doubt, worst] = [doubt + missed, Math.max(worst, missed)];
      suspects.push([part, k]);
    });
  }

  const isUnresolved: Test = (branch, { simplex, share, slab, hull }, [series], stricter) => {
    const { sites, member } = simplex;
    const size = sampleOf(branch, slab ? hull : simplex.hull);
    peak = Math.max(peak, size);
    mass = Math.max(mass, (share * measureOf(sites, member) * size) / sites.mesh.dim);
    const departure = distanceFromPolynomials(series, DEGREE);
    const missed = share * measureOf(sites, member) * (departure < Infinity ? departure : 4 * size);
    const allowed = lenience * OF_MASS[sites.mesh.dim - 2] * mass;
    // A slab goes by itself. Sites go worst first, since a spike that is found changes the mass.
    if (!slab && missed < 1e-3 * worst) return false;
    if (departure === Infinity && size === 0) return true;
    if (isSmooth(series) && stricter * departure > lenience * OF_PEAK[sites.mesh.dim - 2] * peak)
      return true;
    return (doubt > allowed || !!slab) && stricter * missed > allowed / Math.sqrt(suspects.length);
  };
  for (const [part, k] of suspects) resolve(demands, part, k, isUnresolved);
}

/** Has cells put where a conductivity changes fast. One that falls to 0 at a corner is left alone. */
export function resolveConductivity(demands: Demands, parts: readonly Surveyed[]): void {
  const isUnresolved: Test = (branch, piece, series, stricter) => {
    const { simplex, slab } = piece;
    const departure = Math.max(...series.map((own) => distanceFromPolynomials(own, 5)));
    const size = Math.max(...series.map(leastMagnitude));
    const isRough = stricter * departure > OF_CONDUCTIVITY * size;
    if (series.length > 1)
      return isRough || (isTurning(series) && turnsFast(branch, piece, series));
    const [{ low, high }] = series;
    if (high <= SPREAD * low) return isRough && (isSmooth(series[0]) || high > 1.1 * low);
    if (slab) return true;
    const [values] = heightOf(branch.roots[0]).at(simplex.hull.points, simplex.hull.site);
    if (Math.min(...values) <= 1e-10 * Math.max(...values) && low <= 0 && isSmooth(series[0]))
      return departure > OF_CONDUCTIVITY * high;
    const { spread = 1, low: least } = enclosedConductivity({ branch, series }, simplex);
    return spread > SPREAD || departure > OF_CONDUCTIVITY * least;
  };
  for (const part of parts) {
    let last: Finding | undefined;
    part.findings.forEach((finding, k) => {
      // Sites share a finding only where it has converged.
      if (finding !== last && finding.crossings.length === 0)
        resolve(demands, part, k, isUnresolved);
      last = finding;
    });
  }
}

/** A site that is left unresolved is refined, or if the data has a layer in it, cut into slabs. */
function resolve(
  demands: Demands,
  { key, sites, findings }: Surveyed,
  k: number,
  test: Test,
): void {
  const { branch, series } = findings[k];
  const simplex = new Simplex(sites, sites.members[k]);
  if (!test(branch, new Piece(simplex), series, 1)) return;
  const direction = simplex.corners.length > 2 ? layerIn(branch, simplex) : undefined;
  if (!direction) return void demands.refine(simplex, key);

  const thinnest = Math.max(THINNEST * simplex.diameter, 4 * resolutionOf(sites.mesh).digits);
  const whole = Piece.across(simplex, direction);
  if (whole.width < THIN_ENOUGH * thinnest) return;
  const planes: number[] = [];
  for (let slabs = [whole]; slabs.length > 0 && planes.length < 100;) {
    slabs = slabs.flatMap((slab) => {
      // No slab lowers the map's own terms. Smaller cells do.
      const own = branch.roots.map(branch.enclose({ ...slab.hull, warp: undefined }));
      if (slab.width < 2 * thinnest || !test(branch, slab, own, 2)) return [];
      const halves = slab.roundHalves();
      planes.push(halves[0].slab?.high as number);
      return halves;
    });
  }
  if (planes.length > 0) demands.layer(direction, planes, simplex, key);
  else if (simplex.bend) demands.refine(simplex, key);
}

/** The size of a formula in the middle of a hull, or of its slab. */
function sampleOf(branch: Branch, { points, site, slab }: Hull): number {
  const centre = points[0].map((_, c) => points.reduce((sum, p) => sum + p[c], 0) / points.length);
  const middle = slab && {
    ...slab,
    low: (slab.low + slab.high) / 2,
    high: (slab.low + slab.high) / 2,
    isHeld: true,
  };
  const { low } = branch.enclose({ points: [centre], site, slab: middle })(branch.roots[0]);
  return Number.isFinite(low) ? Math.abs(low) : 0;
}
