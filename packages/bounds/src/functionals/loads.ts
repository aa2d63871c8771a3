import { type Data, type Elements, faceIntegrals, orthonormalAt, unitData } from '@seqls/elements';
import { ownsFace, summed, withGhosts } from '@seqls/mesh/parts';
import { type Rule, tabulated } from '@seqls/spaces';
import { traceConstant } from '../robin.ts';
import { ROUNDING } from './error.ts';
import { combined, fitOf, meansAgainst, valuesOn } from './fits.ts';
import { type Factor, meanError, normError, rmsOn, roughnessOf } from './quadrature.ts';
import { meanOf, type PatchedRule } from './rules.ts';
import { dot, scaled } from './vectors.ts';

/** A load's density at the points of a rule, for each unit of the straight measure. */
interface Density extends Rule {
  readonly values: Float64Array;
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
  readonly film?: Factor & { readonly values: Float64Array };
}

/** The polynomials of a degree that are orthonormal in the mean. */
const orthonormal = tabulated((dim, degree) =>
  fitOf(dim, degree, (points) => {
    const { rows, columns, values } = orthonormalAt(degree, points);
    return points.map((_, q) => Array.from({ length: rows }, (_, j) => values[columns * j + q]));
  }),
);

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
  /** For each simplex: what is left in it and on its faces does at most so much to the energy error. */
  readonly effects: Float64Array;
  /** And so much flow may be amiss in it. */
  readonly imbalances: Float64Array;
  private readonly elements: Elements;
  private readonly data: Data;
  /** Into each floating boundary, through this rank's own faces. */
  private readonly inflows: Float64Array;
  private readonly kinds = new Map<number, readonly ['neumann' | 'robin' | 'floating', number]>();
  private readonly transfers: Float64Array;

  constructor(elements: Elements) {
    const { mesh, neumannFaces, robinFaces, equation } = elements;
    [this.elements, this.data] = [elements, unitData(elements, () => false)];
    [this.effects, this.imbalances] = [0, 1].map(() => new Float64Array(mesh.cellCount));
    this.inflows = Float64Array.from(this.data.inflows);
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
    const own = meansAgainst(orthonormal(mesh.dim, degree), load, load.values);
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
    if (kind === 'floating') {
      if (ownsFace(mesh, face)) this.inflows[k] += measure * load.mean;
      return;
    }

    let kept: Float64Array = new Float64Array(load.values.length);
    let square = 0;
    if (kind) {
      const transfer = kind === 'robin' ? this.transfers[k] / measure : 1;
      const samples = kind === 'robin' ? data.ambient : data.neumann;
      const basis = orthonormal(mesh.dim - 1, degree);
      const taken = combined(basis, [scaled(1 / transfer, meansAgainst(basis, load, load.values))]);
      valuesOn(taken, faceRule.points).forEach(
        (value, q) => (samples[faceRule.weights.length * k + q] += value),
      );
      kept = valuesOn(taken, load.points);
    }
    // A film takes the ambient value times its transfer, which is no polynomial.
    if (kind === 'robin' && load.film) {
      const { film } = load;
      for (const patch of load.patches) {
        const [own, size] = [
          roughnessOf(patch, film, film.values[patch.start]),
          rmsOn(patch, load, kept),
        ];
        this.imbalances[cell] += measure * patch.share * size * meanError(patch, own, degree);
        square += patch.share * (size * normError(patch, own, degree)) ** 2;
      }
      kept = kept.map((value, q) => value * film.values[q]);
    }
    this.addEvenly(cell, measure * (load.mean - meanOf(load, (q) => kept[q])));
    const left = Math.sqrt(meanOf(load, (q) => (load.values[q] - kept[q]) ** 2));
    this.effects[cell] +=
      traceConstant(elements, face) * Math.sqrt(measure) * (left + load.ofNorm + Math.sqrt(square));
  }

  /** Among ranks, the owner of a simplex has seen all its faces, but none need have all of a floating boundary. */
  finish(): Data {
    const { mesh } = this.elements;
    withGhosts(mesh, this.data.moments);
    return { ...this.data, inflows: [...summed(mesh, this.inflows.slice())] };
  }
}
