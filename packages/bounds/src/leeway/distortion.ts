// If the real domain is the image of the solved one under x + θ(x), with F = I + ∇θ, then the real problem
// is one on the solved domain, with det F · F⁻¹κF⁻ᵀ for κ, and with all data taken at x + θ and scaled by
// the ratio of the measures. The singular values of F lie between 1 − |∇θ| and its inverse.
import type { Elements } from '@seqls/elements';
import type { Mesh } from '@seqls/mesh';
import {
  type DatumName,
  type Drift,
  driftsOf,
  type Field,
  type Play,
  type Stretch,
} from '@seqls/problem';
import { once } from '../once.ts';

/** Of a function on a simplex or a face: bounds on its mean, and on the root of the mean of its square. */
export interface Change {
  readonly mean: number;
  readonly rms: number;
}

/** How κ, or the conductance of a face, may change. */
export interface Softening extends Pick<Drift, 'isUnbounded'> {
  /** The factor by which it may be greater or less, anywhere and in any direction. */
  readonly factor: number;
  /** The root of the integral of the square of its change, over itself. */
  readonly norm: number;
}

/** By how much the real equation may differ from the solved one, by simplex or by face. */
export interface Distortion {
  readonly plays: ReadonlyMap<number, Play>;
  /** The `norm` is for a unit of gradient in the straight mesh. */
  readonly conductivity: ReadonlyMap<number, Softening>;
  /** Of Robin faces and contacts. A formula that may come near 0 changes by no bounded factor, but by a `rest`. */
  readonly resistors: ReadonlyMap<number, Softening & { readonly rest: number }>;
  readonly source: ReadonlyMap<number, Change>;
  readonly reaction: ReadonlyMap<number, Change>;
  readonly neumann: ReadonlyMap<number, Change>;
  readonly ambient: ReadonlyMap<number, Drift>;
  readonly dirichlet: ReadonlyMap<number, Drift>;
}

/** That of what the map misses. */
export const distortionOf = once((elements: Elements): Distortion | undefined => {
  const { mesh, equation, robinFaces, contacts } = elements;
  const { leeway, formulas, dirichlet, neumann, robin } = equation;
  if (!leeway) return undefined;
  const plays = leeway.plays(!formulas);

  /** For each of some faces that has play, or else for each such simplex. */
  function bySite<Result>(
    [name, field, faces]: [DatumName, Field | undefined, Int32Array?],
    resultOf: (drift: Drift, site: Site) => Result,
  ): Map<number, Result> {
    if (!field) return new Map();
    const members =
      faces?.filter((face) => plays.has(mesh.faceCells[2 * face])) ?? Int32Array.from(plays.keys());
    const drifts = driftsOf(equation, { name, field, members }, plays);
    return new Map(
      Array.from(members, (member, k) => [
        member,
        resultOf(drifts[k], siteOf(mesh, plays, faces ? 'faces' : 'cells', member) as Site),
      ]),
    );
  }

  return {
    plays,
    conductivity: bySite(['conductivity', equation.conductivity], softeningOf),
    resistors: new Map([
      ...bySite(['transfer', robin.transfer, robinFaces], resistorOf),
      ...bySite(['conductance', equation.contacts?.conductance, contacts.faces], resistorOf),
    ]),
    source: bySite(['source', equation.source], changeOf),
    reaction: bySite(['reaction', equation.reaction], changeOf),
    neumann: bySite(['neumann', neumann.flux, neumann.faces], changeOf),
    ambient: bySite(['ambient', robin.ambient, robinFaces], (drift) => drift),
    dirichlet: bySite(['dirichlet', dirichlet.value, dirichlet.faces], (drift) => drift),
  };
});

/** A simplex or a face, with what the play does to it. */
export interface Site extends Stretch {
  readonly play: Play;
  readonly dim: number;
  readonly measure: number;
  /** The estimate of the share by which its measure changes besides. */
  readonly doubt: number;
}

export function siteOf(
  { dim, faceCells, faceVertices, cellVertices, cellMeasures, faceMeasures }: Mesh,
  plays: Distortion['plays'],
  of: 'cells' | 'faces',
  member: number,
): Site | undefined {
  const cell = of === 'cells' ? member : faceCells[2 * member];
  const play = plays.get(cell);
  if (!play) return undefined;
  if (of === 'cells')
    return { ...play.inside, play, dim, measure: cellMeasures[cell], doubt: play.share };
  const own = faceVertices.indices.subarray(dim * member, dim * (member + 1));
  const corners = cellVertices.indices.subarray((dim + 1) * cell, (dim + 1) * (cell + 1));
  const side = play.sides[corners.findIndex((v) => !own.includes(v))];
  return { ...side, play, dim: dim - 1, measure: faceMeasures[member], doubt: play.growth };
}

/** The factor by which a measure may grow or shrink at any point. */
const stretchOn = ({ play, dim }: Site): number => (1 - play.strain) ** -dim;

/** The change of a density. That of the measure is tr ∇θ, and then terms of a higher order. */
export function changeOf(
  { size, span, change, weight }: Pick<Drift, 'size' | 'span' | 'change' | 'weight'>,
  site: Site,
): Change {
  const { play, dim, rms, swell, doubt } = site;
  const first = Math.sqrt(dim) * rms;
  const higher = play.strain && ((stretchOn(site) - 1) / play.strain - dim) * rms;
  const rest = weight * (size * (Math.max(0, higher) + doubt) + stretchOn(site) * change);
  const plain = weight * size * first;
  return {
    mean: Math.min(plain, (size && size * swell) + weight * span * first) + rest,
    rms: plain + rest,
  };
}

function resistorOf(drift: Drift, site: Site): Softening & { rest: number } {
  const { size, least, change, weight } = drift;
  const isFirm = 2 * change < least;
  const { rms } = changeOf(
    { ...drift, size: 1, weight: 1, change: isFirm ? change / least : 0 },
    site,
  );
  const root = Math.sqrt(weight * size * site.measure);
  return {
    factor: stretchOn(site) * (isFirm ? least / (least - change) : 1) + site.doubt,
    norm: rms * root,
    rest: isFirm ? 0 : stretchOn(site) * weight * change,
  };
}

/**
 * In the metric of κ the strain E is greater, by at most the root of the ratio of its eigenvalues. The change
 * is tr E − E − Eᵀ, whose norm is at most √d |E|, and then terms below those of (1 + e)ᵈ/(1 − e)².
 */
function softeningOf({ size, least, change, weight, isUnbounded }: Drift, site: Site): Softening {
  const { play, dim, rms, measure } = site;
  const skew = Math.sqrt(size / least);
  const e = Math.min(1, skew * play.strain);
  const ofMap = Math.min((1 - e) ** -dim, skew ** 2 * stretchOn(site));
  const ofData = (1 + change / least) / (1 - play.radial);
  const higher = e && Math.max(0, ((1 + e) ** dim / (1 - e) ** 2 - 1) / e - dim - 2);
  const share = Math.min((Math.sqrt(dim) + higher) * skew * rms, ofMap - 1) + ofMap * (ofData - 1);
  const root = Math.sqrt(weight * size * measure);
  return { factor: ofMap * ofData, norm: share * play.squeeze * root, isUnbounded };
}
