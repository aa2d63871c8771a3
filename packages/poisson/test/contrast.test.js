import { box, rectangle } from '@seqls/mesh';
import { solve } from '@seqls/poisson';
import { describe, expect, test } from 'vitest';
import { ELECTRODES } from './meshes.js';

const square = rectangle({ cells: [10, 10] });

/** Layers of equal thickness along x, between electrodes that differ by 1. */
function layered(conductivities) {
  const { length } = conductivities;
  const resistances = conductivities.map((k) => 1 / (length * k));
  const upTo = (n) => resistances.slice(0, n).reduce((a, b) => a + b, 0);
  return {
    conductivity: conductivities
      .map((k, i) => (i < length - 1 ? `x < ${(i + 1) / length} ? ${k} : ` : k))
      .join(''),
    flow: 1 / upTo(length),
    share: (layer) => (upTo(layer) + resistances[layer] / 2) / upTo(length),
  };
}

// An iteration stops by the energy, in which the flux within a good conductor has little weight.
describe.each([
  ['direct', 9, 1e-6],
  ['iterative', 2, 1e-3],
])('with the %s solver', (solver, fluxDigits, gap) => {
  test.each([
    [[1, 1e14, 1, 1e14, 1]],
    [[1e14, 1, 1e14, 1, 1e14]],
    [[1e-14, 6e7, 1e-14, 1e-14, 3e-14]],
    [[1e22, 1e22, 1, 2e22, 1e22]],
    [[1, 1e11, 1e22, 1e11, 1]],
    [[1e22, 1e11, 1, 1e11, 1e22]],
  ])('layers of %j are resistors in series, with the right flux in each', async (layers) => {
    const { conductivity, flow, share } = layered(layers);
    const boundary = {
      left: { dirichlet: 300 },
      right: { dirichlet: 301 },
      default: { neumann: 0 },
    };
    const solution = await solve({
      mesh: rectangle({ cells: [10, 3] }),
      conductivity,
      boundary,
      degree: 2,
      solver,
    });
    layers.forEach((_, layer) => {
      const point = [(layer + 0.5) / 5, 0.4];
      expect(solution.flux(point)[0] / flow).toBeCloseTo(1, fluxDigits);
      expect(solution.pressure(point)).toBeCloseTo(300 + share(layer), 7);
    });
    expect(solution.outflow('left') / flow).toBeCloseTo(1, 6);
    expect(solution.report.bounds.relative).toBeLessThan(gap);
  });

  test.each([1e14, 1e22])(
    "inclusions of %d and of its inverse obey Keller's reciprocity",
    async (contrast) => {
      const interval = async (k) => {
        const conductivity = `max(abs(x - 0.5), abs(y - 0.5)) < 0.2 ? ${k} : 1`;
        const { report } = await solve({
          mesh: square,
          conductivity,
          boundary: ELECTRODES,
          degree: 2,
          solver,
        });
        return report.bounds.outflow.left;
      };
      const [good, poor] = [await interval(contrast), await interval(1 / contrast)];
      const [low, high] = [0, 1].map((end) => good[end] * poor[end]);
      expect(low).toBeGreaterThan(0.98);
      expect(low).toBeLessThan(1);
      expect(high).toBeGreaterThan(1);
      expect(high).toBeLessThan(1.02);
    },
  );

  test('a conductor within an insulator within a conductor floats at its own level', async () => {
    const r = 'max(abs(x - 0.5), abs(y - 0.5))';
    const solution = await solve({
      mesh: square,
      conductivity: `${r} < 0.1 ? 1e22 : ${r} < 0.2 ? 1 : ${r} < 0.3 ? 1e14 : 1`,
      boundary: ELECTRODES,
      degree: 2,
      solver,
    });
    // The mesh and the problem are symmetric about the centre.
    expect(solution.pressure([0.53, 0.48])).toBeCloseTo(0.5, 9);
    expect(solution.report.bounds.relative).toBeLessThan(0.1);
  });

  test.each([
    ['2D', square],
    ['3D', box({ cells: [3, 2, 2] })],
  ])('in %s a tiny Robin transfer alone sets the level, and spoils no flux', async (_, mesh) => {
    const boundary = { right: { robin: { transfer: 1e-13, ambient: 0 } }, default: { neumann: 0 } };
    const solution = await solve({ mesh, source: 1, boundary, degree: 2, solver });
    const point = [0.3, 0.4, 0.5].slice(0, mesh.dim);
    expect(solution.pressure(point) / 1e13).toBeCloseTo(1, 9);
    expect(solution.flux(point)[0]).toBeCloseTo(-0.3, fluxDigits);
    expect(solution.report.bounds.relative).toBeLessThan(gap);
  });
});
