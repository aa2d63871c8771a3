import { bernstein, bernsteinPoints, interpolator } from '@seqls/spaces';
import { sampler } from '../formula/program.ts';
import type { Enclosure } from './enclosure.ts';
import { eigenvaluesIn, frameOf, normIn, type Tensor } from './metric.ts';
import { composed, distanceFromPolynomials, ORDER, type Series } from './series.ts';
import { type Point, resolutionOf, type Simplex } from './sites.ts';
import { DEGREE, LEBESGUE } from './standing.ts';
import type { Branch } from './switches.ts';
import { expanderOf } from './taylor.ts';

// The entries of a strong tensor that turns move together, which their ranges do not show. Its interpolant
// shows it: that is a convex combination of its Bernstein coefficients, and the least eigenvalue is concave,
// the greatest convex. Only what the interpolant misses is bounded entry by entry, by Taylor's theorem.

/** A piece is halved until its interpolant misses less than this share of the least value that it shows. */
const FIRM = 1 / 4;

/** In 2D and in 3D, the most pieces of one simplex. */
const MOST_PIECES = [512, 2048];

/** An interpolant, and a Taylor polynomial, need no higher degree once they miss this share of the tensor. */
const [NEAR, NEAREST] = [0.01, 1e-6];

/** The tensor at a piece's centroid, and the multiples of that between which its interpolant lies. */
interface Bracket {
  readonly centre: Tensor;
  readonly low: number;
  readonly high: number;
  /** The multiple of it that the interpolant may miss. */
  readonly missed: number;
}

const programs = new WeakMap<Branch, ReturnType<typeof programsFor>>();

const programsFor = (branch: Branch) => ({
  sample: sampler(branch.roots),
  expand: expanderOf(branch),
});

function programsOf(branch: Branch): ReturnType<typeof programsFor> {
  const found = programs.get(branch) ?? programsFor(branch);
  programs.set(branch, found);
  return found;
}

const tensorsOf = (entries: readonly Float64Array[]): Tensor[] =>
  Array.from(entries[0], (_, k) => entries.map((own) => own[k]));

/** A tensor's formulas at some points of a simplex. */
export const tensorsAt = (branch: Branch, simplex: Simplex, points: readonly Point[]): Tensor[] =>
  tensorsOf(programsOf(branch).sample(points, simplex.hull.site));

/**
 * A tensor with these series, as a multiple of its value at the simplex's centroid, about which its terms are taken. It gives
 * nothing if the tensor cannot be shown to be positive definite.
 */
export function enclosedTurning(
  branch: Branch,
  series: readonly Series[],
  simplex: Simplex,
): Omit<Enclosure, 'key'> | undefined {
  const { dim } = simplex.sites.mesh;
  const { rounding } = resolutionOf(simplex.sites.mesh);
  const whole = bracketOn(branch, simplex, series);
  const frame = frameOf(whole.centre);
  const pending = [{ piece: simplex, ...whole }];
  let [low, high, count] = [1, 1, 1];
  for (let own = pending.pop(); own; own = pending.pop()) {
    const [least, most] = eigenvaluesIn(frame, own.centre);
    if (!(least > 0)) return undefined;
    if (own.missed < FIRM * own.low && own.low > FIRM) {
      low = Math.min(low, least * (own.low - own.missed));
      high = Math.max(high, most * (own.high + own.missed));
    } else if (++count > MOST_PIECES[dim - 2] || own.piece.diameter < rounding) return undefined;
    else
      pending.push(...own.piece.halves().map((piece) => ({ piece, ...bracketOn(branch, piece) })));
  }
  const volume = frame.reduce((product, own, c) => (c % (dim + 1) ? product : product * own), 1);
  const unit = volume ** (-2 / dim);
  const terms = termsIn(frame, branch, simplex, series).map((term) => unit * low * term);
  return { low: unit * low, high: unit * high, terms, spread: high / low };
}

function bracketOn(
  branch: Branch,
  piece: Simplex,
  series: readonly Series[] = branch.roots.map(branch.enclose(piece.hull)),
): Bracket {
  const [centre] = tensorsAt(branch, piece, [piece.placeOf()]);
  const frame = frameOf(centre);
  const missedAt = (degree: number): number =>
    LEBESGUE *
    normIn(
      frame,
      series.map((own) => distanceFromPolynomials(own, degree)),
    );
  let degree = 2;
  while (degree < DEGREE && !(missedAt(degree) <= NEAR)) degree++;
  const missed = missedAt(degree);
  const open = { centre, low: 0, high: Infinity, missed };
  if (!(missed < FIRM)) return open;

  const dim = piece.corners.length - 1;
  const nodes = bernsteinPoints(bernstein(dim, degree)).map((node) => piece.placeOf(node));
  const entries = programsOf(branch).sample(nodes, piece.hull.site);
  if (!entries.every((own) => own.every(Number.isFinite))) return open;
  const coefficients: Float64Array[] = [];
  entries.forEach((own, c) => {
    const mirror = dim * (c % dim) + Math.floor(c / dim);
    coefficients.push(coefficients[mirror] ?? interpolator(dim, degree).solve(own));
  });
  let [low, high] = [1, 1];
  for (const tensor of tensorsOf(coefficients)) {
    const [least, most] = eigenvaluesIn(frame, tensor);
    [low, high] = [Math.min(low, least), Math.max(high, most)];
  }
  return { centre, low, high, missed };
}

/**
 * For each degree, a bound in a frame on all that the tensor's Taylor series about the centroid has beyond
 * it, and on its next term. The first terms are computed, and the entries' series bound the remainder.
 */
function termsIn(
  frame: Tensor,
  branch: Branch,
  simplex: Simplex,
  series: readonly Series[],
): number[] {
  const terms = Array.from({ length: ORDER }, (_, k) =>
    normIn(
      frame,
      series.map((own) => own.terms[k] ?? 0),
    ),
  );
  const order = terms.findIndex((term, k) => term <= NEAREST || k === ORDER - 1);
  const taylor = order > 0 && programsOf(branch).expand(simplex.hull, simplex.placeOf(), order);
  if (!taylor) return terms;
  const { jets, polynomials, steps } = taylor;
  const sizes = Array<number>(ORDER + 1).fill(0);
  tensorsOf(polynomials).forEach((coefficient, i) => {
    const [least, most] = eigenvaluesIn(frame, coefficient);
    sizes[jets.degrees[i]] += Math.max(-least, most);
  });
  const computed = composed({ terms: steps }, [0], (k) => sizes[k]).terms;
  for (let k = jets.order - 1, beyond = terms[jets.order]; k >= 0; k--)
    terms[k] = Math.min(terms[k], (beyond += computed[k] ?? 0));
  return terms;
}
