import type { Ball } from './ball.ts';
import type { Film } from './films.ts';
import type { Vector } from './vectors.ts';

/** The singular part of a Green's function, cut off smoothly at the radius 1, for a unit of solid angle. */
interface Profile {
  value(s: number): number;
  /** Its slope over s is −1/sᵈ plus a polynomial in s² with these coefficients. */
  readonly rates: readonly number[];
  /** The φ with −Δψ = δ − φ is this times (1 − s²)³. */
  readonly peak: number;
}

const PLANE: Profile = {
  value: (s, t = s * s) => -Math.log(s) - 25 / 24 + t * (2 - t * (3 / 2 - t * (2 / 3 - t / 8))),
  rates: [4, -6, 4, -1],
  peak: 8,
};

const C = 315 / 16;

const SPACE: Profile = {
  value: (s, t = s * s) => 1 / s + C * (t * (1 / 6 - t * (3 / 20 - t * (1 / 14 - t / 72))) - 1 / 8),
  rates: [C / 3, (-3 * C) / 5, (3 * C) / 7, -C / 9],
  peak: C,
};

/** ψ, and φ for a unit of κ. In the ball's metric ψ has the gradient rate·y + drift. */
export interface GreenSamples {
  readonly values: Float64Array;
  readonly loads: Float64Array;
  readonly rates: Float64Array;
  /** Laid out as the places are. */
  readonly drifts: Float64Array;
}

/**
 * ψ is `size` times a profile of the place y, plus (1 − s²)⁵ log(s + z) for each film, at the depth
 * z. The unit of y is the `radius`.
 */
export interface Green {
  readonly dim: number;
  readonly profile: Profile;
  readonly size: number;
  readonly radius: number;
  readonly films: readonly { readonly down: Vector; readonly size: number }[];
}

export function greenIn(
  { centre, radius, weight, isOnAxis }: Pick<Ball, 'centre' | 'radius' | 'weight' | 'isOnAxis'>,
  given: readonly Film[],
): Green {
  const dim = isOnAxis ? 3 : centre.length;
  const profile = dim === 2 ? PLANE : SPACE;
  const films = given.map(({ down, strength }) => ({ down, size: strength / weight }));
  return { dim, profile, size: 1 / (weight * radius ** (dim - 2)), radius, films };
}

/** At some places, whose coordinates follow each other. */
export function greenAt(green: Green, places: Float64Array, count: number): GreenSamples {
  const [values, loads, rates] = [0, 1, 2].map(() => new Float64Array(count));
  const samples = { values, loads, rates, drifts: new Float64Array(places.length) };
  for (let q = 0; q < count; q++) sample(green, places, q, samples);
  return samples;
}

function sample(green: Green, places: Float64Array, q: number, out: GreenSamples): void {
  const { dim, profile, size, radius, films } = green;
  const { values, loads, rates, drifts } = out;
  const n = places.length / values.length;
  let t = 0;
  for (let c = n * q; c < n * (q + 1); c++) t += places[c] * places[c];
  if (t >= 1) return;
  const s = Math.sqrt(t);
  const u = 1 - t;
  const own = profile.rates;
  const rate = own[0] + t * (own[1] + t * (own[2] + t * own[3])) - 1 / (dim === 2 ? t : t * s);
  values[q] = size * profile.value(s);
  loads[q] = (size * profile.peak * u * u * u) / (radius * radius);
  rates[q] = (size * rate) / radius;
  for (let k = 0; k < films.length; k++) {
    const { down } = films[k];
    let sum = s;
    for (let c = 0; c < n; c++) sum += down[c] * places[n * q + c];
    const factor = films[k].size * u * u * u;
    const log = Math.log(sum);
    const downward = (factor * u * u) / (sum * radius);
    values[q] += factor * u * u * log;
    loads[q] += (factor * ((80 - 110 * u) * log - 20 * u)) / (radius * radius);
    rates[q] += downward / s - (10 * factor * u * log) / radius;
    for (let c = 0; c < n; c++) drifts[n * q + c] += downward * down[c];
  }
}
