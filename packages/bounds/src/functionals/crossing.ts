import type { Point } from '@seqls/elements';
import { constantSeries, type Series } from '@seqls/problem';
import { fitOf, seriesOn, valuesOf } from './fits.ts';
import type { Piece } from './pieces.ts';
import { productOn, type Roughness, roughnessOf, smallnessOf, sumOn } from './quadrature.ts';
import type { roughnessOfGreen } from './roughness.ts';
import type { Patch, PatchedRule } from './rules.ts';
import { circumferenceOn, type Simplex } from './simplices.ts';
import type { Trial } from './trial.ts';
import { dot, norm, scaled, times, type Vector } from './vectors.ts';

/** The true normal of a face in the ball's metric, times the ratio of the areas, and the height y·n. */
function normalsOf({ pair, ball }: Trial, { dim, degree, face = -1, ...simplex }: Simplex) {
  const { faceNormals } = pair.elements.mesh;
  const straight = [...faceNormals.subarray((dim + 1) * face, (dim + 1) * (face + 1))];
  const whitened = (own: Vector): Vector => times(ball.whitening, times(ball.shape, own));
  if (degree === 1) {
    const normal = whitened(straight);
    const height = simplex.apex ? 0 : dot(simplex.corners[0], normal);
    return { at: () => normal, normal: constantSeries(norm(normal)), height: constantSeries(height) };
  }
  const fit = fitOf(dim, dim * (degree - 1), (points) =>
    (simplex.placesAt(points).map ?? []).map(({ volume, inverse }) =>
      whitened(scaled(volume, times(inverse, straight, true))),
    ),
  );
  const at = (point: Point): Vector => valuesOf(fit, point);
  const heights = fitOf(dim, fit.degree + degree, (points) =>
    points.map((point) => [dot(simplex.placeOf(point), at(point))]),
  );
  return { at, normal: seriesOn(fit), height: seriesOn(heights) };
}

/** On a face through the centre, the height and its slope are 0 there. */
function heightOn({ reach }: Piece, whole: Series): Series {
  if (reach === Infinity) return whole;
  const [, bend = 0, ...others] = whole.terms;
  const most = bend * reach ** 2;
  return { low: -most, high: most, terms: [2 * bend * reach, bend, ...others] };
}

/** The flux S·n through a face, for a unit of κ. */
export function crossingOf(trial: Trial, simplex: Simplex) {
  const { ball, green } = trial;
  const { at, normal, height } = normalsOf(trial, simplex);
  const weight = { ...circumferenceOn(simplex, ball.isOnAxis), vanishes: ball.isOnAxis };

  /** Its samples and those of ψ, and its roughness on a patch from that of ψ. */
  function sampled(rule: PatchedRule) {
    const [fluxes, values, heights, weights]: number[][] = [[], [], [], []];
    for (const patch of rule.patches) {
      // Beside the apex rounding would swamp the height.
      const { low, high } = heightOn(patch, height);
      for (let q = patch.start; q < patch.end; q++) {
        const [y, n] = [simplex.placeOf(rule.points[q]), at(rule.points[q])];
        const { value, rate, drift } = green.at(y);
        values.push(value);
        heights.push(Math.min(high, Math.max(low, dot(y, n))));
        weights.push(ball.isOnAxis ? 2 * Math.PI * ball.radius * y[0] : 1);
        fluxes.push(weights[q] * (rate * heights[q] + dot(drift, n)));
      }
    }
    function roughnessOn(patch: Patch, own: ReturnType<typeof roughnessOfGreen>): Roughness {
      const ofPole = productOn(smallnessOf(patch, heightOn(patch, height), rule, heights), own.rate());
      if (ball.isOnAxis) return productOn(ofPole, roughnessOf(patch, weight, weights[patch.start]));
      return green.films.length > 0
        ? sumOn(ofPole, productOn(own.ofFilms, roughnessOf(patch, normal)))
        : ofPole;
    }
    return { fluxes, values, roughnessOn };
  }
  return { sampled, isNone: height.low === 0 && height.high === 0 && green.films.length === 0 };
}
