import type { Hull } from './hulls.ts';
import type { Part } from './pieces.ts';
import { combined, distance, type Point, type Simplex } from './sites.ts';

/**
 * The share of a simplex on which a linear function lies between two levels. Its density is the B-spline
 * whose `knots` are its values at the corners, ascending (Curry and Schoenberg). Gauss's rule integrates that.
 */
export function shareBetween(knots: readonly number[], low: number, high: number): number {
  let share = 0;
  for (let span = 0; span + 1 < knots.length; span++) {
    const from = Math.max(low, knots[span]);
    const half = (Math.min(high, knots[span + 1]) - from) / 2;
    for (let side = -1; half > 0 && side <= 1; side += 2)
      share +=
        half * spline(knots, 0, knots.length - 1, span, from + half * (1 + side / Math.sqrt(3)));
  }
  return share;
}

/** The B-spline of integral 1 on the knots from `first` to `last`, at an x in the span after a knot. */
function spline(
  knots: readonly number[],
  first: number,
  last: number,
  span: number,
  x: number,
): number {
  if (span < first || span >= last) return 0;
  const order = last - first;
  const width = knots[last] - knots[first];
  if (order === 1) return 1 / width;
  const rising = (x - knots[first]) * spline(knots, first, last - 1, span, x);
  const falling = (knots[last] - x) * spline(knots, first + 1, last, span, x);
  return (order * (rising + falling)) / ((order - 1) * width);
}

/** A shell is at most this many times as far from the core outside as inside, before it is cut into sectors. */
const RATIO = 4;

/** The points of a straight simplex that lie some way from its `core`, a corner or an edge, to its other corners. */
export class Shell implements Part {
  private readonly simplex: Simplex;
  private readonly core: readonly Point[];
  private readonly rim: readonly Point[];
  /** The sector's share of the simplex, and the shares of the way between which the shell lies. */
  private readonly extent: Readonly<Record<'sector' | 'from' | 'to', number>>;

  constructor(
    simplex: Simplex,
    core: readonly Point[],
    rim: readonly Point[] = simplex.corners.filter((corner) => !core.includes(corner)),
    extent = { sector: 1, from: 0, to: 1 },
  ) {
    [this.simplex, this.core, this.rim, this.extent] = [simplex, core, rim, extent];
  }

  get hull(): Hull {
    const { from, to } = this.extent;
    const points: Point[] = [];
    for (const a of this.core)
      for (const b of this.rim)
        for (const way of [from, to]) points.push(a.map((x, c) => x + way * (b[c] - x)));
    return { points, site: this.simplex.hull.site };
  }

  get share(): number {
    const { sector, from, to } = this.extent;
    return sector * shareBetween([...this.core.map(() => 0), ...this.rim.map(() => 1)], from, to);
  }

  get width(): number {
    return this.extent.to * this.simplex.diameter;
  }

  halves(): Shell[] {
    const { simplex, core, rim, extent } = this;
    const { sector, from, to } = extent;
    if (to > RATIO * from || rim.length === 1) {
      const middle = from > 0 ? (from + to) / 2 : to / RATIO;
      return [{ to: middle }, { from: middle }].map(
        (half) => new Shell(simplex, core, rim, { ...extent, ...half }),
      );
    }
    const [[i, j]] = rim
      .flatMap((a, i) => rim.slice(0, i).map((b, j) => [i, j, distance(a, b)]))
      .sort((a, b) => b[2] - a[2]);
    const middle = combined([rim[i], rim[j]], [0.5, 0.5]);
    return [i, j].map(
      (k) => new Shell(simplex, core, rim.with(k, middle), { from, to, sector: sector / 2 }),
    );
  }
}
