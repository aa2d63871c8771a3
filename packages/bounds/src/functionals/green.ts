import type { Ball } from './ball.ts';
import type { Film } from './films.ts';
import { dot, type Vector } from './vectors.ts';

/** The singular part of a Green's function, cut off smoothly at the radius 1, for a unit of solid angle. */
interface Profile {
  /** ψ, and its slope −Q/s^(d−1), where Q falls from 1 to 0. */
  value(s: number): number;
  slope(s: number): number;
  /** The φ with −Δψ = δ − φ is this times (1 − s²)³. */
  readonly peak: number;
}

const cube = (x: number): number => x * x * x;

const PLANE: Profile = {
  value: (s, t = s * s) => -Math.log(s) - 25 / 24 + t * (2 - t * (3 / 2 - t * (2 / 3 - t / 8))),
  slope: (s, t = s * s) => (-(1 - t) * cube(1 - t)) / s,
  peak: 8,
};

const C = 315 / 16;

const SPACE: Profile = {
  value: (s, t = s * s) => 1 / s + C * (t * (1 / 6 - t * (3 / 20 - t * (1 / 14 - t / 72))) - 1 / 8),
  slope: (s, t = s * s) => -1 / t + C * s * (1 / 3 - t * (3 / 5 - t * (3 / 7 - t / 9))),
  peak: C,
};

/** ψ, and φ for a unit of κ. In the ball's metric ψ has the gradient `rate`·y + `drift`. */
interface Sample {
  value: number;
  load: number;
  rate: number;
  readonly drift: number[];
}

/** ψ is `size` times a profile of the place y, plus a term for each film. The unit of y is the `radius`. */
export interface Green {
  readonly dim: number;
  readonly profile: Profile;
  readonly size: number;
  readonly radius: number;
  readonly films: readonly { readonly down: Vector; readonly size: number }[];
  /** Each result is overwritten by the next. */
  at(y: Vector): Readonly<Sample>;
}

export function greenIn(
  { centre, radius, weight, isOnAxis }: Pick<Ball, 'centre' | 'radius' | 'weight' | 'isOnAxis'>,
  given: readonly Film[],
): Green {
  const dim = isOnAxis ? 3 : centre.length;
  const profile = dim === 2 ? PLANE : SPACE;
  const size = 1 / (weight * radius ** (dim - 2));
  const films = given.map(({ down, strength }) => ({ down, size: strength / weight }));
  const sample: Sample = { value: 0.5, load: 0.5, rate: 0.5, drift: centre.map(() => 0) };

  /** A film's term is (1 − s²)⁴ log(s + z), at the distance s and the depth z. */
  function addFilm({ down, size: own }: Green['films'][number], y: Vector, s: number): void {
    const [rest, sum] = [1 - s * s, s + dot(down, y)];
    const [cubed, log] = [cube(rest), Math.log(sum)];
    const downward = (own * rest * cubed) / (sum * radius);
    sample.value += own * rest * cubed * log;
    sample.load +=
      (own * ((48 * s * s * rest * rest - 24 * cubed) * log - 16 * cubed)) / (radius * radius);
    sample.rate += downward / s - (8 * own * cubed * log) / radius;
    for (let c = 0; c < y.length; c++) sample.drift[c] += downward * down[c];
  }

  function at(y: Vector): Sample {
    const s = Math.sqrt(dot(y, y));
    const isInside = s < 1;
    sample.value = isInside ? size * profile.value(s) : 0;
    sample.load = isInside ? (size * profile.peak * cube(1 - s * s)) / (radius * radius) : 0;
    sample.rate = isInside ? (size * profile.slope(s)) / (radius * s) : 0;
    for (let c = 0; c < y.length; c++) sample.drift[c] = 0;
    for (let k = 0; isInside && k < films.length; k++) addFilm(films[k], y, s);
    return sample;
  }
  return { dim, profile, size, radius, films, at };
}
