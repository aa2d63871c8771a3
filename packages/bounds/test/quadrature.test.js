import { sum } from '@seqls/assembly';
import { gapBetween, gradientDistances } from '@seqls/bounds';
import { minimizeComplementaryEnergy } from '@seqls/conservative';
import { curveWalls, pullBack } from '@seqls/curved';
import {
  dataOf,
  elementsOf,
  gapsOf,
  gapTimesMean,
  gradientOf,
  mediumOn,
  ruleNearAxis,
  unitData,
} from '@seqls/elements';
import { box, moveVertices, rectangle } from '@seqls/mesh';
import { fitContinuousPressure } from '@seqls/pressure';
import { bindProblem } from '@seqls/problem';
import { simplexRule } from '@seqls/spaces';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { missedProducts } from '../src/enclosures/medium.ts';
import { weightsOf } from '../src/enclosures/weights.ts';
import { provenOf } from '../src/enclosures/widen.ts';

/** A part of the ring from the radius 1 outwards, whose angle is measured from the y axis. */
const sector = (cells, radiusAt, from = 0) =>
  moveVertices(rectangle({ cells }), ([t, s]) =>
    [Math.sin, Math.cos].map((of) => radiusAt(s) * of(from + (Math.PI / 2 - from) * t)),
  );
const wide = (s) => 1 + s;
const pipe = moveVertices(box({ cells: [4, 1, 1] }), ([t, s, z]) => [
  wide(s) * Math.sin(1.5 * t),
  wide(s) * Math.cos(1.5 * t),
  z / 2,
]);

const ENDS = { bottom: { dirichlet: 1 }, top: { dirichlet: 0 }, default: { neumann: 0 } };

async function pairsOf(mesh, data, degree) {
  const straight = bindProblem(mesh, { source: 'x', boundary: ENDS, ...data });
  const curved = curveWalls(mesh, { smooth: true });
  const elements = elementsOf(curved ? pullBack(straight, curved) : straight, degree);
  const [outlet] = elements.equation.dirichlet.faces;
  const side = elements.equation.conditions[outlet];
  const unit = unitData(elements, (face) => elements.equation.conditions[face] === side);
  const gaps = [];
  for (const own of [dataOf(elements), unit]) {
    const flux = await minimizeComplementaryEnergy(elements, own, {});
    gaps.push(gapBetween(flux, await fitContinuousPressure(flux, { degree: degree + 1 })));
  }
  return { elements, gaps, isCurved: !!curved };
}

describe.each([
  ['a coarse ring', sector([4, 1], wide), {}, 2],
  ['a thin layer', sector([4, 3], (s) => 1 + s ** 4), {}, 3],
  ['a ring with a formula', sector([6, 2], wide), { conductivity: 'exp(x) + y' }, 2],
  [
    'a ring with a tensor',
    sector([6, 2], wide),
    {
      conductivity: [
        [9, 2],
        [2, 1],
      ],
    },
    1,
  ],
  ['a belt of a sphere', sector([4, 2], wide, 0.2), { axisymmetric: true }, 2],
  ['a sphere with a pinhole', sector([4, 2], wide, 0.02), { axisymmetric: true }, 2, 8],
  ['a narrow bore', rectangle({ min: [0.01, 0], cells: [3, 3] }), { axisymmetric: true }, 1],
  ['a pipe', pipe, {}, 1],
])('on %s, a far higher rule', (name, mesh, data, degree, most = 4) => {
  let found;
  async function setting() {
    found ??= await pairsOf(mesh, data, degree);
    const { dim, cellCount } = found.elements.mesh;
    const all = new Int32Array(cellCount).map((_, cell) => cell);
    expect(found.isCurved).toBe(name !== 'a narrow bore');
    return { ...found, finer: mediumOn(found.elements, all, dim === 2 ? 60 : 18) };
  }
  const fieldsOf = ({ flux, pressure }) => [flux, gradientOf(pressure)];

  test('finds the gap of each simplex below its bound, and not far below', async () => {
    const { gaps, finer } = await setting();
    const truth = gapsOf(...fieldsOf(gaps[0]), finer).gapEnergies;
    expect(truth.filter((own, cell) => own > gaps[0].gapEnergies[cell] * (1 + 1e-9))).toHaveLength(
      0,
    );
    expect(sum(gaps[0].gapEnergies)).toBeLessThan(4 * sum(truth));
  });

  test('changes the correction of each simplex by less than its bound', async () => {
    const { elements, gaps, finer } = await setting();
    const [usual, truth] = [elements.medium, finer].map((medium) =>
      gapTimesMean(...gaps.map(fieldsOf), medium),
    );
    const weights = weightsOf(elements, provenOf(gaps[0].pressure), degree + 1);
    const pairs = gaps.map((own) => ({
      ...own,
      spectra: own.missed,
      gap: Math.sqrt(sum(own.gapEnergies)),
    }));
    const missed = missedProducts(weights, pairs, usual);
    expect(
      truth.filter((own, cell) => Math.abs(own - usual[cell]) > missed[cell] + 1e-14),
    ).toHaveLength(0);
    expect(sum(missed)).toBeLessThan(4 * pairs[0].gap * pairs[1].gap);
  });

  test("finds another pressure's distance below its bound", async () => {
    const { gaps, finer } = await setting();
    const other = gradientOf(await fitContinuousPressure(gaps[0].flux, { degree }));
    const truth = gapsOf(gaps[0].flux, other, finer).gapEnergies;
    const bounds = await gradientDistances(gaps[0], other, degree - 1);
    expect(truth.filter((own, cell) => own > bounds[cell] * (1 + 1e-9))).toHaveLength(0);
    expect(sum(bounds)).toBeLessThan(most * sum(truth));
  });
});

