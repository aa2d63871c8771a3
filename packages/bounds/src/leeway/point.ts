// The value at a point has the pair's residual in it, tested with the singular part ψ of its Green's function.
// On the real domain that residual is another, by the change of the loads and by ∫∇u·δκ∇ψ.
import type { Ball } from '../functionals/ball.ts';
import type { Green } from '../functionals/green.ts';
import { spectralBound } from '../functionals/vectors.ts';
import type { Gap } from '../gap.ts';
import { once } from '../once.ts';
import { realError } from '../walls.ts';
import { distortionBy } from './distortion.ts';
import { bulkNorm } from './norms.ts';
import { rivalOf } from './rival.ts';
import { steepnessOf } from './steepness.ts';
import { type Sway, swayBy, swayOf } from './sway.ts';

/** Where the simplices round a point move, the real gradient there is taken as at most so many times that of v. */
const STEEPER = 2;

/** By what the map misses, and by the step to the other reading and what that one's map misses. */
const swaysOf = once((gap: Gap): Sway[] => {
  const { elements } = gap.flux;
  const [own, rival] = [swayOf(gap), rivalOf(gap)?.gap];
  const plays = rival && elements.equation.leeway?.toRival();
  if (!own || !rival || !plays) return own ? [own] : [];
  const step = swayBy(gap, distortionBy(elements, plays));
  // The change of the pressure's flux is the difference between the two gaps.
  const inside = step.inside.map((norm, cell) => {
    const [before, after] = [gap, rival].map(({ gapEnergies }) => Math.sqrt(gapEnergies[cell]));
    return Math.min(norm, before + Math.sqrt(step.factors[cell]) * after);
  });
  return [own, { ...step, inside }, swayOf(rival) as Sway];
});

/** By how much the leeway may change the terms of a point's value that have ψ in them. */
export function pointShift(gap: Gap, ball: Ball, green: Green): number {
  return swaysOf(gap).reduce((sum, sway) => {
    const cells = [...ball.cells].filter(([, { distance }]) => distance < ball.radius);
    const { plays } = sway.distortion;
    const near = cells.filter(([, { distance }]) => distance === 0).map(([cell]) => cell);
    if (!near.some((cell) => plays.has(cell))) return sum + testedWith(gap, sway, ball, green);
    // ψ has no finite energy there, so no norm bounds the change.
    const reach = Math.max(...cells.map(([cell]) => plays.get(cell)?.reach ?? 0));
    return sum + STEEPER * reach * Math.max(...near.map(steepnessOf(gap)));
  }, 0);
}

function testedWith(gap: Gap, sway: Sway, ball: Ball, green: Green): number {
  const { mesh, faces } = gap.flux.elements;
  const { dim, cellMeasures } = mesh;
  const { distortion, factors, inside, outside, surplus } = sway;
  const { plays, conductivity, resistors } = distortion;
  let [known, square] = [0, 0];
  for (const [cell, { distance }] of ball.cells) {
    const play = plays.get(cell);
    if (distance >= ball.radius || !play) continue;
    const { value, slope } = peaksOf(green, distance);
    // ∇ψ falls with the distance, so that its square has no greater integral than on this volume.
    const volume =
      2 * (dim - 1) * Math.PI * distance ** dim * (1 + Math.log(ball.radius / distance));
    const share = green.films.length > 0 ? 1 : (volume * play.squeeze ** dim) / cellMeasures[cell];
    const root = (conductivity.get(cell)?.root ?? 0) * Math.sqrt(Math.min(1, share));
    const within = slope * spectralBound(ball.whitening) * root;
    const sides = faces.subarray((dim + 1) * cell, (dim + 1) * (cell + 1));
    const across =
      value * Math.hypot(...Array.from(sides, (face) => resistors.get(face)?.root ?? 0));
    known +=
      (inside[cell] + surplus.effects[cell] + play.share * bulkNorm(gap, cell)) * within +
      outside[cell] * across +
      surplus.flows[cell] * value;
    square += factors[cell] * ((factors[cell] - 1) * Math.hypot(within, across)) ** 2;
  }
  // A total is restored all over. No simplex has a greater mean of ψ than the ball of its measure has.
  for (const [cell, { distance }] of ball.cells) {
    if (distance >= ball.radius || plays.has(cell)) continue;
    known +=
      surplus.flows[cell] *
      peaksOf(green, Math.max(distance, cellMeasures[cell] ** (1 / dim) / 8)).value;
  }
  return known + Math.sqrt(square) * realError(gap);
}

/** The greatest |ψ| and |∇ψ| beyond a distance from the point, in the ball's metric. */
function peaksOf({ dim, profile, size, radius, films }: Green, distance: number) {
  const s = Math.min(1, distance / radius);
  const rate = profile.rates.reduceRight((sum, own) => sum * s * s + own, 0) - s ** -dim;
  const ofFilms = films.reduce((sum, film) => sum + Math.abs(film.size), 0);
  return {
    value: size * profile.value(s) + ofFilms * (1 - Math.log(s)),
    slope: (size * Math.abs(s * rate) + (4 * ofFilms) / s) / radius,
  };
}
