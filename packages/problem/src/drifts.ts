// How much data changes when its place moves, by the mean value theorem on the hull of both places.
import { determinant } from '@seqls/mesh';
import { enclosedConductivity } from './enclosure/conductivities.ts';
import type { Datum, DatumName } from './enclosure/datum.ts';
import type { Sites } from './enclosure/enclosure.ts';
import { encloserOf, type Hull, isEnclosable } from './enclosure/hulls.ts';
import { enclosedValue } from './enclosure/loads.ts';
import { normsOn } from './enclosure/poles.ts';
import {
  constantSeries,
  leastMagnitude,
  magnitude,
  productOf,
  type Series,
} from './enclosure/series.ts';
import { cellOf, combined, Simplex } from './enclosure/sites.ts';
import { type Finding, settle } from './enclosure/survey.ts';
import { Branch } from './enclosure/switches.ts';
import { CIRCUMFERENCE } from './bind/axisymmetry.ts';
import type { Equation, Field } from './equation.ts';
import { alongNormal, gradient } from './formula/derivative.ts';
import { type Expression, isCellwise, valueOf } from './formula/expression.ts';
import type { Play } from './leeway.ts';

/** A datum on a simplex or a face that has some play. */
export interface Drift {
  /** Bounds on its magnitude from above and below. Those of a tensor are for any direction. */
  readonly size: number;
  readonly least: number;
  /** The most by which two of its values differ, and by which one changes with its place. */
  readonly span: number;
  readonly change: number;
  /** Of an imposed value: by how much that change may differ between two points. */
  readonly swing: number;
  /** The greatest measure that it counts with, for a unit of the straight one. */
  readonly weight: number;
  /** Set if it is a formula of which only samples are known. */
  readonly isUnbounded?: boolean;
}

const NONE: Drift = { size: 0, least: 0, span: 0, change: 0, swing: 0, weight: 1 };

/**
 * For some simplices or boundary faces of an equation on simplices. `field` is the datum's own.
 * @internal
 */
export function driftsOf(
  equation: Equation,
  { name, field, members }: { name: DatumName; field: Field; members: Int32Array },
  plays: ReadonlyMap<number, Play>,
): Drift[] {
  if (field.constant?.every((value) => value === 0)) return Array.from(members, () => NONE);
  const isInside = name === 'conductivity' || name === 'source' || name === 'reaction';
  const sites = sitesOn(equation, isInside ? 'cells' : 'faces', members);
  const datum = equation.formulas?.data[name];
  const branches = datum?.formulas.map((own) => own?.every(isEnclosable) && new Branch(own));
  return Array.from(members, (member) => {
    const [simplex, play] = [new Simplex(sites, member), plays.get(cellOf(sites, member)) as Play];
    const branch = datum && branches?.[datum.parts[sites[sites.of]?.[member] ?? member]];
    const drift = branch && enclosed(datum, branch, simplex, play);
    if (!drift) return sampled(field, simplex, play);
    if (name === 'conductivity' && !(drift.least > 0))
      return { ...sampled(field, simplex, play), isUnbounded: true };
    const measure = datum.isDensity ? simplex.warp?.measure : undefined;
    const { high = 1 } = (name === 'conductivity' ? bodyOn(equation, simplex) : measure) ?? {};
    return { ...drift, weight: high };
  });
}

/**
 * On each of some simplices or faces, the body's measure for each unit of the straight one.
 * @internal
 */
export function measuresOf(equation: Equation, of: Sites['of'], members: Int32Array): Series[] {
  const sites = sitesOn(equation, of, members);
  return Array.from(members, (member) => bodyOn(equation, new Simplex(sites, member)));
}

const circumferenceOn = encloserOf([CIRCUMFERENCE]);

function bodyOn({ density }: Equation, simplex: Simplex): Series {
  const measure = simplex.warp?.measure ?? constantSeries(1);
  return density ? productOf(measure, circumferenceOn(simplex.hull)(CIRCUMFERENCE)) : measure;
}

function sitesOn({ mesh, formulas }: Equation, of: Sites['of'], members: Int32Array): Sites {
  const { cells, faces, bending } = formulas ?? {};
  return { mesh, of, members, cells, faces, bending };
}

const enclosed = (datum: Datum, root: Branch, simplex: Simplex, play: Play): Drift =>
  root.roots.every(isCellwise)
    ? { ...NONE, ...extentOf(valuesOn(root, simplex)) }
    : ofFormulas(datum, settle(root, simplex), simplex, play);

const valuesOn = (branch: Branch, simplex: Simplex): Series[] =>
  branch.roots.every((own) => valueOf(own) !== undefined)
    ? branch.roots.map((own) => constantSeries(valueOf(own) as number))
    : branch.roots.map(branch.enclose(simplex.hull));

