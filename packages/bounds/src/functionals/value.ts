import { minimizeComplementaryEnergy } from '@seqls/conservative';
import { type SolveOptions, unfixedPieces } from '@seqls/elements';
import { anywhere } from '@seqls/mesh/parts';
import { fitContinuousPressure } from '@seqls/pressure';
import { imbalanceEffects } from '../enclosures/imbalances.ts';
import { type Gap, gapBetween, indicatorsOf } from '../gap.ts';
import { loadShift } from '../leeway/means.ts';
import { errorEitherWay } from '../leeway/readings.ts';
import { againstAmbient } from './ambient.ts';
import { imbalancesOf } from './error.ts';
import type { Loads } from './loads.ts';

/** A true value lies within `radius` of `midpoint`. */
export interface ValueInterval {
  readonly midpoint: number;
  readonly radius: number;
  /** The part of the radius that is due to the walls' leeway, which a finer mesh may not lower. */
  readonly ofWalls: number;
  /** Each simplex's part in the squared error of the adjoint problem. Absent if none was needed. */
  readonly indicators?: Float64Array;
}

/** A value that is `known` ± `doubt` but for a functional of the pressure's error, whose loads these are. */
export interface Functional {
  readonly known: number;
  readonly doubt: number;
  readonly ofWalls: number;
  readonly loads?: Loads;
  /** What it is in the other reading of unsettled walls, if that is another. */
  readonly rival?: Functional;
}

/**
 * Gives nothing if a load lies on a piece where nothing fixes the level of u.
 * @internal
 */
export async function intervalOf(
  own: Gap,
  functional: Functional,
  options: SolveOptions,
): Promise<ValueInterval | undefined> {
  const first = await oneInterval(own, functional, options);
  if (!first || !functional.rival) return first;
  const other = await oneInterval(own, functional.rival, options);
  if (!other) return undefined;
  const radius = Math.max(first.radius, Math.abs(other.midpoint - first.midpoint) + other.radius);
  return { ...first, radius, ofWalls: first.ofWalls + radius - first.radius };
}

async function oneInterval(
  own: Gap,
  { known, doubt, ofWalls, loads }: Functional,
  options: SolveOptions,
): Promise<ValueInterval | undefined> {
  if (!loads) return { midpoint: known, radius: doubt + ofWalls, ofWalls };
  const { elements } = own.flux;
  const { mesh } = elements;
  if (anywhere(mesh, unfixedPieces(elements).floats.includes(1))) return undefined;
  const data = loads.finish();
  const tau = await minimizeComplementaryEnergy(elements, data, options);
  const z = await fitContinuousPressure(tau, { ...options, degree: own.pressure.degree });
  const pair = gapBetween(tau, z);
  const carried = anywhere(mesh, loads.imbalances.some(Boolean))
    ? imbalanceEffects(elements, loads.imbalances)
    : undefined;
  const oscillations = pair.oscillations.map(
    (square, cell) =>
      (Math.sqrt(square) +
        Math.sqrt(pair.missed.spreads[cell]) * (loads.effects[cell] + (carried?.[cell] ?? 0))) **
      2,
  );
  const adjoint = { ...pair, oscillations };

  const error = errorEitherWay(own, adjoint, imbalancesOf(own));
  const onFilms = againstAmbient(own, data);
  const moved = ofWalls + loadShift(own, data);
  return {
    midpoint: known + error.correction - onFilms.value,
    radius: error.radius + doubt + onFilms.doubt + moved + ROUNDING * Math.abs(known),
    ofWalls: error.ofWalls + moved,
    indicators: indicatorsOf(adjoint),
  };
}

const ROUNDING = 64 * Number.EPSILON;
