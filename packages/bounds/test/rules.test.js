import { vectorProduct } from '@seqls/mesh';
import { describe, expect, test } from 'vitest';
import { kinkDistance } from '../src/functionals/cutoff.ts';
import { fitOf, lessValueAt, seriesOn, valuesOf, valuesOn } from '../src/functionals/fits.ts';
import { greenAt, greenIn } from '../src/functionals/green.ts';
import { piecesOf } from '../src/functionals/pieces.ts';
import {
  meanError,
  normError,
  productOn,
  rmsOn,
  smallnessOf,
} from '../src/functionals/quadrature.ts';
import { roughnessOfGreen } from '../src/functionals/roughness.ts';
import { meanOf, ruleOn } from '../src/functionals/rules.ts';
import { degreesFor } from '../src/functionals/trial.ts';
import { dot, minus, norm, pointIn } from '../src/functionals/vectors.ts';

/** The view of a simplex whose map is a polynomial of a degree. */
function viewOf(corners, apex, degree = 1, bend = () => 0) {
  const whole = fitOf(corners.length - 1, degree, (points) =>
    points.map((point) => pointIn(corners, point).map((x, c) => x + bend(point, c))),
  );
  const map = apex ? lessValueAt(whole, apex) : whole;
  const bends = seriesOn(map).terms.slice(1);
  return { corners, apex, map, bends, placeOf: (point) => valuesOf(map, point) };
}

function meanAt({ map }, rule, f) {
  const [places, n] = [valuesOn(map, rule.points), map.components.length];
  return meanOf(rule, (q) => f(places.subarray(n * q, n * (q + 1))));
}

/** Six tetrahedra fill a box with a corner at the origin. */
const tetrahedraOf = (sides) =>
  ['012', '021', '102', '120', '201', '210'].map((order) =>
    [0, 1, 2, 3].map((count) =>
      sides.map((side, c) => (order.slice(0, count).includes(c) ? side : 0)),
    ),
  );

test.each([
  ['a needle', [1e-4, 1e-4, 0.1]],
  ['a plate', [1e-4, 0.1, 0.1]],
])('the rules integrate a pole beside %s', (_, sides) => {
  // ∂(1/r)/∂x integrates to a difference of two rectangles' potentials.
  const potential = (x, b, c, r = Math.hypot(x, b, c)) =>
    b * Math.asinh(c / Math.hypot(x, b)) +
    c * Math.asinh(b / Math.hypot(x, c)) -
    x * Math.atan((b * c) / (x * r));
  for (const gap of [0, 1e-6]) {
    let total = 0;
    for (const own of tetrahedraOf(sides)) {
      const corners = own.map(([x, y, z]) => [x + gap, y, z]);
      const [a, b, c] = corners.slice(1).map((corner) => minus(corner, corners[0]));
      const view = viewOf(corners, gap ? undefined : [1, 0, 0, 0]);
      const rule = ruleOn(piecesOf(view, { core: 1, edge: 1 }), () => 6);
      total +=
        (Math.abs(dot(a, vectorProduct(b, c))) / 6) *
        meanAt(view, rule, (point) => point[0] / norm(point) ** 3);
    }
    const [near, far] = [gap || 1e-300, gap + sides[0]].map((x) =>
      potential(x, sides[1], sides[2]),
    );
    expect(total / (near - far)).toBeCloseTo(1, 3);
  }
});

test('a flat triangle whose obtuse corner is beside the pole takes few points', () => {
  const h = 1e-8;
  const view = viewOf([
    [2 * h, 0.1],
    [2 * h, -0.1],
    [h, 0],
  ]);
  const rule = ruleOn(piecesOf(view, { core: 1, edge: 1 }), degreesFor(3, 1e-4));
  expect(rule.weights.length).toBeLessThan(5000);
  // It is h(1 − 10|y|) wide, and x/r² gathers at y = 0, where it integrates to π.
  expect(meanOf(rule, () => 1)).toBeCloseTo(1, 12);
  expect(meanAt(view, rule, ([x, y]) => x / (x * x + y * y)) / 10).toBeCloseTo(Math.PI, 4);
});

test.each([1, 2, 3, 4])(
  'the Chebyshev series of a kink of the order %i ends within its bound',
  (n) => {
    const angles = Array.from({ length: 400 }, (_, i) => (Math.PI * (i + 0.5)) / 400);
    for (const a of [-0.8, 0, 0.3]) {
      let rest = angles.map((angle) => Math.max(0, Math.cos(angle) - a) ** n);
      for (let j = 0; j < 12; j++) {
        const worst = Math.max(...rest.map(Math.abs));
        if (j > n) expect(worst).toBeLessThan(kinkDistance(n, j));
        if (j > n && a === 0) expect(worst).toBeGreaterThan(kinkDistance(n, j) / 8);
        const wave = angles.map((angle) => Math.cos(j * angle));
        const coefficient = dot(rest, wave) / dot(wave, wave);
        rest = rest.map((own, i) => own - coefficient * wave[i]);
      }
    }
  },
);

