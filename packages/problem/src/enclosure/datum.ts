import type { Mesh } from '@seqls/mesh';
import { type Expression, isCellwise, valueOf } from '../formula/expression.ts';
import { eigenvalueRange, enclosedConductivity, isTurning, ofTensor } from './conductivities.ts';
import type { Bending, Enclosure, Sites, Warp } from './enclosure.ts';
import { isEnclosable } from './hulls.ts';
import { enclosedValue, loadEncloser } from './loads.ts';
import {
  distanceFromPolynomials,
  eitherOf,
  leastMagnitude,
  magnitude,
  ORDER,
  productOf,
  rough,
  type Series,
} from './series.ts';
import { cellOf, Simplex } from './sites.ts';
import { type Finding, survey } from './survey.ts';
import { Branch } from './switches.ts';

/** One datum of an equation, as the formulas that it has on the cells or faces of the bound mesh. */
export interface Datum {
  /** A load is integrated, a value is imposed, and a conductivity is a norm's weight. */
  readonly role: 'load' | 'value' | 'conductivity';
  /** Whether it is given for each unit of measure, so that a curved map scales it. */
  readonly isDensity: boolean;
  readonly of: Sites['of'];
  /** Cell or face i has the part `parts[i]`. A part has one formula, or the entries of a tensor. */
  readonly parts: Int32Array;
  readonly formulas: readonly (readonly Expression[] | undefined)[];
  /** What a user calls each part. */
  readonly keys: readonly (string | undefined)[];
  /** For cells or faces that the edge of a `where` runs through: what else may apply in them. */
  readonly rivals: Map<number, readonly (readonly Expression[])[]>;
}

/** Whether there is nothing to know of some formulas beyond their samples. */
export const areSampled = (formulas?: readonly Expression[]): boolean =>
  !formulas || formulas.every(isCellwise) || !formulas.every(isEnclosable);

/**
 * The sites that have each part of a datum, and their places among all. Of a part that is the same all
 * over each site, it gives only those that are `scaled`.
 */
export function* partsOf(
  { of, parts, formulas }: Datum,
  sites: Sites,
  scaled?: (member: number) => unknown,
) {
  const owners = sites[of];
  const { members } = sites;
  for (const [part, own] of formulas.entries()) {
    if (!own?.every(isEnclosable)) continue;
    const isFlat = own.every(isCellwise);
    if (isFlat && (!scaled || valueOf(own[0]) === 0)) continue;
    const [places, chosen] = [0, 1].map(() => new Int32Array(members.length));
    let count = 0;
    for (let k = 0; k < members.length; k++) {
      if (parts[owners?.[members[k]] ?? members[k]] !== part) continue;
      if (isFlat && !scaled?.(members[k])) continue;
      places[count] = k;
      chosen[count++] = members[k];
    }
    yield {
      part,
      formulas: own,
      places: places.subarray(0, count),
      sites: { ...sites, members: chosen.subarray(0, count) },
    };
  }
}

export type DatumName =
  | 'conductivity'
  | 'source'
  | 'reaction'
  | 'dirichlet'
  | 'neumann'
  | 'transfer'
  | 'ambient'
  | 'conductance';

/** The formulas behind an equation's fields, from which is proven what samples cannot show. */
export interface Formulas extends Pick<Sites, 'cells' | 'faces'> {
  readonly data: Partial<Record<DatumName, Datum>>;
  /** For cells that follow the edge of a `where` only to within some depth, that depth. */
  readonly misfits: ReadonlyMap<number, number>;
  /** Set if boundary data steps at the curve that it is given on, and has taken the branch that holds there. */
  readonly stepsAtCurve?: boolean;
  /** The keys of the data that is a JavaScript function, and so is known by its samples alone. */
  readonly sampled: readonly string[];
  /** Why the equation may differ from the problem by more than any interval covers. */
  readonly obstacle?: string;
  readonly bending?: Bending;
}

/**
 * Whether a datum is anywhere a formula that varies within cells.
 * @internal
 */
export const hasFormula = (
  { formulas }: { readonly formulas?: Formulas },
  name: DatumName,
): boolean => formulas?.data[name]?.formulas.every(areSampled) === false;

/**
 * The enclosures of a datum on some cells or boundary faces of a mesh of simplices. There is none
 * where samples tell all that can be known, and no list if they do everywhere.
 * @internal
 */
