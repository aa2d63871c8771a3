import type { Sites } from './enclosure.ts';
import { type Expression, readsCells } from '../formula/expression.ts';
import type { Hull } from './hulls.ts';
import { heightBeside } from './offsets.ts';
import { isSmooth, magnitude, ORDER, type Series, shortened } from './series.ts';
import { cellOf, resolutionOf, Simplex } from './sites.ts';
import { heightIfClear, type Standing, standingOf } from './standing.ts';
import { Branch, type Factor, outcomeOf, type Switch } from './switches.ts';

/** What some formulas are on a site, or on each of a group of sites. */
export interface Finding {
  /** The formulas with every switch put in whose outcome is the same all over the site. */
  readonly branch: Branch;
  /** One for each formula. */
  readonly series: readonly Series[];
  /** The factors whose levels run through the site. */
  readonly crossings: readonly Factor[];
  /** Set if it follows a level only to within a `depth`: the formulas on both sides of that. */
  readonly misfit?: { readonly depth: number; readonly series: readonly Series[] };
}

export interface SurveyOptions {
  /** Whether the series of a whole group of sites is near enough to that of each one. */
  readonly serves?: (series: readonly Series[]) => boolean;
  /** A site within this distance of a level is looked at closely, by `standing`. */
  readonly clearance?: number;
  readonly standing?: (factor: Factor, simplex: Simplex, kind: Switch['kind']) => Standing;
}

/** A series that has fallen this far by its last term is no worse for covering many sites. */
const CONVERGED = 1e-6;

/** Fewer sites are taken one by one. */
const FEWEST = 8;

/**
 * Encloses formulas on each site. It descends a tree of boxes, and stops at any box on which they
 * are smooth, so that the cost follows the data's detail and not the number of sites.
 */
export function survey(
  formulas: readonly Expression[],
  sites: Sites,
  options: SurveyOptions = {},
): Finding[] {
  const { members, bending, mesh } = sites;
  const { serves = () => true, clearance = resolutionOf(mesh).digits } = options;
  const findings = new Array<Finding>(members.length);
  const boxes = boxesOf(sites);
  const singly = (branch: Branch, places: Int32Array): void =>
    places.forEach((k) => (findings[k] = settle(branch, new Simplex(sites, members[k]), options)));

  function descend(start: Branch, places: Int32Array): void {
    if (places.length < FEWEST) return singly(start, places);
    const { hull, ratio, lower } = groupOf(boxes, mesh.dim, places);
    const branch = narrowed(start, hull, ({ factors }) => {
      const heights = factors.map((factor) => heightIfClear(factor, hull, clearance));
      return heights.includes(undefined) ? undefined : (heights as number[]);
    });
    const series = branch.roots.map(branch.enclose(hull));
    const isSettled = (own: Series): boolean =>
      isSmooth(own) && (own.terms[ORDER - 1] ?? 0) <= CONVERGED * magnitude(own);
    if (branch.inner.length === 0 && series.every(isSettled) && serves(series)) {
      const each = series.map((own) => shortened(own, ratio));
      const finding = { branch, series: each, crossings: [] };
      for (const k of places) findings[k] = finding;
    } else if (lower === 0 || lower === places.length) singly(branch, places);
    else
      for (const half of [places.subarray(0, lower), places.subarray(lower)]) descend(branch, half);
  }

  const root = new Branch(formulas);
  const all = members.map((_, k) => k);
  if (formulas.some(readsCells)) singly(root, all);
  else if (!bending) descend(root, all);
  else {
    const isBent = (k: number): boolean => !!bending.bendOf(cellOf(sites, members[k]));
    singly(root, all.filter(isBent));
    descend(
      root,
      all.filter((k) => !isBent(k)),
    );
  }
  return findings;
}

/** Puts in outcomes for as long as the inner switches have `heights`, or the outer ones one value. */
function narrowed(
  start: Branch,
  hull: Hull,
  heightsOf: (own: Switch) => readonly number[] | undefined,
): Branch {
  for (let branch = start; ;) {
    const { inner, outer } = branch;
    const outcomes = inner.map((own) => {
      const heights = heightsOf(own);
      return heights && outcomeOf(own, heights);
    });
    const isStuck = (): boolean => outcomes.every((outcome) => outcome === undefined);
    if (isStuck()) {
      const seriesOf = outer.length > 0 ? branch.enclose(hull) : undefined;
      for (const { node, kind } of outer) {
        const { low, high } = seriesOf?.(node) ?? { low: 0, high: 1 };
        outcomes.push(low === high && kind !== 'abs' && kind !== 'atan2' ? low : undefined);
      }
    }
    if (isStuck()) return branch;
    branch = branch.given(outcomes);
  }
}

