import { affineAt } from './affine.ts';
import type { Norms } from './enclosure.ts';
import type { Hull } from './hulls.ts';
import { layerIn, type Part, Piece } from './pieces.ts';
import { leastMagnitude, magnitude, type Series } from './series.ts';
import { shareBetween, Shell } from './shells.ts';
import { resolutionOf, type Simplex } from './sites.ts';
import type { Branch } from './switches.ts';

/** A part on which a formula changes by more than this factor is worth dividing. */
const LOOSE = 16;
const [FIRST_PARTS, MOST_PARTS] = [200, 4000];

/** The trend of a pole's mass is taken over three spans, each of up to so many halvings of the distance from it. */
const OCTAVES = 6;

/** Where the trend slows by 1 with each span, as for 1/(x log x), the mass is infinite. */
const MOST_SLOWING = 0.8;

/** So many more slabs narrow a layer's mean to a few percent, about what a rule misses of it. */
const FINER_SLABS = 96;

/** A part with the first formula's range on it, and the least and greatest length of all as a vector. */
interface Bounded extends Pick<Series, 'low' | 'high'> {
  readonly part: Part;
  readonly share: number;
  readonly least: number;
  readonly most: number;
}

/** The parts of a simplex that have a bound, and those at a pole. */
type Divided = Record<'parts' | 'cores', Bounded[]>;

/**
 * Bounds on the norms of the branch's formulas on a simplex where they may have a pole. It is divided
 * until each part has a bound below `floor`, or close to its values. Only the core, which lies nearer
 * to a pole than coordinates can tell, is not enclosed: its mass follows the trend of the parts round
 * it, and counts as spread evenly.
 */
export function normsOn(branch: Branch, simplex: Simplex, floor: number): Norms {
  const { size } = resolutionOf(simplex.sites.mesh);
  const finest = 16 * Number.EPSILON * Math.max(size, ...simplex.corners.flat().map(Math.abs));
  const whole = wholeOf(branch, simplex);
  const slope = !simplex.bend && whole.slab?.direction.unit;
  const heights = slope && simplex.corners.map((at) => affineAt({ slope, offset: 0 }, at));
  const knots = heights && heights.toSorted((a, b) => a - b);
  function bounded(part: Part): Bounded {
    const { slab } = part;
    const share = knots && slab ? shareBetween(knots, slab.low, slab.high) : part.share;
    const { low, high, least, most } = sizesOn(branch, part.hull);
    return { part, share, low, high, least, most };
  }

  const divided = dividedUntilTight(branch, whole, bounded, { floor, finest });
  if (!divided) return { mean: Infinity, rms: Infinity };
  const { parts, cores } = divided;
  const peak = cores.length > 0 ? coreMass(divided, whole) / total(cores, ({ share }) => share) : 0;
  if (heights && peak < Infinity) narrowMean(parts, bounded);
  const all = [...parts, ...cores.map((core) => cappedAt(core, peak))];
  const meanOf = (of: (own: Bounded) => number): number => total(all, (own) => own.share * of(own));
  return {
    mean: meanOf(({ most }) => most),
    rms: Math.sqrt(meanOf(({ most }) => most ** 2)),
    ...(!simplex.bend && { means: [meanOf(({ low }) => low), meanOf(({ high }) => high)] }),
    ...(heights && {
      across: { heights, integral: total(all, ({ part, most }) => part.width * most) },
    }),
  };
}

const total = (parts: readonly Bounded[], of: (own: Bounded) => number): number =>
  parts.reduce((sum, own) => sum + of(own), 0);

const cappedAt = (core: Bounded, most: number): Bounded => ({
  ...core,
  most,
  low: Math.min(0, Math.max(core.low, -most)),
  high: Math.max(0, Math.min(core.high, most)),
});

function sizesOn(
  branch: Branch,
  { points, margin, warp, site, slab }: Hull,
): Omit<Bounded, 'part' | 'share'> {
  const series = branch.roots.map(
    branch.enclose({ points, margin, warp, site, slab, rangesOnly: true }),
  );
  let [least, most] = [0, 0];
  for (const own of series) {
    least = Math.hypot(least, leastMagnitude(own));
    most = Math.hypot(most, magnitude(own));
  }
  return { low: series[0].low, high: series[0].high, least, most };
}

