import { box, rectangle } from '@seqls/mesh';
import { bindProblem, enclose } from '@seqls/problem';
import { bernstein, bernsteinAt, bernsteinPoints, interpolator } from '@seqls/spaces';
import { describe, expect, test } from 'vitest';
import { eigenvaluesIn, frameOf } from '../src/enclosure/metric.ts';
import { shareBetween } from '../src/enclosure/shells.ts';
import { DEGREE, LEBESGUE } from '../src/enclosure/standing.ts';
import { Branch } from '../src/enclosure/switches.ts';
import { expanderOf } from '../src/enclosure/taylor.ts';
import { add, apply, constant, COORDINATES, multiply } from '../src/formula/expression.ts';
import { sampler } from '../src/formula/program.ts';

const MESHES = { 2: rectangle({ cells: [3, 3] }), 3: box({ cells: [1, 1, 1] }) };

const enclosed = (mesh, name, formula) =>
  enclose(bindProblem(mesh, { [name]: formula, boundary: { default: { dirichlet: 0 } } }), name);

test('a slab has its share of a simplex, also where corners are level', () => {
  expect(shareBetween([0, 1], 0.2, 0.5)).toBeCloseTo(0.3, 14);
  expect(shareBetween([0, 0, 1], 0, 0.5)).toBeCloseTo(0.75, 14);
  expect(shareBetween([0, 1, 1, 1], 0, 1e-9) / 1e-27).toBeCloseTo(1, 12);
  expect(shareBetween([0, 0, 1, 1], 0.25, 0.75)).toBeCloseTo(11 / 16, 14);
  expect(shareBetween([0, 0.2, 0.7, 1], -1, 2)).toBeCloseTo(1, 14);
});

describe('a pole', () => {
  test.each([
    ['1/sqrt(x)', 2, 2, 1.2],
    ['-(1 - y)^-0.75', 2, -4, 1.3],
    ['x^-0.9', 2, 10, 1.6],
    ['1/sqrt(abs(x - 0.3))', 2, 2 * (Math.sqrt(0.3) + Math.sqrt(0.7)), Infinity],
    ['x/sqrt(y)', 2, 1, 3],
    ['1/(x*log(x/2)^2)', 2, 1 / Math.LN2, 3],
    ['1/hypot(x, y)', 2, 2 * Math.asinh(1), 10],
    ['1/hypot(x, y)', 3, 2 * Math.asinh(1), 10],
    ['1/sqrt(z)', 3, 2, 1.3],
  ])('%s in %iD has its integral enclosed', (formula, dim, integral, ratio) => {
    const mesh = MESHES[dim];
    const ends = enclosed(mesh, 'source', formula).map(
      ({ pole, low, high }) => pole?.means ?? [low, high],
    );
    const [low, high] = [0, 1].map((end) =>
      ends.reduce((sum, own, cell) => sum + own[end] * mesh.cellMeasures[cell], 0),
    );
    expect(low).toBeLessThanOrEqual(integral);
    expect(high).toBeGreaterThanOrEqual(integral);
    expect(Math.max(high / low, low / high)).toBeLessThan(ratio);
  });

  test.each(['1/x', '1/(x*abs(log(x/2)))', '1e9 + 1/x', '1/(x^2 + y^2)'])(
    '%s has no finite mass',
    (formula) => {
      const means = enclosed(MESHES[2], 'source', formula).map(({ pole }) => pole?.mean);
      expect(means).toContain(Infinity);
    },
  );
});

test.each([1, 2, 3])('the Lebesgue constants in %iD are within their bound', (dim) => {
  const basis = bernstein(dim, DEGREE);
  const points = bernsteinPoints(bernstein(dim, dim === 3 ? 19 : 41));
  const lagrange = basis.indices.map((_, i) =>
    interpolator(dim, DEGREE).solve(basis.indices.map((_, j) => Number(i === j))),
  );
  const sums = points.map((point) => {
    const values = bernsteinAt(basis, point);
    const valueOf = (own) => own.reduce((sum, c, k) => sum + c * values[k], 0);
    return lagrange.reduce((sum, own) => sum + Math.abs(valueOf(own)), 0);
  });
  expect(1 + Math.max(...sums)).toBeLessThan(LEBESGUE);
});