/** What the formulas of a branch are on one simplex. */
export function settle(start: Branch, simplex: Simplex, options: SurveyOptions = {}): Finding {
  const { hull, sites } = simplex;
  const { standing, clearance = resolutionOf(sites.mesh).digits } = options;
  const standings = new Map<Factor, Standing>();
  function standingTo(factor: Factor, kind: Switch['kind']): Standing {
    let found = standings.get(factor);
    if (found) return found;
    const height = heightIfClear(factor, hull, clearance);
    found =
      height === undefined
        ? (standing?.(factor, simplex, kind) ?? standingOf(factor, simplex))
        : { height };
    standings.set(factor, found);
    return found;
  }

  const branch = narrowed(start, hull, ({ kind, factors }) => {
    const found = factors.map((factor) => standingTo(factor, kind));
    if (kind !== 'equal' && found.some(({ isCrossed }) => isCrossed)) return undefined;
    return found.map(({ height, isCrossed, isOnLevel }, i) => {
      // An equality holds only on the level itself, which has no measure.
      if (isCrossed) return 0.5;
      return isOnLevel
        ? heightBeside(factors[i], simplex, { level: height, isStrict: kind === 'less' })
        : height;
    });
  });
  const series = branch.roots.map(branch.enclose(hull));
  const crossings = series.every(isSmooth)
    ? []
    : branch.inner.flatMap(({ factors, kind }) =>
        factors.filter((own) => standingTo(own, kind).isCrossed),
      );
  const depth = Math.max(0, ...Array.from(standings.values(), ({ misfit = 0 }) => misfit));
  const misfit = depth > 0 ? { depth, series: start.roots.map(start.enclose(hull)) } : undefined;
  return { branch, series, crossings, misfit };
}

/** For each site, its least and then its greatest coordinates. */
function boxesOf({ mesh, of, members }: Sites): Float64Array {
  const { dim, vertices } = mesh;
  const { offsets, indices } = of === 'cells' ? mesh.cellVertices : mesh.faceVertices;
  const boxes = new Float64Array(2 * dim * members.length);
  for (let k = 0; k < members.length; k++) {
    for (let c = 0; c < dim; c++) {
      let [low, high] = [Infinity, -Infinity];
      for (let i = offsets[members[k]]; i < offsets[members[k] + 1]; i++) {
        const x = vertices[dim * indices[i] + c];
        if (x < low) low = x;
        if (x > high) high = x;
      }
      boxes[2 * dim * k + c] = low;
      boxes[2 * dim * k + dim + c] = high;
    }
  }
  return boxes;
}

/**
 * The box round some sites, and the `ratio` of the steps from the centre of a site's own box to
 * those from this one's. It moves the `lower` sites, those below the middle of the longest side, to the front.
 */
function groupOf(boxes: Float64Array, dim: number, places: Int32Array) {
  let points: number[][] = [[]];
  let [ratio, longest, axis, middle] = [0, -1, 0, 0];
  for (let c = 0; c < dim; c++) {
    let [low, high, widest] = [Infinity, -Infinity, 0];
    for (let i = 0; i < places.length; i++) {
      const from = boxes[2 * dim * places[i] + c];
      const to = boxes[2 * dim * places[i] + dim + c];
      if (from < low) low = from;
      if (to > high) high = to;
      if (to - from > widest) widest = to - from;
    }
    points = points.flatMap((point) => [low, high].map((x) => [...point, x]));
    if (widest > 0) ratio = Math.max(ratio, widest / (high - low));
    if (high - low > longest) [longest, axis, middle] = [high - low, c, low + high];
  }
  let lower = 0;
  for (let i = 0; i < places.length; i++) {
    const k = places[i];
    if (boxes[2 * dim * k + axis] + boxes[2 * dim * k + dim + axis] >= middle) continue;
    places[i] = places[lower];
    places[lower++] = k;
  }
  return { hull: { points }, ratio, lower };
}