/** A pole along a plane is approached in slabs, and one at a corner or along an edge in shells. */
function wholeOf(branch: Branch, simplex: Simplex): Part {
  const direction = layerIn(branch, simplex);
  if (direction) return Piece.across(simplex, direction);
  const { corners, hull, bend } = simplex;
  const core = corners.filter(
    (corner) => !bend && !(sizesOn(branch, { points: [corner], site: hull.site }).most < Infinity),
  );
  const hasShells = core.length > 0 && core.length < corners.length;
  return hasShells ? new Shell(simplex, core) : new Piece(simplex);
}

/** It gives nothing if a part that is wider than the `finest` is left without a bound. */
function dividedUntilTight(
  branch: Branch,
  whole: Part,
  bounded: (part: Part) => Bounded,
  { floor, finest }: Record<'floor' | 'finest', number>,
): Divided | undefined {
  /** Dividing a slab does nothing about the change along it. */
  function isLoose({ part: { hull, slab }, least, most }: Bounded): boolean {
    if (!(most > floor && most > LOOSE * least)) return false;
    if (!slab) return true;
    const middle = (slab.low + slab.high) / 2;
    const plane = sizesOn(branch, { ...hull, slab: { ...slab, low: middle, high: middle } });
    return most > LOOSE * plane.most || plane.most <= LOOSE * plane.least;
  }
  const [parts, cores]: Bounded[][] = [[], []];
  let [pending, square] = [[whole], 0];
  for (let count = 0; pending.length > 0; count += pending.length) {
    const mayDivide = count + 2 * pending.length < MOST_PARTS;
    const next: Part[] = [];
    for (const own of pending.map(bounded)) {
      const { part, share, most } = own;
      const isBounded = most < Infinity;
      // A pole that is rounded off has a finite bound, which would still outweigh all the rest.
      const isWorth = count < FIRST_PARTS || share * most ** 2 > square;
      if (mayDivide && part.width > finest && (!isBounded || (isWorth && isLoose(own))))
        next.push(...part.halves());
      else if (isBounded) {
        parts.push(own);
        square += share * most ** 2;
      } else if (part.width > finest) return undefined;
      else cores.push(own);
    }
    pending = next;
  }
  return { parts, cores };
}

/**
 * Twice the mass that the cores have if the masses of the spans round them go on as they do. With the
 * ratio q of the last two, a power leaves q/(1 − q) of the last. Where 1/(1 − q) grows by g with each
 * span, as for a power of a logarithm, that is 1/(1 − g) times as much (Raabe's test).
 */
function coreMass({ parts, cores }: Divided, whole: Part): number {
  const core = Math.max(...cores.map(({ part }) => part.width));
  const first = Math.min(...parts.map(({ part }) => part.width).filter((own) => own > core / 2));
  const octaves = Math.min(OCTAVES, 2 * Math.floor(Math.log2(whole.width / first) / 6));
  if (!(octaves > 0)) return Infinity;
  const masses = [0, 0, 0];
  for (const { part, share, most } of parts) {
    const span = Math.floor(Math.max(0, Math.log2(part.width / first) + 0.5) / octaves);
    if (span < masses.length) masses[span] += share * most;
  }
  const [nearest, next, farthest] = masses;
  if (nearest === 0) return 0;
  if (!(nearest < next && next < farthest)) return Infinity;
  const [sum, before] = [next / (next - nearest), farthest / (farthest - next)];
  const slowing = Math.max(0, sum - before);
  return slowing < MOST_SLOWING ? (2 * nearest * (sum - 1)) / (1 - slowing) : Infinity;
}

/** Halves the parts that leave most doubt about the mean. */
function narrowMean(parts: Bounded[], bounded: (part: Part) => Bounded): void {
  const doubts = parts.map(doubtOf);
  for (let count = 0; count < FINER_SLABS && parts.length > 0; count++) {
    const k = doubts.indexOf(Math.max(...doubts));
    const { slab, width } = parts[k].part;
    if (!slab || width < 16 * Number.EPSILON * Math.abs(slab.low)) return;
    const halves = parts[k].part.halves().map(bounded);
    parts.splice(k, 1, ...halves);
    doubts.splice(k, 1, ...halves.map(doubtOf));
  }
}

const doubtOf = ({ share, low, high }: Bounded): number => share * (high - low);
