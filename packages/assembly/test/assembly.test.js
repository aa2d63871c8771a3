import { dot, multiplyBlocks, withThreads } from 'csparse-ts';
import {
  assemble,
  faceForm,
  formInUnknowns,
  functionOf,
  given,
  gradient,
  integral,
  jump,
  measure,
  minimizer,
  minus,
  normal,
  rimGradient,
  spacePreconditioner,
  squared,
  squaredMean,
  sum,
  tangential,
  termsOn,
  value,
} from '@seqls/assembly';
import { box, createMesh, rectangle, tetrahedralize, voronoi } from '@seqls/mesh';
import { bindProblem } from '@seqls/problem';
import { discontinuousSpace, evaluator, lagrangeSpace } from '@seqls/spaces';
import { describe, expect, test } from 'vitest';

const erratic = (length, seed = 1) =>
  new Float64Array(length).map((_, i) => Math.sin(seed + i * i));
const formula = (mesh, source) => given(bindProblem(mesh, { source }).source);

/** Every kind of term and residual at once. */
function functional(operand) {
  const { mesh } = operand;
  const { onCells, onInteriorFaces, onBoundary } = termsOn(mesh);
  const v = value(operand);
  const data = formula(mesh, 'sin(3*x) + y');
  return [
    onCells(
      5,
      squared(minus(v, data)),
      squared(gradient(gradient(v)), (cell) => 1e-4 * (1 + (cell % 3))),
    ),
    onInteriorFaces(
      4,
      squared(jump(v)),
      squaredMean(normal(jump(gradient(v))), () => 0.01),
    ),
    onBoundary(mesh.boundaryFaces, 3, squared(tangential(gradient(v)))),
    onBoundary(mesh.boundaryFaces, 'vertices', squaredMean(rimGradient(minus(v, data)))),
  ];
}

const spaces = {
  'cubics on triangles': () => lagrangeSpace(rectangle({ cells: [30, 20] }), 3),
  'quadratics on tetrahedra': () => lagrangeSpace(tetrahedralize({ cells: 200 }), 2),
  'linears on polygons': () => discontinuousSpace(voronoi({ domain: 'square', cells: 50 }), 1),
  'cubics on polygons': () => discontinuousSpace(voronoi({ domain: 'square', cells: 50 }), 3),
  'quartics on cubes': () => discontinuousSpace(box({ cells: [2, 2, 2], shape: 'hexahedron' }), 4),
};

describe.each(Object.keys(spaces))('with %s', (name) => {
  test('the quadratic equals the functional', async () => {
    const space = spaces[name]();
    const system = await assemble(space, functional(space));
    const [x, product] = [erratic(system.load.length), new Float64Array(system.load.length)];
    multiplyBlocks(system.matrix, x, product);
    let measured = 0;
    for (const term of functional(functionOf(system, x)))
      for (const values of await measure(term)) measured += sum(values);
    expect((dot(x, product) - 2 * dot(system.load, x) + system.constant) / measured).toBeCloseTo(
      1,
      11,
    );
    system.matrix.dispose();
  });

  test('a face form and the cell matrices have their transposes', async () => {
    const space = spaces[name]();
    const { mesh } = space;
    const system = await assemble(space, []);
    const term = (operand) =>
      termsOn(mesh).onInteriorFaces(4, integral(normal(gradient(value(operand)))));
    const form = await faceForm(space, [term(space)]);
    const [x, y] = [erratic(system.load.length), erratic(mesh.faceCount, 2)];
    const field = functionOf(system, x);
    const back = new Float64Array(field.coefficients.length);
    form.addTransposed(y, back);
    const wanted = dot((await measure(term(field)))[0], y);
    expect(dot(form.apply(field.coefficients), y) / wanted).toBeCloseTo(1, 10);
    expect(dot(formInUnknowns(system, back), x) / wanted).toBeCloseTo(1, 10);
    system.matrix.dispose();
  });
});

test('quadrature is exact on a non-convex cell', async () => {
  const mesh = createMesh({
    dim: 2,
    vertices: [0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3],
    cells: [[0, 1, 2, 3, 4, 5, 6, 7]],
  });
  const [[found]] = await measure(termsOn(mesh).onCells(5, integral(formula(mesh, 'x^2*y^3'))));
  expect(found).toBeCloseTo((9 * 81) / 4 - (7 / 3) * 20, 11);
});

