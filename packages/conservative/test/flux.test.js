import { solve as solveSparse } from 'csparse-ts';
import { parentFlowsOf } from '@seqls/elements';
import { box, createMesh, moveVertices, rectangle, refineMarked, voronoi } from '@seqls/mesh';
import { describe, expect, test } from 'vitest';
import { errorOf, fluxOf, outflowOf } from './solving.js';

const hanging = (mesh) => refineMarked(mesh, new Uint8Array(mesh.cellCount).with(0, 1));
const plane = (vertices, ...cells) => createMesh({ dim: 2, vertices, cells });
const solid = (vertices, ...cells) => createMesh({ dim: 3, vertices, cells });

const MESHES = {
  triangles: rectangle({ cells: [3, 2] }),
  polygons: voronoi({ domain: 'square', cells: 9 }),
  'hanging nodes': hanging(rectangle({ cells: [2, 2], shape: 'quadrilateral' })),
  'a U around a square': plane(
    [0, 0, 3, 0, 3, 2, 2, 2, 2, 1, 1, 1, 1, 2, 0, 2],
    [0, 1, 2, 3, 4, 5, 6, 7],
    [5, 4, 3, 6],
  ),
  'one triangle': plane([0, 0, 1, 0.2, 0.3, 1], [0, 1, 2]),
  'separate parts': plane([0, 0, 1, 0, 1, 1, 0, 1, 2, 0, 3, 0, 2, 1], [0, 1, 2, 3], [4, 5, 6]),
  tetrahedra: box({ cells: [2, 1, 1] }),
  'hexahedra with hanging nodes': hanging(box({ cells: [2, 1, 1], shape: 'hexahedron' })),
  'a prism and a pyramid': solid(
    [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1, 0.5, -1, 0.5],
    [0, 1, 2, 3, 4, 5],
    [0, 1, 4, 3, 6],
  ),
  'one tetrahedron': solid([0, 0, 0, 1, 0, 0, 0, 1, 0, 0.2, 0.3, 1], [0, 1, 2, 3]),
};

const tensor = (dim) =>
  [
    [3, 1, 0.5],
    [1, 2, -0.4],
    [0.5, -0.4, 1],
  ]
    .slice(0, dim)
    .map((row) => row.slice(0, dim));
const power = (dim, n) => `(0.3 + 0.7*x - 0.4*y${dim === 3 ? ' + 0.5*z' : ''})^${n} + x*y`;

const CONDITIONS = {
  Dirichlet: { default: { dirichlet: 'exact' } },
  Neumann: { default: { neumann: 'exact' } },
  Robin: { default: { robin: { transfer: 3, ambient: 'exact' } } },
};

describe('a flux that the space holds is exact', () => {
  test.each(Object.keys(MESHES))('on %s, with each condition', async (name) => {
    const mesh = MESHES[name];
    for (const [kind, boundary] of Object.entries(CONDITIONS)) {
      const problem = { mesh, boundary, conductivity: tensor(mesh.dim), exact: power(mesh.dim, 3) };
      expect(await errorOf(await fluxOf(problem)), kind).toBeLessThan(1e-11);
    }
  });

  test.each([
    ...[1, 3, 4, 5, 6].map((degree) => [degree, 'polygons']),
    ...[1, 3, 4].map((degree) => [degree, 'a prism and a pyramid']),
  ])('at degree %i on %s', async (degree, name) => {
    const mesh = MESHES[name];
    const flux = await fluxOf({ mesh, degree, exact: power(mesh.dim, degree + 1) });
    expect(await errorOf(flux)).toBeLessThan(1e-10);
  });

  test('with a conductivity that varies within the cells', async () => {
    const problem = { mesh: MESHES.polygons, conductivity: '1 + x + 2*y', exact: 'x^2 - 3*x*y' };
    expect(await errorOf(await fluxOf(problem))).toBeLessThan(1e-11);
  });

  test.each([
    ['iterative', 'iterative'],
    ['external', { prepare: (matrix) => ({ solve: async (b) => solveSparse(matrix, b) }) }],
  ])('with an %s solver', async (kind, solver) => {
    const boundary = {
      left: { dirichlet: 'exact' },
      top: { neumann: 'exact' },
      ...CONDITIONS.Robin,
    };
    const problem = {
      mesh: MESHES.polygons,
      boundary,
      conductivity: tensor(2),
      exact: power(2, 3),
    };
    const flux = await fluxOf(problem, { solver });
    expect(flux.solver.kind).toBe(kind);
    expect(await errorOf(flux)).toBeLessThan(1e-10);
  });
});

