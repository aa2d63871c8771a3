import { box, rectangle, tetrahedralize, triangulate, voronoi } from '@seqls/mesh';
import { solve } from '@seqls/poisson';
import { describe, expect, test } from 'vitest';
import { remade } from './meshes.js';

const errorsOf = async (problem) =>
  (await solve({ flux: 'patch', estimate: false, ...problem })).report.errors;
const triangles = triangulate({ domain: 'square', cells: 246 });
const warped = remade(box({ cells: [5, 5, 5], shape: 'hexahedron' }), {
  move: ([x, y, z]) => [
    x + 0.05 * Math.sin(5 * y * z),
    y + 0.05 * x * z,
    z + 0.04 * Math.cos(4 * x * y),
  ],
});
const meshes = {
  triangles,
  polygons: voronoi({ domain: 'square', cells: 150 }),
  'stretched cells': remade(triangles, {
    move: ([x, y]) => [0.8 * x - 0.006 * y, 0.6 * x + 0.008 * y],
  }),
  tetrahedra: tetrahedralize({ cells: 300 }),
  'warped hexahedra': warped,
};

describe.each(['robust', 'paper'])('the %s scheme', (scheme) => {
  // The printed fit measures distance in one metric everywhere, and is not meant for stretched cells.
  const names = Object.keys(meshes).filter(
    (name) => scheme === 'robust' || name !== 'stretched cells',
  );
  test.each(names)('is exact on polynomials on %s', async (name) => {
    const mesh = meshes[name];
    for (const degree of mesh.dim === 2 ? [1, 2, 3, 4, 5, 6] : [1, 2, 3]) {
      const exact = `(0.2 + 0.5*x - 0.3*y${mesh.dim === 3 ? ' + 0.4*z' : ''})^${degree + 1} + x*y`;
      const errors = await errorsOf({
        mesh,
        exact,
        degree,
        pressureDegree: degree + 1,
        scheme,
        solver: 'direct',
      });
      expect(errors.fluxL2).toBeLessThan(1e-8);
      expect(errors.pressureL2).toBeLessThan(1e-8);
    }
  });

  test.each([
    [1, { fluxL2: 2, fluxEnergy: 1, pressureL2: 2, pressureEnergy: 1 }],
    [2, { fluxL2: 2, fluxEnergy: 2, pressureL2: 2, pressureEnergy: 2 }],
    [3, { fluxL2: 4, fluxEnergy: 3, pressureL2: 4, pressureEnergy: 3 }],
  ])("has the paper's orders at degree %i", async (degree, orders) => {
    const problem = { mesh: triangles, exact: 'sin(2*pi*x)*sin(4*pi*y)', degree, scheme };
    const [coarse, fine] = [
      await errorsOf({ ...problem, refine: 2 }),
      await errorsOf({ ...problem, refine: 3 }),
    ];
    for (const [norm, order] of Object.entries(orders)) {
      expect(Math.log2(coarse[norm] / fine[norm]), norm).toBeGreaterThan(order - 0.25);
    }
  });

  describe.each([2, 3])('in %iD', (dim) => {
    const mesh = dim === 2 ? meshes.polygons : meshes.tetrahedra;
    const u = (x, y, z) => `sin(3*${x})*exp(${y})${dim === 3 ? `*cos(2*${z})` : ''}`;
    // The paper's rule must break ties, which an irregular mesh does not have.
    const irregular = remade(mesh, {
      move: (point) =>
        point.map((x, c) => x + 0.02 * x * (1 - x) * Math.sin(40 * point[(c + 1) % dim] + 9 * x)),
    });
    const errorOn = async (changes, exact = u('x', 'y', 'z')) =>
      (
        await errorsOf({
          mesh: remade(irregular, changes),
          exact,
          scheme,
          degree: 3,
          solver: 'direct',
        })
      ).fluxL2;

    test('does not depend on numbering, rotation, origin or units', async () => {
      const plain = await errorOn({});
      const reorder = (cells) => cells.map((_, i) => cells[(i * 7) % cells.length]);
      const turned = ([x, y, ...z]) => [0.6 * x - 0.8 * y + 1e3, 0.8 * x + 0.6 * y, ...z];
      const found = [
        await errorOn({ reorder }),
        await errorOn(
          { move: turned },
          u('(0.6*(x - 1e3) + 0.8*y)', '(0.6*y - 0.8*(x - 1e3))', 'z'),
        ),
      ];
      for (const scale of [1e-9, 1e9]) {
        const exact = u(...['x', 'y', 'z'].map((x) => `(${x}/${scale})`));
        found.push(
          (await errorOn({ move: (point) => point.map((x) => x * scale) }, exact)) /
            scale ** (dim / 2 - 1),
        );
      }
      // A polygon may be cut into other triangles for its quadrature.
      for (const error of found) expect(error / plain).toBeCloseTo(1, dim === 2 ? 3 : 5);
    });
  });
});

test.each(['lagrange', 'discontinuous', 'patch'])(
  'the %s pressure converges with either solver',
  async (pressure) => {
    const problem = { mesh: triangles, exact: 'sin(3*x)*exp(y)', pressure, pressureDegree: 2 };
    const coarse = await errorsOf({ ...problem, solver: 'direct' });
    const fine = await errorsOf({ ...problem, refine: 1, solver: 'iterative' });
    expect(Math.log2(coarse.pressureEnergy / fine.pressureEnergy)).toBeGreaterThan(1.8);
  },
);

test.each([1, 2, 3])('the coupled method has the order %i in its own norm', async (degree) => {
  const problem = { mesh: triangles, exact: 'sin(3*x)*exp(2*y)', degree, method: 'dls' };
  const [coarse, fine] = [await errorsOf(problem), await errorsOf({ ...problem, refine: 1 })];
  expect(Math.log2(coarse.fluxDls / fine.fluxDls)).toBeGreaterThan(degree - 0.15);
});

test.each([1, 3])(
  'iterating adds less than a hundredth to the errors at degree %i',
  async (degree) => {
    const problem = { mesh: triangles, exact: 'sin(2*pi*x)*sin(4*pi*y)', degree, refine: 3 };
    const iterative = await errorsOf({ ...problem, solver: 'iterative' });
    const direct = await errorsOf({ ...problem, solver: 'direct' });
    for (const norm in direct)
      expect(Math.abs(iterative[norm] / direct[norm] - 1), norm).toBeLessThan(0.01);
  },
);

test('the steps to rounding level stay flat under refinement', async () => {
  const problem = {
    mesh: triangles,
    flux: 'patch',
    exact: 'x^3 - 2*x*y + y^2',
    solver: 'iterative',
  };
  // On a smaller mesh the coarse problem is factorised, and there is no multigrid to test.
  const coarse = (await solve({ ...problem, estimate: false, refine: 2 })).report.solvers;
  const fine = (await solve({ ...problem, estimate: false, refine: 4 })).report.solvers;
  for (const name in fine) expect(fine[name].steps, name).toBeLessThan(1.2 * coarse[name].steps);
});

test.each([
  ['one triangle', remade(rectangle({ cells: [1, 1] }), { keep: (x, y) => x + 0.1 * y > 0.55 })],
  ['one cube', box({ cells: [1, 1, 1], shape: 'hexahedron' })],
])('the patch flux solves %s at a lower degree, with a warning', async (_, mesh) => {
  const { report } = await solve({ mesh, flux: 'patch', exact: '1 + 2*x - 3*y + x*y' });
  expect(report.errors.fluxL2).toBeLessThan(1e-12);
  expect(report.degree.flux).toBe(1);
  expect(report.warnings[0]).toMatch(/too few cells/);
});
