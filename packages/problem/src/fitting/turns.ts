import { affineAt } from '../enclosure/affine.ts';
import { eigenvaluesIn, frameOf, normIn } from '../enclosure/metric.ts';
import type { Piece } from '../enclosure/pieces.ts';
import { distanceFromPolynomials, type Series } from '../enclosure/series.ts';
import { combined, type Point } from '../enclosure/sites.ts';
import type { Branch } from '../enclosure/switches.ts';
import { tensorsAt } from '../enclosure/turning.ts';

/**
 * In any one direction, a tensor may rise or fall by this factor from the middle of a cell to its corners.
 * The bound on the cell's gap grows with the square of that, and the number of cells falls with it.
 */
const RISE = 3;

/** What the polynomials that the usual rule integrates may miss of it, in its own metric. */
const [DEGREE, MISSED] = [10, 1e-3];

/** Whether a piece is too large for the way in which a strongly anisotropic tensor turns in it. */
export function turnsFast(branch: Branch, piece: Piece, series: readonly Series[]): boolean {
  const { simplex } = piece;
  const ends = endsOf(piece);
  const middle = combined(
    ends,
    ends.map(() => 1 / ends.length),
  );
  const places = [middle, ...ends].map((point) => (piece.slab ? point : simplex.place(point)));
  const [centre, ...others] = tensorsAt(branch, simplex, places);
  const frame = frameOf(centre);
  const missed = normIn(
    frame,
    series.map((own) => distanceFromPolynomials(own, DEGREE)),
  );
  return (
    missed > MISSED ||
    others.some((tensor) => {
      const [low, high] = eigenvaluesIn(frame, tensor);
      // One that vanishes at a corner would do so on any mesh.
      return high > RISE || (low > 1e-10 && RISE * low < 1);
    })
  );
}

/** A simplex's corners, or where its longest way across a slab enters and leaves that. */
function endsOf({ simplex, slab }: Piece): readonly Point[] {
  if (!slab) return simplex.corners;
  const heightOf = (point: Point): number =>
    affineAt({ slope: slab.direction.unit, offset: 0 }, point);
  const sorted = simplex.hull.points.toSorted((a, b) => heightOf(a) - heightOf(b));
  const way = [sorted[0], sorted[sorted.length - 1]];
  const [from, to] = way.map(heightOf);
  return [slab.low, slab.high].map((level) =>
    combined(way, [(to - level) / (to - from), (level - from) / (to - from)]),
  );
}