test.each([
  [2, 1],
  [2, 2],
  [2, 3],
  [2, 4],
  [3, 1],
  [3, 2],
])('in %iD at degree %i the L2 error has one order more', async (dim, degree) => {
  const errors = [];
  for (const n of dim === 2 ? [4, 8] : [2, 4]) {
    const mesh = dim === 2 ? rectangle({ cells: [n, n] }) : box({ cells: [n, n, n] });
    const exact = `sin(2*x + ${dim === 2 ? 1 : 'z'}) * exp(y)`;
    const boundary = {
      left: { dirichlet: 'exact' },
      top: { neumann: 'exact' },
      ...CONDITIONS.Robin,
    };
    errors.push(await errorOf(await fluxOf({ mesh, degree, exact, boundary })));
  }
  expect(Math.abs(Math.log2(errors[0] / errors[1]) - (degree + 1))).toBeLessThan(0.2);
});

test('an iteration that stops early leaves a poor flux, but a conservative one', async () => {
  const mesh = voronoi({ domain: 'square', cells: 60 });
  const problem = { mesh, exact: 'x^2 + 3*y^2 - x*y' };
  const flux = await fluxOf(problem, { solver: 'iterative', reduction: 0.1 });
  expect(await errorOf(flux)).toBeGreaterThan(1e-3);
  const surplus = mesh.cellMeasures.map((measure) => -8 * measure);
  parentFlowsOf(flux).forEach((flow, face) => {
    surplus[mesh.faceCells[2 * face]] += flow;
    if (mesh.faceCells[2 * face + 1] >= 0) surplus[mesh.faceCells[2 * face + 1]] -= flow;
  });
  expect(Math.max(...surplus.map(Math.abs))).toBeLessThan(1e-13);
});

test("an iteration stops well below the mesh's error, and at rounding if there is none", async () => {
  const mesh = rectangle({ cells: [24, 24] });
  const problem = { mesh, degree: 1, exact: 'sin(5*x) * exp(y)' };
  const sooner = await fluxOf(problem, { solver: 'iterative' });
  const full = await fluxOf(problem, { solver: 'iterative', reduction: 1e-12 });
  expect(sooner.solver.steps).toBeLessThan(0.75 * full.solver.steps);
  expect((await errorOf(sooner)) / (await errorOf(full))).toBeCloseTo(1, 3);
  const held = await fluxOf({ ...problem, exact: 'x^2 - x*y' }, { solver: 'iterative' });
  expect(await errorOf(held)).toBeLessThan(1e-10);
});

test('the steps of the iteration do not grow with the mesh, nor with its stretch', async () => {
  const steps = async (n, height) => {
    const mesh = rectangle({ cells: [n, n], max: [1, height] });
    const boundary = { left: { dirichlet: 0 }, default: { neumann: 0 } };
    const problem = { mesh, degree: 1, source: 'x + y', boundary };
    return (await fluxOf(problem, { solver: 'iterative' })).solver.steps;
  };
  const few = await steps(6, 1);
  expect(few).toBeLessThan(25);
  expect(await steps(16, 1)).toBeLessThan(few + 6);
  expect(await steps(16, 0.01)).toBeLessThan(few + 6);
});

test('map coordinates change nothing', async () => {
  const near = rectangle({ cells: [8, 8], max: [4, 4] });
  const far = moveVertices(
    near,
    near.vertices.map((x, i) => x + (i % 2 ? 5_400_000 : 430_000)),
  );
  const boundary = {
    left: { dirichlet: 300 },
    top: { robin: { transfer: 2, ambient: 301 } },
    default: { neumann: 0 },
  };
  const [here, there] = [
    await fluxOf({ mesh: near, boundary }),
    await fluxOf({ mesh: far, boundary }),
  ];
  expect(outflowOf(there, 'left') / outflowOf(here, 'left')).toBeCloseTo(1, 11);
});

test('multigrid takes few more steps than an exact solve on the linear functions', async () => {
  const steps = async (n) => {
    const problem = { mesh: rectangle({ cells: [n, n] }), degree: 1, source: 'x + y' };
    return (await fluxOf(problem, { solver: 'iterative', reduction: 1e-10 })).solver.steps;
  };
  expect(await steps(160)).toBeLessThanOrEqual((await steps(40)) + 1);
});
