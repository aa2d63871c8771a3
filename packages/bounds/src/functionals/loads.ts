import {
  type Data,
  type Elements,
  faceIntegrals,
  orthonormalAt,
  type Point,
  pointsOf,
  unitData,
} from '@seqls/elements';
import { withGhosts } from '@seqls/mesh/parts';
import { tabulated } from '@seqls/spaces';
import { traceConstant } from '../robin.ts';
import { ROUNDING } from './error.ts';
import { basisOf, type Fit, fitOf, valuesOf } from './fits.ts';
import { type Factor, meanError, normError, rmsOn, roughnessOf } from './quadrature.ts';
import { meanOf, type PatchedRule, type Sampling } from './rules.ts';
import { dot } from './vectors.ts';

/** A load's density at the points of a rule, for each unit of the straight measure. */
interface Density extends Sampling {
  readonly values: ArrayLike<number>;
  /** The mean that is to count, and its error. */
  readonly mean: number;
  readonly ofMean: number;
  /** The error of its root mean square, whatever polynomial of the elements' degree is subtracted. */
  readonly ofNorm: number;
}

/** In a simplex, the rule may leave out parts where the load is 0. */
export interface Load extends Density {
  /** The error of its mean against any such polynomial with the root mean square 1. */
  readonly ofMoments: number;
}

export interface FaceLoad extends Density, PatchedRule {
  /** The transfer of a Robin face, and its value at each point. */
  readonly film?: Factor & { at(q: number): number };
}

const orthonormal = tabulated((dim, degree) =>
  fitOf(dim, degree, (points) => {
    const { rows, columns, values } = orthonormalAt(degree, points);
    return points.map((_, q) => Array.from({ length: rows }, (_, j) => values[columns * j + q]));
  }),
);

/** The coefficients of a density's projection on the orthonormal polynomials of a degree. */
function projection(degree: number, { points, weights, values }: Density): number[] {
  const { dim, degree: own, components } = orthonormal(points[0].length - 1, degree);
  const [basisAt, moments] = [basisOf(dim, own), components[0].map(() => 0)];
  for (let q = 0; q < points.length; q++) {
    const [basis, weight] = [basisAt(points[q]), weights[q] * values[q]];
    for (let a = 0; a < moments.length; a++) moments[a] += weight * basis[a];
  }
  return components.map((polynomial) => dot(polynomial, moments));
}

/** That projection at some points. */
function projected(degree: number, density: Density): (points: readonly Point[]) => number[] {
  const coefficients = projection(degree, density);
  const all = orthonormal(density.points[0].length - 1, degree);
  const sum = all.components[0].map((_, a) =>
    coefficients.reduce((total, own, j) => total + own * all.components[j][a], 0),
  );
  const fit: Fit = { ...all, components: [sum] };
  return (points) => points.map((point) => valuesOf(fit, point)[0]);
}

/**
 * The C with ‖w − Πw‖ ≤ C h ‖∇w‖ on any simplex, where Π projects on the polynomials of a degree k. The
 * orthogonal polynomials of degree n are the eigenfunctions of ∫Σ λᵢλⱼ(eᵢⱼ·∇w)² over the edges eᵢⱼ, with the
 * eigenvalue n(n + d). That sum is a variance of values that lie within h|∇w| of each other, so at most h²|∇w|²/4.
 */
export const projectionConstant = (dim: number, degree: number): number =>
  1 / (2 * Math.sqrt((degree + 1) * (degree + 1 + dim)));

/**
 * Gathers a functional ℓ(w) = ∫φw + ∫gw as the data of its adjoint problem. The solver takes the loads'
 * projections, and what those leave is the adjoint's oscillation.
 */
export class Loads {
  readonly data: Data & { inflows: number[] };
  /** For each simplex: what is left in it and on its faces does at most so much to the energy error. */
  readonly effects: Float64Array;
  /** And so much flow may be amiss in it. */
  readonly imbalances: Float64Array;
  private readonly elements: Elements;
  private readonly kinds = new Map<number, readonly ['neumann' | 'robin' | 'floating', number]>();
  private readonly transfers: Float64Array;