test('threads do not change a single bit', async () => {
  const space = lagrangeSpace(rectangle({ cells: [150, 150] }), 2);
  const results = [];
  for (const threads of [1, 3]) {
    const { matrix, load, constant } = await withThreads(threads, () =>
      assemble(space, functional(space)),
    );
    results.push(Buffer.from(Float64Array.from([...matrix.values, ...load, constant]).buffer));
    matrix.dispose();
  }
  expect(results[0].equals(results[1])).toBe(true);
});

describe.each(['direct', 'iterative'])('the %s minimizer', (solver) => {
  test('meets constraints where the matrix alone is singular', async () => {
    const space = lagrangeSpace(rectangle({ cells: [10, 10] }), 1);
    const system = await assemble(space, [
      termsOn(space.mesh).onCells(0, squared(gradient(value(space)))),
    ]);
    const mass = await assemble(
      space,
      [termsOn(space.mesh).onCells(2, squared(gradient(value(space))), squared(value(space)))],
      system,
    );
    const n = system.load.length;
    // The second constraint repeats the first.
    const constraints = {
      count: 2,
      apply: (x) => Float64Array.of(sum(x), 2 * sum(x)),
      transposed: ([a, b]) => new Float64Array(n).fill(a + 2 * b),
    };
    const shift = new Float64Array(n).fill(1e-4);
    const engine = await minimizer(system, {
      solver,
      constraints,
      shift,
      accuracy: 0,
      preconditioner: () => spacePreconditioner(mass),
    });
    const x = await engine.minimize({ ...system, values: Float64Array.of(3 * n, 6 * n) });
    x.forEach((entry) => expect(entry).toBeCloseTo(3, 9));
    [engine, system.matrix, mass.matrix].forEach((owner) => owner.dispose());
  });
});

test('an iteration that cannot converge gives no number', async () => {
  const space = lagrangeSpace(rectangle({ cells: [8, 8] }), 1);
  const system = await assemble(space, functional(space));
  const preconditioner = () => ({ apply: (r, z) => z.fill(NaN), dispose() {} });
  const engine = await minimizer(system, { solver: 'iterative', accuracy: 0, preconditioner });
  await expect(engine.minimize(system)).rejects.toThrow(/did not converge/);
  system.matrix.dispose();
});

test('a shift too large to be undone by corrections still gives the solution', async () => {
  const space = lagrangeSpace(rectangle({ cells: [8, 8] }), 1);
  const system = await assemble(space, functional(space));
  const solutions = [];
  for (const shift of [undefined, new Float64Array(system.load.length).fill(1e3)]) {
    const engine = await minimizer(system, { solver: 'direct', accuracy: 0, shift });
    solutions.push(await engine.minimize(system));
    engine.dispose();
  }
  solutions[1].forEach((entry, i) => expect(entry).toBeCloseTo(solutions[0][i], 9));
  system.matrix.dispose();
});

test.each([
  ['polygons', () => voronoi({ domain: 'square', cells: 7 })],
  ['tetrahedra', () => tetrahedralize({ cells: 20 })],
])('on %s a known function has the derivatives of its evaluator', async (_, make) => {
  const { mesh, basis, frames } = discontinuousSpace(make(), 4);
  const field = { mesh, basis, frames, coefficients: erratic(basis.size * mesh.cellCount) };
  const [at, jet] = [evaluator(field), new Float64Array(1 + mesh.dim)];
  const pointwise = given({
    components: 1 + mesh.dim,
    evaluate({ count, coordinates, cells }, out) {
      for (let p = 0; p < count; p++) {
        at(
          cells[p],
          coordinates.map((column) => column[p]),
          jet,
        );
        jet.forEach((entry, c) => (out[c][p] = entry));
      }
    },
  });
  const own = (samples) => [...value(field)(samples), ...gradient(value(field))(samples)];
  // These rules leave different numbers of points over a whole run of eight.
  for (const rule of [1, 4, 5, 9]) {
    const term = termsOn(mesh).onCells(rule, squared(minus(own, pointwise)), squared(own));
    const [miss, size] = (await measure(term)).map(sum);
    expect(miss / size).toBeLessThan(1e-26);
  }
});