function ofFormulas({ role }: Datum, finding: Finding, simplex: Simplex, play: Play): Drift {
  const { branch, crossings } = finding;
  const { reach, strain, growth } = play;
  const dim = simplex.sites.mesh.dim;
  const margin = Array.from({ length: dim }, (_, c) => (simplex.hull.margin?.[c] ?? 0) + reach);
  const hull: Hull = { ...simplex.hull, margin, rangesOnly: true };
  const series = branch.roots.map(branch.enclose(hull));
  const span = Math.hypot(...series.map(({ low, high }) => high - low));
  if (role === 'load' && !(span < Infinity)) {
    const { rms } = normsOn(branch, simplex, 0);
    return { ...NONE, size: rms, span: 2 * rms, change: 2 * rms };
  }
  const { slopes, turns, bends } = derivativesOf(branch, dim);
  const sizeOf = (own: Branch): number =>
    Math.hypot(...own.roots.map(own.enclose(hull)).map(magnitude));
  const slope = crossings.length > 0 ? Infinity : sizeOf(slopes);
  // A normal turns by at most twice the strain.
  const turned = 2 * (strain + growth) * sizeOf(turns);
  const change = Math.min(span, slope * reach + turned || 0);
  const drift = { ...NONE, ...extentOf(series), span, change };
  if (role === 'conductivity' && !(drift.least > 0))
    return { ...drift, least: leastIn(finding, simplex) - change };
  if (role !== 'value') return drift;

  // The gradient of g(x + θ) − g(x) is ∇θ·∇g, and the change of ∇g itself.
  const length = simplex.diameter + 2 * Math.hypot(...margin);
  const smooth = length * (slope * (strain + growth) + sizeOf(bends()) * reach) + 2 * turned;
  const rough = enclosedValue(finding, simplex);
  const whole = 2 * ('slope' in rough ? rough.slope : dim * (rough.terms[0] ?? 0));
  return { ...drift, swing: smooth < whole ? smooth : whole };
}

/** Where the ranges of its entries hold a singular tensor, κ is still within its spread of any one value. */
function leastIn(finding: Finding, simplex: Simplex): number {
  const { branch } = finding;
  const centre: Hull = {
    ...simplex.hull,
    points: [simplex.placeOf()],
    margin: undefined,
    rangesOnly: true,
  };
  const { spread = Infinity } = enclosedConductivity(finding, simplex);
  return extentOf(branch.roots.map(branch.enclose(centre))).least / spread;
}

interface Derivatives {
  /** By the coordinates, by the normal, and twice by the coordinates. */
  readonly slopes: Branch;
  readonly turns: Branch;
  readonly bends: () => Branch;
}

const derivatives = new WeakMap<Branch, Derivatives>();

function derivativesOf(branch: Branch, dim: number): Derivatives {
  const gradients = (of: readonly Expression[]) => of.flatMap((own) => gradient(own, dim));
  if (!derivatives.has(branch)) {
    const slopes = new Branch(gradients(branch.roots));
    let bends: Branch | undefined;
    derivatives.set(branch, {
      slopes,
      turns: new Branch(branch.roots.flatMap((own) => alongNormal(own, dim))),
      bends: () => (bends ??= new Branch(gradients(slopes.roots))),
    });
  }
  return derivatives.get(branch) as Derivatives;
}

/** The least eigenvalue of a tensor is at least its determinant over the sum of its principal minors. */
function extentOf(entries: readonly Series[]): Pick<Drift, 'size' | 'least'> {
  if (entries.length === 1)
    return { size: magnitude(entries[0]), least: leastMagnitude(entries[0]) };
  const dim = Math.sqrt(entries.length);
  const middles = entries.map(({ low, high }) => (low + high) / 2);
  const radius = Math.hypot(...entries.map(({ low, high }) => (high - low) / 2));
  const trace = middles.reduce((sum, own, c) => (c % (dim + 1) ? sum : sum + own), 0);
  const norm = Math.hypot(...middles);
  const minors = dim === 2 ? trace : (trace ** 2 - norm ** 2) / 2;
  return { size: norm + radius, least: determinant(dim, middles) / minors - radius };
}

/** What lies between a site's centre and its corners, by this share of the way. */
const SAMPLED = 0.9;

/** A JavaScript function is what its samples show. */
function sampled(field: Field, simplex: Simplex, { reach, strain, growth }: Play): Drift {
  const { corners, sites, member, cell } = simplex;
  const count = corners.length;
  const points = corners.map((_, i) =>
    combined(
      corners,
      corners.map((_, j) => (1 - SAMPLED) / count + SAMPLED * Number(i === j)),
    ),
  );
  const out = Array.from({ length: field.components }, () => new Float64Array(count));
  field.evaluate(
    {
      count,
      coordinates: points[0].map((_, c) => Float64Array.from(points, (point) => point[c])),
      cells: new Int32Array(count).fill(cell),
      faces: sites.of === 'faces' ? new Int32Array(count).fill(member) : undefined,
    },
    out,
  );
  const extents = points.map((_, p) => extentOf(out.map((own) => constantSeries(own[p]))));
  const span = Math.hypot(...out.map((own) => Math.max(...own) - Math.min(...own))) / SAMPLED;
  return {
    size: Math.max(...extents.map(({ size }) => size)),
    least: Math.min(...extents.map(({ least }) => least)),
    span,
    weight: 1,
    change: (span * reach) / simplex.diameter,
    swing: span * (strain + growth),
  };
}