export function enclose(
  { mesh, formulas }: { readonly mesh: Mesh; readonly formulas?: Formulas },
  name: DatumName,
  members?: Int32Array,
): (Enclosure | undefined)[] | undefined {
  const datum = formulas?.data[name];
  if (!datum) return undefined;
  const { cells, faces, bending } = formulas;
  const isScaled =
    bending && datum.isDensity && datum.formulas.some((own) => own && valueOf(own[0]) !== 0);
  if (datum.formulas.every(areSampled) && datum.rivals.size === 0 && !isScaled) return undefined;
  members ??= new Int32Array(mesh.cellCount).map((_, cell) => cell);
  return enclosuresOf(datum, name, { mesh, of: datum.of, members, cells, faces, bending });
}

function enclosuresOf(datum: Datum, name: DatumName, all: Sites): (Enclosure | undefined)[] {
  const { role, rivals, keys, parts, isDensity } = datum;
  const bendOf = (member: number) => all.bending?.bendOf(cellOf(all, member));
  const pulled = (own: Enclosure, { warp }: Simplex): Enclosure =>
    warp && isDensity ? timesMeasure(own, warp) : own;
  const found = new Array<Enclosure | undefined>(all.members.length).fill(undefined);
  for (const { part, formulas, places, sites } of partsOf(
    datum,
    all,
    all.bending && isDensity ? bendOf : undefined,
  )) {
    const findings = survey(formulas, sites, { serves: SERVES[role] });
    const enclosureOf = ENCLOSERS[role](findings, sites);
    const key = keys[part] as string;
    const shared = new Map<Finding, Enclosure>();
    findings.forEach((finding, k) => {
      if (!shared.has(finding)) {
        const simplex = new Simplex(sites, sites.members[k]);
        const { depth = 0, series } = finding.misfit ?? {};
        const misfit = series && { depth, ...(series.length > 1 ? ofTensor(series) : series[0]) };
        shared.set(finding, pulled({ ...enclosureOf(finding, simplex), key, misfit }, simplex));
      }
      found[places[k]] = shared.get(finding);
    });
  }
  if (rivals.size === 0) return found;
  all.members.forEach((member, k) => {
    const owner = all[datum.of]?.[member] ?? member;
    const others = rivals.get(owner);
    if (!others) return;
    const simplex = new Simplex(all, member);
    const { low, high } = others
      .map((formulas) => formulas.map(new Branch(formulas).enclose(simplex.hull)))
      .map((series) => (series.length > 1 ? eigenvalueRange(series) : series[0]))
      .reduce((a, b) => eitherOf(a, b));
    const spread = low > 0 ? high / low : Infinity;
    found[k] = pulled({ ...rough(low, high), spread, key: keys[parts[owner]] || name }, simplex);
  });
  return found;
}

function timesMeasure(own: Enclosure, warp: Warp): Enclosure {
  const { pole, misfit } = own;
  const measure = { ...warp.measure, distances: warp.distances?.() ?? warp.measure.distances };
  return {
    ...own,
    ...productOf(own, measure),
    distances: measure.distances && distancesOfProduct(own, measure),
    pole: pole && { ...pole, mean: measure.high * pole.mean, rms: measure.high * pole.rms },
    misfit: misfit && { ...misfit, ...productOf(rough(misfit.low, misfit.high), measure) },
  };
}

/** The product of two polynomials that are near the factors is near theirs. */
function distancesOfProduct(a: Series, b: Series): number[] {
  const distanceAt = (first: number, second: number): number => {
    const [ofA, ofB] = [distanceFromPolynomials(a, first), distanceFromPolynomials(b, second)];
    return ofA * magnitude(b) + (magnitude(a) + ofA) * ofB;
  };
  return Array.from({ length: 2 * ORDER }, (_, degree) => {
    let least = Infinity;
    for (let k = 0; k <= degree && !(k > a.terms.length); k++)
      if (distanceAt(k, degree - k) < least) least = distanceAt(k, degree - k);
    return least;
  });
}

export const SERVES: Record<Datum['role'], (series: readonly Series[]) => boolean> = {
  load: () => true,
  // On a box round several faces, data that is constant along each would seem not to be.
  value: ([{ terms }]) => terms.length === 0,
  conductivity: (series) =>
    series.every((own) => own.high - own.low <= leastMagnitude(own)) && !isTurning(series),
};

type Encloser = (finding: Finding, simplex: Simplex) => Omit<Enclosure, 'key'>;

const ENCLOSERS: Record<Datum['role'], (findings: readonly Finding[], sites: Sites) => Encloser> = {
  load: loadEncloser,
  value: () => enclosedValue,
  conductivity: () => enclosedConductivity,
};
