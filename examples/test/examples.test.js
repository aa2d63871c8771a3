// Runs each example as the manual tells a user to, against the built packages.
import { describe, expect, test } from 'vitest';
import { rectangle } from '@seqls/mesh';
import crouzeixRaviart from '../crouzeix-raviart.js';
import { node, SEQLS } from './command.js';
import { expectNear } from './near.js';

const report = (line) => JSON.parse(node(`${SEQLS} solve ${line} --threads 1 --json`).stdout);
const numbersIn = (text) => text.match(/-?\d+(\.\d+)?(e[-+]\d+)?/g).map(Number);

describe('problem files', () => {
  // DOLFINx 0.5.2, quadratic elements with 125,238 unknowns, on `gmsh -2 plate.geo -clscale 0.2`.
  test('the cooled plate agrees with DOLFINx', () => {
    const { outflow, probes, integral, warnings } = report('heat/plate.toml');
    expectNear(outflow.chip, -150e3 * 0.04, 1e-10);
    expectNear(outflow.channels, 5984.307, 1e-4);
    expectNear(outflow.air, 15.6928, 5e-3);
    expectNear(probes[0].pressure, 43.6761, 2e-3);
    expectNear(probes[1].pressure, 29.3557, 2e-3);
    expectNear(integral, 0.151134, 2e-3);
    expect(warnings).toEqual([]);
  });

  test('the seepage under a pile driven halfway is √(kx ky) H / 2', () => {
    const { outflow, probes, warnings } = report('groundwater/sheet-pile.toml');
    expectNear(outflow.excavation, (Math.sqrt(4e-5 * 1e-5) * 4) / 2, 5e-3);
    expectNear(outflow.river, -outflow.excavation, 1e-8);
    expectNear(probes[0].pressure, 2, 2e-3);
    expect(warnings).toEqual([]);
  });

  test('the capacitor holds the charge of two spherical shells in series', () => {
    const { outflow, probes, warnings } = report('electrostatics/capacitor.toml');
    const elastance = (inner, outer, relative) =>
      (1 / inner - 1 / outer) / (4 * Math.PI * relative * 8.854e-12);
    const charge = 1000 / (elastance(0.01, 0.015, 4) + elastance(0.015, 0.025, 2.2));
    expectNear(-8 * outflow.core, charge, 5e-3);
    expectNear(probes[0].pressure, charge * elastance(0.02, 0.025, 2.2), 1e-2);
    expect(warnings).toEqual([]);
  });
});

test('the first solve agrees with its Fourier series', () => {
  const [pressure, fluxX, fluxY, outflow] = numbersIn(node('first-solve.js').stdout);
  // u = x(1 − x)/2 + 2x/π + Σ aₖ sinh(kπx)/sinh(kπ) cos(kπy), with aₖ = 4/(π(1 − k²)) for even k.
  const atCentre = (profile) =>
    [2, 4, 6, 8].reduce((sum, k) => {
      const size = 4 / (Math.PI * (1 - k * k) * Math.sinh(k * Math.PI));
      return sum + size * profile(k * Math.PI) * Math.cos((k * Math.PI) / 2);
    }, 0);
  expectNear(pressure, 1 / 8 + 1 / Math.PI + atCentre((w) => Math.sinh(w / 2)), 1e-3);
  expectNear(fluxX, 2 / Math.PI + atCentre((w) => w * Math.cosh(w / 2)), 2e-3);
  expect(Math.abs(fluxY)).toBeLessThan(1e-3);
  expectNear(outflow, 1 / 2 + 2 / Math.PI, 1e-3);
});

describe('the Crouzeix-Raviart space', () => {
  const SPACE = '--pressure ./crouzeix-raviart.js';

  test('passes the conformance check on triangles and tetrahedra', () => {
    expect(node('check-space.js').stdout.match(/^ok /gm)).toHaveLength(8);
  });

  test('has an unknown on each edge, and is of second order in solve()', () => {
    const rows = node('use-space.js').stdout.trim().split('\n').map(numbersIn);
    expect(rows.map(([unknowns]) => unknowns)).toEqual([8, 16, 32].map((n) => 3 * n * n + 2 * n));
    const [, coarse, fine] = rows.map((row) => row.at(-1));
    expect(Math.log2(coarse / fine)).toBeGreaterThan(1.9);
    expect(fine).toBeLessThan(1e-3);
  });

  test('is taken by --pressure', () => {
    const found = report(`groundwater/sheet-pile.toml ${SPACE} --pressure-degree 1`);
    expect(found.pressureSpace).toBe('crouzeix-raviart');
    expectNear(found.probes[0].pressure, 2, 1e-2);
  });

  test('refuses another degree, and names the mend', () => {
    const { stderr } = node(`${SEQLS} solve groundwater/sheet-pile.toml --degree 2 ${SPACE}`, 2);
    expect(stderr).toMatch(/degree 1, not 2.*--pressure-degree 1/s);
  });

  test('refuses other cells', () => {
    const mesh = rectangle({ cells: [2, 2], shape: 'quadrilateral' });
    expect(() => crouzeixRaviart(mesh, 1)).toThrow(/cell 0 is a quadrilateral/);
  });
});
