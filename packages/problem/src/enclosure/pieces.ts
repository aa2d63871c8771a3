import { type Direction, distanceAlong } from './affine.ts';
import { directionsIn, type Hull, type Slab } from './hulls.ts';
import { distanceFromPolynomials, magnitude, ORDER, type Series } from './series.ts';
import { resolutionOf, type Simplex } from './sites.ts';
import { rangeOn } from './standing.ts';
import type { Branch } from './switches.ts';

/** A part of a site, which can be divided further. */
export interface Part {
  readonly hull: Hull;
  /** A bound on its share of the site's measure. */
  readonly share: number;
  readonly width: number;
  readonly slab?: Slab;
  halves(): Part[];
}

/** A smaller simplex, or what lies of a site between two planes. */
export class Piece implements Part {
  readonly simplex: Simplex;
  readonly share: number;
  readonly slab?: Slab;

  constructor(simplex: Simplex, share = 1, slab?: Slab) {
    [this.simplex, this.share, this.slab] = [simplex, share, slab];
  }

  /** A site as a slab. A linear function's density on a simplex is at most `dim` times its mean. */
  static across(simplex: Simplex, direction: Direction): Piece {
    const { low, high } = rangeOn(distanceAlong(direction), simplex);
    return new Piece(simplex, simplex.corners.length - 1, { direction, low, high });
  }

  get hull(): Hull {
    const { points, margin, warp, site } = this.simplex.hull;
    return { points, margin, warp, site, slab: this.slab };
  }

  get width(): number {
    return this.slab ? this.slab.high - this.slab.low : this.simplex.diameter;
  }

  halves(): Piece[] {
    const { simplex, share, slab } = this;
    if (slab) return this.partedAt(slab, (slab.low + slab.high) / 2);
    return simplex.halves().map((half) => new Piece(half, share / 2));
  }

  /** A slab parts at the roundest plane near its middle, which those of the next cell do too. */
  roundHalves(): Piece[] {
    const { simplex, slab, width } = this;
    if (!slab) return this.halves();
    const { size } = resolutionOf(simplex.sites.mesh);
    const [from, to] = [slab.low + width / 4, slab.high - width / 4];
    let step = size * 2 ** Math.ceil(Math.log2(width / size));
    while (Math.ceil(from / step) * step > to) step /= 2;
    return this.partedAt(slab, Math.ceil(from / step) * step);
  }

  private partedAt({ direction, low, high }: Slab, middle: number): Piece[] {
    const { simplex, share, width } = this;
    return [
      new Piece(simplex, (share * (middle - low)) / width, { direction, low, high: middle }),
      new Piece(simplex, (share * (high - middle)) / width, { direction, low: middle, high }),
    ];
  }
}

/** What is left of a departure from polynomials, if it is all due to one direction. */
const LEFT = 1e-3;

/** Along a layer the slope is at most this share of that across it. On the flank of a round spike it is more. */
const ALONG = 0.03;

/** The usual rules are exact up to this degree at least. */
export const DEGREE = 8;

/**
 * Its strength may change faster if that is a polynomial, as the radius of a body of revolution is. No slab
 * would resolve one of a higher degree, such as a curved map makes of a square.
 */
const isPolynomial = ({ terms }: Series): boolean => (terms[DEGREE] ?? 0) === 0;

const steepness = ({ terms }: Series): number => terms[0] ?? 0;
const departure = (series: Series): number => distanceFromPolynomials(series, ORDER);

/** The direction across which the formulas have a layer in a simplex, if they are smooth along it. */
export function layerIn(branch: Branch, simplex: Simplex): Direction | undefined {
  const seriesOn = (hull: Hull): Series[] => branch.roots.map(branch.enclose(hull));
  const [whole, steepest] = [departure, steepness].map((of) =>
    Math.max(...seriesOn(simplex.hull).map(of)),
  );
  return directionsIn(branch.roots).find((direction) => {
    const { low, high } = rangeOn(distanceAlong(direction), simplex);
    const within = (from: number, to: number): Series[] => {
      const [start, end] = [from, to].map((t) => low + t * (high - low));
      return seriesOn({
        ...simplex.hull,
        slab: { direction, low: start, high: end, isHeld: true },
      });
    };
    if (!(high > low)) return false;
    if (whole < Infinity)
      return within(0, 1).every(
        (own) =>
          departure(own) <= LEFT * whole &&
          (steepness(own) <= ALONG * steepest || isPolynomial(own)),
      );
    // No series is finite at a pole, so this looks at planes beside it.
    return [0.001, 0.4321, 0.999]
      .flatMap((t) => within(t, t))
      .every((own) => magnitude(own) < Infinity && departure(own) <= LEFT * magnitude(own));
  });
}