  constructor(elements: Elements) {
    const { mesh, neumannFaces, robinFaces, equation } = elements;
    const data = unitData(elements, () => false);
    this.elements = elements;
    [this.effects, this.imbalances] = [0, 1].map(() => new Float64Array(mesh.cellCount));
    this.data = {
      ...data,
      inflows: [...data.inflows],
    };
    neumannFaces.forEach((face, k) => this.kinds.set(face, ['neumann', k]));
    robinFaces.forEach((face, k) => this.kinds.set(face, ['robin', k]));
    equation.floating?.forEach(({ faces }, k) =>
      faces.forEach((face) => this.kinds.set(face, ['floating', k])),
    );
    this.transfers = faceIntegrals(elements, robinFaces, (i) => elements.transfers[i]);
  }

  /** Adds a flow that is spread evenly over a simplex. */
  addEvenly(cell: number, flow: number): void {
    this.data.moments[this.elements.fluxBasis.cellMoments * cell] += flow;
  }

  addInCell(cell: number, load: Load): void {
    const { mesh, degree, fluxBasis, diameters } = this.elements;
    const measure = mesh.cellMeasures[cell];
    const own = projection(degree, load);
    own.forEach((moment, j) => {
      this.data.moments[fluxBasis.cellMoments * cell + j] += (j > 0 ? moment : load.mean) * measure;
    });
    const square = meanOf(load, (q) => load.values[q] ** 2);
    const rest = Math.sqrt(Math.max(0, square - dot(own, own)) + ROUNDING * square) + load.ofNorm;
    this.effects[cell] +=
      diameters[cell] *
      Math.sqrt(measure) *
      (projectionConstant(mesh.dim, degree) * rest +
        projectionConstant(mesh.dim, 0) * load.ofMoments);
    this.imbalances[cell] += measure * load.ofMean;
  }

  /** The flow that a face does not take, as none inside does, goes to its simplex. */
  addOnFace(face: number, load: FaceLoad): void {
    const { elements, data } = this;
    const { mesh, degree, faceRule } = elements;
    const [cell, measure] = [mesh.faceCells[2 * face], mesh.faceMeasures[face]];
    const [kind, k = 0] = this.kinds.get(face) ?? [];
    this.imbalances[cell] += measure * load.ofMean;
    if (kind === 'floating') return void (data.inflows[k] += measure * load.mean);

    let kept = load.points.map(() => 0);
    let square = 0;
    if (kind) {
      const transfer = kind === 'robin' ? this.transfers[k] / measure : 1;
      const samples = kind === 'robin' ? data.ambient : data.neumann;
      const at = projected(degree, load);
      at(pointsOf(faceRule)).forEach(
        (value, q) => (samples[faceRule.weights.length * k + q] += value / transfer),
      );
      kept = at(load.points).map((value) => value / transfer);
    }
    // A film takes the ambient value times its transfer, which is no polynomial.
    if (kind === 'robin' && load.film) {
      const { film } = load;
      for (const patch of load.patches) {
        const [own, size] = [roughnessOf(patch, film, film.at(patch.start)), rmsOn(patch, load, kept)];
        this.imbalances[cell] += measure * patch.share * size * meanError(patch, own, degree);
        square += patch.share * (size * normError(patch, own, degree)) ** 2;
      }
      kept = kept.map((value, q) => value * film.at(q));
    }
    this.addEvenly(cell, measure * (load.mean - meanOf(load, (q) => kept[q])));
    const left = Math.sqrt(meanOf(load, (q) => (load.values[q] - kept[q]) ** 2));
    this.effects[cell] +=
      traceConstant(elements, face) * Math.sqrt(measure) * (left + load.ofNorm + Math.sqrt(square));
  }

  /** Among ranks, the owner of a simplex has seen all its faces. */
  finish(): Data {
    withGhosts(this.elements.mesh, this.data.moments);
    return this.data;
  }
}
