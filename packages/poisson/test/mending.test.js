import { withCircles } from '@seqls/curved';
import { createMesh } from '@seqls/mesh';
import { conductanceMatrix, solve } from '@seqls/poisson';
import { describe, expect, test } from 'vitest';

const holds = ([low, high], truth) => low <= truth && truth <= high;
const polar = (r, angle) => [r * Math.cos(angle), r * Math.sin(angle)];

describe('on a disc whose ears have two faces on the circle', () => {
  const points = [...Array.from({ length: 12 }, (_, k) => polar(1, (Math.PI * k) / 6)), [0, 0]];
  const cells = [0, 2, 4, 6, 8, 10].flatMap((k) => [
    [k, k + 1, (k + 2) % 12],
    [12, k, (k + 2) % 12],
  ]);
  const disc = {
    mesh: createMesh({ dim: 2, vertices: points.flat(), cells }),
    walls: 'curved',
    source: 1,
    boundary: { wall: { where: 'x < 2', dirichlet: 0 } },
    degree: 2,
  };

  test('they are split, and the intervals are proven', async () => {
    const { report } = await solve({ ...disc, probes: [polar(0.9, Math.PI / 6)] });
    expect(report.split).toEqual({ from: 12, to: 24, data: ['walls'] });
    expect([report.walls.eased, report.warnings]).toEqual([0, []]);
    const [low, high] = report.bounds.outflow.wall;
    expect([holds([low, high], Math.PI), high - low < 1e-6]).toEqual([true, true]);
    expect(holds(report.bounds.probes[0], (1 - 0.9 ** 2) / 4)).toBe(true);
  });

  test('a mesh that is kept is eased, and has only estimates', async () => {
    const { report } = await solve({ ...disc, split: false, bounds: ['wall', 'mean'] });
    expect([report.walls.eased, report.split, report.bounds]).toEqual([12, undefined, undefined]);
    expect(report.warnings).toContainEqual(
      expect.stringMatching(/estimates.*folding.*split = true/),
    );
    expect(Math.abs(report.outflow.wall - Math.PI)).toBeGreaterThan(1e-4);
    expect([
      holds(report.estimate.outflow.wall, Math.PI),
      holds(report.estimate.mean, 1 / 8),
    ]).toEqual([true, true]);
  });

  test('tetrahedra are split too, and periodic ends alike', async () => {
    const mesh = createMesh({
      dim: 3,
      vertices: [0, 1].flatMap((z) => points.flatMap((point) => [...point, z])),
      cells: cells
        .map((cell) => cell.toSorted((a, b) => a - b))
        .flatMap(([a, b, c]) => [
          [a, b, c, c + 13],
          [a, b, b + 13, c + 13],
          [a, a + 13, b + 13, c + 13],
        ]),
    });
    const { report } = await solve({
      ...disc,
      mesh,
      degree: 1,
      boundary: {
        top: { where: 'z == 1', periodic: { with: 'base' } },
        base: { where: 'z == 0', periodic: { with: 'top' } },
        wall: { where: 'z > 0 and z < 1', dirichlet: 0 },
      },
    });
    expect([report.split.data, report.walls.eased]).toEqual([['walls'], 0]);
    expect(holds(report.bounds.outflow.wall, Math.PI)).toBe(true);
  });
});

describe('at a cusp', () => {
  // A unit circle rests on the x axis at the origin.
  const angles = [0.3, 0.6, 0.9];
  const vertices = [0, 0, ...angles.flatMap((t) => [Math.sin(t), 0, Math.sin(t), 1 - Math.cos(t)])];
  const cells = [
    [0, 1, 2],
    ...[1, 3].flatMap((v) => [
      [v, v + 2, v + 3],
      [v, v + 3, v + 1],
    ]),
  ];
  const plain = createMesh({ dim: 2, vertices, cells });
  const faces = plain.boundaryFaces.filter((face) => plain.faceNormals[2 * face + 1] > 0.1);
  const cusp = {
    mesh: withCircles(plain, [{ center: [0, 1], radius: 1, faces }]),
    boundary: { base: { where: 'y == 0', robin: { transfer: 1 } }, default: { neumann: 0 } },
    source: 1,
  };

  test('no cells help, so the mesh stays and the ranges are estimates', async () => {
    const { report } = await solve(cusp);
    const area = Math.sin(0.9) - 0.45 - Math.sin(1.8) / 4;
    expect([report.mesh.cells, report.bounds]).toEqual([5, undefined]);
    expect(holds(report.estimate.outflow.base, area)).toBe(true);
    expect(report.warnings).toContainEqual(expect.stringMatching(/estimates.*near \(0.*tangent/));
  });

  test('a matrix claims no bounds either', async () => {
    const { bounds, estimate, matrix, warnings } = await conductanceMatrix(cusp);
    expect([bounds, holds(estimate[0][0], matrix[0][0])]).toEqual([
      [[[-Infinity, Infinity]]],
      true,
    ]);
    expect(warnings).toContainEqual(expect.stringMatching(/estimates and no bounds/));
  });
});
