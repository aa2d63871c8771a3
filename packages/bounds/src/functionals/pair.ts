import { type Elements, fluxPolynomials, pressurePolynomials } from '@seqls/elements';
import { constantSeries, type Enclosure, type Field, magnitude, type Points } from '@seqls/problem';
import { evaluator } from '@seqls/spaces';
import { type Enclosed, sliverShare } from '../enclosures/enclosed.ts';
import { onFaces, SLIVER } from '../enclosures/loads.ts';
import { distortionIn } from '../enclosures/misfits.ts';
import { provenOf } from '../enclosures/widen.ts';
import type { Gap } from '../gap.ts';
import { once } from '../once.ts';
import { type Fit, fitOf } from './fits.ts';
import { columnsOf, valuesAt } from './places.ts';
import type { Factor } from './quadrature.ts';
import { centroidOf, type MeshSimplex } from './simplices.ts';
import type { Vector } from './vectors.ts';

export type Pair = ReturnType<typeof pairIn>;

/** One equation on the pair's mesh, for which it need not have been solved. */
export interface Reading {
  readonly elements: Elements;
  readonly enclosed: Enclosed;
  /** The share by which the density of a `power` may differ from the equation's, on a simplex or a face. */
  readonly shares?: Record<'cells' | 'faces', ReadonlyMap<number, number>>;
  /** A simplex's measure, times a bound on the root mean square of f − cv + ∇·σ in it. */
  surplusIn(cell: number): number;
}

/** The `surplusIn` of the equation that a gap was measured for. */
export const surplusOf = ({ flux, missed }: Gap, cell: number): number =>
  ((flux.data.remainders?.[cell] ?? 0) + missed.remainders[cell]) *
    Math.sqrt(flux.elements.mesh.cellMeasures[cell]) +
  missed.imbalances[cell];

/** A pair and the data of its problem, on any simplex or face. */
export const pairOf = once((gap: Gap) =>
  pairIn(gap, {
    elements: gap.flux.elements,
    enclosed: provenOf(gap.pressure),
    surplusIn: (cell) => surplusOf(gap, cell),
  }),
);

/** The places of v, ∇·σ and σ among the components of a pair's fit. ∇v follows σ. */
export const [PRESSURE, DIVERGENCE, FLUX] = [0, 1, 2];

/** A datum on a simplex. */
export interface Datum extends Factor {
  /** Its values at some points, which it needs only if it varies. */
  sampled(count: number, batch: () => Points): Float64Array;
}

export function pairIn(
  { flux, pressure }: Gap,
  { elements, enclosed, shares, surplusIn }: Reading,
) {
  const { mesh, equation, degree } = elements;
  const { source, reaction, dirichlet, neumann, robin } = equation;
  const jet = new Float64Array(1 + mesh.dim);
  const [fluxes, valueAt] = [fluxPolynomials(flux), evaluator(pressurePolynomials(pressure))];
  const components = Array.from({ length: mesh.dim }, (_, c) => evaluator(fluxes, c));

  function valuesIn(cell: number, point: Vector): number[] {
    const values = Array<number>(FLUX + 2 * mesh.dim).fill(0);
    valueAt(cell, point, jet);
    values[PRESSURE] = jet[0];
    for (let c = 0; c < mesh.dim; c++) values[FLUX + mesh.dim + c] = jet[1 + c];
    for (let c = 0; c < mesh.dim; c++) {
      components[c](cell, point, jet);
      values[FLUX + c] = jet[0];
      values[DIVERGENCE] += jet[1 + c];
    }
    return values;
  }

  /** One that has no enclosure is a constant, or else a JavaScript function. */
  function datumOn(site: MeshSimplex, field: Field, own?: Enclosure, share = 0): Datum {
    const series = own ?? constantSeries(valuesAt(field, site.placesAt([centroidOf(site)]))[0][0]);
    const { misfit } = own ?? {};
    const { low, high, terms } = series;
    return {
      ...{ low, high, terms },
      stray:
        ((share + distortionIn(mesh, enclosed, site.cell)) * magnitude(series) || 0) +
        (misfit ? SLIVER * sliverShare(mesh, site.cell, misfit.depth) * magnitude(misfit) : 0),
      sampled: (count, batch) =>
        !own && enclosed.isWhole ? new Float64Array(count).fill(low) : columnsOf(field, batch())[0],
    };
  }
  function onSome(faces: Int32Array, field: Field, all?: readonly (Enclosure | undefined)[]) {
    const [members, enclosures] = [new Set(faces), onFaces(faces, all)];
    return (site: MeshSimplex, { face = -1 } = site): Datum | undefined =>
      members.has(face)
        ? datumOn(site, field, enclosures.get(face), shares?.faces.get(face))
        : undefined;
  }

  const highest = Math.max(pressure.degree, degree + 1);
  return {
    elements,
    enclosed,
    surplusIn,
    /** The degree of v and σ. */
    degree: highest,
    valuesIn,
    fitOn: ({ dim, cell, placesAt }: MeshSimplex): Fit =>
      fitOf(dim, highest, (points) => placesAt(points).straight.map((at) => valuesIn(cell, at))),
    source: (site: MeshSimplex) =>
      datumOn(site, source, enclosed.source?.[site.cell], shares?.cells.get(site.cell)),
    reaction: (site: MeshSimplex) =>
      reaction && datumOn(site, reaction, enclosed.reaction?.[site.cell]),
    dirichlet: onSome(dirichlet.faces, dirichlet.value, enclosed.dirichlet),
    inflow: onSome(neumann.faces, neumann.flux, enclosed.neumann),
    transfer: onSome(robin.faces, robin.transfer, enclosed.transfer),
    ambient: onSome(robin.faces, robin.ambient, enclosed.ambient),
  };
}
