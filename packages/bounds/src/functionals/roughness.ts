// How far ψ and its kin lie from polynomials along a line. Each is a power of u₊ = (1 − |y|²)₊, which
// has the kink, times a function that is analytic off the centre. In any direction the Taylor term of
// the degree j of 1/|y|ᵖ is at most C(j + p − 1, j)/|y|^(p + j), as Gegenbauer's polynomials show, and
// that of log|y| is at most 1/(j|y|ʲ). A gradient's term is at most j + 1 times the function's next.
import { type Cutoff, cutoffAlong, hasKink } from './cutoff.ts';
import { type Distances, fromSlope, fromTerms, productOf } from './distances.ts';
import type { Green } from './green.ts';
import { leastAlong, type Line, type Piece, towards } from './pieces.ts';
import { type Roughness, sumOn } from './quadrature.ts';
import type { Patch } from './rules.ts';
import { binomial, raised, termProduct, type Terms, termsOf } from './terms.ts';
import { dot, plus, scaled, type Vector } from './vectors.ts';

/** The terms of a function of y along a line, for a unit step of x. */
function along({ path }: Line, count: number, terms: Terms): Terms {
  const composed = [terms[0]];
  if (path.length === 1) {
    for (let j = 1, power = path[0]; j < count; j++, power *= path[0])
      composed.push(terms[j] * power);
    return composed;
  }
  const power = [1];
  for (let j = 1; j < count; j++) composed[j] = power[j] = 0;
  for (let n = 1; n < count; n++) {
    for (let j = count - 1; j >= n; j--) {
      power[j] = 0;
      for (let i = Math.min(path.length, j - n + 1); i > 0; i--)
        power[j] += path[i - 1] * power[j - i];
      if (power[j] > 0) composed[j] += terms[n] * power[j];
    }
  }
  return composed;
}

/** Within the ball, the gradient over y is −1/|y|ᵈ plus a polynomial in |y|². For the gradient itself p = d − 1. */
function innerTerm({ dim, profile }: Green, { near, far }: Piece, p: number, j: number): number {
  let term = binomial(j + p - 1, j) / raised(near, p + j);
  profile.rates.forEach((rate, i) => {
    const degree = 2 * i + dim - p;
    if (j > 0 && j <= degree)
      term += Math.abs(rate) * binomial(degree, j) * raised(far, degree - j);
  });
  return term;
}

/** The same over u⁴. In space that has peak/8 times a mean of √(1 − θu), whose terms are at most 1/|y|ʲ⁻¹. */
function outerTerm({ dim, profile }: Green, { near, far }: Piece, p: number, j: number): number {
  const own = binomial(j + p - 1, j);
  const terms = dim === 2 ? own : own * far + near * binomial(j + p - 1, p);
  return ((profile.peak / 8) * terms) / raised(near, p + j);
}

/** log(1/θ) is at most this times θ^(−1/4), which is how a logarithm counts in a core. */
const LOGARITHM = 4;

/** Wallis's integrals: ∫(1 + x²)^(−(j + 1)/2) over x > 0. */
const wallis = (j: number): number =>
  j > 2 ? (wallis(j - 2) * (j - 2)) / (j - 1) : j > 1 ? 1 : Math.PI / 2;

/** log(s + z) is the potential of the ray above a film, so its terms are integrals of those of 1/|y| along that. */
function logarithmOn(piece: Piece, down: Vector, count: number): Terms {
  const { hull, sag, near, far, isCore } = piece;
  const middle = towards(hull);
  const depths = hull.map((corner) => dot(corner, down));
  const [least, most] = [Math.min(...depths) - sag, Math.max(...depths) + sag];
  const above = Math.max(0, -least);
  const ray = leastAlong(hull, sag, plus(middle, down, -Math.min(0, dot(middle, down))));
  // Above the film, (s + z)(s − z) is the square of the distance from the ray.
  const lowest = Math.max(near + least, Math.min(near, ray ** 2 / (far + above)));
  const range = Math.max(Math.log(far + most), -Math.log(lowest));
  return termsOf(count, (j) =>
    j > 0 ? (wallis(j) + above / ray) / raised(ray, j) : range + (isCore ? LOGARITHM : 0),
  );
}

/** The roughness of ψ, of φ, of the gradient, and of the two parts of that: the pole's rate, and the films'. */
export function roughnessOfGreen(green: Green, patch: Patch) {
  const { dim, profile, size, radius, films } = green;
  const { lines, degrees, near, far, isCore } = patch;
  const count = Math.max(...degrees) + 2;
  const cutoffs = lines.map((line, k) => cutoffAlong(patch, line, degrees[k] + 2));
  const onLines = (of: (line: Line, count: number, cutoff: Cutoff) => Distances): Roughness =>
    lines.map((line, k) => of(line, degrees[k] + 2, cutoffs[k]));
  function pole(p: number): Roughness {
    const [term, n] = hasKink(patch) ? [outerTerm, 4] : [innerTerm, 0];
    const terms = termsOf(count, (j) => (size / radius) * term(green, patch, p, j));
    return onLines((line, own, { times }) => times(n, along(line, own, terms)));
  }

  const strength = films.reduce((sum, film) => sum + Math.abs(film.size), 0);
  const logarithm = films.reduce(
    (sum: Terms, film) => plus(sum, logarithmOn(patch, film.down, count + 1), Math.abs(film.size)),
    termsOf(count + 1, () => 0),
  );
  /** u⁴(u∇log − 10y log). */
  function filmGradient(): Roughness {
    const slope = termsOf(count, (j) => (j + 1) * logarithm[j + 1]);
    const outward = termProduct(logarithm, [far, 1]);
    return onLines((line, own, { u, times }) => {
      const terms = plus(termProduct(along(line, own, slope), u), along(line, own, outward), 10);
      return times(4, scaled(1 / radius, terms));
    });
  }
  /** u³ times the peak, and for the films u³((80 − 110u) log − 20u). */
  const load = (): Roughness =>
    onLines((line, own, { u, times }) => {
      const peak = termsOf(own, (j) => (j > 0 ? 0 : size * profile.peak));
      if (films.length === 0) return times(3, scaled(radius ** -2, peak));
      const ends = [isCore ? 0 : near, far].map((s) => Math.abs(80 - 110 * (1 - s * s)));
      const factor = scaled(110, u).with(0, Math.max(...ends));
      const terms = termProduct(along(line, own, logarithm), factor);
      return times(
        3,
        terms.map((term, j) => (peak[j] + term + 20 * strength * (u[j] ?? 0)) / radius ** 2),
      );
    });

  const ofFilms = films.length > 0 ? filmGradient() : undefined;
  const gradient = (): Roughness => (ofFilms ? sumOn(pole(dim - 1), ofFilms) : pole(dim - 1));
  function value(slopes = gradient()): Roughness {
    const ofCore = dim === 2 ? Math.abs(Math.log(near)) + LOGARITHM : 1 / near;
    const ofPole = isCore ? ofCore : Math.max(0, profile.value(Math.min(1, near)));
    const most = size * ofPole + (cutoffs[0].most && raised(cutoffs[0].most, 5) * logarithm[0]);
    return lines.map(({ path }, k) => {
      const velocity = termsOf(degrees[k] + 2, (j) => (j + 1) * (path[j] ?? 0) * radius);
      return fromSlope(productOf(slopes[k], fromTerms(velocity)), most);
    });
  }
  return { value, gradient, load, ofFilms, rate: () => pole(dim) };
}