function seeded(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** A simplex of any shape, which is thin or curved for some seeds, and holds the centre or passes it by. */
function randomView(random, dim, space, seed) {
  const [size, squash] = [0.2 + 1.5 * random(), seed % 3 ? 1 : 0.03];
  const corners = Array.from({ length: dim + 1 }, () =>
    Array.from({ length: space }, (_, c) => size * (c === 0 ? squash : 1) * random()),
  );
  const apex = seed % 2 ? corners.map((_, a) => Number(a === 0)) : undefined;
  const shift = corners[0].map(() => (apex ? 0 : 0.05 + 0.4 * random()));
  // All lie below a film on the last plane, or rise only a little above it.
  const placed = corners.map((corner) =>
    minus(corner, corners[0]).map((x, c) => shift[c] + (c === space - 1 ? Math.abs(x) : x)),
  );
  if (seed % 4 < 2) return viewOf(placed, apex);
  const bulge = pointIn(placed, placed.map(random)).map((x, c) => 0.2 * (x - placed[0][c]));
  return viewOf(placed, apex, 3, ([a, b], c) => bulge[c] * a * b * (1 + a));
}

describe.each([
  ['segments', 1, 2],
  ['triangles', 2, 2],
  ['triangles in space', 2, 3],
  ['tetrahedra', 3, 3],
])('on %s', (_, dim, space) => {
  test.each([1, 2, 3, 5, 6, 8])(
    'a low rule errs by less than its bounds on every patch, with the seed %i',
    (seed) => {
      const random = seeded(7919 * seed + dim);
      const view = randomView(random, dim, space, seed);
      const films = space === 3 && seed % 3 !== 1 ? [{ down: [0, 0, 1], strength: 2 }] : [];
      const green = greenIn({ centre: view.corners[0], radius: 1, weight: 1 }, films);
      const factor = fitOf(dim, 2, (points) => points.map(() => [random() - 0.5]));

      /** The means of ψ, φ and a component of the gradient, times a polynomial, and their root mean squares. */
      function measured(piece, degree) {
        const rule = ruleOn([piece], () => degree);
        const [patch] = rule.patches;
        const [places, own] = [view.map, factor].map((fit) => valuesOn(fit, rule.points));
        const { values, loads, rates, drifts } = greenAt(green, places, own.length);
        const slopes = rates.map((rate, q) => rate * places[space * q + 1] + drifts[space * q + 1]);
        const all = [values, loads, slopes];
        return {
          patch,
          small: smallnessOf(patch, seriesOn(factor), rule, own),
          means: all.map((samples) => meanOf(rule, (q) => own[q] * samples[q]) / patch.share),
          norms: all.map((samples) => rmsOn(patch, rule, samples)),
        };
      }
      const pieces = piecesOf(view, { core: 0.25, edge: 0.3 }).filter(({ near }) => near < 1);
      expect(pieces.length).toBeGreaterThan(0);
      for (const piece of pieces.filter((_, i) => i % Math.ceil(pieces.length / 12) === 0)) {
        const [rough, fine] = [2 + Math.floor(6 * random()), 24].map((own) => measured(piece, own));
        const { value, load, gradient } = roughnessOfGreen(green, rough.patch);
        // On a face the gradient has no integral round the centre, and nowhere has its square.
        [value(), load(), gradient()]
          .slice(0, piece.isCore && dim < space ? 2 : 3)
          .forEach((own, i) => {
            const errors = [
              [rough.means[i] - fine.means[i], meanError(rough.patch, productOn(rough.small, own))],
              piece.isCore ? [0, 1] : [rough.norms[i] - fine.norms[i], normError(rough.patch, own)],
            ];
            for (const [error, bound] of errors) {
              expect(Math.abs(error)).toBeLessThanOrEqual(bound + 1e-13 * fine.norms[i]);
              expect(bound).toBeLessThan(Infinity);
            }
          });
      }
    },
  );
});

test.each([2, 3])('in %iD, φ is what ψ leaves of the equation, with a film too', (dim) => {
  const films = dim === 3 ? [{ down: [0, 0.6, 0.8], strength: 1.5 }] : [];
  const y = [0.3, 0.2, 0.4].slice(0, dim);
  const green = greenIn({ centre: y, radius: 1, weight: 2 }, films);
  const at = (place) => greenAt(green, Float64Array.from(place), 1);
  const [h, { values, loads, rates, drifts }] = [1e-4, at(y)];
  let laplacian = 0;
  y.forEach((x, c) => {
    const [ahead, behind] = [h, -h].map((step) => at(y.with(c, x + step)).values[0]);
    expect((ahead - behind) / (2 * h)).toBeCloseTo(rates[0] * x + drifts[c], 6);
    laplacian += (ahead - 2 * values[0] + behind) / h ** 2;
  });
  expect(laplacian).toBeCloseTo(loads[0], 4);
});
