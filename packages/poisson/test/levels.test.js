import { box, moveVertices, voronoi } from '@seqls/mesh';
import { solve } from '@seqls/poisson';
import { expect, test } from 'vitest';
import { ring } from './meshes.js';

const polygons = () => voronoi({ domain: 'square', cells: 100 });
const sheared = () => moveVertices(polygons(), ([x, y]) => [x, y + 0.3 * x]);

/** A quarter of a hollow cone with a tilted mesh, between the planes z = 0 and z = 1. */
const cone = () =>
  moveVertices(box({ cells: [1, 6, 3], shape: 'tetrahedron' }), ([s, t, z]) => {
    const [radius, angle] = [1 + s - 0.4 * z, (Math.PI / 2) * t + 0.2 * z];
    return [radius * Math.cos(angle), radius * Math.sin(angle), z];
  });

const between = (height) => `${height} > 0 and ${height} < 1`;
const fed = (where, neumann) => ({ sink: { where, dirichlet: 0 }, default: { neumann } });

test.each([
  ['a side', () => ({ mesh: polygons(), boundary: fed(between('y'), 'y > 0 ? 0 : 1') }), 1],
  [
    'a side, in a function',
    () => ({ mesh: polygons(), boundary: fed(between('y'), (_, y) => Number(y === 0)) }),
    1,
  ],
  [
    'an oblique side',
    () => ({ mesh: sheared(), boundary: fed(between('y - 0.3*x'), 'y - 0.3*x < 1 ? 0 : 1') }),
    Math.hypot(1, 0.3),
  ],
  [
    'a circle',
    () => ({
      mesh: ring(0.5, 1, 2, 10),
      walls: 'curved',
      boundary: { outer: { dirichlet: 0 }, default: { neumann: 'hypot(x, y) <= 0.5 ? 1 : 0' } },
    }),
    Math.PI,
  ],
  ...[0, 1].map((refine) => [
    `the base of a cone, refined ${refine} times`,
    () => ({ mesh: cone(), walls: 'curved', refine, boundary: fed('z == 1', 'z > 0 ? 0 : 1') }),
    (3 * Math.PI) / 4,
  ]),
])('data that steps at %s takes one branch there', async (_, problem, inflow) => {
  const { report } = await solve({ ...problem(), degree: 1 });
  const [low, high] = report.bounds.outflow.sink ?? report.bounds.outflow.outer;
  expect([low <= inflow, inflow <= high, high - low < 1e-3]).toEqual([true, true, true]);
  expect(report.split).toBeUndefined();
});
