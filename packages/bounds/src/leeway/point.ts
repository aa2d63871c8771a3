// The value at a point has the pair's residual in it, tested with the singular part ψ of its Green's function.
// That has no finite energy, so no norm bounds what the leeway does to it. The residual is that of the real
// equation instead, pulled back through the walls' own polynomials.
import { enclosedWithin } from '../enclosures/enclosed.ts';
import { provenOf } from '../enclosures/widen.ts';
import type { Ball } from '../functionals/ball.ts';
import { type Pair, pairIn, pairOf, type Reading, surplusOf } from '../functionals/pair.ts';
import type { Surroundings } from '../functionals/surroundings.ts';
import type { Gap } from '../gap.ts';
import { once } from '../once.ts';
import { distortionOf } from './distortion.ts';
import { rivalOf } from './rival.ts';
import { steepnessOf } from './steepness.ts';
import { swayOf } from './sway.ts';
import { totalsOf } from './totals.ts';

const gapIn = (gap: Gap, { isRival }: Surroundings): Gap => (isRival && rivalOf(gap)?.gap) || gap;

/** The pair with the real equation, within a ball. */
export function pairWithin(gap: Gap, around: Surroundings, ball: Ball): Pair {
  const { elements } = around;
  if (!elements.equation.leeway) return pairOf(gap);
  const own = gapIn(gap, around);
  const proven = provenOf(own.pressure);
  const { shares, surpluses } = changesOf(gap);
  return pairIn(gap, {
    elements,
    enclosed: proven.bending
      ? enclosedWithin(elements.equation, new Set(ball.cells.keys()))
      : proven,
    shares,
    surplusIn: (cell) =>
      surpluses.reduce((sum, { masses }) => sum + masses[cell], surplusOf(own, cell)),
  });
}

/** What the map misses, the step to the other reading, and what that one's map misses. */
const changesOf = once((gap: Gap) => {
  const rival = rivalOf(gap);
  const steps = [
    swayOf(gap),
    rival && { ...rival, shares: rival.totals.map(({ share }) => share) },
    rival && swayOf(rival.gap),
  ].filter((step) => step !== undefined);
  const shares = { cells: new Map(), faces: new Map() } satisfies Reading['shares'];
  totalsOf(gap).forEach(({ cells, faces }, k) => {
    const share = steps.reduce((factor, step) => factor * (1 + step.shares[k]), 1) - 1;
    for (const site of faces ?? cells) shares[faces ? 'faces' : 'cells'].set(site, share);
  });
  return { shares, surpluses: steps.map(({ surplus }) => surplus) };
});

/** The real gradient is taken as at most so many times that of v. */
const STEEPER = 2;

/**
 * The proof is for the walls' polynomials, and for the point as it was placed on them. This estimates what
 * another wall through the same nodes would change, or the point as it was given.
 */
export function blurAt(gap: Gap, around: Surroundings): number {
  const { elements, site, moved, ball } = around;
  const plays = distortionOf(gapIn(gap, around).flux.elements)?.plays;
  if (!plays) return 0;
  const isSolved = elements === gap.flux.elements;
  let most = 0;
  for (const [cell, { distance }] of ball?.cells ?? []) {
    const play = distance < (ball as Ball).radius && plays.get(cell);
    if (play) most = Math.max(most, (isSolved ? play.reach : play.blur) * steepnessOf(gap)(cell));
  }
  return STEEPER * (most + moved * steepnessOf(gap)(site.cell));
}
