import { errorBound, gapBetween, obstacleToBounds, proveBounds } from '@seqls/bounds';
import { solveConservativeFlux } from '@seqls/conservative';
import { parentFlowsOf, withSystems } from '@seqls/elements';
import { examine, outflowsOf } from '@seqls/diffusion';
import { createMesh, InputError, rectangle } from '@seqls/mesh';
import { solveContinuousPressure } from '@seqls/pressure';
import { bindProblem } from '@seqls/problem';
import { describe, expect, test } from 'vitest';
import { traceConstant } from '../src/robin.ts';
import { trueErrors, trueOutflow } from './problems.js';

const square = (n) => rectangle({ cells: [n, n] });
const insulated = { neumann: 0 };
const ELECTRODES = { left: { dirichlet: 1 }, right: { dirichlet: 0 }, default: insulated };
const CHECKERBOARD = '(x - 0.5) * (y - 0.5) > 0 ? 1 : 4';

/** With `sampled`, the data is known by its samples alone, as that of a JavaScript function is. */
async function prove({ mesh, degree = 1, sampled = false, ...data }, options) {
  const equation = bindProblem(mesh, data);
  const setting = await examine(sampled ? { ...equation, formulas: undefined } : equation, {
    degree,
  });
  const flux = await solveConservativeFlux(setting, options);
  const pressure = await solveContinuousPressure(flux, options);
  return { setting, flux, pressure, ...(await proveBounds(setting, flux, pressure, options)) };
}

describe('the bound on the energy error', () => {
  test('is the hypotenuse of the two errors, where the spaces take the data', async () => {
    const exact = 'x*(1-x)*y*(1-y)';
    const { flux, pressure, gap } = await prove({ mesh: square(3), degree: 2, exact });
    expect(errorBound(gap) / Math.hypot(...(await trueErrors(flux, pressure)))).toBeCloseTo(1, 8);
  });

  // In each, the solution on the mesh sees next to nothing of the data.
  test.each([
    ['a source', { exact: 'sin(4*pi*x) * sin(4*pi*y)', boundary: { default: { dirichlet: 0 } } }],
    ['Dirichlet data', { exact: 'sin(4*pi*x) * exp(-4*pi*y)', source: 0 }],
    ...[
      ['Neumann data', { neumann: 'exact' }],
      ['Robin data', { robin: { transfer: 1e-3, ambient: 'exact' } }],
    ].map(([name, bottom]) => [
      name,
      {
        exact: 'cos(4*pi*x) * exp(-4*pi*y)',
        source: 0,
        boundary: { bottom, top: { dirichlet: 'exact' }, default: insulated },
      },
    ]),
  ])('counts %s that the mesh does not resolve', async (_, data) => {
    for (const sampled of [false, true]) {
      const { flux, pressure, gap } = await prove({ mesh: square(2), sampled, ...data });
      const error = Math.max(...(await trueErrors(flux, pressure)));
      expect(errorBound(gap)).toBeGreaterThan(error);
      if (sampled) expect(errorBound(gap)).toBeLessThan(8 * error);
    }
  });

  test('has a trace constant that holds for a linear function on a flat triangle', async () => {
    const height = 0.01;
    const mesh = createMesh({ dim: 2, vertices: [0, 0, 1, 0, 0.5, height], cells: [[0, 1, 2]] });
    const { flux } = await prove({ mesh });
    const base = mesh.faceMeasures.indexOf(1);
    // w = x has the variance 1/12 on the base, and the energy height/2.
    const ratio = traceConstant(flux.elements, base) / Math.sqrt(1 / 12 / (height / 2));
    expect(ratio).toBeCloseTo(Math.sqrt(12 * (1 / Math.PI ** 2 + 1 / Math.PI)), 10);
  });

  test('needs a pressure on the elements of its flux', async () => {
    const [one, another] = [await prove({ mesh: square(1) }), await prove({ mesh: square(1) })];
    expect(() => gapBetween(one.flux, another.pressure)).toThrow(InputError);
  });

  test('is refused for a step in the Dirichlet data', async () => {
    const data = { boundary: { left: { dirichlet: 1 }, default: { dirichlet: 0 } } };
    const setting = await examine(bindProblem(square(3), data), { degree: 1 });
    expect(obstacleToBounds(setting)).toMatch(/infinite energy/);
    await expect(prove({ mesh: square(3), ...data })).rejects.toThrow(InputError);
  });
});

