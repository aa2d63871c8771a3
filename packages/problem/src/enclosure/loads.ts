import { gradient } from '../formula/derivative.ts';
import { constant, dot } from '../formula/expression.ts';
import type { Sites } from './enclosure.ts';
import { vanishes } from './identity.ts';
import { normsOn } from './poles.ts';
import {
  constantSeries,
  distanceFromPolynomials,
  isSmooth,
  leastMagnitude,
  ORDER,
  shortened,
} from './series.ts';
import { measureOf, Simplex } from './sites.ts';
import type { Finding } from './survey.ts';
import { Branch } from './switches.ts';

/** A range that is below this share of a load's mean size is not worth narrowing. */
const FAINT = 1e-3;

/** A bound may take a straight cell's series on parts that are so much smaller: in 2D and in 3D. */
const PART = [1 / 16, 1 / 4];

/** Gives a load's series, and its norms where it has a pole or the series says little. */
export function loadEncloser(findings: readonly Finding[], sites: Sites) {
  let [mass, measure] = [0, 0];
  findings.forEach(({ series: [own] }, k) => {
    mass += measureOf(sites, sites.members[k]) * leastMagnitude(own);
    measure += measureOf(sites, sites.members[k]);
  });
  const floor = (FAINT * mass) / measure;
  const nought = new Map<Branch, boolean>();
  function isNought(branch: Branch): boolean {
    if (!nought.has(branch)) {
      const count = Math.min(24, findings.length);
      const points = Array.from({ length: count }, (_, i) => {
        const simplex = new Simplex(
          sites,
          sites.members[Math.floor((i * findings.length) / count)],
        );
        const weights = simplex.corners.map((_, a) => Math.sqrt(2 + a + i));
        return simplex.placeOf(weights.map((w) => w / weights.reduce((sum, own) => sum + own)));
      });
      nought.set(branch, branch.inner.length === 0 && vanishes(branch.roots[0], points));
    }
    return nought.get(branch) as boolean;
  }

  let isLost = false;
  return ({ branch, series: [series], crossings }: Finding, simplex: Simplex) => {
    if (mass === 0 && sites.of === 'cells' && isNought(branch)) return constantSeries(0);
    const departure = distanceFromPolynomials(series, ORDER);
    const onParts = sites.of === 'cells' && !simplex.bend ? PART[sites.mesh.dim - 2] : 1;
    const isPlain =
      departure <= floor ||
      distanceFromPolynomials(shortened(series, onParts), ORDER) < (series.high - series.low) / 2;
    if (isPlain || (crossings.length > 0 && departure < Infinity)) return series;
    // One pole without a bound leaves the problem without, so the others are not worth their cost.
    if (isLost) return series;
    const pole = normsOn(branch, simplex, floor);
    isLost = pole.rms === Infinity && departure === Infinity;
    return pole.rms < departure / 4 || departure === Infinity ? { ...series, pole } : series;
  };
}

/** Where the value is not smooth, its change along the face's edges takes the place of its terms. */
export function enclosedValue({ branch, series: [series], crossings }: Finding, simplex: Simplex) {
  if (isSmooth(series)) return series;
  if (crossings.length > 0 && series.terms[0] === Infinity) return { ...series, slope: Infinity };
  const [first, ...others] = simplex.hull.points;
  const slopes = gradient(branch.roots[0], first.length);
  const edges = simplex.bend
    ? first.map((_, a) => first.map((_, c) => (a === c ? simplex.diameter : 0)))
    : others.map((corner) => corner.map((x, c) => x - first[c]));
  const changes = new Branch(edges.map((edge) => dot(edge.map(constant), slopes)));
  return { ...series, slope: normsOn(changes, simplex, 0).rms };
}
