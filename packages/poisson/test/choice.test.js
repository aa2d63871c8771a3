import { solve as solveSparse } from 'csparse-ts';
import { box, createMesh, lShape, rectangle, refineMarked, triangulate } from '@seqls/mesh';
import { solve } from '@seqls/poisson';
import { describe, expect, test } from 'vitest';
import { ELECTRODES, remade, ring } from './meshes.js';

const square = rectangle({ cells: [6, 6] });
const exact = 'sin(2*x) * exp(y)';
const chosen = async (problem) =>
  (await solve({ mesh: square, exact, estimate: false, pressure: 'none', ...problem })).report;

function gradedTowardsOrigin(mesh, times) {
  if (times === 0) return mesh;
  const distances = mesh.cellMeasures.map((_, k) =>
    Math.hypot(...mesh.cellCentroids.subarray(2 * k, 2 * k + 2)),
  );
  const nearest = Math.min(...distances);
  const marked = Uint8Array.from(distances, (distance) => distance < 1.01 * nearest);
  return gradedTowardsOrigin(refineMarked(mesh, marked), times - 1);
}

describe('the flux "auto"', () => {
  test.each([
    ['Dirichlet data', {}],
    ['Neumann data', { boundary: { default: { neumann: 'exact' } } }],
    ['a faceted disc', { mesh: triangulate({ domain: 'disc', cells: 100 }), walls: 'straight' }],
  ])("takes the paper's functional for a smooth problem with %s", async (_, problem) => {
    expect((await chosen({ ...problem, degree: 1 })).fluxSpace).toBe('patch');
    expect((await chosen(problem)).fluxSpace).toBe('irrotational');
  });

  test.each([
    [/conductivity/, { conductivity: '1 + x' }],
    [
      /conductivity/,
      {
        conductivity: [
          [2, 1],
          [1, 2],
        ],
      },
    ],
    [/Robin/, { boundary: { default: { robin: { transfer: 1, ambient: 'exact' } } } }],
    [/mixed/, { boundary: ELECTRODES }],
    [/corner/, { mesh: lShape({ cells: 3 }) }],
    [/curved/, { mesh: ring(1, 2, 2, 24), boundary: { default: { dirichlet: 'exact' } } }],
    [/convex/, { mesh: ring(1, 2, 2, 24), walls: 'straight' }],
    [/stretched/, { mesh: rectangle({ cells: [6, 6], max: [1, 0.05] }) }],
    [/graded/, { mesh: gradedTowardsOrigin(square, 12) }],
    [/graded/, { tolerance: 0.5, estimate: true }],
    [
      /unsound/,
      { mesh: createMesh({ dim: 2, vertices: [0, 0, 1, 0, 0, 1], cells: [[0, 1, 2]] }), degree: 1 },
    ],
  ])('is conservative, for a reason that matches %s', async (reason, problem) => {
    const report = await chosen(problem);
    expect(report.fluxSpace).toBe('conservative');
    expect(report.fluxReason).toMatch(reason);
  });

  test('falls back when the solver fails on the patch system', async () => {
    let systems = 0;
    const prepare = (matrix) => ({
      solve: systems++ === 0 ? (b) => b.fill(NaN) : (b) => solveSparse(matrix, b),
    });
    const report = await chosen({ solver: { prepare } });
    expect(report.fluxSpace).toBe('conservative');
    expect(report.errors.fluxL2).toBeLessThan(1e-4);
  });

  test('gives way to a space that is asked for', async () => {
    expect(await chosen({ flux: 'conservative' })).toMatchObject({
      fluxSpace: 'conservative',
      fluxReason: undefined,
    });
    expect((await chosen({ flux: 'patch', boundary: ELECTRODES })).fluxSpace).toBe('patch');
    expect((await chosen({ scheme: 'paper', conductivity: '1 + x' })).fluxSpace).toBe('patch');
  });
});

describe('the conservative flux', () => {
  test.each([
    [square, { flux: 3, pressure: 4 }],
    [box({ cells: [1, 1, 1] }), { flux: 2, pressure: 3 }],
  ])('has default degrees by the dimension', async (mesh, degree) => {
    expect((await solve({ mesh, flux: 'conservative' })).report.degree).toEqual(degree);
  });

  const problem = {
    conductivity: '(x - 0.5) * (y - 0.5) > 0 ? 1 : 1e9',
    source: 'x',
    boundary: ELECTRODES,
  };

  test('does not depend on the numbering of the cells', async () => {
    const figures = async (mesh) => {
      const { outflow, integral, bounds } = (
        await solve({ ...problem, conductivity: 'x + y > 1 ? 1 : 9', mesh })
      ).report;
      return [outflow.left, integral, bounds.relative];
    };
    const turned = (cells) => cells.map(([a, b, c]) => [b, c, a]).reverse();
    const wanted = (await figures(square)).map((x) => expect.closeTo(x, 10));
    expect(await figures(remade(square, { reorder: turned }))).toEqual(wanted);
  });

  test('gives the same bits on any number of threads', async () => {
    const mesh = rectangle({ cells: [14, 14] });
    const numbers = async (threads) => ({
      ...(await solve({ ...problem, mesh, degree: 1, threads })).report,
      seconds: 0,
    });
    expect(await numbers(3)).toEqual(await numbers(1));
  });
});