describe("an outflow's interval", () => {
  test("between electrodes runs from the flux's own outflow to the pressure's energy", async () => {
    const mesh = square(4);
    const found = await prove({ mesh, conductivity: CHECKERBOARD, boundary: ELECTRODES });
    const { midpoint, radius } = found.outflow.get('right');
    const own = outflowsOf(mesh, parentFlowsOf(found.flux)).get('right');
    expect(midpoint - radius).toBeCloseTo(own, 10);
    expect(2 * radius).toBeCloseTo(errorBound(found.gap) ** 2, 10);
    expect(found.relative).toBeCloseTo(Math.sqrt((2 * radius) / own), 10);
    // The checkerboard's conductance is the geometric mean.
    expect(Math.abs(midpoint - 2)).toBeLessThan(radius);
    expect(found.outflow.get('left').midpoint).toBeCloseTo(-midpoint, 11);
  });

  test('does so between Robin walls too', async () => {
    const mesh = square(2);
    const wall = (ambient) => ({ robin: { transfer: 7, ambient } });
    const boundary = { left: wall(1), bottom: wall(0), default: insulated };
    const { flux, gap, outflow } = await prove({ mesh, conductivity: CHECKERBOARD, boundary });
    const { midpoint, radius } = outflow.get('bottom');
    const own = outflowsOf(mesh, parentFlowsOf(flux)).get('bottom');
    const fine = await prove({ mesh: square(6), degree: 2, conductivity: CHECKERBOARD, boundary });
    const truth = fine.outflow.get('bottom');
    expect(Math.abs(truth.midpoint - midpoint) + truth.radius).toBeLessThan(radius);
    expect(midpoint - own).toBeCloseTo(gap.gapEnergies.reduce((a, b) => a + b) / 2, 10);
  });

  test.each([
    ['a source', { exact: 'sin(9*x + 1) * cos(2*pi*y)' }, insulated],
    ['Dirichlet data', { exact: 'cos(7*y + 1) * exp(-7*x)', source: 0 }, { neumann: 'exact' }],
    ['Neumann data', { exact: 'cos(7*x + 1) * exp(-7*y)', source: 0 }, { neumann: 'exact' }],
  ])(
    'holds the truth with %s of short waves, and shrinks at twice the order or faster',
    async (_, data, sides) => {
      async function radiusOn(n, transfer, sampled) {
        const right = { robin: { transfer, ambient: 'exact' } };
        const boundary = { left: { dirichlet: 'exact' }, right, default: sides };
        const { setting, outflow } = await prove({ mesh: square(n), boundary, sampled, ...data });
        const { midpoint, radius, faces } = outflow.get('left');
        expect(Math.abs((await trueOutflow(setting.equation, faces)) - midpoint)).toBeLessThan(
          radius,
        );
        return radius;
      }
      // With a constant transfer the adjoint is linear, and only the error of quadrature remains.
      expect(await radiusOn(4, 5, true)).toBeLessThan(1e-3);
      expect(await radiusOn(6, 5)).toBeLessThan(1e-3);
      const varying = '5 + 4*cos(pi*y)';
      await radiusOn(2, varying);
      const order = Math.log2((await radiusOn(6, varying)) / (await radiusOn(12, varying)));
      expect(order).toBeGreaterThan(3.4);
    },
  );

  test('holds a source whose terms cancel everywhere but in a thin layer', async () => {
    const boundary = { left: { dirichlet: 0 }, default: insulated };
    const source = '1 + tanh(1e5 * (x - 0.9999))';
    const { midpoint, radius } = (await prove({ mesh: square(4), source, boundary })).outflow.get(
      'left',
    );
    expect(Math.abs(midpoint - 2e-4)).toBeLessThan(radius);
  });

  // With κ = 1/(1 + x) the adjoint z = 1 − (2x + x²)/3 is exact, and the outflow is ∫fz + ∫qz.
  test('with an exact adjoint counts what the flux misses of the data', async () => {
    const walls = { left: { dirichlet: 0 }, right: { dirichlet: 0 }, default: insulated };
    const problem = { mesh: square(1), conductivity: '1/(1 + x)', boundary: walls };
    const heated = { ...problem, boundary: { ...walls, top: { neumann: 'x^2' } } };
    const enclosed = (await prove(heated)).outflow.get('left');
    expect(Math.abs(enclosed.midpoint - 0.1)).toBeLessThan(enclosed.radius);
    const exact = (await prove({ ...heated, sampled: true })).outflow.get('left');
    expect(exact.midpoint).toBeCloseTo(0.1, 12);
    expect(exact.radius).toBeLessThan(1e-9);

    const { midpoint, radius } = (
      await prove({ ...problem, source: 'x^2', sampled: true })
    ).outflow.get('left');
    expect(Math.abs(midpoint - 0.1)).toBeLessThan(radius);
    expect(Math.abs(midpoint - 0.1)).toBeGreaterThan(radius / 2);
  });

  test('holds the truth where both fields are zero, and all the data is oscillation', async () => {
    // On each of two faces this is orthogonal to the linear functions.
    const top = { neumann: '6*(abs(2*x - 1) - 0.5)^2 - 0.5' };
    const boundary = { left: { dirichlet: 0 }, right: { dirichlet: 0 }, top, default: insulated };
    const problem = { conductivity: CHECKERBOARD, boundary };
    const coarse = (await prove({ ...problem, mesh: square(2) })).outflow.get('left');
    const fine = (await prove({ ...problem, mesh: square(4), degree: 3 })).outflow.get('left');
    expect(Math.abs(fine.midpoint - coarse.midpoint) + fine.radius).toBeLessThan(coarse.radius);
  });

  test('has a midpoint that balances the source with the others, asked for or not', async () => {
    const mesh = square(4);
    const boundary = {
      ...ELECTRODES,
      top: { robin: { transfer: 'x', ambient: 'x^3' } },
      bottom: { neumann: 'sin(5*x)' },
    };
    const problem = { mesh, conductivity: CHECKERBOARD, source: '3*x^2 + y', boundary };
    const total = 1.5 + (1 - Math.cos(5)) / 5;
    const all = await prove(problem);
    expect([...all.outflow.values()].reduce((sum, { midpoint }) => sum + midpoint, 0)).toBeCloseTo(
      total,
      10,
    );

    const one = await prove(problem, { names: ['top'] });
    expect([...one.omitted.keys()].sort()).toEqual(['left', 'right']);
    const outflows = outflowsOf(mesh, one.flows);
    expect(outflows.get('top')).toBeCloseTo(all.outflow.get('top').midpoint, 12);
    expect(outflows.get('left') + outflows.get('right') + outflows.get('top')).toBeCloseTo(
      total,
      10,
    );
  });

  test('is omitted for a Dirichlet boundary that touches another', async () => {
    const boundary = {
      left: { dirichlet: 0 },
      top: { dirichlet: 0 },
      right: { robin: { transfer: 1, ambient: 0 } },
      default: insulated,
    };
    const { outflow, omitted } = await prove({ mesh: square(3), source: 1, boundary });
    expect([...outflow.keys()]).toEqual(['right']);
    expect([...omitted.keys()].sort()).toEqual(['left', 'top']);
    expect(omitted.get('left')).toMatch(/touches/);
  });

  test('is given unasked for up to eight boundaries', async () => {
    const mesh = square(3);
    const boundary = { default: { robin: { transfer: 1, ambient: 0 } } };
    const sizes = async (count) => {
      const boundaries = Array.from({ length: count }, (_, k) => ({
        name: `wall ${k}`,
        members: mesh.boundaryFaces.filter((_, i) => i % count === k),
      }));
      const { outflow, omitted } = await prove({ mesh, source: 1, boundary }, { boundaries });
      return [outflow.size, omitted.size];
    };
    expect([await sizes(8), await sizes(9)]).toEqual([
      [8, 0],
      [0, 9],
    ]);
  });

  test('needs no further matrix, where the steps share their systems', async () => {
    const names = [];
    const monitor = { system: (name) => names.push(name) };
    const problem = { mesh: square(4), conductivity: CHECKERBOARD, boundary: ELECTRODES };
    await withSystems(undefined, (systems) => prove(problem, { systems, monitor }));
    expect(names).toEqual(['flux', 'pressure']);
  });
});
