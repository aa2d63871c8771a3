// How far ψ and its kin lie from polynomials along a line. Each is a power of u₊ = (1 − |y|²)₊, which
// has the kink, times a function that is analytic off the centre. In any direction the Taylor term of
// the degree j of 1/|y|ᵖ is at most C(j + p − 1, j)/|y|^(p + j), as Gegenbauer's polynomials show, and
// that of log|y| is at most 1/(j|y|ʲ). A gradient's term is at most j + 1 times the function's next.
import {
  binomial,
  type Distances,
  distancesOf,
  fromSlope,
  fromTerms,
  kinkDistance,
  multipleOf,
  productOf,
  sumOf,
} from './distances.ts';
import type { Green } from './green.ts';
import { crossesEdge, leastAlong, type Line, middleOf, type Piece } from './pieces.ts';
import type { Roughness } from './quadrature.ts';
import type { Patch } from './rules.ts';
import { dot, plus, type Vector } from './vectors.ts';

/** log(1/θ) is at most this times θ^(−1/4). */
const LOGARITHM = 4;

/** The distances of a function of y along a line, from a bound on its Taylor terms for a unit step. */
function along({ path }: Line, count: number, term: (j: number) => number): Distances {
  const terms = [term(0)];
  if (path.length === 1) {
    for (let j = 1, power = path[0]; j < count; j++, power *= path[0]) terms.push(term(j) * power);
    return fromTerms(count, (j) => terms[j]);
  }
  const power = [1];
  for (let j = 1; j < count; j++) terms[j] = power[j] = 0;
  for (let n = 1; n < count; n++) {
    const factor = term(n);
    for (let j = count - 1; j >= n; j--) {
      power[j] = 0;
      for (let i = Math.min(path.length, j - n + 1); i > 0; i--)
        power[j] += path[i - 1] * power[j - i];
      if (power[j] > 0) terms[j] += factor * power[j];
    }
  }
  return fromTerms(count, (j) => terms[j]);
}

/**
 * The distances of u₊ⁿ. With u = l + q for a linear l, it is Σ C(n, m) l₊ⁿ⁻ᵐqᵐ over m < n, and at most
 * |q|ⁿ more. Within the ball all are polynomials.
 */
function cutoff(piece: Piece, { path, rise }: Line, count: number, n: number): Distances {
  const hasKink = crossesEdge(piece);
  const q = distancesOf(Math.max(4, count), (least) => {
    const j = Math.max(2, least);
    let term = 2 * piece.far * (path[j - 1] ?? 0);
    for (let i = Math.max(1, j - path.length); i < j && i <= path.length; i++)
      term += path[i - 1] * path[j - i - 1];
    return (2 * term) / (1 << j);
  });
  const most = piece.isCore ? 1 : Math.max(0, 1 - piece.near ** 2);
  const top = most + q[0];
  let total = distancesOf(count, (j) => Number(j === 0 || hasKink));
  for (let m = 1; m <= n; m++) {
    const linear = distancesOf(count, (j) => {
      if (j > m) return hasKink ? raised(rise, m) * kinkDistance(m, j) : 0;
      return (j > 0 ? 2 : 1) * binomial(m, j) * raised(top, m - j) * raised(rise / 2, j);
    });
    total = sumOf(productOf(total, q, 2), linear, binomial(n, m));
  }
  return distancesOf(count, (j) => Math.min(total[j], raised(most, n)));
}

function raised(x: number, n: number): number {
  let power = 1;
  for (let i = 0; i < n; i++) power *= x;
  return power;
}

/**
 * The terms of Q/u⁴ times the gradient of the pole, with p = d − 1, or times 1/|y|ᵈ, with p = d. In the
 * plane Q = u⁴. In space Q/u⁴ is peak/8 times a mean of √(1 − θu), whose terms are at most 1/|y|ʲ⁻¹.
 */