const UNARY =
  'sqrt cbrt exp log log10 log2 sin cos tan sinh cosh tanh asin acos atan asinh acosh atanh erf erfc'.split(
    ' ',
  );
const BINARY = ['add', 'subtract', 'multiply', 'divide', 'power', 'atan2'];

test.each([...UNARY, ...BINARY])('the Taylor polynomial of %s meets it', (op) => {
  const [x, y] = COORDINATES;
  const a = add(constant(op === 'acosh' ? 1.5 : 0.2), multiply(x, y));
  const count = op === 'atan2' ? 3 : 1 + Number(BINARY.includes(op));
  const root = apply(op, ...[a, apply('exp', y), constant(0)].slice(0, count));
  const [centre, corner] = [
    [0.5, 0.6],
    [0.53, 0.64],
  ];
  const hull = { points: [corner, centre.map((own, c) => 2 * own - corner[c])] };
  const { polynomials } = expanderOf(new Branch([root]))(hull, centre, 12);
  // At that corner each variable is 1.
  const [[value]] = sampler([root])([corner]);
  expect(polynomials[0].reduce((sum, own) => sum + own)).toBeCloseTo(value, 12);
});

describe.each([
  [2, 10],
  [2, 300],
  [3, 5],
])('a tensor that turns, in %iD with the ratio %i', (dim, ratio) => {
  const mesh = MESHES[dim];
  const fibre = ['cos(x + y^2/2)', 'sin(x + y^2/2)', 'z/2'].slice(0, dim);
  const formulas = fibre.map((a, i) => fibre.map((b, j) => `${+(i === j)} + ${ratio}*${a}*${b}`));
  function tensorAt([x, y, z]) {
    const own = [Math.cos(x + y ** 2 / 2), Math.sin(x + y ** 2 / 2), z / 2].slice(0, dim);
    return own.flatMap((a, i) => own.map((b, j) => Number(i === j) + ratio * a * b));
  }
  const placeIn = (cell, weights) =>
    Array.from({ length: dim }, (_, c) =>
      weights.reduce(
        (x, w, a) =>
          x + w * mesh.vertices[dim * mesh.cellVertices.indices[(dim + 1) * cell + a] + c],
        0,
      ),
    );

  test('stays within its spread, and within its distance from its tangent', () => {
    enclosed(mesh, 'conductivity', formulas).forEach((own, cell) => {
      const centre = placeIn(cell, Array(dim + 1).fill(1 / (dim + 1)));
      const places = bernsteinPoints(bernstein(dim, 3)).map((weights) => placeIn(cell, weights));
      const tensors = places.map(tensorAt);
      const ratios = tensors.flatMap((a) => tensors.map((b) => eigenvaluesIn(frameOf(a), b)[1]));
      expect(own.spread).toBeGreaterThanOrEqual(Math.max(...ratios));
      expect(own.spread).toBeLessThan(Infinity);

      const along = (place, t) => tensorAt(centre.map((x, c) => x + t * (place[c] - x)));
      const rests = places.flatMap((place) => {
        const [middle, ahead, behind, end] = [0, 1e-5, -1e-5, 1].map((t) => along(place, t));
        const rest = end.map((entry, c) => entry - middle[c] - (ahead[c] - behind[c]) / 2e-5);
        return eigenvaluesIn(frameOf(middle), rest).map(Math.abs);
      });
      expect(own.terms[1] / own.low).toBeGreaterThanOrEqual(Math.max(...rests));
    });
  });
});

test('a tensor that is indefinite between its samples has no spread', () => {
  const coupling = '0.9 + 0.2*exp(-((x - 0.41)^2 + (y - 0.57)^2)/1e-8)';
  const tensor = [
    [1, coupling],
    [coupling, 1],
  ];
  expect(enclosed(MESHES[2], 'conductivity', tensor).map(({ spread }) => spread)).toContain(
    Infinity,
  );
});