describe('near the axis', () => {
  /** The mean of N²/(r + offset), by a Gauss rule whose points crowd towards the sides of the triangle. */
  function meanOf(square, radii, offset) {
    const { points, weights } = simplexRule(1, 120);
    const nodes = Array.from(weights, (weight, q) => {
      const t = points[2 * q];
      const [rise, fall] = [t ** 3, (1 - t) ** 3];
      return [rise / (rise + fall), (3 * weight * (t * (1 - t)) ** 2) / (rise + fall) ** 2];
    });
    let mean = 0;
    for (const [s, outer] of nodes) {
      for (const [t, inner] of nodes) {
        const at = [1 - s, s * (1 - t), s * t];
        mean += (2 * s * outer * inner * square(at)) / (radiusAt(at, radii) + offset);
      }
    }
    return mean;
  }
  const radiusAt = (at, radii) => at.reduce((r, w, a) => r + w * radii[a], 0);

  test('the rule misses the square of any polynomial by less than its error', () => {
    const radius = fc.constantFrom(0, 0.003, 0.1, 0.4, 1);
    const factors = fc.array(
      fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 3, maxLength: 3 }),
      {
        minLength: 3,
        maxLength: 3,
      },
    );
    const property = fc.property(radius, radius, factors, (first, second, lines) => {
      const radii = [first, second, 1];
      const offset = first + second === 0 ? 1e-5 : 0;
      const square = (at) => lines.reduce((product, line) => product * radiusAt(at, line), 1) ** 2;
      const { points, weights } = simplexRule(2, 8);
      const sampled = weights.reduce((mean, weight, q) => {
        const at = [...points.subarray(3 * q, 3 * q + 3)];
        return mean + (weight * square(at)) / radiusAt(at, radii);
      }, 0);
      fc.pre(first + second < 2);
      const { error } = ruleNearAxis(radii, offset, 3, 8);
      expect(Math.abs(meanOf(square, radii, offset) - sampled)).toBeLessThanOrEqual(
        error * sampled,
      );
      expect(error).toBeLessThan(8);
    });
    fc.assert(property, { seed: 21, numRuns: 40 });
  });

  test.each([1e-3, 0])(
    'from the radius %d, a formula for κ raises the gap, and not far',
    async (from) => {
      const { elements, gaps } = await pairsOf(
        rectangle({ min: [from, 0], cells: [4, 4] }),
        { axisymmetric: true, conductivity: '2 + sin(3*x + 2*y)' },
        2,
      );
      const [{ flux, pressure, gapEnergies }] = gaps;
      const all = new Int32Array(gapEnergies.length).map((_, cell) => cell);
      const finer = gapsOf(flux, gradientOf(pressure), mediumOn(elements, all, 60)).gapEnergies;
      expect(finer.filter((own, cell) => own > gapEnergies[cell] * (1 + 1e-9))).toHaveLength(0);
      expect(sum(gapEnergies)).toBeLessThan(30 * sum(finer));
    },
  );

  test('a triangle with a side on the axis counts more than the rule shows', async () => {
    const { elements, gaps } = await pairsOf(
      rectangle({ cells: [3, 3] }),
      { axisymmetric: true, source: 'cos(3*x)' },
      2,
    );
    const { mesh } = elements;
    const { gapEnergies } = gapsOf(gaps[0].flux, gradientOf(gaps[0].pressure));
    const onAxis = mesh.boundaryFaces.filter((face) => mesh.faceCentroids[2 * face] === 0);
    const ratios = Array.from(onAxis, (face) => mesh.faceCells[2 * face]).map(
      (cell) => gaps[0].gapEnergies[cell] / gapEnergies[cell],
    );
    expect(ratios).toHaveLength(3);
    expect(Math.min(...ratios)).toBeGreaterThan(2);
    expect(Math.max(...ratios)).toBeLessThan(12);
  });
});