const poleTerm =
  ({ dim, profile, size, radius }: Green, { near, far }: Piece, p: number) =>
  (j: number): number => {
    const own = binomial(j + p - 1, p - 1);
    const terms = dim === 2 ? own : own * Math.max(1, far) + near * binomial(j + p - 1, p);
    return (((size * profile.peak) / (8 * radius)) * terms) / raised(near, p + j);
  };

/**
 * log(s + z) is the potential of the ray above a film. At the distance ρ from that, its terms are at
 * most π/ρʲ, and s + z is at least ρ²/2s.
 */
function logarithmOn(piece: Piece, down: Vector) {
  const middle = middleOf(piece.hull);
  const ray = leastAlong(piece, plus(middle, down, -Math.min(0, dot(middle, down))));
  const range = Math.max(Math.log(2 * piece.far), -Math.log(ray ** 2 / (2 * piece.far)));
  const most = range + (piece.isCore ? LOGARITHM : 0);
  return {
    most,
    value: (j: number) => (j > 0 ? Math.PI / raised(ray, j) : most),
    gradient: (j: number) => (Math.PI * (j + 1)) / raised(ray, j + 1),
  };
}

/** The roughness of ψ, of φ, of the gradient, and of the two parts of that: the pole's rate, and the films'. */
export function roughnessOfGreen(green: Green, patch: Patch) {
  const { dim, profile, size, radius } = green;
  const { lines, degrees, near, far, isCore } = patch;
  const films = green.films.map((film) => ({ ...film, log: logarithmOn(patch, film.down) }));
  const onLines = (of: (line: Line, count: number, k: number) => Distances): Roughness =>
    lines.map((line, k) => of(line, degrees[k] + 2, k));
  const cutoffs: Roughness[] = [];
  const cut = (n: number): Roughness =>
    (cutoffs[n] ??= onLines((line, count) => cutoff(patch, line, count, n)));
  const pole = (p: number): Roughness =>
    onLines((line, count, k) => productOf(cut(4)[k], along(line, count, poleTerm(green, patch, p))));

  /** u⁴∇log − 8u³y log. */
  const ofFilms = onLines((line, count, k) =>
    films.reduce(
      (sum, { size: own, log }) => {
        const place = along(line, count, (j) => (j > 0 ? Number(j === 1) : far));
        const outer = productOf(cut(3)[k], productOf(along(line, count, log.value), place));
        const inner = productOf(cut(4)[k], along(line, count, log.gradient));
        return sumOf(sum, sumOf(inner, outer, 8), own / radius);
      },
      distancesOf(count, () => 0),
    ),
  );
  const gradient = pole(dim - 1).map((own, k) => sumOf(own, ofFilms[k]));
  const ofCore = dim === 2 ? Math.abs(Math.log(near)) + LOGARITHM : 1 / near;
  const most = films.reduce(
    (sum, { size: own, log }) => sum + Math.abs(own) * cut(4)[0][0] * log.most,
    size * (isCore ? ofCore : Math.max(0, profile.value(Math.min(1, near)))),
  );
  return {
    gradient,
    ofFilms,
    rate: () => pole(dim),
    value: onLines(({ path }, count, k) => {
      const velocity = fromTerms(count, (j) => (j + 1) * (path[j] ?? 0) * radius);
      return fromSlope(productOf(gradient[k], velocity), most);
    }),
    /** A film's is (48u² − 72u³) log − 16u³. */
    load: () =>
      onLines((line, count, k) =>
        films.reduce(
          (sum, { size: own, log }) => {
            const factor = sumOf(multipleOf(48, cut(2)[k]), cut(3)[k], 72);
            const first = productOf(factor, along(line, count, log.value));
            return sumOf(sum, sumOf(first, cut(3)[k], 16), own / radius ** 2);
          },
          multipleOf((size * profile.peak) / radius ** 2, cut(3)[k]),
        ),
      ),
  };
}
