import { constantSeries, type Series } from '@seqls/problem';
import { fitOf, seriesOn, valuesOf, valuesOn } from './fits.ts';
import { greenAt } from './green.ts';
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
    const fit = fitOf(dim, 0, (points) => points.map(() => normal));
    return { fit, normal: constantSeries(norm(normal)), height: constantSeries(height) };
  }
  const fit = fitOf(dim, dim * (degree - 1), (points) =>
    (simplex.placesAt(points).map ?? []).map(({ volume, inverse }) =>
      whitened(scaled(volume, times(inverse, straight, true))),
    ),
  );
  const heights = fitOf(dim, fit.degree + degree, (points) =>
    points.map((point) => [dot(simplex.placeOf(point), valuesOf(fit, point))]),
  );
  return { fit, normal: seriesOn(fit), height: seriesOn(heights) };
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
  const { fit, normal, height } = normalsOf(trial, simplex);
  const weight = { ...circumferenceOn(simplex, ball.isOnAxis), vanishes: ball.isOnAxis };

  /** Its samples and those of ψ, and its roughness on a patch from that of ψ. */
  function sampled(rule: PatchedRule) {
    const [places, normals] = [simplex.map, fit].map((own) => valuesOn(own, rule.points));
    const { values, rates, drifts } = greenAt(green, places, rule.weights.length);
    const [fluxes, heights] = [0, 1].map(() => new Float64Array(values.length));
    const n = simplex.dim + 1;
    const weightAt = (q: number): number =>
      ball.isOnAxis ? 2 * Math.PI * ball.radius * places[n * q] : 1;
    for (const patch of rule.patches) {
      // Beside the apex rounding would swamp the height.
      const { low, high } = heightOn(patch, height);
      for (let q = patch.start; q < patch.end; q++) {
        for (let c = n * q; c < n * (q + 1); c++) {
          heights[q] += places[c] * normals[c];
          fluxes[q] += drifts[c] * normals[c];
        }
        heights[q] = Math.min(high, Math.max(low, heights[q]));
        fluxes[q] = weightAt(q) * (rates[q] * heights[q] + fluxes[q]);
      }
    }
    function roughnessOn(patch: Patch, own: ReturnType<typeof roughnessOfGreen>): Roughness {
      const ofPole = productOn(
        smallnessOf(patch, heightOn(patch, height), rule, heights),
        own.rate(),
      );
      if (ball.isOnAxis)
        return productOn(ofPole, roughnessOf(patch, weight, weightAt(patch.start)));
      return own.ofFilms
        ? sumOn(ofPole, productOn(own.ofFilms, roughnessOf(patch, normal)))
        : ofPole;
    }
    return { fluxes, values, roughnessOn };
  }
  return { sampled, isNone: height.low === 0 && height.high === 0 && green.films.length === 0 };
}
